//! The declarations of a value change dump.
//!
//! The `vcd` crate reads the changes, but refuses headers that common tools write: sigrok's names
//! with spaces and its `META` line, and SystemVerilog's types and scopes.

use std::format;
use std::io::{self, BufRead};
use std::rc::Rc;
use std::string::String;
use std::vec::Vec;

use vcd::{IdCode, ReferenceIndex, TimescaleUnit};

use super::text::Text;
use super::{Channel, foreign, parse_hz};
use crate::sim::replay::Error;
use crate::sim::replay::error::excerpt;

const MAX_BYTES: usize = 1 << 20;
const MAX_SCOPE_BYTES: usize = 1024;
const MAX_CHANNELS: usize = 1 << 16;
const MAX_NAME_BYTES: usize = 256;
/// A wider vector is no bus of a module, and gives no channels.
const MAX_VECTOR_BITS: usize = 32;

#[derive(Default)]
pub struct Header {
    pub channels: Vec<Channel>,
    /// Each variable's code, with the signal of its lowest bit. The other bits follow that.
    pub variables: std::collections::BTreeMap<IdCode, usize>,
    pub tick_fs: u128,
    pub hz: Option<u64>,
    /// It has a `$date`, a `$version` or a `$comment`.
    pub is_annotated: bool,
    pub lines: u64,
    /// The scopes that are open, from the outermost, each with the path to it.
    scopes: Vec<Rc<str>>,
}

impl Header {
    pub fn read(text: &mut Text<'_>) -> Result<Self, Error> {
        let mut header = Self::default();
        text.restart()?;
        text.allowance = MAX_BYTES;
        // sigrok-cli puts a line before the header when it converts a file.
        let mut keyword = header.word(text)?;
        while keyword == "META" {
            text.skip_until(b'\n').map_err(unreadable)?;
            header.lines += 1;
            keyword = header.word(text)?;
        }
        if !keyword.starts_with('$') {
            return Err(foreign(&format!("it begins with \"{}\"", excerpt(&keyword))));
        }
        loop {
            let words = header.words_to_end(text)?;
            if keyword == "$enddefinitions" {
                break;
            }
            header.declare(&keyword, &words).map_err(|reason| header.damaged(&reason))?;
            keyword = header.word(text)?;
        }
        if header.tick_fs == 0 {
            return Err(Error::Format("the VCD has no $timescale".into()));
        }
        Ok(header)
    }

    /// The next word, without the space after it; empty at the end of the file.
    fn word(&mut self, text: &mut Text<'_>) -> Result<String, Error> {
        let mut word = Vec::new();
        // No more than the allowance is kept of a foreign file's first word.
        while let Some(&byte) = text.fill_buf().map_err(unreadable)?.first() {
            let is_space = byte.is_ascii_whitespace();
            if is_space && !word.is_empty() || word.len() > MAX_NAME_BYTES {
                break;
            }
            text.consume(1);
            self.lines += u64::from(byte == b'\n');
            word.extend((!is_space).then_some(byte));
        }
        Ok(String::from_utf8_lossy(&word).into())
    }

    fn words_to_end(&mut self, text: &mut Text<'_>) -> Result<Vec<String>, Error> {
        let mut words = Vec::new();
        loop {
            match self.word(text)? {
                word if word == "$end" => return Ok(words),
                word if word.is_empty() => {
                    return Err(Error::Format("the VCD is cut short in its header".into()));
                }
                word => words.push(word),
            }
        }
    }

    fn damaged(&self, reason: &str) -> Error {
        Error::Format(format!("the VCD can't be read at line {}: {reason}", self.lines + 1))
    }

