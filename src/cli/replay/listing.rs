//! The list of what a controller accepted: a line for each command, and for each run of data.

use std::format;
use std::io;
use std::string::String;
use std::vec::Vec;

use crate::sim::Write;

const BYTES_PER_LINE: usize = 16;
/// Data after a longer pause starts a line, so that its time shows.
const LONGEST_GAP_NS: u64 = 20_000_000;

pub struct Listing<W> {
    /// The first error ends the listing.
    output: io::Result<W>,
    /// The line that is being filled.
    writes: Vec<Write>,
    meaning: String,
}

impl<W: io::Write> Listing<W> {
    pub fn new(output: W) -> Self {
        Self { output: Ok(output), writes: Vec::new(), meaning: String::new() }
    }

    pub fn add(&mut self, write: Write, meaning: &str) {
        let continues = self.writes.last().is_some_and(|last| {
            (last.is_data && write.is_data && last.chip == write.chip)
                && write.time_ns - last.time_ns < LONGEST_GAP_NS
        });
        if !continues || self.writes.len() == BYTES_PER_LINE {
            self.end_line("");
        }
        self.writes.push(write);
        self.meaning.extend(meaning.chars().map(|c| if c.is_control() { '▯' } else { c }));
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.end_line("\n");
        self.output
    }

    fn end_line(&mut self, after: &str) {
        let (writes, meaning) =
            (std::mem::take(&mut self.writes), std::mem::take(&mut self.meaning));
        let (Some(first), Ok(output)) = (writes.first(), &mut self.output) else { return };
        let bytes: String = writes.iter().map(|write| format!(" {:02X}", write.byte)).collect();
        let rest = match (first.is_data, meaning.is_empty()) {
            (false, _) => format!("command{bytes}  {meaning}"),
            (true, false) => format!("data   {bytes}  \"{meaning}\""),
            (true, true) => format!("data   {bytes}"),
        };
        let chip = if first.chip == 0 { "" } else { "  (second chip)" };
        let seconds = first.time_ns as f64 / 1e9;
        if let Err(cause) = writeln!(output, "{seconds:11.6} s  {rest}{chip}{after}") {
            self.output = Err(cause);
        }
    }
}
