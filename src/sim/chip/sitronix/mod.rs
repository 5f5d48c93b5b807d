//! The ST7565R and its relatives.

mod dialect;

use std::vec::Vec;

use super::registers::Source;
use super::{Model, Noise, Oscillator, RamColumn, Registers, Target};
use crate::sim::log::Log;
use crate::sim::module::{BOOSTER, REGULATOR, SEGMENTS};
use crate::sim::{Bias, Module, Picture, ViolationKind};
use dialect::{Dialect, Extra, Operand};

const ICON_PAGE: u8 = 8;
// Bits of `Registers::advanced_control`.
const STEEP_SLOPE: u8 = 0x80;
const COLUMN_WRAP: u8 = 0x02;
const PAGE_WRAP: u8 = 0x01;
const SOFTWARE_RESET: u8 = 0xE2;
const NOP: u8 = 0xE3;
/// What test mode shows is not documented. Here every other row is inverted.
const TEST_PATTERN: u64 = 0x5555_5555_5555_5555;

pub struct Sitronix {
    dialect: &'static Dialect,
    /// The power circuits without which the glass stays blank.
    circuits: u8,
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
    pub fn new(module: &Module, noise: &mut Noise) -> Self {
        let source =
            if module.circuits & BOOSTER == 0 { Source::External } else { Source::Booster };
        let mut chip = Self {
            dialect: Dialect::of(module.chip),
            circuits: module.circuits,
            registers: Registers { source, ..Registers::default() },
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

    fn take_operand(&mut self, operand: Operand, byte: u8, log: &mut Log) {
        match operand {
            Operand::Contrast => {
                self.registers.contrast = byte & 63;
                if byte > 63 {
                    let rule = "contrast above 63, whose top two bits are ignored";
                    log.report(ViolationKind::UndefinedCommand, rule, byte);
                }
            }
            Operand::Booster if self.dialect.booster_operands.contains(&byte) => {
                self.registers.booster = byte;
            }
            // Older chips take 0-3 here, for a static indicator that this glass lacks.
            Operand::SleepSelect if byte < 4 => {}
            Operand::AdvancedControl => self.registers.advanced_control = byte,
            Operand::Ignored => {}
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
            0xAE | 0xAF => registers.display_on = is_odd,
            0xB0..=0xB8 => self.page = byte & 15,
            0xC0..=0xCF => registers.commons_reversed = byte & 8 != 0,
            0xE0 => (registers.read_modify_write, self.column_before_modify) = (true, self.column),
            SOFTWARE_RESET if self.dialect.resets_fully => self.reset(),
            SOFTWARE_RESET => self.software_reset(),
            NOP => registers.test_mode = false,
            0xEE => {
                if core::mem::take(&mut registers.read_modify_write) {
                    self.column = self.column_before_modify;
                }
            }
            _ => self.execute_extra(byte, log),
        }
    }

    fn execute_extra(&mut self, byte: u8, log: &mut Log) {
        let extra = self.dialect.extra(byte);
        match extra {
            Some(Extra::Await(operand)) => self.awaited = Some(operand),
            Some(Extra::EnterTestMode) => self.registers.test_mode = true,
            Some(Extra::TwoByteTest) => self.awaited = Some(Operand::Ignored),
            Some(Extra::Nothing) | None => {}
        }
        if self.awaited == Some(Operand::SleepSelect) {
            self.registers.sleep_selected = byte & 1 == 0;
        }
        if !matches!(extra, Some(Extra::Await(_) | Extra::Nothing)) {
            log.undefined_command(byte);
        }
    }

    fn advance(&mut self) {
        self.column += 1;
        let control = self.registers.advanced_control;
        let wraps = self.dialect.wraps || control & COLUMN_WRAP != 0;
        if usize::from(self.column) == SEGMENTS && wraps {
            self.column = 0;
            if control & PAGE_WRAP != 0 {
                self.page = (self.page + 1) % ICON_PAGE;
            }
        }
    }

    fn addressed_segment(&self) -> Option<usize> {
        let column: usize = self.column.into();
        (column < SEGMENTS).then(|| segment(column, self.registers.segments_reversed))
    }

    fn store(&mut self, byte: u8, log: &mut Log) {
        self.bus_holder = byte;
        // Most datasheets disagree on whether the column stops or wraps, so neither may be used.
        let Some(segment) = self.addressed_segment() else {
            return log.report(ViolationKind::Address, "write past the last column", self.column);
        };
        match self.page {
            ICON_PAGE => self.icons[segment] = byte,
            page => self.ram[segment].set_page(page, byte),
        }
        self.advance();
    }
}

fn segment(column: usize, is_reversed: bool) -> usize {
    if is_reversed { SEGMENTS - 1 - column } else { column }
}

impl Model for Sitronix {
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
        let display = self.registers.display_on == self.dialect.reports_display_on;
        u8::from(self.registers.segments_reversed) << 6 | u8::from(display) << 5
    }

    fn finish_read(&mut self, target: Target, _: Oscillator, log: &mut Log) {
        log.stats.reads += 1;
        // Reading the last column fetches one beyond it, which is harmless.
        if let (true, Some(segment)) = (target.is_data, self.addressed_segment()) {
            self.bus_holder = match self.page {
                ICON_PAGE => self.icons[segment] & 1,
                page => self.ram[segment].page(page),
            };
            if !self.registers.read_modify_write {
                self.advance();
            }
        }
    }

    fn reset(&mut self) {
        self.awaited = None;
        self.registers = Registers {
            advanced_control: self.dialect.advanced_control,
            source: self.registers.source,
            ..Registers::default()
        };
        self.software_reset();
    }

    fn scramble(&mut self, noise: &mut Noise) {
        self.ram.fill_with(|| RamColumn(noise.word()));
        noise.fill(&mut self.icons);
        let boosters = self.dialect.booster_operands;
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
            source: self.registers.source,
            ..Registers::default()
        };
        self.page = noise.below(ICON_PAGE + 1);
        self.column = noise.below(SEGMENTS as u8);
        self.column_before_modify = noise.below(SEGMENTS as u8);
        self.bus_holder = noise.byte();
        self.awaited = match noise.below(4) {
            0 => Some(Operand::Contrast),
            index => self.dialect.operands().take(2).nth(usize::from(index) - 1),
        };
        if self.dialect.advanced_control != 0 {
            let changed = noise.byte() & (STEEP_SLOPE | COLUMN_WRAP | PAGE_WRAP);
            self.registers.advanced_control = self.dialect.advanced_control ^ changed;
        }
        if self.dialect.has_test_mode() {
            self.registers.sleep_selected = noise.flag();
            self.registers.test_mode = self.awaited.is_none() && noise.flag();
        }
    }

    fn lit_chips(&self) -> u8 {
        u8::from(self.registers.display_on && self.registers.power & self.circuits == self.circuits)
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn suits(&self, module: &Module) -> bool {
        let registers = &self.registers;
        let is_regulated_outside = self.circuits & REGULATOR == 0;
        (is_regulated_outside || module.takes_voltage(registers.millivolts()))
            && (registers.power, registers.bias) == (self.circuits, module.bias)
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
