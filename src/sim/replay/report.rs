//! The outcome of a replay.

use core::fmt;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::bench::Bench;
use super::survey::Survey;
use super::{causes, pins};
use crate::sim::{Picture, Simulator, Violation, ViolationKind, Wiring};

/// What a capture did to the module.
///
/// It displays as the last screen, and then the bus, the findings and the notes.
#[derive(Clone, Debug)]
pub struct Report {
    /// The module as the capture leaves it. Its violations are those of the `findings`.
    pub sim: Simulator,
    /// Each rule that was broken, in the order of their first times.
    pub findings: Vec<Finding>,
    /// What else may explain the screen, in plain words. The wording may change.
    pub notes: Vec<String>,
    wiring: Wiring,
    i2c_address: Option<u8>,
    sample_period_ns: u64,
    channels: Vec<(&'static str, String)>,
}

/// A rule that a capture broke. It displays as two lines: the breach, and its likely cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The first breach, at the capture's time.
    pub first: Violation,
    /// The number of breaches.
    pub count: u64,
    /// The likely cause, in plain words. The wording may change.
    pub cause: &'static str,
}

impl Report {
    pub(super) fn new(
        bench: Bench,
        survey: &Survey,
        channels: Vec<(&'static str, String)>,
        notes: Vec<String>,
    ) -> Self {
        let finding = |&(first, count)| Finding { first, count, cause: causes::of(&first) };
        let mut findings: Vec<Finding> = bench.broken.iter().map(finding).collect();
        if !findings.iter().any(|finding| finding.first.kind == ViolationKind::Busy) {
            let finding = |first| Finding { first, count: 1, cause: causes::SLOW_CHIP };
            findings.extend(bench.lost_when_slow.map(finding));
        }
        findings.sort_by_key(|finding| finding.first.time_ns);
        bench.sim.board.lock().panel.log.violations = findings.iter().map(|f| f.first).collect();
        Self {
            sim: bench.sim,
            wiring: survey.wiring,
            i2c_address: survey.device.map(|device| device.map.address),
            sample_period_ns: survey.period_ns,
            findings,
            notes,
            channels,
        }
    }

    /// The last screen, [turned](super::Replay::with_quarter_turns) if that was asked for.
    pub fn picture(&self) -> Picture {
        let turns = self.sim.board.lock().panel.module.quarter_turns;
        (0..turns).fold(self.sim.glass(), |picture, _| picture.turned())
    }
}

/// A time as a waveform viewer shows it.
pub fn seconds(time_ns: u64) -> String {
    format!("{}.{:06} s", time_ns / 1_000_000_000, time_ns / 1000 % 1_000_000)
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {}: ", seconds(self.first.time_ns))?;
        self.first.write_breach(f)?;
        if self.count > 1 {
            write!(f, " ({} times in all)", self.count)?;
        }
        write!(f, "\n  Likely cause: {}", self.cause)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.sim.screen().cells {
            Some(cells) => writeln!(f, "{cells}")?,
            None => writeln!(f, "{}\n", self.picture())?,
        }
        write!(f, "Played {} on {}", seconds(self.sim.now_ns()), pins::bus_name(self.wiring))?;
        if let Some(address) = self.i2c_address {
            write!(f, " at {address:#04X}")?;
        }
        let (stats, period_ns) = (self.sim.stats(), self.sample_period_ns);
        writeln!(f, ": {} command and {} data bytes.", stats.commands, stats.data)?;
        f.write_str("Channels:")?;
        for (pin, channel) in &self.channels {
            write!(f, " {pin}={channel}")?;
        }
        write!(f, "\n\n")?;
        match self.findings.len() {
            0 => {
                write!(f, "No limit was broken, as far as samples {period_ns} ns apart can tell.")?
            }
            _ => write!(f, "Broken limits, from samples {period_ns} ns apart:")?,
        }
        self.findings.iter().try_for_each(|finding| write!(f, "\n{finding}"))?;
        self.notes.iter().try_for_each(|note| write!(f, "\nNote: {note}"))
    }
}
