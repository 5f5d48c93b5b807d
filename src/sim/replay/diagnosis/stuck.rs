//! Lines that never change, and should.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::Evidence;
use crate::sim::module::Family;
use crate::sim::replay::Start;
use crate::sim::wiring::{DATA, HIGH_NIBBLE, Lines, SELECTS};
use crate::sim::{Line, Wiring};

const ENOUGH_DATA: u64 = 16;

/// The lines that keep one level while others move.
#[derive(Clone, Copy, Default)]
pub struct Still {
    pub high: Lines,
    pub low: Lines,
}

impl Still {
    pub fn of(evidence: &Evidence<'_>) -> Self {
        let activity = evidence.activity;
        if activity.moved == 0 || evidence.is_cut_short {
            return Self::default();
        }
        Self { high: activity.still_high(), low: activity.still_low() }
    }

    /// Those that no board straps so.
    pub fn unstrapped(self, evidence: &Evidence<'_>) -> Lines {
        let (Self { high, low }, module) = (self, &evidence.replay.module);
        let selected = if Line::Cs.is_in(module.active_high_selects()) { high } else { low };
        let mut strapped = high & (Line::Rst.bit() | Line::Rd.bit()) | low & Line::Rw.bit();
        if evidence.survey.wiring != Wiring::ShiftRegister {
            strapped |= selected & Line::Cs.bit();
        }
        // Four data lines are enough for a character module.
        let low_nibble = DATA & !HIGH_NIBBLE & evidence.hookup.lines();
        if module.chip.family().has_cells() && low_nibble & !(high | low) == 0 {
            strapped |= low_nibble;
        }
        (high | low) & !strapped
    }
}

/// The still lines that may explain garbled traffic.
pub fn suspects(evidence: &Evidence<'_>) -> Lines {
    let (still, verdict) = (Still::of(evidence), evidence.verdict);
    // A few bytes may leave any line alone, after a sound set-up or without one.
    let tally = verdict.tally;
    let is_fragment = !tally.has_set_up && tally.oddities == tally.data && tally.bytes() > 0;
    if (verdict.is_set_up() || is_fragment) && tally.data < ENOUGH_DATA {
        return 0;
    }
    // A set-up alone has no data, and data that is taken for commands makes no sense.
    let needs_no_rs = verdict.was_lit && verdict.tally.oddities == 0;
    // Text without an address never raises DB7 of eight.
    let needs_no_d7 = evidence.replay.module.chip.family().has_cells()
        && evidence.activity.moved & DATA & !HIGH_NIBBLE != 0
        && verdict.tally.letters_in_glyphs == 0;
    still.unstrapped(evidence)
        & !(still.low & (Line::Rs.at(needs_no_rs) | Line::D7.at(needs_no_d7)))
}

/// The still lines that are at fault even if no byte looks garbled: a graphic controller's set-up
/// moves every data line, and each chip needs its select.
pub fn certain(evidence: &Evidence<'_>) -> Lines {
    let (verdict, moved) = (evidence.verdict, evidence.activity.moved);
    let data = match evidence.replay.module.chip.family() {
        _ if !verdict.tally.has_set_up || !verdict.has_content => 0,
        Family::Sitronix | Family::Ks0108 => DATA,
        Family::St7920 => DATA & !Line::D6.bit(),
        Family::Hd44780 | Family::Us2066 => 0,
    };
    let selects = if moved & SELECTS == 0 { 0 } else { SELECTS };
    if evidence.replay.start == Start::Running { 0 } else { suspects(evidence) & (data | selects) }
}

pub fn describe(evidence: &Evidence<'_>, lines: Lines) -> Vec<String> {
    let describe = |line: Lines| {
        let level = if evidence.activity.still_high() & line != 0 { "high" } else { "low" };
        let effect = match line {
            _ if Line::Rw.is_in(line) => ", so every cycle is a read",
            _ if Line::Rst.is_in(line) => ", which holds the chip in reset",
            _ if Line::Cs.is_in(line) => ", so the chip takes no byte",
            _ => "",
        };
        format!(
            "{} never changes: it is stuck {level}{effect}. Look for a short circuit, a loose wire \
             or probe, or a wrong pin in the firmware.",
            evidence.name(line)
        )
    };
    evidence
        .hookup
        .routes
        .iter()
        .map(|route| route.line & lines)
        .filter(|&line| line != 0)
        .map(describe)
        .collect()
}
