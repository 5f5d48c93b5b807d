//! The controller, and what a description says of a module that has it.

use super::command::{Command, Status};
use super::family::Ks0108;
use crate::bus::BusKind;
use crate::spec::graphic::{
    ChipFacts, Described, Drive, Due, Facts, GraphicController, GraphicPanel, GraphicSpec,
};

/// One, two or three AiP31108U, KS0108 or NT7108.
#[derive(Debug)]
pub enum Aip31108u {}

const CHIP: ChipFacts = ChipFacts {
    name: "AiP31108U",
    buses: &[BusKind::TwoChip],
    wrong_bus: "this module needs `Parallel` with `TwoChipPins`",
    columns: 64,
    column_wraps: true,
    columns_per_write: 1,
    ram_pages: 8,
    settings: Due::START_LINE.union(Due::DISPLAY),
    supply_wait_us: 1_000,
    reset_pulse_us: 5,
    // Its reset flag is unreliable on a slowly rising line.
    reset_wait_us: 5_000,
    // Three clock periods of a slow oscillator are 19 µs.
    busy_us: 20,
};

impl Described for Aip31108u {
    const DEFAULT: Facts = Facts::new(CHIP, Drive::NONE);
    type Family<P: GraphicPanel<Controller = Self>> = Ks0108<P>;
}

impl GraphicController for Aip31108u {
    type Command = Command;
    type Status = Status;
}

impl GraphicSpec<Aip31108u> {
    /// Whether a low level selects a chip, on a module with two.
    #[must_use]
    pub const fn with_active_low_selects(mut self, active_low: bool) -> Self {
        self.facts.active_low_selects = active_low;
        self
    }

    /// Whether CS1 belongs to the right chip, on a module with two.
    #[must_use]
    pub const fn with_swapped_selects(mut self, swapped: bool) -> Self {
        self.facts.swapped_selects = swapped;
        self
    }

    /// How long a chip may be busy after a write. The default is 20 µs.
    #[must_use]
    pub const fn with_busy_us(mut self, busy_us: u16) -> Self {
        self.facts.chip.busy_us = busy_us;
        self
    }
}
