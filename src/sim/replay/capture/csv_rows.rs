//! The rows and cells of a CSV file, whoever saved it.

use std::format;
use std::io::{self, BufRead};
use std::vec::Vec;

use super::text::Text;
use crate::sim::replay::Error;

const MAX_ROW_BYTES: usize = 1 << 16;

pub struct Rows<'a> {
    pub text: Text<'a>,
    /// The line of the last row, from 1.
    pub line: u64,
    pub row: Vec<u8>,
    was_return: bool,
}

impl<'a> Rows<'a> {
    pub fn new(text: Text<'a>) -> Self {
        Self { text, line: 0, row: Vec::new(), was_return: false }
    }

    pub fn restart(&mut self) -> io::Result<()> {
        (self.line, self.was_return) = (0, false);
        self.text.restart()
    }

    /// Reads a line with any of the three endings. Returns `false` at the end of the file.
    pub fn advance(&mut self) -> Result<bool, Error> {
        self.row.clear();
        self.line += 1;
        self.text.allowance = usize::MAX;
        loop {
            let bytes = self.text.fill_buf()?;
            if bytes.is_empty() {
                return Ok(!self.row.is_empty());
            }
            let start = usize::from(core::mem::take(&mut self.was_return) && bytes[0] == b'\n');
            let bytes = &bytes[start..];
            let end = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            self.row.extend(&bytes[..end.unwrap_or(bytes.len())]);
            self.was_return = end.is_some_and(|end| bytes[end] == b'\r');
            let used = start + end.map_or(bytes.len(), |end| end + 1);
            self.text.consume(used);
            if self.row.len() > MAX_ROW_BYTES {
                return Err(self.damaged("the row is past the limit of 64 KiB"));
            }
            if end.is_some() {
                return Ok(true);
            }
        }
    }

    /// The cells of the last row, without their quotes and the spaces around them.
    pub fn cells(&self, separator: u8) -> impl Iterator<Item = &str> {
        let mut is_quoted = false;
        let cells = self.row.split(move |&byte| {
            is_quoted ^= byte == b'"';
            byte == separator && !is_quoted
        });
        let is_padding = |c: char| c.is_whitespace() || matches!(c, '"' | '\'');
        cells.map(move |cell| core::str::from_utf8(cell).unwrap_or("?").trim_matches(is_padding))
    }

    pub fn damaged(&self, reason: &str) -> Error {
        Error::Format(format!("the CSV can't be read at line {}: {reason}", self.line))
    }
}
