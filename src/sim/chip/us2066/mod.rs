//! The US2066. Where its datasheet is silent, it does what is hardest on a driver.

mod cells;
mod commands;

use std::vec::Vec;

use super::busy::Busy;
use super::scan::CharacterChip;
use super::{Model, Noise, OledRegisters, Oscillator, Registers, Target, Variant, step};
use crate::sim::log::Log;
use crate::sim::module::CELLS;
use crate::sim::{Controller, Module, Picture, ViolationKind};

const GLYPH_BYTES: u8 = 64;
const SPACE: u8 = b' ';
const REGULATOR: u8 = 0x71;
const FONT: u8 = 0x72;
const OLED_COMMANDS: [u8; 7] = [0x81, 0xD5, 0xD9, 0xDA, 0xDB, 0xDC, 0x23];

pub struct Us2066 {
    /// The operand of `DA` that the glass needs.
    column_wiring: u8,
    registers: Registers,
    ddram: [u8; CELLS as usize],
    cgram: [u8; GLYPH_BYTES as usize],
    address: u8,
    is_in_cgram: bool,
    /// An OLED command that takes the next command for its operand.
    awaits_command: Option<u8>,
    /// `71` or `72`, which take the next data, whatever commands come first.
    awaits_data: Option<u8>,
    busy: Busy,
}

impl Us2066 {
    pub fn new(module: &Module, noise: &mut Noise) -> Self {
        let mut chip = Self {
            column_wiring: module.column_wiring,
            registers: Registers::default(),
            ddram: [0; CELLS as usize],
            cgram: [0; GLYPH_BYTES as usize],
            address: 0,
            is_in_cgram: false,
            awaits_command: None,
            awaits_data: None,
            busy: Busy::default(),
        };
        chip.scramble(noise);
        chip.reset();
        chip
    }

    fn lines(&self) -> u8 {
        1 + u8::from(self.registers.two_lines) + 2 * u8::from(self.registers.oled.more_lines)
    }

    /// The cells of a line, and the distance between the addresses of two lines.
    fn line_layout(&self) -> (u8, u8) {
        match self.lines() {
            1 => (80, 0x80),
            2 => (40, 0x40),
            _ => (20, 0x20),
        }
    }

    /// The DDRAM cell at the address counter, if there is one.
    fn addressed_cell(&self) -> Option<u8> {
        let (length, pitch) = self.line_layout();
        let (line, offset) = (self.address / pitch, self.address % pitch);
        (!self.is_in_cgram && line < self.lines() && offset < length)
            .then(|| line * length + offset)
    }

    fn step_address(&mut self, is_up: bool) {
        let (length, pitch) = self.line_layout();
        let next = self.addressed_cell().map(|cell| step(cell, is_up, length * self.lines()));
        self.address = match next {
            Some(cell) => cell / length * pitch + cell % length,
            None => step(self.address, is_up, if self.is_in_cgram { GLYPH_BYTES } else { 128 }),
        };
    }

    fn store(&mut self, byte: u8, log: &mut Log) {
        // What the wrong column wiring shows is not documented. Here it is other characters.
        let is_garbled = self.registers.oled.column_wiring != self.column_wiring && byte != SPACE;
        match self.addressed_cell() {
            Some(cell) => self.ddram[usize::from(cell)] = if is_garbled { !byte } else { byte },
            None if self.is_in_cgram => self.cgram[usize::from(self.address)] = byte,
            None => log.report(ViolationKind::Address, "write outside DDRAM", self.address),
        }
        let Registers { increment, shift_on_write, shift, .. } = self.registers;
        self.step_address(increment);
        if shift_on_write && !self.is_in_cgram {
            self.registers.shift = step(shift, increment, CELLS);
        }
    }

    fn take_data(&mut self, byte: u8, log: &mut Log) {
        match self.awaits_data.take() {
            Some(command) => self.take_operand(command, byte, log),
            None if self.registers.oled.table_selected => {
                log.report(ViolationKind::UndefinedCommand, "data in the OLED table", byte);
            }
            None => self.store(byte, log),
        }
    }
}

