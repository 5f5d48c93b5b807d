//! Looking for a change to the wiring under which a garbled capture makes sense.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::stuck::{self, Still};
use super::{Evidence, backpack};
use crate::sim::replay::Start;
use crate::sim::replay::capture::{Opening, Route};
use crate::sim::replay::player::STROBES;
use crate::sim::replay::session::Verdict;
use crate::sim::replay::trial::{Bounds, Outcome, Trial};
use crate::sim::wiring::{DATA, HIGH_NIBBLE, Lines, SELECTS};
use crate::sim::{Line, Wiring};

/// A change must remove at least so many oddities, and leave a third at most.
const LEAST_GAIN: u64 = 3;
const MOST_LEFT: u64 = 24;
/// The fluency of a short word.
const WORD_FLUENCY: u64 = 8;

/// What may be wrong, and the trial that would put it right.
struct Suspect {
    fault: String,
    advice: &'static str,
    trial: Trial,
}

const CHECK_WIRES: &str = "Played the other way, the set-up makes sense. Check the wires, the firmware's pins and the probes.";

pub struct Explanation {
    pub text: String,
    pub is_flawless: bool,
}

/// Whether the capture is sound traffic without its beginning.
pub fn begins_late(evidence: &Evidence<'_>, opening: &Opening) -> bool {
    // A short stretch of sound traffic may leave a select alone, or a data line low.
    let stuck = stuck::suspects(evidence);
    let may_rest = SELECTS | DATA & Still::of(evidence).low;
    if evidence.replay.start == Start::Running || stuck & !may_rest != 0 {
        return false;
    }
    let mut trial = evidence.trial();
    trial.replay.start = Start::Running;
    (0..=u8::from(evidence.survey.takes_nibbles())).any(|skipped| {
        trial.replay.skipped = skipped;
        trial.run(opening, Bounds::NONE).is_some_and(|Outcome { verdict, .. }| {
            let tally = verdict.tally;
            let most_oddities = if stuck == 0 { tally.judged / 16 } else { 0 };
            verdict.works()
                && tally.commands > 0
                && !tally.has_set_up
                && tally.oddities <= most_oddities
        })
    })
}

/// What another reading of the capture must achieve to be believed.
struct Standard {
    most_badness: u64,
    least_fluency: u64,
    least_bytes: u64,
    /// The lines that can't be at fault.
    proven: Lines,
}

impl Standard {
    fn to_beat(as_wired: Verdict, evidence: &Evidence<'_>) -> Option<Self> {
        let (badness, tally) = (as_wired.badness(), as_wired.tally);
        if stuck::suspects(evidence) != 0 {
            // A stuck line is the simpler story. The other must be next to perfect, and bring the
            // chip bytes that it missed, or better ones.
            let least_bytes = if badness < LEAST_GAIN { tally.bytes() + 1 } else { 0 };
            return Some(Self { most_badness: 1, least_fluency: 0, least_bytes, proven: 0 });
        }
        let most_badness = badness.checked_sub(LEAST_GAIN)?.min(badness / 3).min(MOST_LEFT);
        let (least_fluency, proven) =
            match as_wired.is_set_up() && evidence.replay.start != Start::Running {
                // A set-up that comes through proves the strobe, and on four data lines all of them.
                true if evidence.survey.takes_nibbles() => (0, Lines::MAX),
                // Unusual text is as odd as garbled text, but no exchange turns it into words.
                true if evidence.replay.module.chip.family().has_cells() => {
                    (tally.judged.max(tally.fluency + WORD_FLUENCY), STROBES)
                }
                _ => (if badness < MOST_LEFT { tally.fluency } else { 0 }, 0),
            };
        Some(Self { most_badness, least_fluency, least_bytes: 0, proven })
    }

    fn is_met_by(&self, verdict: Verdict) -> bool {
        verdict.works()
            && verdict.badness() <= self.most_badness
            && verdict.tally.fluency >= self.least_fluency
            && verdict.tally.bytes() >= self.least_bytes
    }
}

pub fn explain(evidence: &Evidence<'_>, opening: &Opening) -> Option<Explanation> {
    let as_wired = evidence.trial().run(opening, Bounds::NONE)?.verdict;
    let mut standard = Standard::to_beat(as_wired, evidence)?;
    let mut fitting: Vec<(Verdict, Suspect)> = Vec::new();
    for suspect in suspects(evidence) {
        let moves_proven =
            |route: &Route| route.line != 1 << route.signal && route.line & standard.proven != 0;
        if suspect.trial.routes.iter().any(moves_proven) || leaves_stuck(evidence, &suspect.trial) {
            continue;
        }
        let bounds = Bounds { most_oddities: standard.most_badness, ..Bounds::NONE };
        let verdict = suspect.trial.run(opening, bounds).map(|outcome| outcome.verdict);
        if let Some(verdict) = verdict.filter(|&verdict| standard.is_met_by(verdict)) {
            standard.most_badness = verdict.badness();
            fitting.push((verdict, suspect));
        }
    }
    fitting.sort_by_key(|(verdict, _)| verdict.rank());
    let (verdict, best) = fitting.first()?;
    let equals = fitting.iter().take_while(|(other, _)| other.rank() == verdict.rank());
    let faults: Vec<&str> = equals.take(3).map(|(_, suspect)| suspect.fault.as_str()).collect();
    let text = format!("{}. {}", faults.join("; or "), best.advice);
    Some(Explanation { text, is_flawless: verdict.badness() == 0 })
}

