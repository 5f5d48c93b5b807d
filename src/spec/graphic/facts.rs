//! A graphic panel's description as plain data, checked at compile time.

use super::lane::Due;
use super::settings::Settings;
use crate::bus::BusKind;

/// The tallest glass, and the ring that the start line turns.
pub(crate) const RAM_PAGES: u8 = 8;
pub(crate) const RAM_LINES: u8 = 64;
pub(crate) const MOST_CHIPS: usize = 3;

/// What the driver knows of a controller.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ChipFacts {
    /// The simulator finds its own model by this.
    #[cfg_attr(not(feature = "sim"), expect(dead_code))]
    pub name: &'static str,
    pub buses: &'static [BusKind],
    /// The compile error for any other bus.
    pub wrong_bus: &'static str,
    /// Wider glass has several chips side by side.
    pub columns: u8,
    /// Whether the column counter goes from the last column to the first.
    pub column_wraps: bool,
    /// A write to a page must start and end at a multiple of this.
    pub columns_per_write: u8,
    /// With the icon row, if there is one.
    pub ram_pages: u8,
    /// The settings that it has commands for. The driver inverts and scrolls for a chip that can't.
    pub settings: Due,
    /// From the supply coming up to the reset pulse.
    pub supply_wait_us: u32,
    pub reset_pulse_us: u32,
    /// From the end of a reset to the first write.
    pub reset_wait_us: u32,
    /// How long it may be busy after a write.
    pub busy_us: u16,
}

/// How a controller with its own power circuits drives the glass, in that controller's codes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Drive {
    pub bias: u8,
    pub ratio: u8,
    pub circuits: u8,
    /// The operand of the command that tunes the circuits.
    pub tuning: u8,
    pub contrast: u8,
    pub rated_millivolts: u16,
}

impl Drive {
    /// The board makes the voltage.
    pub(crate) const NONE: Self =
        Self { bias: 0, ratio: 0, circuits: 0, tuning: 0, contrast: 0, rated_millivolts: u16::MAX };
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Facts {
    pub chip: ChipFacts,
    pub drive: Drive,
    pub width: u8,
    pub pages: u8,
    pub top_line: u8,
    pub first_column: u8,
    pub segments_reversed: bool,
    pub commons_reversed: bool,
    pub turned: bool,
    pub blanks_all_ram: bool,
    pub serial_only: bool,
    pub active_low_selects: bool,
    pub swapped_selects: bool,
}

impl Facts {
    /// Glass at the start of the RAM, with nothing reversed, and no size yet.
    pub(crate) const fn new(chip: ChipFacts, drive: Drive) -> Self {
        Self {
            chip,
            drive,
            width: 0,
            pages: 0,
            top_line: 0,
            first_column: 0,
            segments_reversed: false,
            commons_reversed: false,
            turned: false,
            blanks_all_ram: false,
            serial_only: false,
            active_low_selects: false,
            swapped_selects: false,
        }
    }

    /// Evaluated in a constant, a failure is a compile error.
    pub(crate) const fn check_bus(&self, kind: BusKind) {
        assert!(kind.is_among(self.chip.buses), "{}", self.chip.wrong_bus);
        assert!(
            !(self.serial_only && matches!(kind, BusKind::CogParallel)),
            "this module has only SPI"
        );
    }

    pub(crate) const fn chips(&self) -> usize {
        self.width.div_ceil(self.chip.columns) as usize
    }

    /// The chip that has a column of the glass.
    pub(crate) const fn chip_at(&self, column: u8) -> usize {
        (column / self.chip.columns) as usize
    }

    pub(crate) const fn has_command_for(&self, setting: Due) -> bool {
        self.chip.settings.contains(setting)
    }

    /// What to XOR a byte with on its way to a controller that cannot invert, and back.
    pub(crate) const fn inversion_mask(&self, settings: Settings) -> u8 {
        if settings.is_inverted() && !self.has_command_for(Due::INVERTED) { 0xFF } else { 0 }
    }
}
