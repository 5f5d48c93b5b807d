//! How much the accepted bytes look like the work of a driver.
//!
//! No single byte proves anything: an oddity is only one that drivers seldom send. But a miswired
//! bus makes many, and the right wiring nearly none.

use super::meaning::Role;
use super::{Replay, Start};
use crate::sim::module::Family;
use crate::sim::view::rom::CharacterSet;
use crate::sim::{Controller, Module, Write};

/// A driver's first picture goes out in order, so this many of its first pages or rows are judged.
const ROWS_IN_ORDER: u8 = 8;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub oddities: u64,
    /// Those of the set-up, which ends with the first data, or when a character module is turned on.
    pub early_oddities: u64,
    /// Points for the commonest bytes, which decide between readings that are equally odd.
    pub fluency: u64,
    /// The bytes that could be odd: all but pixels.
    pub judged: u64,
    pub commands: u64,
    pub data: u64,
    /// There was a command that drivers send only while they set the chip up.
    pub has_set_up: bool,
    /// The characters that went to glyph memory, where rows of five dots belong.
    pub letters_in_glyphs: u64,
}

impl Tally {
    pub fn has_sound_set_up(&self) -> bool {
        self.has_set_up && self.early_oddities == 0
    }

    pub fn bytes(&self) -> u64 {
        self.commands + self.data
    }
}

pub struct Sense {
    pub tally: Tally,
    module: Module,
    is_running: bool,
    is_past_set_up: bool,
    has_glyphs: bool,
    /// The last byte set a text address.
    was_address: bool,
    last: Option<Write>,
    last_row: Option<u8>,
    rows_seen: u8,
}

enum Impression {
    Odd,
    Plain,
    Common,
}

fn common_if(is_common: bool) -> Impression {
    if is_common { Impression::Common } else { Impression::Odd }
}

impl Sense {
    pub fn new(replay: &Replay) -> Self {
        let is_running = replay.start == Start::Running;
        Self {
            tally: Tally::default(),
            module: replay.module,
            is_running,
            is_past_set_up: false,
            has_glyphs: is_running,
            was_address: false,
            last: None,
            last_row: None,
            rows_seen: 0,
        }
    }

    pub fn note(&mut self, write: Write, role: Role) {
        let Write { is_data, byte, chip, time_ns } = write;
        let last = self.last.replace(write);
        let is_copy = last.is_some_and(|last| last.time_ns == time_ns && last.chip != chip);
        let impression = match (role, self.module.chip.family()) {
            _ if is_data && self.tally.commands == 0 && !self.is_running => Impression::Odd,
            // Two chips may be set up or blanked at once, but seldom have one picture.
            (Role::Pixels, _) if is_copy && !matches!(byte, 0x00 | 0xFF) => Impression::Odd,
            _ if is_copy => Impression::Plain,
            (Role::Text, _) => self.text(byte),
            (Role::Glyph, _) => self.glyph_row(byte),
            (Role::Command, Family::Hd44780) => self.hd44780(byte),
            (Role::Command, Family::Sitronix) => self.sitronix(byte),
            (Role::Command, Family::Ks0108) => self.ks0108(byte),
            (Role::Command | Role::Extended, Family::St7920) => self.st7920(byte, role),
            (Role::Extended, Family::Us2066) => {
                self.tally.has_set_up |= byte < 0x10;
                Impression::Plain
            }
            _ => Impression::Plain,
        };
        self.was_address = role == Role::Command && byte >= 0x80;
        let tally = &mut self.tally;
        match impression {
            Impression::Odd => tally.oddities += 1,
            Impression::Plain => {}
            Impression::Common => tally.fluency += 1,
        }
        self.is_past_set_up |= is_data || self.module.chip.family().has_cells() && byte == 0x0C;
        if !self.is_past_set_up || tally.commands == 0 {
            tally.early_oddities = tally.oddities;
        }
        tally.judged += u64::from(role != Role::Pixels);
        tally.commands += u64::from(!is_data);
        tally.data += u64::from(is_data);
    }

