//! Describing graphic glass.

use core::marker::PhantomData;

use super::controller::{
    Aip31108u, CogController, Family, GraphicController, Sealed, St7565r, St7567,
};
use crate::command::sitronix::Bias;
use crate::command::{st7565r, st7567};

pub(crate) const RAM_PAGES: u8 = 8;
pub(crate) const RAM_LINES: u8 = 64;
/// The columns of one AiP31108U.
pub(crate) const CHIP_COLUMNS: u8 = 64;
const COG_COLUMNS: u8 = 132;
const MAX_CONTRAST: u8 = 63;
/// The regulator's highest setting.
const MAX_MILLIVOLTS: u16 = 13_650;

/// Graphic glass on a controller.
pub trait GraphicPanel {
    /// [`St7565r`], [`St7567`] or [`Aip31108u`].
    type Controller: GraphicController;
    /// A [`PanelSize`]. It is a type so that it can size the buffer.
    type Size: Dimensions;
    /// Everything else.
    const SPEC: GraphicSpec<Self::Controller>;
}

/// Glass of `WIDTH` columns by `PAGES` pages of eight rows. More than the controller has fails to build:
///
/// ```compile_fail,E0080
/// # use newhaven_lcd::{GraphicLcd, bus::Interface, panel::{self, *}};
/// struct TooWide;
///
/// impl GraphicPanel for TooWide {
///     type Controller = St7567;
///     type Size = PanelSize<129, 8>; // from column 4, of 132
///     const SPEC: GraphicSpec<St7567> = panel::C12864WO::SPEC;
/// }
/// # GraphicLcd::<TooWide, _, _>::new(Interface::new(()));
/// ```
#[derive(Debug)]
pub enum PanelSize<const WIDTH: usize, const PAGES: usize> {}

#[diagnostic::on_unimplemented(message = "`{Self}` is not a `PanelSize<WIDTH, PAGES>`")]
pub trait Dimensions {
    const WIDTH: usize;
    const PAGES: usize;
}

impl<const WIDTH: usize, const PAGES: usize> Dimensions for PanelSize<WIDTH, PAGES> {
    const WIDTH: usize = WIDTH;
    const PAGES: usize = PAGES;
}

/// How glass is bonded to controller `C`, and how it wants to be driven.
#[derive(Debug)]
pub struct GraphicSpec<C> {
    facts: Facts,
    controller: PhantomData<C>,
}

// Deriving these would demand them of `C`.
impl<C> Clone for GraphicSpec<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for GraphicSpec<C> {}

/// A panel's description, with its types folded into plain data.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Facts {
    pub two_chip: bool,
    pub has_sleep_mode: bool,
    pub width: u8,
    pub pages: u8,
    pub top_line: u8,
    pub first_column: u8,
    pub segments_reversed: bool,
    pub commons_reversed: bool,
    pub turned: bool,
    pub bias: Bias,
    pub ratio: u8,
    pub booster: u8,
    pub contrast: u8,
    pub max_millivolts: u16,
    pub serial_only: bool,
    pub active_low_selects: bool,
    pub swapped_selects: bool,
    pub busy_us: u16,
}

impl<C: GraphicController> GraphicSpec<C> {
    /// Glass that starts at column 0 and line 0, with nothing reversed, and the controller's reset
    /// values: 1/9 bias, ratio 4, contrast 32, the lowest booster. It sets no voltage limit.
    pub const DEFAULT: Self = Self {
        facts: Facts {
            two_chip: matches!(C::FAMILY, Family::Aip31108u),
            has_sleep_mode: matches!(C::FAMILY, Family::St7565r),
            width: 0,
            pages: 0,
            top_line: 0,
            first_column: 0,
            segments_reversed: false,
            commons_reversed: false,
            turned: false,
            bias: Bias::OneNinth,
            ratio: 4,
            booster: 0,
            contrast: 32,
            max_millivolts: MAX_MILLIVOLTS,
            serial_only: false,
            active_low_selects: false,
            swapped_selects: false,
            // Three clock periods of a slow oscillator are 19 µs.
            busy_us: if matches!(C::FAMILY, Family::Aip31108u) { 20 } else { 0 },
        },
        controller: PhantomData,
    };

    /// The RAM line, 0 to 63, that is in the top row while the start line is 0.
    #[must_use]
    pub const fn with_top_line(mut self, line: u8) -> Self {
        self.facts.top_line = line;
        self
    }
}

impl<C: CogController> GraphicSpec<C> {
    /// The RAM column at the left edge of the glass.
    #[must_use]
    pub const fn with_first_column(mut self, column: u8) -> Self {
        self.facts.first_column = column;
        self
    }

    /// Whether an upright picture needs the segments reversed (`A1`).
    #[must_use]
    pub const fn with_segments_reversed(mut self, reversed: bool) -> Self {
        self.facts.segments_reversed = reversed;
        self
    }

