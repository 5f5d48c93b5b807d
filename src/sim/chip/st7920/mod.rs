//! The ST7920. Where its datasheet is silent, it does what is hardest on a driver.

mod scan;

use super::busy::Busy;
use super::{Model, Nibbles, Noise, Oscillator, Registers, Target, step};
use crate::sim::log::Log;
use crate::sim::{Module, Picture, ViolationKind, Wiring};

/// Graphics RAM has this many rows, each of 16 words. Text RAM and glyph RAM each have as many words.
const ROWS: u8 = 64;
const ROW_WORDS: u8 = 16;
const SPACES: u16 = 0x2020;
const CLEAR: u8 = 0x01;

const INSTRUCTION_NS: u64 = 72_000;
const CLEAR_NS: u64 = 1_600_000;
/// The oscillator that those times hold at, and the slowest.
const KHZ: (u64, u64) = (540, 470);
/// Programs that work on real panels leave as little as 12 us between two bytes.
const SHORTEST_GAP_NS: u64 = 11_000;

/// What the address counter points into.
#[derive(Clone, Copy, PartialEq)]
enum Memory {
    Text,
    Glyphs,
    Graphics { row: u8 },
}

pub struct St7920 {
    is_serial: bool,
    registers: Registers,
    graphics: [[u16; ROW_WORDS as usize]; ROWS as usize],
    text: [u16; ROWS as usize],
    glyphs: [u16; ROWS as usize],
    memory: Memory,
    /// Counts words.
    address: u8,
    /// The first byte of a graphics address.
    named_row: Option<u8>,
    /// The first byte of a word.
    high_byte: Option<u8>,
    /// The place of G in the last function set, even where the basic set ignored it.
    was_graphics_bit_set: bool,
    /// Reads pass through this register, which is why the first one is a dummy.
    output: u8,
    nibbles: Nibbles,
    busy: Busy,
}

impl St7920 {
    pub fn new(wiring: Wiring, noise: &mut Noise) -> Self {
        let mut chip = Self {
            is_serial: wiring == Wiring::Spi,
            registers: Registers::default(),
            graphics: [[0; ROW_WORDS as usize]; ROWS as usize],
            text: [0; ROWS as usize],
            glyphs: [0; ROWS as usize],
            memory: Memory::Text,
            address: 0,
            named_row: None,
            high_byte: None,
            was_graphics_bit_set: false,
            output: 0,
            nibbles: Nibbles::default(),
            busy: Busy::default(),
        };
        chip.scramble(noise);
        chip.reset();
        chip
    }

    fn takes_whole_bytes(&self) -> bool {
        self.registers.eight_bit || self.is_serial
    }

    fn addressed_word(&mut self) -> &mut u16 {
        let address = usize::from(self.address);
        match self.memory {
            Memory::Text => &mut self.text[address],
            Memory::Glyphs => &mut self.glyphs[address],
            Memory::Graphics { row } => &mut self.graphics[usize::from(row)][address],
        }
    }

    /// The row of a graphics address never steps.
    fn step_address(&mut self, is_up: bool) {
        let length = if matches!(self.memory, Memory::Graphics { .. }) { ROW_WORDS } else { ROWS };
        self.address = step(self.address, is_up, length);
    }

    fn home(&mut self) {
        (self.memory, self.address, self.registers.shift) = (Memory::Text, 0, 0);
    }

