//! The ST7565R and the ST7567, which differ in a few commands only.

use std::vec::Vec;

use super::{Controller, Noise, Oscillator, RamColumn, Registers, Target};
use crate::sim::log::Log;
use crate::sim::module::{Family, SEGMENTS};
use crate::sim::{Bias, Module, Picture, ViolationKind};

const ICON_PAGE: u8 = 8;
const ALL_POWER_CIRCUITS: u8 = 0b111;
const SOFTWARE_RESET: u8 = 0xE2;
const NOP: u8 = 0xE3;
/// What test mode shows is not documented. Here every other row is inverted.
const TEST_PATTERN: u64 = 0x5555_5555_5555_5555;

/// A two-byte command that waits for its second byte.
#[derive(Clone, Copy)]
enum Operand {
    Contrast,
    Booster,
    SleepSelect,
}

pub struct Sitronix {
    is_st7565r: bool,
    registers: Registers,
    /// Indexed by segment: the SEG direction acts as the RAM is accessed, not as it is scanned.
    ram: [RamColumn; SEGMENTS],
    icons: [u8; SEGMENTS],
    page: u8,
    column: u8,
    column_before_modify: u8,
    /// Reads pass through this latch, which is why the first one is a dummy.
    bus_holder: u8,
    awaited: Option<Operand>,
}

impl Sitronix {
    pub fn new(family: Family, noise: &mut Noise) -> Self {
        let mut chip = Self {
            is_st7565r: family == Family::St7565r,
            registers: Registers::default(),
            ram: [RamColumn::default(); SEGMENTS],
            icons: [0; SEGMENTS],
            page: 0,
            column: 0,
            column_before_modify: 0,
            bus_holder: 0,
            awaited: None,
        };
        chip.scramble(noise);
        chip.reset();
        chip
    }

    /// Leaves the power circuits, the display mode and the SEG direction alone.
    fn software_reset(&mut self) {
        (self.page, self.column) = (0, 0);
        self.registers = Registers {
            start_line: 0,
            commons_reversed: false,
            read_modify_write: false,
            test_mode: false,
            ratio: 4,
            contrast: 0x20,
            ..self.registers
        };
    }

    fn booster_operands(&self) -> &'static [u8] {
        if self.is_st7565r { &[0, 1, 3] } else { &[0, 1] }
    }

    fn take_operand(&mut self, operand: Operand, byte: u8, log: &mut Log) {
        match operand {
            Operand::Contrast => {
                self.registers.contrast = byte & 63;
                if byte > 63 {
                    let rule = "contrast above 63, whose top two bits are ignored";
                    log.report(ViolationKind::UndefinedCommand, rule, byte);
                }
            }
            Operand::Booster if self.booster_operands().contains(&byte) => {
                self.registers.booster = byte;
            }
            // Older chips take 0-3 here, for a static indicator that this glass lacks.
            Operand::SleepSelect if byte < 4 => {}
            _ => log.report(ViolationKind::UndefinedCommand, "undefined operand", byte),
        }
    }

    fn execute(&mut self, byte: u8, log: &mut Log) {
        let registers: &mut Registers = &mut self.registers;
        let is_odd: bool = byte & 1 != 0;
        match byte {
            0x00..=0x0F => self.column = self.column & 0xF0 | byte,
            0x10..=0x1F => self.column = self.column & 0x0F | byte << 4,
            0x20..=0x27 => registers.ratio = byte & 7,
            0x28..=0x2F => registers.power = byte & 7,
            0x40..=0x7F => registers.start_line = byte & 63,
            0x81 => self.awaited = Some(Operand::Contrast),
            0xA0 | 0xA1 => registers.segments_reversed = is_odd,
            0xA2 => registers.bias = Bias::OneNinth,
            0xA3 => registers.bias = Bias::OneSeventh,
            0xA4 | 0xA5 => registers.all_on = is_odd,
            0xA6 | 0xA7 => registers.inverted = is_odd,
            0xAC | 0xAD if self.is_st7565r => {
                (registers.sleep_selected, self.awaited) = (!is_odd, Some(Operand::SleepSelect));
            }
            0xAE | 0xAF => registers.display_on = is_odd,
            0xB0..=0xB8 => self.page = byte & 15,
            0xC0..=0xCF => registers.commons_reversed = byte & 8 != 0,
            0xE0 => (registers.read_modify_write, self.column_before_modify) = (true, self.column),
            SOFTWARE_RESET => self.software_reset(),
            NOP => registers.test_mode = false,
            0xEE => {
                if core::mem::take(&mut registers.read_modify_write) {
                    self.column = self.column_before_modify;
                }
            }
            0xF8 => self.awaited = Some(Operand::Booster),
            _ => {
                registers.test_mode = self.is_st7565r && byte >= 0xF0;
                log.undefined_command(byte);
            }
        }
    }

    fn addressed_segment(&self) -> Option<usize> {
        let column: usize = self.column.into();
        (column < SEGMENTS).then(|| segment(column, self.registers.segments_reversed))
    }

    fn store(&mut self, byte: u8, log: &mut Log) {
        self.bus_holder = byte;
        // The datasheets disagree on whether the column stops or wraps, so neither may be used.
        let Some(segment) = self.addressed_segment() else {
            return log.report(ViolationKind::Address, "write past the last column", self.column);
        };
        match self.page {
            ICON_PAGE => self.icons[segment] = byte,
            page => self.ram[segment].set_page(page, byte),
        }
        self.column += 1;
    }
}

