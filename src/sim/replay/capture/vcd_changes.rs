//! The entries of a value change dump after its header.
//!
//! The `vcd` crate knows only Verilog's four values, and VHDL has nine.

use std::io::{self, BufRead};
use std::vec::Vec;

use vcd::IdCode;

use super::text::Text;

const MAX_ENTRY_BYTES: usize = 1 << 20;

pub enum Entry<'a> {
    Time(u64),
    /// A signal's new bits, with the highest first.
    Change(IdCode, &'a [u8]),
    Other,
}

/// A level, or `None` for a value that is neither high nor low.
pub fn level(value: u8) -> Option<bool> {
    match value {
        b'1' | b'H' | b'h' => Some(true),
        b'0' | b'L' | b'l' => Some(false),
        _ => None,
    }
}

fn is_value(value: &u8) -> bool {
    level(*value).is_some() || b"xXzZuUwW-".contains(value)
}

fn invalid(reason: &'static str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, reason)
}

fn parse<T: core::str::FromStr>(word: &[u8]) -> Option<T> {
    core::str::from_utf8(word).ok()?.parse().ok()
}

pub struct Entries<'a, 'b> {
    pub text: &'a mut Text<'b>,
    /// The line of the last word, from 1.
    pub line: u64,
    word: Vec<u8>,
    value: Vec<u8>,
}

impl<'a, 'b> Entries<'a, 'b> {
    pub fn new(text: &'a mut Text<'b>) -> Self {
        Self { text, line: 1, word: Vec::new(), value: Vec::new() }
    }

    /// `None` at the end of the file.
    pub fn read(&mut self) -> io::Result<Option<Entry<'_>>> {
        self.text.allowance = MAX_ENTRY_BYTES;
        self.read_word()?;
        self.value.clear();
        let code_start = match self.word.as_slice() {
            [] => return Ok(None),
            [b'#', ticks @ ..] => {
                return Ok(Some(Entry::Time(parse(ticks).ok_or_else(|| invalid("a bad time"))?)));
            }
            b"$dumpvars" | b"$dumpall" | b"$dumpon" | b"$dumpoff" | b"$end" => {
                return Ok(Some(Entry::Other));
            }
            [b'$', ..] => {
                while self.word != b"$end" {
                    self.require_word()?;
                }
                return Ok(Some(Entry::Other));
            }
            // A real number or a string.
            [b'r' | b'R' | b's' | b'S', ..] => {
                return self.require_word().map(|()| Some(Entry::Other));
            }
            [b'b' | b'B', bits @ ..] if bits.iter().all(is_value) => {
                self.value.extend(bits);
                self.require_word().map(|()| 0)?
            }
            [value, code @ ..] if is_value(value) => {
                self.value.push(*value);
                if code.is_empty() { self.require_word().map(|()| 0)? } else { 1 }
            }
            _ => return Err(invalid("this is no time and no value")),
        };
        let code = parse(&self.word[code_start..]).ok_or_else(|| invalid("an unknown signal"))?;
        Ok(Some(Entry::Change(code, &self.value)))
    }

    fn require_word(&mut self) -> io::Result<()> {
        self.read_word()?;
        if self.word.is_empty() {
            Err(invalid("it ends in the middle of an entry"))
        } else {
            Ok(())
        }
    }

    /// Leaves the word empty at the end of the file.
    fn read_word(&mut self) -> io::Result<()> {
        self.word.clear();
        loop {
            let bytes = self.text.fill_buf()?;
            let is_space = |byte: &&u8| byte.is_ascii_whitespace();
            let start =
                if self.word.is_empty() { bytes.iter().take_while(is_space).count() } else { 0 };
            let end = start + bytes[start..].iter().take_while(|byte| !is_space(byte)).count();
            self.line += bytes[..start].iter().filter(|&&byte| byte == b'\n').count() as u64;
            self.word.extend(&bytes[start..end]);
            let is_whole = end < bytes.len() || bytes.is_empty();
            self.text.consume(end);
            if is_whole {
                return Ok(());
            }
        }
    }
}
