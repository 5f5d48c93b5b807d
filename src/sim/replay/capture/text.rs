//! A text file as plain bytes, however it was saved.

use std::io::{self, BufRead, Read, SeekFrom};
use std::vec::Vec;

use super::Input;

const BLOCK_BYTES: u64 = 1 << 16;
const TAIL_BYTES: u64 = 1 << 12;
/// DOS tools end a file with this.
const END_OF_FILE: u8 = 0x1A;

/// Drops a byte-order mark, narrows UTF-16, and ends the last line. The syntax of a capture is ASCII, so
/// other characters need only stay harmless.
pub struct Text<'a> {
    file: &'a mut dyn Input,
    length: u64,
    /// In UTF-16, which PowerShell's `>` writes, the place of the low byte.
    low_byte: Option<usize>,
    mark_bytes: u64,
    block: Vec<u8>,
    used: usize,
    read_bytes: u64,
    last_byte: u8,
    pub progress: f32,
    pub lacked_last_newline: bool,
    /// How much more may be read. The parser collects some tokens whole, however long.
    pub allowance: usize,
}

impl<'a> Text<'a> {
    pub fn new(file: &'a mut dyn Input) -> io::Result<Self> {
        let length = file.seek(SeekFrom::End(0))?;
        let mut block = Vec::new();
        file.rewind()?;
        file.take(3).read_to_end(&mut block)?;
        let (mark_bytes, low_byte) = match block.as_slice() {
            [0xEF, 0xBB, 0xBF] => (3, None),
            [0xFF, 0xFE, ..] => (2, Some(0)),
            [0xFE, 0xFF, ..] => (2, Some(1)),
            [1..=0x7F, 0, ..] => (0, Some(0)),
            [0, 1..=0x7F, ..] => (0, Some(1)),
            _ => (0, None),
        };
        Ok(Self {
            file,
            length,
            low_byte,
            mark_bytes,
            block,
            used: 0,
            read_bytes: 0,
            last_byte: b'\n',
            progress: 0.0,
            lacked_last_newline: false,
            allowance: 0,
        })
    }

    pub fn restart(&mut self) -> io::Result<()> {
        self.go_to(self.mark_bytes)
    }

    /// Goes to the start of a line near the end, if that is far from the start of the file.
    pub fn go_to_tail(&mut self) -> io::Result<bool> {
        if self.length < 2 * BLOCK_BYTES {
            return Ok(false);
        }
        // An even place keeps UTF-16 in step.
        self.go_to((self.length - TAIL_BYTES) & !1)?;
        self.allowance = usize::MAX;
        self.skip_until(b'\n').map(|_| true)
    }

    fn go_to(&mut self, place: u64) -> io::Result<()> {
        self.read_bytes = self.file.seek(SeekFrom::Start(place))?;
        self.lacked_last_newline = false;
        self.block.clear();
        (self.used, self.last_byte, self.progress) = (0, b'\n', 0.0);
        Ok(())
    }

    fn refill(&mut self) -> io::Result<()> {
        self.progress = (self.read_bytes as f64 / self.length as f64).min(1.0) as f32;
        self.block.clear();
        self.used = 0;
        self.read_bytes += self.file.take(BLOCK_BYTES).read_to_end(&mut self.block)? as u64;
        if let Some(low) = self.low_byte {
            let narrow = |pair: &[u8]| match (pair[1 - low], pair[low]) {
                (0, byte) => byte,
                // The minus sign, which a spreadsheet may give a negative time.
                (0x22, 0x12) => b'-',
                _ => b'?',
            };
            self.block = self.block.chunks_exact(2).map(narrow).collect();
        }
        if !self.block.is_ascii() {
            mend_encoding(&mut self.block);
        }
        match self.block.last_mut() {
            Some(last @ &mut END_OF_FILE) => *last = b'\n',
            None if !self.last_byte.is_ascii_whitespace() => {
                self.lacked_last_newline = true;
                self.block.push(b'\n');
            }
            _ => {}
        }
        self.last_byte = self.block.last().copied().unwrap_or(b'\n');
        Ok(())
    }
}

/// Replaces the bytes that are not UTF-8, such as those of a date in a legacy code page.
fn mend_encoding(mut bytes: &mut [u8]) {
    while let Err(error) = core::str::from_utf8(bytes) {
        bytes = &mut bytes[error.valid_up_to()..];
        bytes[0] = b'?';
    }
}

impl BufRead for Text<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.allowance == 0 {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        if self.used == self.block.len() {
            self.refill()?;
        }
        let rest = &self.block[self.used..];
        Ok(&rest[..rest.len().min(self.allowance)])
    }

    fn consume(&mut self, count: usize) {
        self.used += count;
        self.allowance -= count;
    }
}

impl Read for Text<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