fn segment(column: usize, is_reversed: bool) -> usize {
    if is_reversed { SEGMENTS - 1 - column } else { column }
}

impl Controller for Sitronix {
    fn write(&mut self, target: Target, bus: u8, _: Oscillator, log: &mut Log) {
        log.accept(0, target.is_data, bus);
        if self.registers.test_mode && (target.is_data || !matches!(bus, SOFTWARE_RESET | NOP)) {
            return;
        }
        if target.is_data {
            self.store(bus, log);
        } else if let Some(operand) = self.awaited.take() {
            self.take_operand(operand, bus, log);
        } else {
            self.execute(bus, log);
        }
    }

    fn answer(&self, target: Target, _: u64) -> u8 {
        if target.is_data {
            return self.bus_holder;
        }
        // The datasheets disagree on the polarity of bit 6; here it is set for reversed.
        u8::from(self.registers.segments_reversed) << 6 | u8::from(!self.registers.display_on) << 5
    }

    fn finish_read(&mut self, target: Target, _: Oscillator, log: &mut Log) {
        log.stats.reads += 1;
        // Reading the last column fetches one beyond it, which is harmless.
        if let (true, Some(segment)) = (target.is_data, self.addressed_segment()) {
            self.bus_holder = match self.page {
                ICON_PAGE => self.icons[segment] & 1,
                page => self.ram[segment].page(page),
            };
            self.column += u8::from(!self.registers.read_modify_write);
        }
    }

    fn reset(&mut self) {
        (self.registers, self.awaited) = (Registers::default(), None);
        self.software_reset();
    }

    fn scramble(&mut self, noise: &mut Noise) {
        self.ram.fill_with(|| RamColumn(noise.word()));
        noise.fill(&mut self.icons);
        let boosters: &[u8] = self.booster_operands();
        self.registers = Registers {
            display_on: noise.flag(),
            start_line: noise.below(64),
            all_on: noise.flag(),
            inverted: noise.flag(),
            segments_reversed: noise.flag(),
            commons_reversed: noise.flag(),
            bias: if noise.flag() { Bias::OneNinth } else { Bias::OneSeventh },
            power: noise.below(8),
            ratio: noise.below(8),
            contrast: noise.below(64),
            booster: boosters[usize::from(noise.byte()) % boosters.len()],
            read_modify_write: noise.flag(),
            ..Registers::default()
        };
        self.page = noise.below(ICON_PAGE + 1);
        self.column = noise.below(SEGMENTS as u8);
        self.column_before_modify = noise.below(SEGMENTS as u8);
        self.bus_holder = noise.byte();
        self.awaited = match noise.below(4) {
            0 => Some(Operand::Contrast),
            1 => Some(Operand::Booster),
            2 if self.is_st7565r => Some(Operand::SleepSelect),
            _ => None,
        };
        if self.is_st7565r {
            self.registers.sleep_selected = noise.flag();
            self.registers.test_mode = self.awaited.is_none() && noise.flag();
        }
    }

    fn lit_chips(&self) -> u8 {
        u8::from(self.registers.display_on && self.registers.power == ALL_POWER_CIRCUITS)
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn ram(&self, page: u8) -> Vec<u8> {
        match page {
            0..ICON_PAGE => self.ram.iter().map(|column| column.page(page)).collect(),
            ICON_PAGE => self.icons.iter().map(|icon| icon & 1).collect(),
            _ => Vec::new(),
        }
    }

    fn glass(&self, module: &Module) -> Picture {
        let registers: &Registers = &self.registers;
        let (start, top): (u32, u32) = (registers.start_line.into(), module.top_line.into());
        let is_lit: bool = self.lit_chips() != 0;
        Picture::from_columns(module.width, module.height, |x| {
            let column: usize = usize::from(module.first_column) + x;
            let ram: RamColumn = self.ram[segment(column, module.segments_reversed)];
            let rows: u64 = if registers.commons_reversed == module.commons_reversed {
                ram.lines_from(start + top)
            } else {
                // Row y shows the line that is scanned (height - 1) - (top + y) after the start.
                ram.lines_from(start + module.height + 64 - top).reverse_bits()
            };
            let shown = match (is_lit, registers.all_on, registers.inverted) {
                (false, _, _) => 0,
                (true, true, _) => u64::MAX,
                (true, false, true) => !rows,
                (true, false, false) => rows,
            };
            if registers.test_mode { shown ^ TEST_PATTERN } else { shown }
        })
    }
}
