//! The changes of a value change dump.

use core::ops::ControlFlow;
use std::boxed::Box;
use std::collections::BTreeMap;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, io};

use vcd::IdCode;

use super::text::Text;
use super::vcd_changes::{Entries, Entry, level};
use super::vcd_header::Header;
use super::{Capture, Format, Route, Sink, Step, period_ns, within_time_limit};
use crate::sim::replay::Error;
use crate::sim::wiring::Lines;

const FS_PER_NS: u128 = 1_000_000;

struct Dump<'a> {
    text: Text<'a>,
    is_exact: bool,
}

pub fn open(mut text: Text<'_>) -> Result<Capture<'_>, Error> {
    let header = Header::read(&mut text)?;
    // This is all that marks the simulator's own dumps, since its first release.
    let is_exact = !header.is_annotated
        && header.tick_fs == FS_PER_NS
        && header.channels.iter().all(|channel| &*channel.scope == "lcd.");
    let tick_ns = within_time_limit(header.tick_fs.div_ceil(FS_PER_NS))?;
    let period_ns = if is_exact { Some(1) } else { header.hz.map(|hz| period_ns(hz).max(tick_ns)) };
    let mut format = Box::new(Dump { text, is_exact });
    format.check_tail(&header)?;
    Ok(Capture { period_ns, tick_ns, is_exact, ..Capture::new(header.channels, format) })
}

/// The lines that a change gives a value, and those of them that are high or low, and high.
#[derive(Default)]
struct Change {
    lines: Lines,
    known: Lines,
    levels: Lines,
}

impl Change {
    fn of(bits: &[(usize, Lines)], value: &[u8]) -> Self {
        let mut change = Self::default();
        for &(bit, line) in bits {
            let level = bit_of(value, bit);
            change.lines |= line;
            change.known |= if level.is_some() { line } else { 0 };
            change.levels |= if level == Some(true) { line } else { 0 };
        }
        change
    }
}

/// A vector may leave out its leading bits: zeros, or more of an `x` or `z`.
fn bit_of(value: &[u8], bit: usize) -> Option<bool> {
    match value.len().checked_sub(bit + 1) {
        Some(index) => level(value[index]),
        None => level(*value.first()?).map(|_| false),
    }
}

fn reason(cause: io::Error) -> Result<String, Error> {
    match cause.kind() {
        io::ErrorKind::InvalidData => Ok(cause.to_string()),
        io::ErrorKind::FileTooLarge => Ok("an entry is past the limit of 1 MiB".into()),
        _ => Err(Error::Io(cause)),
    }
}

impl Dump<'_> {
    /// Refuses a long file that is cut short at once, and not after all of it has been played.
    fn check_tail(&mut self, header: &Header) -> Result<(), Error> {
        if !self.text.go_to_tail()? {
            return Ok(());
        }
        match self.read_changes(header, &[], &mut |_| ControlFlow::Continue(())) {
            Err(Error::Format(_)) if self.text.lacked_last_newline => {
                Err(Error::Format("the VCD is cut short in its last line".into()))
            }
            // Any other damage is found in its turn, with its line.
            _ => Ok(()),
        }
    }

    fn read_changes(
        &mut self,
        header: &Header,
        routes: &[Route],
        sink: &mut Sink<'_>,
    ) -> Result<(), Error> {
        let routed = |first| {
            let bit = move |route: &Route| Some((Header::bit_of(first, route.signal)?, route.line));
            routes.iter().filter_map(bit).collect()
        };
        let variables: BTreeMap<IdCode, Vec<(usize, Lines)>> =
            header.variables.iter().map(|(&code, &first)| (code, routed(first))).collect();

        let mut entries = Entries::new(&mut self.text);
        let damaged = |line: u64, reason: &str| {
            let line = header.lines + line;
            Error::Format(format!("the VCD is damaged or cut short at line {line}: {reason}"))
        };
        let (mut step, mut ticks) = (Step::default(), 0);
        // The lines with a change that the sink has not had yet.
        let mut pending: Lines = 0;
        // The first levels go together in any case: they are no edges.
        let mut has_levels = false;
        loop {
            let change = match entries.read() {
                Err(cause) => return Err(damaged(entries.line, &reason(cause)?)),
                Ok(None) => break,
                Ok(Some(Entry::Change(code, value))) => match variables.get(&code) {
                    Some(bits) => Change::of(bits, value),
                    None => return Err(damaged(entries.line, "an unknown signal")),
                },
                Ok(Some(Entry::Time(next))) if next < ticks => {
                    return Err(damaged(entries.line, "the time goes backwards"));
                }
                Ok(Some(Entry::Time(next))) if next > ticks => {
                    let time_fs = u128::from(next).saturating_mul(header.tick_fs);
                    let time_ns = within_time_limit(time_fs / FS_PER_NS)?;
                    let progress = entries.text.progress;
                    if pending != 0 || progress > step.progress {
                        step.progress = progress;
                        if sink(step).is_break() {
                            return Ok(());
                        }
                    }
                    has_levels |= pending != 0;
                    (ticks, step.time_ns, pending) = (next, time_ns, 0);
                    continue;
                }
                _ => continue,
            };
            // Changes at one time go together, unless their order is known or one undoes another.
            let is_ordered = self.is_exact && has_levels;
            if pending & change.lines != 0 || is_ordered && pending != 0 {
                if sink(step).is_break() {
                    return Ok(());
                }
                (pending, has_levels) = (0, true);
            }
            pending |= change.lines;
            step.known = step.known & !change.lines | change.known;
            step.levels = step.levels & !change.lines | change.levels;
        }
        if pending == 0 && !has_levels && !routes.is_empty() {
            return Err(Error::Format("the VCD has no levels for these channels".into()));
        }
        let _ = sink(Step { progress: 1.0, ..step });
        Ok(())
    }
}

impl Format for Dump<'_> {
    fn scan(&mut self, routes: &[Route], sink: &mut Sink<'_>) -> Result<(), Error> {
        let header = Header::read(&mut self.text)?;
        self.read_changes(&header, routes, sink)
    }

    fn may_be_cut(&self) -> bool {
        self.text.lacked_last_newline
    }
}