    fn text(&mut self, code: u8) -> Impression {
        // Small letters are commoner still.
        self.tally.fluency += u64::from(code.is_ascii_lowercase());
        let set = CharacterSet::of(&self.module);
        match code {
            b' ' | b'.' | b',' | b':' => Impression::Common,
            _ if code.is_ascii_alphanumeric() => Impression::Common,
            // The firmware's own mistake, which is named elsewhere.
            b'\r' | b'\n' => Impression::Plain,
            _ if self.module.chip == Controller::Us2066 => Impression::Plain,
            _ if set.slot(code).is_some() && !self.has_glyphs => Impression::Odd,
            _ if set.character(code) == ' ' => Impression::Odd,
            _ => Impression::Plain,
        }
    }

    fn glyph_row(&mut self, row: u8) -> Impression {
        self.has_glyphs = true;
        self.tally.letters_in_glyphs += u64::from(row.is_ascii_alphanumeric());
        if row < 0x20 || row == 0xFF { Impression::Plain } else { Impression::Odd }
    }

    fn hd44780(&mut self, byte: u8) -> Impression {
        self.tally.has_set_up |= matches!(byte, 0x04..=0x07 | 0x20..=0x3F);
        let has_tables = matches!(self.module.chip, Controller::St7032 | Controller::St7036);
        let module = &self.module;
        let line_cells =
            module.columns * if module.rows == 4 && !module.two_controllers { 2 } else { 1 };
        match byte {
            0x01 | 0x06 | 0x0C | 0x20 | 0x28 | 0x30 | 0x38 | 0x80 | 0xC0 => Impression::Common,
            0x02 | 0x08 | 0x0D..=0x0F | 0x10 | 0x14 | 0x18 | 0x1C => Impression::Plain,
            // The wake-up, as a chip sees it that is in the other width.
            0x2F | 0x32 | 0x33 | 0x3F => Impression::Plain,
            0x21 | 0x29 | 0x31 | 0x39 if has_tables => Impression::Common,
            0x40..=0x7F if byte % 8 == 0 => Impression::Plain,
            0x80.. if byte % 0x40 < line_cells => Impression::Plain,
            _ => Impression::Odd,
        }
    }

    fn sitronix(&mut self, byte: u8) -> Impression {
        self.tally.has_set_up |= matches!(byte, 0x20..=0x2F | 0xA0..=0xA3);
        match byte {
            0x00 | 0x10 | 0x2F | 0x40 | 0x81 | 0xA4 | 0xA6 | 0xAE | 0xAF | 0xE2 => {
                Impression::Common
            }
            0xB0..=0xB7 => self.row(byte & 7),
            0x19..=0x1F | 0x29 | 0x2A | 0x2D | 0x41..=0x5F | 0x61..=0x7F => Impression::Odd,
            0xC1..=0xC7 | 0xC9..=0xCF => Impression::Odd,
            _ => Impression::Plain,
        }
    }

    fn ks0108(&mut self, byte: u8) -> Impression {
        self.tally.has_set_up |= matches!(byte, 0x3E | 0x3F);
        match byte {
            0x3F | 0x40 | 0xC0 => Impression::Common,
            0xB8..=0xBF => self.row(byte & 7),
            _ => Impression::Plain,
        }
    }

    fn st7920(&mut self, byte: u8, role: Role) -> Impression {
        self.tally.has_set_up |= matches!(byte, 0x08..=0x0F);
        match (byte, role == Role::Extended) {
            (0x80.., false) if self.was_address => Impression::Odd,
            (0x80.., true) => self.row(byte & 0x3F),
            (0x02 | 0x08 | 0x0C | 0x40 | 0x80, _) | (0x01 | 0x06, false) | (0x03, true) => {
                Impression::Common
            }
            (0x20..=0x3F, _) => common_if(byte & 1 == 0),
            (0x40.., _) => Impression::Plain,
            _ => Impression::Odd,
        }
    }

    fn row(&mut self, row: u8) -> Impression {
        let last = self.last_row.replace(row);
        if last == Some(row) || self.rows_seen == ROWS_IN_ORDER || self.is_running {
            return Impression::Plain;
        }
        self.rows_seen += 1;
        common_if(last.is_none_or(|last| last.abs_diff(row) == 1 || row == 0))
    }
}
