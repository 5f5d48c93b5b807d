//! The outcome of a replay.

use core::fmt;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::channels::Hookup;
use super::pins;
use super::survey::Survey;
use crate::sim::{Picture, Simulator, Violation, Wiring};

/// What a capture did to the module.
///
/// It displays as the last screen and the bus, and then what was found: the likeliest cause first,
/// and harmless remarks last.
#[derive(Clone, Debug)]
pub struct Report {
    /// The module as the capture leaves it. Its violations are those of the `findings`.
    pub sim: Simulator,
    /// Each rule that was broken, in the order of their first times.
    pub findings: Vec<Finding>,
    /// What else may explain the screen, in plain words, with the likeliest first. The wording may
    /// change.
    pub notes: Vec<String>,
    /// How many of the notes are causes, and how many after those are symptoms.
    grades: (usize, usize),
    is_explained: bool,
    wiring: Wiring,
    i2c_address: Option<u8>,
    sample_period_ns: u64,
    channels: Vec<(&'static str, String)>,
    are_channels_guessed: bool,
}

/// A rule that a capture broke. It displays as two lines: the breach, and its likely cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The first breach, at the capture's time.
    pub first: Violation,
    /// The number of breaches.
    pub count: u64,
    /// The likely cause, or why it is harmless, in plain words. The wording may change.
    pub cause: &'static str,
    /// Programs that work on real panels do the same.
    pub is_harmless: bool,
}

/// What was found, in the order in which it is told.
pub(super) struct Diagnosis {
    pub causes: Vec<String>,
    /// The first cause garbles the traffic, so the broken rules tell nothing more.
    pub is_explained: bool,
    pub findings: Vec<Finding>,
    /// What is wrong with the screen, whatever the cause.
    pub symptoms: Vec<String>,
    pub remarks: Vec<String>,
}

impl Report {
    pub(super) fn new(
        sim: Simulator,
        survey: &Survey,
        hookup: Hookup,
        diagnosis: Diagnosis,
    ) -> Self {
        let Diagnosis { causes, is_explained, findings, symptoms, remarks } = diagnosis;
        sim.board.lock().panel.log.violations = findings.iter().map(|f| f.first).collect();
        Self {
            sim,
            findings,
            grades: (causes.len(), symptoms.len()),
            notes: [causes, symptoms, remarks].concat(),
            is_explained,
            wiring: survey.wiring,
            i2c_address: survey.device.map(|device| device.map.address),
            sample_period_ns: survey.period_ns,
            channels: hookup.names,
            are_channels_guessed: hookup.is_guessed,
        }
    }

    /// Whether anything was found that can spoil a real panel's screen, and is no mere remark.
    pub fn has_fault(&self) -> bool {
        self.grades != (0, 0) || self.findings.iter().any(|finding| !finding.is_harmless)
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

impl Finding {
    fn write_breach(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {}: ", seconds(self.first.time_ns))?;
        self.first.write_breach(f)?;
        if self.count > 1 { write!(f, " ({} times in all)", self.count) } else { Ok(()) }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_breach(f)?;
        let label = if self.is_harmless { "Harmless in practice" } else { "Likely cause" };
        write!(f, "\n  {label}: {}", self.cause)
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
        let stats = self.sim.stats();
        writeln!(f, ": {} command and {} data bytes.", stats.commands, stats.data)?;
        f.write_str(if self.are_channels_guessed {
            "Channels, guessed from the traffic:"
        } else {
            "Channels:"
        })?;
        for (pin, channel) in &self.channels {
            write!(f, " {pin}={channel}")?;
        }
        writeln!(f)?;
        self.write_diagnosis(f)
    }
}

impl Report {
    fn write_diagnosis(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (causes, symptoms) = self.grades;
        let mut notes = self.notes.iter();
        let (harmless, harmful): (Vec<&Finding>, Vec<_>) =
            self.findings.iter().partition(|finding| finding.is_harmless);
        let samples = format!("samples {} ns apart", self.sample_period_ns);
        if !self.has_fault() {
            let verdict =
                if harmless.is_empty() { "No limit was broken" } else { "No fault was found" };
            write!(f, "\n{verdict}, as far as {samples} can tell.")?;
        }
        notes.by_ref().take(causes).try_for_each(|note| write!(f, "\nLikely cause: {note}"))?;
        if self.is_explained && !harmful.is_empty() {
            f.write_str("\nThese broken limits may only follow from that:")?;
            harmful.iter().try_for_each(|finding| {
                f.write_str("\n  ").and_then(|()| finding.write_breach(f))
            })?;
        } else if !harmful.is_empty() {
            write!(f, "\nBroken limits, from {samples}:")?;
            harmful.iter().try_for_each(|finding| write!(f, "\n{finding}"))?;
        }
        let label = if causes + harmful.len() == 0 { "Likely cause" } else { "Also" };
        notes.by_ref().take(symptoms).try_for_each(|note| write!(f, "\n{label}: {note}"))?;
        notes.try_for_each(|note| write!(f, "\nRemark: {note}"))?;
        harmless.iter().try_for_each(|finding| write!(f, "\nRemark: {finding}"))
    }
}
