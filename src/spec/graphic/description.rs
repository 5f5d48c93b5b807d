//! Describing graphic glass.

use core::marker::PhantomData;

use super::facts::{Facts, RAM_LINES, RAM_PAGES};
use super::family::{Family, Instruction};
use super::lane::Due;
use crate::buffer::kinds::PanelDimensions;

/// A graphic controller, such as [`St7565r`](crate::panel::St7565r). Sealed.
#[expect(private_bounds, reason = "sealed")]
pub trait GraphicController: Described {
    /// What `send_command` takes.
    type Command: Copy + Instruction;
    /// What `read_status` returns.
    type Status: bitflags::Flags<Bits = u8>;
}

/// The one place where a controller chooses its family.
pub(crate) trait Described {
    /// What a description starts from.
    const DEFAULT: Facts;
    type Family<P: GraphicPanel<Controller = Self>>: Family;
}

pub(crate) type FamilyOf<P> = <<P as GraphicPanel>::Controller as Described>::Family<P>;

/// `P`'s description with its size, checked as far as all families agree. Evaluated in a constant,
/// a failure is a compile error.
pub(crate) const fn facts_of<P: GraphicPanel>() -> Facts {
    let (facts, width, pages) = (P::SPEC.facts, P::Size::WIDTH, P::Size::PAGES);
    assert!(pages >= 1 && pages <= RAM_PAGES as usize, "a panel has 1 to 8 pages");
    assert!(width >= 1, "a panel has at least one column");
    assert!(width <= u8::MAX as usize, "the glass ends past the controller's columns");
    assert!(facts.top_line < RAM_LINES, "the top line is 0 to 63");
    assert!(
        facts.top_line == 0 || facts.has_command_for(Due::START_LINE),
        "this controller has no start line, so its top line is 0"
    );
    Facts { width: width as u8, pages: pages as u8, ..facts }
}

/// Graphic glass on a controller.
///
/// ```
/// use newhaven_lcd::panel::{self, Aip31108u, GraphicPanel, GraphicSpec, PanelSize};
///
/// /// A KS0108 board whose selects are active low.
/// struct ActiveLow;
///
/// impl GraphicPanel for ActiveLow {
///     type Controller = Aip31108u;
///     type Size = PanelSize<128, 8>;
///     const SPEC: GraphicSpec<Aip31108u> = panel::NHD12864AZ::SPEC.with_active_low_selects(true);
/// }
/// ```
///
/// A description that is larger than the controller, or exceeds the panel's rating, fails to build:
///
/// ```compile_fail,E0080
/// # use newhaven_lcd::panel::{self, GraphicPanel, GraphicSpec, PanelSize, St7565r};
/// # use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// # use newhaven_lcd::{GraphicLcd, bus::Spi};
/// struct Overdriven;
///
/// impl GraphicPanel for Overdriven {
///     type Controller = St7565r;
///     type Size = PanelSize<128, 4>;
///     // error: ratio and contrast exceed the glass's voltage rating
///     const SPEC: GraphicSpec<St7565r> = panel::C12832A1Z::SPEC.with_ratio(5);
/// }
/// # let sim = Simulator::new(Module::C12832A1Z, Wiring::Spi).unwrap();
/// # let lcd = GraphicLcd::<Overdriven, _>::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
/// ```
pub trait GraphicPanel {
    /// [`St7565r`](crate::panel::St7565r) or another [`GraphicController`].
    type Controller: GraphicController;
    /// A [`PanelSize`](crate::panel::PanelSize). It is a type so that it can size the buffer.
    type Size: PanelDimensions;
    /// Everything else.
    const SPEC: GraphicSpec<Self::Controller>;
}

/// How glass is bonded to controller `C`, and how it wants to be driven.
///
/// | Controller | Settings |
/// |---|---|
/// | all but `St7920` | `with_top_line`, `with_all_ram_blanked` |
/// | `St7565r`, `St7567`, `St7567s`, `Uc1701` | `with_first_column`, `with_segments_reversed`, `with_commons_reversed`, `turned`, `with_bias`, `with_ratio`, `with_booster`, `with_contrast`, `with_max_millivolts`, `with_power`, `with_serial_only` |
/// | `Aip31108u`, also for a KS0108 | `with_active_low_selects`, `with_swapped_selects`, `with_busy_us` |
/// | `St7920` | `with_busy_us` |
///
/// *Segments* are the controller's outputs for the columns, and *commons* those for the rows. The
/// *booster* multiplies the supply, the regulator's *ratio* and the contrast set the panel's voltage,
/// and the *bias* divides that into levels. `Bias`, `Booster` and `Power` are in the controller's
/// module, such as [`command::st7565r`](crate::command::st7565r).
///
/// The panel gets (3 + ratio / 2) × 2.1 V × (99 + contrast) / 162. A contrast beyond the controller's
/// own voltage limit starts at that limit.
#[derive(Debug)]
pub struct GraphicSpec<C> {
    pub(crate) facts: Facts,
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
    /// Glass that starts at column 0 and line 0, with nothing reversed. A COG module has its controller's reset
    /// values: 1/9 bias, ratio 4, contrast 32, the lowest booster. Only the controller limits the voltage.
    pub const DEFAULT: Self = Self { facts: C::DEFAULT, controller: PhantomData };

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