    /// Whether an upright picture needs the commons reversed (`C8`).
    #[must_use]
    pub const fn with_commons_reversed(mut self, reversed: bool) -> Self {
        self.facts.commons_reversed = reversed;
        self
    }

    /// The same glass mounted upside down. The controller turns the picture, which unlike
    /// [`Rotation::Deg180`](crate::Rotation::Deg180) keeps the fast paths for text and bitmaps.
    #[must_use]
    pub const fn turned(mut self) -> Self {
        self.facts.turned = !self.facts.turned;
        self
    }

    /// The LCD bias.
    #[must_use]
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.facts.bias = bias;
        self
    }

    /// The regulator ratio's code, 0 to 7.
    #[must_use]
    pub const fn with_ratio(mut self, code: u8) -> Self {
        self.facts.ratio = code;
        self
    }

    /// The contrast to start with: the electronic volume, 0 to 63, as in `set_contrast`.
    #[must_use]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.facts.contrast = contrast;
        self
    }

    /// The glass's voltage rating. A contrast that would exceed it is refused.
    #[must_use]
    pub const fn with_max_millivolts(mut self, millivolts: u16) -> Self {
        self.facts.max_millivolts = millivolts;
        self
    }

    /// Whether the module lacks the 6800 and 8080 buses.
    #[must_use]
    pub const fn with_serial_only(mut self, serial_only: bool) -> Self {
        self.facts.serial_only = serial_only;
        self
    }
}

impl GraphicSpec<St7565r> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7565r::Booster) -> Self {
        self.facts.booster = booster as u8;
        self
    }
}

impl GraphicSpec<St7567> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7567::Booster) -> Self {
        self.facts.booster = booster as u8;
        self
    }
}

impl GraphicSpec<Aip31108u> {
    /// Whether a low level selects a chip.
    #[must_use]
    pub const fn with_active_low_selects(mut self, active_low: bool) -> Self {
        self.facts.active_low_selects = active_low;
        self
    }

    /// Whether CS1 belongs to the right chip.
    #[must_use]
    pub const fn with_swapped_selects(mut self, swapped: bool) -> Self {
        self.facts.swapped_selects = swapped;
        self
    }

    /// How long a chip may be busy after a write. The default is 20 µs.
    #[must_use]
    pub const fn with_busy_us(mut self, busy_us: u16) -> Self {
        self.facts.busy_us = busy_us;
        self
    }
}

impl Facts {
    /// Checks `P`'s description. Evaluated in a constant, a failure is a compile error.
    pub(crate) const fn of<P: GraphicPanel>() -> Self {
        let mut facts: Self = P::SPEC.facts;
        let (width, pages) = (P::Size::WIDTH, P::Size::PAGES);
        assert!(pages >= 1 && pages <= RAM_PAGES as usize, "a panel has 1 to 8 pages");
        assert!(width >= 1, "a panel has at least one column");
        assert!(facts.top_line < RAM_LINES, "the top line is 0 to 63");
        if matches!(<P::Controller as Sealed>::FAMILY, Family::Aip31108u) {
            assert!(width <= 2 * CHIP_COLUMNS as usize, "two AiP31108U have 128 columns");
        } else {
            assert!(
                facts.first_column as usize + width <= COG_COLUMNS as usize,
                "the glass ends past the controller's 132 columns"
            );
            assert!(facts.ratio <= 7, "the regulator ratio's code is 0 to 7");
            assert!(facts.contrast <= MAX_CONTRAST, "the contrast is 0 to 63");
            assert!(
                facts.is_safe(facts.contrast),
                "ratio and contrast exceed the glass's voltage rating"
            );
        }
        (facts.width, facts.pages) = (width as u8, pages as u8);
        if facts.turned {
            facts.segments_reversed = !facts.segments_reversed;
            facts.commons_reversed = !facts.commons_reversed;
            facts.first_column = COG_COLUMNS - facts.width - facts.first_column;
            facts.top_line = (RAM_LINES - facts.top_line) % RAM_LINES;
        }
        facts
    }

    /// V0 = (3 + ratio / 2) x 2.1 V x (99 + contrast) / 162.
    const fn is_safe(&self, contrast: u8) -> bool {
        (6 + self.ratio as u32) * 1_050 * (99 + contrast as u32) <= self.max_millivolts as u32 * 162
    }

    pub(crate) const fn max_contrast(&self) -> u8 {
        let mut contrast: u8 = MAX_CONTRAST;
        while contrast > 0 && !self.is_safe(contrast) {
            contrast -= 1;
        }
        contrast
    }

    pub(crate) const fn chips(&self) -> usize {
        if self.two_chip && self.width > CHIP_COLUMNS { 2 } else { 1 }
    }
}
