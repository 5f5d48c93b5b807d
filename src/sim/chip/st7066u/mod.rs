//! The ST7066U and its relatives of the HD44780 chip.

mod cells;
mod extended;
mod twin;
mod variant;

pub use twin::Twin;
pub use variant::Variant;

use std::vec::Vec;

use super::busy::Busy;
use super::scan::{self, CharacterChip};
use super::{Model, Nibbles, Noise, Oscillator, Registers, Target, step};
use crate::sim::log::Log;
use crate::sim::module::CELLS;
use crate::sim::{Module, Picture, ViolationKind};

const LINE_CELLS: u8 = CELLS / 2;
const SECOND_LINE: u8 = 0x40;
const GLYPH_BYTES: u8 = 64;
const ICON_BYTES: u8 = 16;
const SPACE: u8 = b' ';

/// The status byte shows the new address this long after the busy flag clears.
const ADDRESS_LAG_NS: u64 = 8_000;

/// What the address counter points into.
#[derive(Clone, Copy, PartialEq)]
enum Memory {
    Ddram,
    Cgram,
    Icons,
}

pub struct St7066u {
    variant: &'static Variant,
    registers: Registers,
    ddram: [u8; CELLS as usize],
    cgram: [u8; GLYPH_BYTES as usize],
    icons: [u8; ICON_BYTES as usize],
    address: u8,
    previous_address: u8,
    memory: Memory,
    /// What a data read returns. Only an address, a cursor shift or another read loads it.
    data_register: u8,
    nibbles: Nibbles,
    wake_up_ns: &'static [u64],
    busy: Busy,
    /// The power circuits without which the glass stays blank.
    circuits: u8,
    follower_started_ns: Option<u64>,
}

impl St7066u {
    pub fn new(module: &Module, now_ns: u64, noise: &mut Noise) -> Self {
        let variant = Variant::of(module.chip);
        let mut chip = Self {
            variant,
            registers: Registers { eight_bit: true, increment: true, ..Registers::default() },
            ddram: [0; CELLS as usize],
            cgram: [0; GLYPH_BYTES as usize],
            icons: [0; ICON_BYTES as usize],
            address: 0,
            previous_address: 0,
            memory: Memory::Ddram,
            data_register: 0,
            nibbles: Nibbles::default(),
            wake_up_ns: variant.wake_up_ns,
            busy: Busy::starting(now_ns, variant.power_up_ns),
            circuits: 0,
            follower_started_ns: None,
        };
        chip.power_up_extension(module);
        // The internal reset clears DDRAM only if the supply rises fast enough.
        noise.fill(&mut chip.ddram);
        noise.fill(&mut chip.cgram);
        chip
    }

    /// The DDRAM cell at the address counter, if there is one.
    fn addressed_cell(&self) -> Option<u8> {
        match (self.registers.two_lines, self.address) {
            _ if self.memory != Memory::Ddram => None,
            (false, 0x00..=0x4F) | (true, 0x00..=0x27) => Some(self.address),
            (true, 0x40..=0x67) => Some(self.address - SECOND_LINE + LINE_CELLS),
            _ => None,
        }
    }

    fn addressed_byte(&mut self) -> Option<&mut u8> {
        match self.memory {
            Memory::Ddram => self.addressed_cell().map(|cell| &mut self.ddram[usize::from(cell)]),
            Memory::Cgram => self.cgram.get_mut(usize::from(self.address)),
            Memory::Icons => self.icons.get_mut(usize::from(self.address)),
        }
    }

    fn step_address(&mut self, is_up: bool) {
        self.address = match self.addressed_cell().map(|cell| step(cell, is_up, CELLS)) {
            Some(cell) if self.registers.two_lines && cell >= LINE_CELLS => {
                cell - LINE_CELLS + SECOND_LINE
            }
            Some(cell) => cell,
            None if self.memory == Memory::Cgram => step(self.address, is_up, GLYPH_BYTES),
            None if self.memory == Memory::Icons => step(self.address, is_up, ICON_BYTES),
            None => step(self.address, is_up, 128),
        };
    }

    fn fetch(&mut self) {
        self.data_register = self.addressed_byte().map_or(0xFF, |byte| *byte);
    }

    fn set_address(&mut self, address: u8, memory: Memory) {
        (self.address, self.memory) = (address, memory);
        self.fetch();
    }

    fn shift_display(&mut self, is_left: bool) {
        self.registers.shift = step(self.registers.shift, is_left, CELLS);
    }

    fn home(&mut self) {
        self.registers.shift = 0;
        self.set_address(0, Memory::Ddram);
    }

