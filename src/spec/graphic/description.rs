//! Describing graphic glass.

use core::marker::PhantomData;

use super::controller::{Aip31108u, CogController, GraphicController, St7565r, St7567, St7567s};
use super::facts::Facts;
use crate::buffer::kinds::PanelDimensions;
use crate::command::{st7565r, st7567};
use crate::controller::sitronix::command::{Bias, Power};

/// Graphic glass on a controller.
pub trait GraphicPanel {
    /// [`St7565r`] or another [`GraphicController`].
    type Controller: GraphicController;
    /// A [`PanelSize`](crate::panel::PanelSize). It is a type so that it can size the buffer.
    type Size: PanelDimensions;
    /// Everything else.
    const SPEC: GraphicSpec<Self::Controller>;
}

/// How glass is bonded to controller `C`, and how it wants to be driven.
#[derive(Debug)]
pub struct GraphicSpec<C> {
    pub(super) facts: Facts,
    controller: PhantomData<C>,
}

// Deriving these would demand them of `C`.
impl<C> Clone for GraphicSpec<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for GraphicSpec<C> {}

impl<C: GraphicController> GraphicSpec<C> {
    /// Glass that starts at column 0 and line 0, with nothing reversed, and the controller's reset
    /// values: 1/9 bias, ratio 4, contrast 32, the lowest booster. Only the controller limits the voltage.
    pub const DEFAULT: Self = Self { facts: Facts::default_for(C::MODEL), controller: PhantomData };

    /// The RAM line, 0 to 63, that is in the top row while the start line is 0.
    #[must_use]
    pub const fn with_top_line(mut self, line: u8) -> Self {
        self.facts.top_line = line;
        self
    }

    /// Whether `init` and `refresh` also blank the RAM outside the picture, for glass that shows
    /// some of it: an icon row, or a border.
    #[must_use]
    pub const fn with_all_ram_blanked(mut self, blanked: bool) -> Self {
        self.facts.blanks_all_ram = blanked;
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
    /// [`Rotation::Deg180`](crate::Rotation::Deg180) costs no instructions.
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
        self.facts.rated_millivolts = millivolts;
        self
    }

    /// The power circuits to switch on: all, unless the board supplies the glass from outside. A
    /// DOGM128 on an external 12 V takes `Power::REGULATOR.union(Power::FOLLOWER)`.
    #[must_use]
    pub const fn with_power(mut self, circuits: Power) -> Self {
        self.facts.power = circuits;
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
        self.facts.tuning = booster as u8;
        self
    }
}

impl GraphicSpec<St7567> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7567::Booster) -> Self {
        self.facts.tuning = booster as u8;
        self
    }
}

impl GraphicSpec<St7567s> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7567::Booster) -> Self {
        self.facts.tuning = booster as u8;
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