    fn execute(&mut self, byte: u8, log: &mut Log) {
        self.high_byte = None;
        let named_row = self.named_row.take();
        let bit = |index: u8| byte >> index & 1 != 0;
        let registers = &mut self.registers;
        match byte {
            0x08..=0x0F => {
                (registers.display_on, registers.cursor, registers.blink) =
                    (bit(2), bit(1), bit(0));
            }
            0x20..=0x3F => self.set_function(bit(4), bit(2), bit(1), log),
            _ if registers.extended => self.execute_extended(byte, named_row, log),
            CLEAR => {
                log.stats.blankings += u64::from(registers.display_on);
                registers.increment = true;
                self.text.fill(SPACES);
                self.home();
            }
            0x02..=0x03 => self.home(),
            0x04..=0x07 => (registers.increment, registers.shift_on_write) = (bit(1), bit(0)),
            0x10..=0x17 => self.step_address(bit(2)),
            0x18..=0x1F => registers.shift = step(registers.shift, !bit(2), ROW_WORDS),
            0x40..=0x7F if !registers.scroll_selected => {
                (self.memory, self.address) = (Memory::Glyphs, byte % ROWS);
            }
            0x80..=0xFF => (self.memory, self.address) = (Memory::Text, address(byte, ROWS, log)),
            _ => log.undefined_command(byte),
        }
    }

    fn execute_extended(&mut self, byte: u8, named_row: Option<u8>, log: &mut Log) {
        let registers = &mut self.registers;
        match (byte, named_row) {
            (0x01, _) => registers.standby = true,
            (0x02..=0x03, _) => registers.scroll_selected = byte & 1 != 0,
            (0x04..=0x07, _) => registers.reversed_lines ^= 1 << (byte & 3),
            (0x40..=0x7F, _) if registers.scroll_selected => registers.start_line = byte % ROWS,
            (0x80..=0xFF, None) => self.named_row = Some(address(byte, ROWS, log)),
            (0x80..=0xFF, Some(row)) => {
                (self.memory, self.address) =
                    (Memory::Graphics { row }, address(byte, ROW_WORDS, log));
            }
            _ => log.undefined_command(byte),
        }
    }

    /// Only the extended set turns the graphics on, but either may turn them off.
    fn set_function(&mut self, eight_bit: bool, extended: bool, graphics: bool, log: &mut Log) {
        let registers = &mut self.registers;
        let was_set = core::mem::replace(&mut self.was_graphics_bit_set, graphics);
        if extended && !registers.extended && graphics && !was_set {
            log.report(ViolationKind::Setup, "RE and G set in one step", 0);
        }
        registers.graphics_on = graphics && (extended || registers.graphics_on);
        (registers.eight_bit, registers.extended) = (eight_bit, extended);
    }

    fn store(&mut self, byte: u8) {
        self.named_row = None;
        let Some(high) = self.high_byte.take() else {
            self.high_byte = Some(byte);
            // A single letter shows, but half a word of pixels is lost.
            if self.memory == Memory::Text {
                let word = self.addressed_word();
                *word = u16::from_be_bytes([byte, *word as u8]);
            }
            return;
        };
        *self.addressed_word() = u16::from_be_bytes([high, byte]);
        let Registers { increment, shift_on_write, shift, .. } = self.registers;
        self.step_address(increment);
        if shift_on_write && self.memory == Memory::Text {
            self.registers.shift = step(shift, increment, ROW_WORDS);
        }
    }

    fn fetch(&mut self) {
        let [high, low] = self.addressed_word().to_be_bytes();
        if self.high_byte.take().is_none() {
            (self.output, self.high_byte) = (high, Some(high));
        } else {
            self.output = low;
            self.step_address(self.registers.increment);
        }
    }

    /// Reports a cycle that comes early, and tells whether it counts all the same.
    fn admits(&self, oscillator: Oscillator, log: &mut Log) -> bool {
        let gap_ns = log.now_ns - self.busy.since_ns + log.slack_ns;
        if oscillator == Oscillator::SlowClone || gap_ns < SHORTEST_GAP_NS {
            return self.busy.require_idle(log);
        }
        self.busy.expect_idle(log);
        true
    }

    fn start_executing(&mut self, typical_ns: u64, oscillator: Oscillator, now_ns: u64) {
        let slowest_ns = (typical_ns * KHZ.0).div_ceil(KHZ.1);
        self.busy = Busy::starting(now_ns, oscillator.pick(typical_ns, slowest_ns));
    }
}