    fn execute(&mut self, byte: u8, log: &mut Log) {
        let is_lit = self.is_lit();
        let registers = &mut self.registers;
        let bit = |index: u8| byte >> index & 1 != 0;
        match byte {
            0x00 => log.undefined_command(byte),
            0x01 => {
                log.stats.blankings += u64::from(is_lit);
                registers.increment = true;
                self.ddram.fill(SPACE);
                self.home();
            }
            0x02..=0x03 => self.home(),
            0x04..=0x07 => (registers.increment, registers.shift_on_write) = (bit(1), bit(0)),
            0x08..=0x0F => {
                (registers.cursor, registers.blink) = (bit(1), bit(0));
                if !core::mem::replace(&mut registers.display_on, bit(2)) && bit(2) {
                    self.require_settled_voltage(log);
                }
            }
            0x10..=0x1F | 0x40..=0x7F if registers.instruction_table != 0 => {
                self.execute_extended(byte, log);
            }
            0x10..=0x17 => {
                self.step_address(bit(2));
                self.fetch();
            }
            0x18..=0x1F => self.shift_display(!bit(2)),
            0x20..=0x3F => {
                registers.eight_bit = bit(4) || self.variant.ignores_bus_width();
                (registers.two_lines, registers.tall_font) = (bit(3), bit(2));
                self.select_table(byte, log);
            }
            0x40..=0x7F => self.set_address(byte & 0x3F, Memory::Cgram),
            // Captures of real modules show that the address past line 1 is the start of line 2.
            0xA8 if registers.two_lines => self.set_address(SECOND_LINE, Memory::Ddram),
            0x80..=0xFF => self.set_address(byte & 0x7F, Memory::Ddram),
        }
    }

    fn store(&mut self, byte: u8, log: &mut Log) {
        self.data_register = byte;
        match self.addressed_byte() {
            Some(stored) => *stored = byte,
            None => log.report(ViolationKind::Address, "write outside DDRAM", self.address),
        }
        self.step_address(self.registers.increment);
        if self.registers.shift_on_write && self.memory == Memory::Ddram {
            self.shift_display(self.registers.increment);
        }
    }

    fn is_lit(&self) -> bool {
        self.registers.display_on && self.registers.power & self.circuits == self.circuits
    }

    fn takes_whole_bytes(&self) -> bool {
        self.registers.eight_bit || self.variant.is_serial
    }

    fn assemble(&mut self, bus: u8) -> Option<u8> {
        self.nibbles.assemble(bus, self.takes_whole_bytes())
    }

    fn start_executing(&mut self, is_data: bool, byte: u8, oscillator: Oscillator, now_ns: u64) {
        let mut duration_ns = self.variant.execution_ns(is_data, byte, oscillator);
        if let [wake_up_ns, later @ ..] = self.wake_up_ns {
            duration_ns = duration_ns.max(oscillator.pick_wake_up(*wake_up_ns));
            self.wake_up_ns = later;
        }
        self.busy = Busy::starting(now_ns, duration_ns);
        self.previous_address = self.address;
    }
}

impl Model for St7066u {
    fn write(&mut self, target: Target, bus: u8, oscillator: Oscillator, log: &mut Log) {
        if !self.busy.require_idle(log) {
            return;
        }
        let Some(byte) = self.assemble(bus) else {
            return;
        };
        log.accept(target.chips >> 1, target.is_data, byte);
        self.start_executing(target.is_data, byte, oscillator, log.now_ns);
        if target.is_data {
            self.store(byte, log);
        } else {
            self.execute(byte, log);
        }
    }

    fn answer(&self, target: Target, now_ns: u64) -> u8 {
        let byte: u8 = if target.is_data {
            self.data_register
        } else if now_ns < self.busy.end_ns() + ADDRESS_LAG_NS {
            self.busy.flag(now_ns) | self.previous_address
        } else {
            self.address
        };
        self.nibbles.answer(byte)
    }

    fn finish_read(&mut self, target: Target, oscillator: Oscillator, log: &mut Log) {
        if self.assemble(self.answer(target, log.now_ns)).is_none() {
            return;
        }
        log.stats.reads += 1;
        if target.is_data && self.busy.require_idle(log) {
            self.start_executing(true, self.data_register, oscillator, log.now_ns);
            self.step_address(self.registers.increment);
            self.fetch();
        }
    }

    /// Only an ST7032's module brings the line out.
    fn reset(&mut self) {
        let source = self.registers.source;
        self.registers =
            Registers { eight_bit: true, increment: true, source, ..Registers::default() };
        self.reset_extension();
        self.home();
    }

    fn scramble(&mut self, noise: &mut Noise) {
        noise.fill(&mut self.ddram);
        noise.fill(&mut self.cgram);
        self.registers = Registers {
            display_on: noise.flag(),
            eight_bit: noise.flag() || self.variant.ignores_bus_width(),
            two_lines: noise.flag(),
            tall_font: noise.flag(),
            cursor: noise.flag(),
            blink: noise.flag(),
            increment: noise.flag(),
            shift_on_write: noise.flag(),
            shift: noise.below(CELLS),
            ..self.registers
        };
        let address = noise.below(LINE_CELLS);
        self.set_address(address, if noise.flag() { Memory::Cgram } else { Memory::Ddram });
        self.nibbles.scramble(self.takes_whole_bytes(), noise);
        self.scramble_extension(noise);
    }

    fn finish_executing(&mut self) {
        self.busy = Busy::default();
    }

    fn lit_chips(&self) -> u8 {
        self.is_lit().into()
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn suits(&self, module: &Module) -> bool {
        let registers = &self.registers;
        registers.two_lines == module.needs_two_lines()
            && (registers.two_lines || !registers.tall_font)
            && self.has_rated_supply(module)
    }

    fn glass(&self, module: &Module) -> Picture {
        scan::draw(self, module, |_| {})
    }

    fn characters(&self) -> Vec<&dyn CharacterChip> {
        std::vec![self]
    }
}
