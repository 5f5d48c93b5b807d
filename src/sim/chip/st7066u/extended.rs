//! What the ST7032 and ST7036 add: instruction tables 1 and 2, and a supply for the glass.

use super::variant::Extension;
use super::{ICON_BYTES, Memory, St7066u};
use crate::sim::chip::registers::Source;
use crate::sim::chip::{Noise, Registers};
use crate::sim::log::Log;
use crate::sim::module::{BOOSTER, FOLLOWER};
use crate::sim::{Module, ViolationKind};

/// From the start of the follower to a stable voltage.
const SETTLING_NS: u64 = 200_000_000;

impl St7066u {
    pub(super) fn power_up_extension(&mut self, module: &Module) {
        if self.variant.extension == Extension::None {
            return;
        }
        self.circuits = if module.has_five_volts() { FOLLOWER } else { BOOSTER | FOLLOWER };
        self.registers.source = Source::Follower { supply_mv: module.supply_mv };
        self.reset_extension();
    }

    /// Gives the added settings their reset values, which leave the glass without a voltage.
    pub(super) fn reset_extension(&mut self) {
        self.follower_started_ns = None;
        self.registers = Registers {
            contrast: 32,
            ratio: 2,
            frequency: if self.variant.extension == Extension::St7032 { 4 } else { 0 },
            ..self.registers
        };
    }

    /// Takes the low bits of a function set.
    pub(super) fn select_table(&mut self, byte: u8, log: &mut Log) {
        match (self.variant.extension, byte & 3) {
            (Extension::None, _) => {}
            (Extension::St7032, table) => self.registers.instruction_table = table & 1,
            (Extension::St7036, 3) => log.undefined_command(byte),
            (Extension::St7036, table) => self.registers.instruction_table = table,
        }
    }

    /// Executes a code that table 0 has for a shift or a CGRAM address.
    pub(super) fn execute_extended(&mut self, byte: u8, log: &mut Log) {
        let registers = &mut self.registers;
        let is_switched_on = byte & 0x08 != 0;
        match (registers.instruction_table, byte) {
            (1, 0x10..=0x1F) if self.variant.extension == Extension::St7032 => {
                (registers.quarter_bias, registers.frequency) = (is_switched_on, byte & 7);
            }
            (1, 0x14 | 0x15 | 0x1C | 0x1D) => {
                (registers.quarter_bias, registers.three_lines) = (is_switched_on, byte & 1 != 0);
            }
            (1, 0x40..=0x4F) => self.set_address(byte % ICON_BYTES, Memory::Icons),
            (1, 0x50..=0x5F) => {
                registers.icons_on = is_switched_on;
                registers.power = registers.power & FOLLOWER | byte & BOOSTER;
                registers.contrast = registers.contrast & 0x0F | (byte & 3) << 4;
            }
            (1, 0x60..=0x6F) => {
                if is_switched_on && registers.power & FOLLOWER == 0 {
                    self.follower_started_ns = Some(log.now_ns);
                }
                registers.power = registers.power & BOOSTER | u8::from(is_switched_on);
                registers.ratio = byte & 7;
            }
            (1, 0x70..=0x7F) => registers.contrast = registers.contrast & 0x30 | byte & 0x0F,
            // This places the double-height row, which is not drawn.
            (2, 0x10..=0x1F) => {}
            _ => log.undefined_command(byte),
        }
    }

    pub(super) fn require_settled_voltage(&self, log: &mut Log) {
        let rule = "wait from the follower's start to display on";
        log.require_gap(ViolationKind::Reset, rule, SETTLING_NS, self.follower_started_ns);
    }

    pub(super) fn scramble_extension(&mut self, noise: &mut Noise) {
        let registers = &mut self.registers;
        match self.variant.extension {
            Extension::None => return,
            Extension::St7032 => {
                (registers.instruction_table, registers.frequency) =
                    (noise.below(2), noise.below(8));
            }
            Extension::St7036 => {
                (registers.instruction_table, registers.three_lines) =
                    (noise.below(3), noise.flag());
            }
        }
        (registers.contrast, registers.ratio) = (noise.below(64), noise.below(8));
        (registers.quarter_bias, registers.icons_on) = (noise.flag(), noise.flag());
        registers.power = noise.byte() & (BOOSTER | FOLLOWER);
        self.follower_started_ns = None;
    }

    pub(super) fn has_rated_supply(&self, module: &Module) -> bool {
        let registers = &self.registers;
        let is_double_height = self.variant.extension == Extension::St7036 && registers.tall_font;
        self.variant.extension == Extension::None
            || module.takes_voltage(registers.millivolts())
                && registers.power == self.circuits
                && !(registers.three_lines || is_double_height)
    }
}
