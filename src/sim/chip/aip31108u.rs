//! Two or three AiP31108U side by side.

use std::vec::Vec;

use super::busy::Busy;
use super::{Model, Noise, Oscillator, RamColumn, Registers, Target};
use crate::sim::log::Log;
use crate::sim::{Module, Picture};

const COLUMNS: usize = 64;
// Three periods of the clock, at its typical and its slowest.
const TYPICAL_BUSY_NS: u64 = 12_000;
const SLOWEST_BUSY_NS: u64 = 19_000;

struct Chip {
    ram: [RamColumn; COLUMNS],
    display_on: bool,
    start_line: u8,
    page: u8,
    column: u8,
    /// Reads pass through this register, which is why the first one is a dummy.
    output: u8,
    busy: Busy,
}

impl Chip {
    fn random(noise: &mut Noise, busy: Busy) -> Self {
        Self {
            ram: core::array::from_fn(|_| RamColumn(noise.word())),
            display_on: noise.flag(),
            start_line: noise.below(64),
            page: noise.below(8),
            column: noise.below(64),
            output: noise.byte(),
            busy,
        }
    }

    /// The addressed column; the address moves on.
    fn next_column(&mut self) -> &mut RamColumn {
        let column: usize = self.column.into();
        self.column = (self.column + 1) % COLUMNS as u8;
        &mut self.ram[column]
    }

    fn take(&mut self, is_data: bool, byte: u8, log: &mut Log) {
        let page: u8 = self.page;
        match byte {
            _ if is_data => self.next_column().set_page(page, byte),
            0x3E | 0x3F => self.display_on = byte & 1 != 0,
            0x40..=0x7F => self.column = byte & 63,
            0xB8..=0xBF => self.page = byte & 7,
            0xC0..=0xFF => self.start_line = byte & 63,
            _ => log.undefined_command(byte),
        }
    }
}

/// The chips, from the left.
pub struct Strip(Vec<Chip>);

impl Strip {
    pub fn new(module: &Module, noise: &mut Noise) -> Self {
        let chips = (0..module.chips).map(|_| Chip::random(noise, Busy::default()));
        let mut strip = Self(chips.collect());
        strip.reset();
        strip
    }

    fn selected(&mut self, target: Target) -> impl Iterator<Item = (u8, &mut Chip)> {
        (0..).zip(&mut self.0).filter(move |(index, _)| target.chips >> index & 1 != 0)
    }
}

impl Model for Strip {
    fn write(&mut self, target: Target, bus: u8, oscillator: Oscillator, log: &mut Log) {
        for (index, chip) in self.selected(target) {
            if chip.busy.require_idle(log) {
                log.accept(index, target.is_data, bus);
                chip.take(target.is_data, bus, log);
                let busy_ns: u64 = oscillator.pick(TYPICAL_BUSY_NS, SLOWEST_BUSY_NS);
                chip.busy = Busy::starting(log.now_ns, busy_ns);
            }
        }
    }

    fn answer(&self, target: Target, now_ns: u64) -> u8 {
        let chip: &Chip = &self.0[target.chips.trailing_zeros() as usize];
        if target.is_data {
            chip.output
        } else {
            chip.busy.flag(now_ns) | u8::from(!chip.display_on) << 5
        }
    }

    fn finish_read(&mut self, target: Target, _: Oscillator, log: &mut Log) {
        for (_, chip) in self.selected(target) {
            log.stats.reads += 1;
            if target.is_data && chip.busy.require_idle(log) {
                let page: u8 = chip.page;
                chip.output = chip.next_column().page(page);
            }
        }
    }

    fn reset(&mut self) {
        for chip in &mut self.0 {
            (chip.display_on, chip.start_line) = (false, 0);
        }
    }

    fn scramble(&mut self, noise: &mut Noise) {
        for chip in &mut self.0 {
            *chip = Chip::random(noise, chip.busy);
        }
    }

    fn finish_executing(&mut self) {
        for chip in &mut self.0 {
            chip.busy = Busy::default();
        }
    }

    fn lit_chips(&self) -> u8 {
        self.0.iter().rfold(0, |lit, chip| lit << 1 | u8::from(chip.display_on))
    }

    fn registers(&self) -> Registers {
        let (left, right) = (&self.0[0], &self.0[self.0.len() - 1]);
        let middle = self.0.get(1).filter(|_| self.0.len() == 3);
        Registers {
            display_on: left.display_on,
            start_line: left.start_line,
            middle_display_on: middle.map(|chip| chip.display_on),
            middle_start_line: middle.map(|chip| chip.start_line),
            right_display_on: Some(right.display_on),
            right_start_line: Some(right.start_line),
            ..Registers::default()
        }
    }

    fn suits(&self, _: &Module) -> bool {
        true
    }

    fn ram(&self, page: u8) -> Vec<u8> {
        let columns = self.0.iter().flat_map(|chip| chip.ram).filter(|_| page < 8);
        columns.map(|column| column.page(page)).collect()
    }

    fn glass(&self, module: &Module) -> Picture {
        Picture::from_columns(module.width, module.height, |x| {
            let chip: &Chip = &self.0[x / COLUMNS];
            let first: u32 = (chip.start_line + module.top_line).into();
            if chip.display_on { chip.ram[x % COLUMNS].lines_from(first) } else { 0 }
        })
    }
}