impl Model for Us2066 {
    fn write(&mut self, target: Target, byte: u8, oscillator: Oscillator, log: &mut Log) {
        self.busy.expect_idle(log);
        log.accept(0, target.is_data, byte);
        // Its datasheet has no times, so an HD44780's stand in. An operand is never a clear.
        let is_plain = target.is_data || self.awaits_command.is_some();
        let busy_ns = Variant::of(Controller::St7066u).execution_ns(is_plain, byte, oscillator);
        self.busy = Busy::starting(log.now_ns, busy_ns);
        if target.is_data { self.take_data(byte, log) } else { self.take_command(byte, log) }
    }

    /// Its serial buses are only written to.
    fn answer(&self, _: Target, _: u64) -> u8 {
        0xFF
    }

    fn finish_read(&mut self, _: Target, _: Oscillator, _: &mut Log) {}

    /// The scan directions are not documented. Every program sets them, so they start mirrored.
    fn reset(&mut self) {
        let oled = OledRegisters {
            more_lines: true,
            tall_rows: 3,
            shifting_lines: 0x0F,
            scrolling_lines: 0x0F,
            regulator: 0x5C,
            clock: 0x70,
            phases: 0x78,
            column_wiring: 0x10,
            idle_level: 0x20,
            ..OledRegisters::default()
        };
        self.registers = Registers {
            two_lines: true,
            increment: true,
            brightness: 0x7F,
            oled,
            ..Registers::default()
        };
        (self.address, self.is_in_cgram) = (0, false);
        (self.awaits_command, self.awaits_data) = (None, None);
    }

    fn scramble(&mut self, noise: &mut Noise) {
        noise.fill(&mut self.ddram);
        noise.fill(&mut self.cgram);
        let extended = noise.flag();
        let oled = OledRegisters {
            table_selected: extended && noise.flag(),
            more_lines: noise.flag(),
            six_dots: noise.flag(),
            inverting_cursor: noise.flag(),
            glyph_blink: noise.flag(),
            tall_rows: noise.below(4),
            shifts_by_line: noise.flag(),
            shifting_lines: noise.below(16),
            scrolling_lines: noise.below(16),
            scroll: noise.below(49),
            regulator: noise.byte(),
            font: noise.below(12),
            clock: noise.byte(),
            phases: noise.byte(),
            column_wiring: noise.byte() & 0x30,
            idle_level: noise.byte() & 0x70,
            reference: noise.byte() & 0x83,
            fade: noise.below(64),
        };
        self.registers = Registers {
            display_on: noise.flag(),
            inverted: noise.flag(),
            segments_reversed: noise.flag(),
            commons_reversed: noise.flag(),
            two_lines: noise.flag(),
            tall_font: noise.flag(),
            cursor: noise.flag(),
            blink: noise.flag(),
            increment: noise.flag(),
            shift_on_write: noise.flag(),
            shift: noise.below(CELLS),
            instruction_table: noise.below(2),
            extended,
            brightness: noise.byte(),
            oled,
            ..Registers::default()
        };
        (self.address, self.is_in_cgram) = (noise.below(20), noise.flag());
        let command = OLED_COMMANDS[usize::from(noise.byte()) % OLED_COMMANDS.len()];
        self.awaits_command = (oled.table_selected && noise.flag()).then_some(command);
        self.awaits_data = noise.flag().then(|| if noise.flag() { REGULATOR } else { FONT });
    }

    fn finish_executing(&mut self) {
        self.busy = Busy::default();
    }

    fn lit_chips(&self) -> u8 {
        self.registers.display_on.into()
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn suits(&self, module: &Module) -> bool {
        let Registers { tall_font, oled, .. } = self.registers;
        (self.lines(), oled.column_wiring) == (module.rows, self.column_wiring)
            && !(tall_font || oled.six_dots)
    }

    fn glass(&self, module: &Module) -> Picture {
        self.draw(module)
    }

    fn characters(&self) -> Vec<&dyn CharacterChip> {
        std::vec![self]
    }
}
