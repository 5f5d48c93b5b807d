//! A graphic panel's description as plain data, checked at compile time.

use super::controller::Model;
use super::description::GraphicPanel;
use crate::buffer::kinds::PanelDimensions;
use crate::bus::BusKind;
use crate::controller::sitronix::command::{Bias, Power};

pub(crate) const RAM_PAGES: u8 = 8;
pub(crate) const RAM_LINES: u8 = 64;
const MAX_CONTRAST: u8 = 63;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Facts {
    pub model: Model,
    pub width: u8,
    pub pages: u8,
    pub top_line: u8,
    pub first_column: u8,
    pub segments_reversed: bool,
    pub commons_reversed: bool,
    pub turned: bool,
    pub bias: Bias,
    pub ratio: u8,
    /// The operand of the model's tuning command.
    pub tuning: u8,
    pub power: Power,
    pub contrast: u8,
    pub rated_millivolts: u16,
    pub blanks_all_ram: bool,
    pub serial_only: bool,
    pub active_low_selects: bool,
    pub swapped_selects: bool,
    pub busy_us: u16,
}

impl Facts {
    pub(super) const fn default_for(model: Model) -> Self {
        Self {
            model,
            width: 0,
            pages: 0,
            top_line: 0,
            first_column: 0,
            segments_reversed: false,
            commons_reversed: false,
            turned: false,
            bias: Bias::OneNinth,
            ratio: 4,
            tuning: model.tuning[1],
            power: Power::all(),
            contrast: 32,
            rated_millivolts: u16::MAX,
            blanks_all_ram: false,
            serial_only: false,
            active_low_selects: false,
            swapped_selects: false,
            busy_us: model.busy_us,
        }
    }

    /// Checks `P`'s description. Evaluated in a constant, a failure is a compile error.
    pub(crate) const fn of<P: GraphicPanel>() -> Self {
        let mut facts = P::SPEC.facts;
        let (width, pages) = (P::Size::WIDTH, P::Size::PAGES);
        let columns = facts.model.most_chips * facts.model.chip_columns;
        assert!(pages >= 1 && pages <= RAM_PAGES as usize, "a panel has 1 to 8 pages");
        assert!(width >= 1, "a panel has at least one column");
        assert!(facts.top_line < RAM_LINES, "the top line is 0 to 63");
        assert!(
            facts.first_column as usize + width <= columns as usize,
            "the glass ends past the controller's columns: 132, or 128 on two AiP31108U"
        );
        assert!(facts.ratio <= 7, "the regulator ratio's code is 0 to 7");
        assert!(facts.contrast <= MAX_CONTRAST, "the contrast is 0 to 63");
        assert!(
            facts.stays_within(facts.rated_millivolts, facts.contrast),
            "ratio and contrast exceed the glass's voltage rating, which `with_max_millivolts` states"
        );
        if facts.contrast > facts.max_contrast() {
            facts.contrast = facts.max_contrast();
        }
        (facts.width, facts.pages) = (width as u8, pages as u8);
        if facts.turned {
            facts.segments_reversed = !facts.segments_reversed;
            facts.commons_reversed = !facts.commons_reversed;
            facts.first_column = columns - facts.width - facts.first_column;
            facts.top_line = (RAM_LINES - facts.top_line) % RAM_LINES;
        }
        facts
    }

    /// Evaluated in a constant, a failure is a compile error.
    pub(crate) const fn check_bus(&self, kind: BusKind) {
        assert!(kind.is_among(self.model.buses), "{}", self.model.wrong_bus);
        assert!(
            !(self.serial_only && matches!(kind, BusKind::CogParallel)),
            "this module has only SPI"
        );
    }

    /// V0 = (3 + ratio / 2) x 2.1 V x (99 + contrast) / 162, rounded up.
    pub(crate) const fn millivolts(&self, contrast: u8) -> u16 {
        ((6 + self.ratio as u32) * 1_050 * (99 + contrast as u32)).div_ceil(162) as u16
    }

    const fn stays_within(&self, millivolts: u16, contrast: u8) -> bool {
        self.millivolts(contrast) <= millivolts
    }

    /// The highest contrast within both `millivolts` and the controller's own limit.
    pub(crate) const fn contrast_within(&self, millivolts: u16) -> u8 {
        let mut contrast = MAX_CONTRAST;
        while contrast > 0
            && !(self.stays_within(millivolts, contrast)
                && self.stays_within(self.model.max_millivolts, contrast))
        {
            contrast -= 1;
        }
        contrast
    }

    pub(crate) const fn max_contrast(&self) -> u8 {
        self.contrast_within(self.rated_millivolts)
    }

    pub(crate) const fn chips(&self) -> usize {
        self.width.div_ceil(self.model.chip_columns) as usize
    }

    /// What to XOR a byte with on its way to a controller that cannot invert, and back.
    pub(crate) const fn inversion_mask(&self, inverted: bool) -> u8 {
        if inverted && !self.model.has_inversion { 0xFF } else { 0 }
    }
}
