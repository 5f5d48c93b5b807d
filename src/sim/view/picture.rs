//! A one-bit image.

use core::fmt::{self, Write as _};
use std::io;
use std::string::String;
use std::vec::Vec;

/// The pixels of a glass.
///
/// `Display` draws it for a terminal, two rows to a line and in a frame. `Debug` shows
/// [`to_ascii`](Self::to_ascii), so that a failed `assert_eq!` prints both pictures.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    width: u32,
    height: u32,
    /// Bands of 64 rows, each with a word per column and its top row in bit 0. Spare bits are 0.
    words: Vec<u64>,
}

impl Picture {
    /// Makes a picture from a function that tells whether the pixel at `x`, `y` is on.
    pub fn from_fn(width: u32, height: u32, mut is_on: impl FnMut(u32, u32) -> bool) -> Self {
        let words: Vec<u64> = std::vec![0; width as usize * height.div_ceil(64) as usize];
        let mut picture = Self { width, height, words };
        for y in 0..height {
            for x in 0..width {
                let index: usize = picture.index(x, y);
                picture.words[index] |= u64::from(is_on(x, y)) << (y % 64);
            }
        }
        picture
    }

    /// Makes a picture of 1 to 64 rows from its columns.
    pub(in crate::sim) fn from_columns(
        width: u32,
        height: u32,
        column: impl Fn(usize) -> u64,
    ) -> Self {
        let rows: u64 = u64::MAX >> (64 - height);
        Self { width, height, words: (0..width as usize).map(|x| column(x) & rows).collect() }
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Whether a pixel is on, counting from the top left. One outside the picture is off.
    pub fn pixel(&self, x: u32, y: u32) -> bool {
        x < self.width && y < self.height && self.words[self.index(x, y)] >> (y % 64) & 1 != 0
    }

    /// A line for each row, ending in `\n`, with `#` for on and `.` for off.
    pub fn to_ascii(&self) -> String {
        (0..self.height).flat_map(|y| self.ascii_row(0, y).chain(['\n'])).collect()
    }

    /// Writes a plain (P1) portable bitmap, in which a pixel that is on is 1.
    pub fn write_pbm(&self, mut output: impl io::Write) -> io::Result<()> {
        let mut text: String = std::format!("P1\n{} {}\n", self.width, self.height);
        for row in self.to_ascii().replace('#', "1").replace('.', "0").lines() {
            // The format allows 70 characters to a line.
            for start in (0..row.len()).step_by(64) {
                text.extend([&row[start..row.len().min(start + 64)], "\n"]);
            }
        }
        output.write_all(text.as_bytes())
    }

    /// The picture after a quarter of a turn clockwise.
    pub(in crate::sim) fn turned(&self) -> Self {
        Self::from_fn(self.height, self.width, |x, y| self.pixel(y, self.height - 1 - x))
    }

    /// The pixels that another picture of this size has otherwise, in reading order.
    pub(in crate::sim) fn differences(&self, other: &Self) -> impl Iterator<Item = (u32, u32)> {
        let all = (0..self.height).flat_map(|y| (0..self.width).map(move |x| (x, y)));
        all.filter(|&(x, y)| self.pixel(x, y) != other.pixel(x, y))
    }

    pub(in crate::sim) fn ascii_row(&self, left: u32, y: u32) -> impl Iterator<Item = char> {
        (left..self.width).map(move |x| if self.pixel(x, y) { '#' } else { '.' })
    }

    fn index(&self, x: u32, y: u32) -> usize {
        (y / 64) as usize * self.width as usize + x as usize
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}\n{}", self.width, self.height, self.to_ascii())
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let edge: String = "─".repeat(self.width as usize);
        writeln!(f, "┌{edge}┐")?;
        for y in (0..self.height).step_by(2) {
            f.write_char('│')?;
            for x in 0..self.width {
                f.write_char(match (self.pixel(x, y), self.pixel(x, y + 1)) {
                    (false, false) => ' ',
                    (true, false) => '▀',
                    (false, true) => '▄',
                    (true, true) => '█',
                })?;
            }
            f.write_str("│\n")?;
        }
        write!(f, "└{edge}┘")
    }
}
