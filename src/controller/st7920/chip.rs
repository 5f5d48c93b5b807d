//! The controller.

use super::command::{Command, Status};
use super::family::St7920Family;
use super::opcode::BUSY_US;
use super::pixels::WORD_COLUMNS;
use crate::bus::BusKind;
use crate::spec::graphic::{
    ChipFacts, Described, Drive, Due, Facts, GraphicController, GraphicPanel, GraphicSpec,
};

/// The ST7920, with glass of 128x64.
///
/// A potentiometer sets its contrast, so a display that has it lacks those methods:
///
/// ```compile_fail,E0599
/// # use newhaven_lcd::{GraphicLcd, bus::Bus, panel::St7920_128x64};
/// fn darken(lcd: &mut GraphicLcd<St7920_128x64, impl Bus>) {
///     lcd.set_contrast(40);
/// }
/// ```
#[derive(Debug)]
pub enum St7920 {}

const CHIP: ChipFacts = ChipFacts {
    name: "ST7920",
    buses: &[BusKind::St7920Serial, BusKind::EightBit],
    wrong_bus: "this module needs `St7920Serial`, or `Parallel` with `CharacterPins` and 8 data lines",
    columns: 128,
    column_wraps: false,
    columns_per_write: WORD_COLUMNS,
    ram_pages: 8,
    // Its scroll moves each half of the glass by itself, so it is no start line.
    settings: Due::DISPLAY,
    supply_wait_us: 1_000,
    reset_pulse_us: 10,
    // The wait after power-on. None is given for a reset, so that gets it too.
    reset_wait_us: 40_000,
    busy_us: BUSY_US,
};

impl Described for St7920 {
    const DEFAULT: Facts = Facts::new(CHIP, Drive::NONE);
    type Family<P: GraphicPanel<Controller = Self>> = St7920Family<P>;
}

impl GraphicController for St7920 {
    type Command = Command;
    type Status = Status;
}

impl GraphicSpec<St7920> {
    /// How long the chip may be busy after a write. The default is 83 µs, for its slowest oscillator.
    /// A 5 V module that runs on 3.3 V may need more.
    #[must_use]
    pub const fn with_busy_us(mut self, busy_us: u16) -> Self {
        self.facts.chip.busy_us = busy_us;
        self
    }
}
