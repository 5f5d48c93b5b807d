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
pub trait GraphicPanel {
    /// [`St7565r`](crate::panel::St7565r) or another [`GraphicController`].
    type Controller: GraphicController;
    /// A [`PanelSize`](crate::panel::PanelSize). It is a type so that it can size the buffer.
    type Size: PanelDimensions;
    /// Everything else.
    const SPEC: GraphicSpec<Self::Controller>;
}

/// How glass is bonded to controller `C`, and how it wants to be driven.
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