    fn declare(&mut self, keyword: &str, words: &[String]) -> Result<(), String> {
        match (keyword, words) {
            ("$timescale", _) => {
                let scale = words.concat();
                self.tick_fs = tick_fs(&scale)
                    .ok_or_else(|| format!("\"{}\" is no time scale", excerpt(&scale)))?;
            }
            ("$scope", _) => {
                let path = format!("{}{}.", self.scope(), words.last().map_or("", |name| name));
                if path.len() > MAX_SCOPE_BYTES {
                    return Err(format!(
                        "its scopes are past the limit of {MAX_SCOPE_BYTES} bytes"
                    ));
                }
                self.scopes.push(path.into());
            }
            ("$upscope", _) => drop(self.scopes.pop()),
            ("$var", [kind, bits, code, name @ ..]) if !name.is_empty() => {
                let (Ok(bits), Ok(code)) = (bits.parse(), code.parse()) else {
                    return Err("a $var has a bad size or code".into());
                };
                let is_logic = !matches!(kind.as_str(), "real" | "realtime" | "string" | "event");
                self.add(code, if is_logic { bits } else { 0 }, &name.join(" "))?;
            }
            ("$var", _) => return Err("a $var lacks its name".into()),
            ("$date" | "$version" | "$comment", _) => {
                self.is_annotated = true;
                let comment = words.join(" ");
                let rate =
                    comment.strip_prefix("Acquisition with").and_then(|s| s.split_once(" at "));
                self.hz = self.hz.or(rate.and_then(|(_, rate)| parse_hz(rate)));
            }
            _ if keyword.starts_with('$') => {}
            _ => return Err(format!("\"{}\" is no declaration", excerpt(keyword))),
        }
        Ok(())
    }

    fn scope(&self) -> Rc<str> {
        self.scopes.last().cloned().unwrap_or_default()
    }

    /// Gives each bit of a vector a channel: `db[7:4]` becomes `db7` to `db4`.
    fn add(&mut self, code: IdCode, bits: usize, name: &str) -> Result<(), String> {
        let next = self.variables.len() * MAX_VECTOR_BITS;
        let first = *self.variables.entry(code).or_insert(next);
        let index =
            name.rfind('[').and_then(|at| Some((name[..at].trim(), name[at..].parse().ok()?)));
        let (stem, lowest, direction): (&str, Option<i64>, i64) = match index {
            Some((stem, ReferenceIndex::BitSelect(bit))) => (stem, Some(bit.into()), 1),
            Some((stem, ReferenceIndex::Range(left, right))) => {
                (stem, Some(right.into()), if left < right { -1 } else { 1 })
            }
            None => (name, (bits > 1).then_some(0), 1),
        };
        if bits > MAX_VECTOR_BITS || stem.len() > MAX_NAME_BYTES {
            return Ok(());
        }
        for bit in 0..bits {
            let name = match lowest {
                Some(lowest) => format!("{stem}{}", lowest + direction * bit as i64),
                None => stem.into(),
            };
            self.channels.push(Channel { name, scope: self.scope(), signal: first + bit });
        }
        if self.channels.len() > MAX_CHANNELS {
            return Err(format!("it is past the limit of {MAX_CHANNELS} channels"));
        }
        Ok(())
    }

    /// The bit of a variable that a signal is, if it is one of them.
    pub fn bit_of(first: usize, signal: usize) -> Option<usize> {
        signal.checked_sub(first).filter(|&bit| bit < MAX_VECTOR_BITS)
    }
}

fn tick_fs(scale: &str) -> Option<u128> {
    let (count, unit) = scale.split_at(scale.find(|c: char| !c.is_ascii_digit())?);
    let unit: TimescaleUnit = unit.to_lowercase().parse().ok()?;
    let count: u32 = count.parse().ok().filter(|&count| count > 0)?;
    Some(u128::from(count) * u128::from(TimescaleUnit::FS.divisor() / unit.divisor()))
}

fn unreadable(cause: io::Error) -> Error {
    match cause.kind() {
        io::ErrorKind::FileTooLarge => {
            Error::Format("the VCD's header is past the limit of 1 MiB".into())
        }
        _ => Error::Io(cause),
    }
}
