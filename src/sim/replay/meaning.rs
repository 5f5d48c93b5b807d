//! The bytes that a controller accepts, in words.

use std::format;
use std::string::String;

use crate::sim::module::Family;
use crate::sim::view::rom::CharacterSet;
use crate::sim::{Controller, Module, Write};

/// What a byte is to the controller.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Command,
    /// A command of another table than the basic one.
    Extended,
    Operand,
    Text,
    /// A row of a custom glyph.
    Glyph,
    Pixels,
}

/// Follows as much of the controller's state as the meaning of a byte depends on.
pub struct Interpreter {
    module: Module,
    text: String,
    /// The command that the next one is the operand of.
    awaiting: Option<u8>,
    table: u8,
    is_extended: bool,
    is_in_oled_table: bool,
    characters: CharacterSet,
    /// Whether data goes to each chip's glyphs or icons.
    is_drawing: [bool; 2],
}

fn pick(byte: u8, bit: u8, set: &'static str, clear: &'static str) -> &'static str {
    if byte >> bit & 1 != 0 { set } else { clear }
}

fn on_off(byte: u8, bit: u8) -> &'static str {
    pick(byte, bit, "on", "off")
}

impl Interpreter {
    pub fn new(module: Module) -> Self {
        Self {
            module,
            text: String::new(),
            awaiting: None,
            table: 0,
            is_extended: false,
            is_in_oled_table: false,
            characters: match module.chip {
                Controller::Us2066 => CharacterSet::of_us2066(0),
                _ => CharacterSet::of(&module),
            },
            is_drawing: [false; 2],
        }
    }

    /// The role of the byte that is to be explained next.
    pub fn role(&self, write: Write) -> Role {
        let is_in_table = self.table != 0 && matches!(write.byte, 0x10..=0x1F | 0x40..=0x7F);
        match write.is_data {
            true if !self.module.chip.family().has_cells() => Role::Pixels,
            _ if self.awaiting.is_some() => Role::Operand,
            true if self.is_drawing[usize::from(write.chip)] => Role::Glyph,
            true => Role::Text,
            false if self.is_extended || is_in_table => Role::Extended,
            false => Role::Command,
        }
    }

    pub fn explain(&mut self, Write { chip, is_data, byte, .. }: Write) -> &str {
        let chip = usize::from(chip);
        self.text.clear();
        match (self.module.chip.family(), is_data) {
            (Family::Hd44780, true) if !self.is_drawing[chip] => {
                self.text.push(self.characters.character(byte));
            }
            (Family::Us2066, true) => self.us2066_data(byte),
            (_, true) => {}
            (Family::Us2066, _) => self.text = self.us2066(byte),
            (Family::Hd44780, _) => self.text = self.hd44780(chip, byte),
            (Family::Sitronix, _) => self.text = self.sitronix(byte),
            (Family::Ks0108, _) => self.text = ks0108(byte),
            (Family::St7920, _) => self.text = self.st7920(byte),
        }
        &self.text
    }

    fn hd44780(&mut self, chip: usize, byte: u8) -> String {
        match byte {
            0x01..=0x03 | 0x80.. => self.is_drawing[chip] = false,
            0x40..=0x7F if self.table == 0 || byte < 0x50 => self.is_drawing[chip] = true,
            0x20..=0x3F if self.module.chip == Controller::St7032 => self.table = byte & 1,
            0x20..=0x3F if self.module.chip == Controller::St7036 => self.table = byte & 3,
            _ => {}
        }
        let on = |bit| on_off(byte, bit);
        match (self.table, byte) {
            (_, 0x01) => "clear".into(),
            (_, 0x02..=0x03) => "return home".into(),
            (_, 0x04..=0x07) => {
                format!(
                    "entry mode: cursor moves {}, shift {}",
                    pick(byte, 1, "right", "left"),
                    on(0)
                )
            }
            (_, 0x08..=0x0F) => format!("display {}, cursor {}, blink {}", on(2), on(1), on(0)),
            (0, 0x10..=0x1F) => {
                let (what, way) =
                    (pick(byte, 3, "display", "cursor"), pick(byte, 2, "right", "left"));
                format!("shift the {what} {way}")
            }
            (table, 0x20..=0x3F) => {
                let (bits, lines) = (pick(byte, 4, "8", "4"), pick(byte, 3, "2 lines", "1 line"));
                let table = if table == 0 { String::new() } else { format!(", table {table}") };
                format!(
                    "function set: {bits} bits, {lines}{}{table}",
                    pick(byte, 2, ", tall font", "")
                )
            }
            (0, 0x40..=0x7F) => format!("glyph {}, row {}", byte >> 3 & 7, byte & 7),
            (1, 0x10..=0x1F) => format!("bias {}", pick(byte, 3, "1/4", "1/5")),
            (1, 0x40..=0x4F) => format!("icon address {}", byte & 15),
            (1, 0x50..=0x5F) => {
                format!("icons {}, booster {}, contrast's high bits {}", on(3), on(2), byte & 3)
            }
            (1, 0x60..=0x6F) => format!("follower {}, ratio {}", on(3), byte & 7),
            (1, 0x70..=0x7F) => format!("contrast's low bits {}", byte & 15),
            (2, 0x10..=0x1F) => "place the double-height row".into(),
            (_, 0x80..) => format!("address {:#04X}", byte & 0x7F),
            _ => "undefined".into(),
        }
    }

