//! The US2066's three tables of commands.

use super::{FONT, GLYPH_BYTES, OLED_COMMANDS, REGULATOR, SPACE, Us2066};
use crate::sim::ViolationKind;
use crate::sim::chip::step;
use crate::sim::log::Log;
use crate::sim::module::CELLS;

const LEAVE_OLED_TABLE: u8 = 0x78;
const ENTER_OLED_TABLE: u8 = 0x79;
const MOST_SCROLL: u8 = 48;

fn bit(byte: u8, index: u8) -> bool {
    byte >> index & 1 != 0
}

impl Us2066 {
    pub(super) fn take_command(&mut self, byte: u8, log: &mut Log) {
        if let Some(command) = self.awaits_command.take() {
            return self.take_operand(command, byte, log);
        }
        let registers = &mut self.registers;
        match byte {
            LEAVE_OLED_TABLE | ENTER_OLED_TABLE if registers.extended => {
                registers.oled.table_selected = byte == ENTER_OLED_TABLE;
            }
            _ if registers.oled.table_selected => match OLED_COMMANDS.contains(&byte) {
                true => self.awaits_command = Some(byte),
                false => log.undefined_command(byte),
            },
            0x01 => {
                log.stats.blankings += u64::from(registers.display_on);
                registers.increment = true;
                self.ddram.fill(SPACE);
                self.home();
            }
            0x20..=0x3F => self.set_function(byte),
            _ if registers.extended => self.execute_extended(byte, log),
            _ => self.execute_basic(byte, log),
        }
    }

    fn home(&mut self) {
        (self.address, self.is_in_cgram, self.registers.shift) = (0, false, 0);
    }

    fn set_function(&mut self, byte: u8) {
        let registers = &mut self.registers;
        (registers.two_lines, registers.extended) = (bit(byte, 3), bit(byte, 1));
        if registers.extended {
            (registers.oled.glyph_blink, registers.inverted) = (bit(byte, 2), bit(byte, 0));
        } else {
            (registers.tall_font, registers.instruction_table) = (bit(byte, 2), byte & 1);
        }
    }

    fn execute_basic(&mut self, byte: u8, log: &mut Log) {
        let registers = &mut self.registers;
        match (byte, registers.instruction_table) {
            (0x02..=0x03, _) => self.home(),
            (0x04..=0x07, _) => {
                (registers.increment, registers.shift_on_write) = (bit(byte, 1), bit(byte, 0));
            }
            (0x08..=0x0F, _) => {
                registers.display_on = bit(byte, 2);
                (registers.cursor, registers.blink) = (bit(byte, 1), bit(byte, 0));
            }
            (0x10..=0x17, 0) => self.step_address(bit(byte, 2)),
            (0x18..=0x1F, 0) => registers.shift = step(registers.shift, !bit(byte, 2), CELLS),
            (0x40..=0x7F, 0) => (self.address, self.is_in_cgram) = (byte % GLYPH_BYTES, true),
            // A driver that does not know the table has no other way out of the OLED one.
            (LEAVE_OLED_TABLE, _) => {}
            (0x80..=0xFF, _) => {
                (self.address, self.is_in_cgram) = (byte & 0x7F, false);
                if self.addressed_cell().is_none() {
                    log.report(ViolationKind::Address, "address outside the RAM", self.address);
                }
            }
            _ => log.undefined_command(byte),
        }
    }

    fn execute_extended(&mut self, byte: u8, log: &mut Log) {
        let registers = &mut self.registers;
        let oled = &mut registers.oled;
        match (byte, registers.instruction_table) {
            (0x04..=0x07, _) => {
                (registers.commons_reversed, registers.segments_reversed) =
                    (bit(byte, 1), bit(byte, 0));
            }
            (0x08..=0x0F, _) => {
                (oled.six_dots, oled.inverting_cursor) = (bit(byte, 2), bit(byte, 1));
                oled.more_lines = bit(byte, 0);
            }
            (0x10..=0x1F, 0) => {
                (oled.tall_rows, oled.shifts_by_line) = (byte >> 2 & 3, bit(byte, 0))
            }
            (0x10..=0x1F, _) if oled.shifts_by_line => oled.shifting_lines = byte & 0x0F,
            (0x10..=0x1F, _) => oled.scrolling_lines = byte & 0x0F,
            (REGULATOR | FONT, _) => self.awaits_data = Some(byte),
            (0x80..=0xFF, _) => oled.scroll = (byte & 0x3F).min(MOST_SCROLL),
            _ => log.undefined_command(byte),
        }
    }

    pub(super) fn take_operand(&mut self, command: u8, byte: u8, log: &mut Log) {
        let oled = &mut self.registers.oled;
        match command {
            REGULATOR => oled.regulator = byte,
            FONT if byte < 0x0C => oled.font = byte,
            0x81 => self.registers.brightness = byte,
            0xD5 => oled.clock = byte,
            0xD9 if byte >= 0x10 => oled.phases = byte,
            0xDA => oled.column_wiring = byte,
            0xDB => oled.idle_level = byte,
            0xDC => oled.reference = byte,
            0x23 => oled.fade = byte,
            _ => log.report(ViolationKind::UndefinedCommand, "undefined operand", byte),
        }
    }
}