/// The address in an instruction, of a memory that has `length`.
fn address(byte: u8, length: u8, log: &mut Log) -> u8 {
    if byte & 0x7F >= length {
        log.report(ViolationKind::Address, "address outside the RAM", byte & 0x7F);
    }
    byte % length
}

impl Model for St7920 {
    fn write(&mut self, target: Target, bus: u8, oscillator: Oscillator, log: &mut Log) {
        if !self.admits(oscillator, log) {
            return;
        }
        let Some(byte) = self.nibbles.assemble(bus, self.takes_whole_bytes()) else { return };
        log.accept(0, target.is_data, byte);
        let clears = !target.is_data && byte == CLEAR && !self.registers.extended;
        self.start_executing(
            if clears { CLEAR_NS } else { INSTRUCTION_NS },
            oscillator,
            log.now_ns,
        );
        self.registers.standby = false;
        if target.is_data { self.store(byte) } else { self.execute(byte, log) }
    }

    fn answer(&self, target: Target, now_ns: u64) -> u8 {
        let status = self.busy.flag(now_ns) | self.address;
        self.nibbles.answer(if target.is_data { self.output } else { status })
    }

    fn finish_read(&mut self, target: Target, oscillator: Oscillator, log: &mut Log) {
        let bus = self.answer(target, log.now_ns);
        if self.nibbles.assemble(bus, self.takes_whole_bytes()).is_none() {
            return;
        }
        log.stats.reads += 1;
        if target.is_data && self.admits(oscillator, log) {
            self.start_executing(INSTRUCTION_NS, oscillator, log.now_ns);
            self.fetch();
        }
    }

    fn reset(&mut self) {
        self.registers = Registers { eight_bit: true, increment: true, ..Registers::default() };
        (self.named_row, self.high_byte, self.was_graphics_bit_set) = (None, None, false);
        (self.nibbles, self.busy) = (Nibbles::default(), Busy::default());
        self.home();
    }

    /// It leaves the reversed lines alone, since no driver could mend them without a reset.
    fn scramble(&mut self, noise: &mut Noise) {
        let words = self.graphics.iter_mut().flatten().chain(&mut self.text);
        words.chain(&mut self.glyphs).for_each(|word| *word = noise.word() as u16);
        self.registers = Registers {
            display_on: noise.flag(),
            eight_bit: noise.flag(),
            cursor: noise.flag(),
            blink: noise.flag(),
            increment: noise.flag(),
            shift_on_write: noise.flag(),
            shift: noise.below(ROW_WORDS),
            start_line: noise.below(ROWS),
            extended: noise.flag(),
            graphics_on: noise.flag(),
            scroll_selected: noise.flag(),
            standby: noise.flag(),
            ..self.registers
        };
        self.was_graphics_bit_set = self.registers.graphics_on;
        let memories = [Memory::Text, Memory::Glyphs, Memory::Graphics { row: noise.below(ROWS) }];
        (self.memory, self.address) =
            (memories[usize::from(noise.below(3))], noise.below(ROW_WORDS));
        self.named_row = noise.flag().then(|| noise.below(ROWS));
        self.high_byte = noise.flag().then(|| noise.byte());
        self.nibbles.scramble(self.takes_whole_bytes(), noise);
    }

    fn finish_executing(&mut self) {
        self.busy = Busy::default();
    }

    fn lit_chips(&self) -> u8 {
        let Registers { display_on, graphics_on, standby, .. } = self.registers;
        if standby { 0 } else { u8::from(display_on) | u8::from(graphics_on) << 1 }
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    /// Graphics without the display are reported to put a direct voltage on the glass.
    fn suits(&self, _: &Module) -> bool {
        self.registers.display_on || !self.registers.graphics_on
    }

    fn glass(&self, module: &Module) -> Picture {
        self.draw(module)
    }
}