    fn st7920(&mut self, byte: u8) -> String {
        let follows_row = self.awaiting.take().is_some();
        match (self.is_extended, byte) {
            (_, 0x20..=0x3F) => {
                self.is_extended = byte & 4 != 0;
                let (bits, set) = (pick(byte, 4, "8", "4"), pick(byte, 2, "extended", "basic"));
                format!("function set: {bits} bits, {set} set, graphics {}", on_off(byte, 1))
            }
            (false, 0x40..=0x7F) => format!("glyph {}, row {}", byte >> 4 & 3, byte & 15),
            (false, _) | (_, 0x08..=0x0F) => self.hd44780(0, byte),
            (_, 0x01) => "standby".into(),
            (_, 0x02..=0x03) => format!("scroll commands {}", on_off(byte, 0)),
            (_, 0x04..=0x07) => format!("reverse text line {}", byte & 3),
            (_, 0x40..=0x7F) => format!("scroll {}", byte & 63),
            (_, 0x80..) if follows_row => format!("graphics word {}", byte & 0x7F),
            (_, 0x80..) => {
                self.awaiting = Some(byte);
                format!("graphics row {}", byte & 0x7F)
            }
            _ => "undefined".into(),
        }
    }

    fn us2066_data(&mut self, byte: u8) {
        match self.awaiting.take() {
            Some(0x72) => self.characters = CharacterSet::of_us2066(byte),
            None if !self.is_drawing[0] => self.text.push(self.characters.character(byte)),
            _ => {}
        }
    }

    fn us2066(&mut self, byte: u8) -> String {
        if self.awaiting.take().is_some() && self.is_in_oled_table {
            return format!("operand {byte}");
        }
        let on = |bit| on_off(byte, bit);
        let first_of_two = match (self.is_extended, self.is_in_oled_table, byte) {
            (true, _, 0x78 | 0x79) => {
                self.is_in_oled_table = byte == 0x79;
                return format!("{} the OLED table", pick(byte, 0, "enter", "leave"));
            }
            (_, true, 0x81) => "brightness",
            (_, true, 0xD5) => "clock",
            (_, true, 0xD9) => "phase length",
            (_, true, 0xDA) => "column wiring",
            (_, true, 0xDB) => "idle level",
            (_, true, 0xDC) => "low reference",
            (_, true, 0x23) => "fade",
            (_, true, _) => return "undefined".into(),
            (_, _, 0x20..=0x3F) => {
                self.is_extended = byte & 2 != 0;
                return format!("function set: {} set", pick(byte, 1, "extended", "basic"));
            }
            (false, _, _) | (_, _, 0x01) => return self.hd44780(0, byte),
            (_, _, 0x04..=0x07) => return format!("scan directions {}", byte & 3),
            (_, _, 0x08..=0x0F) => return format!("six dots {}, four lines {}", on(2), on(0)),
            (_, _, 0x10..=0x1F) => return "lines that are tall, shift or scroll".into(),
            (_, _, 0x71) => "regulator",
            (_, _, 0x72) => "font",
            (_, _, 0x80..) => return format!("scroll {}", byte & 63),
            _ => return "undefined".into(),
        };
        self.awaiting = Some(byte);
        format!("{first_of_two} follows")
    }

    fn sitronix(&mut self, byte: u8) -> String {
        match self.awaiting.take() {
            Some(0x81) => return format!("contrast {}", byte & 63),
            Some(_) => return format!("operand {byte}"),
            None => {}
        }
        let chip = self.module.chip;
        let (is_uc1701, is_st7565r) = (chip == Controller::Uc1701, chip == Controller::St7565r);
        let mut first_of_two = |name: &str| {
            self.awaiting = Some(byte);
            format!("{name} follows")
        };
        let on = |bit| on_off(byte, bit);
        match byte {
            0x00..=0x0F => format!("column's low half {byte}"),
            0x10..=0x1F => format!("column's high half {}", byte & 15),
            0x20..=0x27 => format!("regulator ratio {}", byte & 7),
            0x28..=0x2F => format!("booster {}, regulator {}, follower {}", on(2), on(1), on(0)),
            0x40..=0x7F => format!("start line {}", byte & 63),
            0x81 => first_of_two("contrast"),
            0xA0 | 0xA1 => format!("SEG direction {}", pick(byte, 0, "reversed", "normal")),
            0xA2 | 0xA3 => format!("bias {}", pick(byte, 0, "1/7", "1/9")),
            0xA4 | 0xA5 => pick(byte, 0, "all pixels on", "pixels from RAM").into(),
            0xA6 | 0xA7 => format!("inverse {}", on(0)),
            0xAC if is_uc1701 => "static indicator off".into(),
            0xAC | 0xAD if is_st7565r || is_uc1701 => first_of_two("sleep or indicator mode"),
            0xAE | 0xAF => format!("display {}", on(0)),
            0xB0..=0xB8 => format!("page {}", byte & 15),
            0xC0..=0xCF => format!("COM direction {}", pick(byte, 3, "reversed", "normal")),
            0xE0 => "begin read-modify-write".into(),
            0xE2 => "reset".into(),
            0xE3 => "no operation".into(),
            0xEE => "end read-modify-write".into(),
            0xF8 => first_of_two("booster ratio"),
            0xFA if is_uc1701 => first_of_two("advanced control"),
            0xFB.. if is_uc1701 => first_of_two("test code"),
            _ => "undefined".into(),
        }
    }
}

fn ks0108(byte: u8) -> String {
    match byte {
        0x3E | 0x3F => format!("display {}", on_off(byte, 0)),
        0x40..=0x7F => format!("column {}", byte & 63),
        0xB8..=0xBF => format!("page {}", byte & 7),
        0xC0.. => format!("start line {}", byte & 63),
        _ => "undefined".into(),
    }
}