/// Whether a still line lands on a pin that needs a moving one.
fn leaves_stuck(evidence: &Evidence<'_>, trial: &Trial) -> bool {
    let rewired = |lines: Lines| {
        let routes = trial.routes.iter().filter(|route| lines >> route.signal & 1 != 0);
        routes.fold(0, |lines, route| lines | route.line)
    };
    let still = Still::of(evidence);
    let excused = still.unstrapped(evidence) & !stuck::suspects(evidence);
    Still { high: rewired(still.high), low: rewired(still.low) }.unstrapped(evidence) & !excused
        != 0
}

fn suspects(evidence: &Evidence<'_>) -> Vec<Suspect> {
    let (wiring, lines) = (evidence.survey.wiring, evidence.hookup.lines());
    let rewired = |fault: String, to: &dyn Fn(Lines) -> Lines| {
        let mut trial = evidence.trial();
        trial.routes.iter_mut().for_each(|route| route.line = to(route.line));
        Suspect { fault, advice: CHECK_WIRES, trial }
    };
    let on_data = |fault: &str, data: Lines, to: fn(u8) -> u8| {
        rewired(fault.into(), &|line| if line & data != 0 { to(line as u8).into() } else { line })
    };
    let mut suspects = Vec::new();
    if lines & HIGH_NIBBLE != 0 {
        suspects.push(on_data("DB4-DB7 are in reverse order", HIGH_NIBBLE, |bit| {
            bit.reverse_bits() << 4
        }));
    }
    if lines & DATA == DATA {
        suspects.push(on_data("DB0-DB7 are in reverse order", DATA, u8::reverse_bits));
        let fault = match evidence.activity.moved & HIGH_NIBBLE {
            0 => "four-bit data is on DB0-DB3, and belongs on DB4-DB7",
            _ => "DB0-DB3 and DB4-DB7 are exchanged",
        };
        suspects.push(on_data(fault, DATA, |bit| bit.rotate_left(4)));
    }
    let routes = &evidence.hookup.routes;
    for (at, first) in routes.iter().map(|route| route.line).enumerate() {
        for second in routes[at + 1..].iter().map(|route| route.line) {
            let fault =
                format!("{} and {} are exchanged", evidence.name(first), evidence.name(second));
            let both = first | second;
            suspects
                .push(rewired(fault, &|line| if line & both != 0 { line ^ both } else { line }));
        }
    }
    if lines & HIGH_NIBBLE != 0 && evidence.survey.takes_nibbles() {
        suspects.extend(mixed_orders().map(|order| {
            let pins = order.map(|bit| format!("DB{bit}")).join(", ");
            let fault = format!("the data lines are mixed up: those on DB4-DB7 belong on {pins}");
            rewired(fault, &|line| match line & HIGH_NIBBLE {
                0 => line,
                _ => 1 << order[line.trailing_zeros() as usize - 4],
            })
        }));
    }
    if wiring == Wiring::Spi
        && !Line::Cs.is_in(lines)
        && !evidence.replay.module.has_framed_serial()
    {
        suspects.extend((1..8).map(|skipped| {
            let mut trial = evidence.trial();
            trial.replay.skipped = skipped;
            let fault = "the capture lacks CS, so a stray clock before the first byte shifts them all".into();
            let advice = "Without it the set-up makes sense, so the firmware probably works. Capture CS too.";
            Suspect { fault, advice, trial }
        }));
    }
    suspects.extend(backpack::other_maps(evidence).into_iter().map(|(fault, map)| {
        let mut trial = evidence.trial();
        trial.replay.backpack = Some(map);
        let advice = "Played so, the set-up makes sense. Give the driver this backpack's pins.";
        Suspect { fault, advice, trial }
    }));
    suspects
}

/// The orders of DB4-DB7 that move three lines or all four, but for the reverse order.
fn mixed_orders() -> impl Iterator<Item = [u8; 4]> {
    let orders = (0..=u8::MAX).map(|code| [0, 2, 4, 6].map(|shift| 4 + (code >> shift & 3)));
    orders.filter(|order| {
        let moved = (4..).zip(order).filter(|(place, bit)| place != *bit).count();
        (4..8).all(|bit| order.contains(&bit)) && moved > 2 && *order != [7, 6, 5, 4]
    })
}
