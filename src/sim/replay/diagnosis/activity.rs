//! What the lines do, before any byte is made of them.

use crate::sim::Line;
use crate::sim::replay::capture::Step;
use crate::sim::replay::player::STROBES;
use crate::sim::wiring::Lines;

/// The traffic has begun after so many edges of a strobe or clock.
const EARLY_EDGES: u64 = 2;

#[derive(Default)]
pub struct Activity {
    /// The lines that change. One early change is only a supply or a pin that comes up.
    pub moved: Lines,
    /// A strobe or clock was seen in one sample only, so others may have been missed.
    pub has_brief_clock: bool,
    /// The bits of serial data that were as brief, and whose clocks can't have been seen.
    pub brief_bits: u64,
    /// `None` if the times are exact.
    period_ns: Option<u64>,
    /// The lines that have had a level, and the last one of each.
    known: Lines,
    levels: Lines,
    moved_early: Lines,
    clock_edges: u64,
    clock_moved_ns: Option<u64>,
    data_moved_ns: Option<u64>,
}

impl Activity {
    pub fn new(period_ns: Option<u64>) -> Self {
        Self { period_ns, ..Self::default() }
    }

    pub fn note(&mut self, step: Step) {
        let moved = (step.levels ^ self.levels) & self.known & step.known;
        let is_brief = |moved_ns: &mut Option<u64>| {
            let length_ns = moved_ns.replace(step.time_ns).map(|since_ns| step.time_ns - since_ns);
            length_ns
                .zip(self.period_ns)
                .is_some_and(|(length_ns, period_ns)| length_ns <= period_ns)
        };
        if moved & (STROBES | Line::Scl.bit()) != 0 {
            self.clock_edges += 1;
            self.has_brief_clock |= is_brief(&mut self.clock_moved_ns);
        }
        if Line::Si.is_in(moved) {
            self.brief_bits += u64::from(is_brief(&mut self.data_moved_ns));
        }
        let is_late = self.clock_edges > EARLY_EDGES;
        self.moved |= if is_late { moved } else { moved & self.moved_early };
        self.moved_early |= moved;
        self.known |= step.known;
        self.levels = self.levels & !step.known | step.levels & step.known;
    }

    pub fn still_high(&self) -> Lines {
        self.known & !self.moved & self.levels
    }

    pub fn still_low(&self) -> Lines {
        self.known & !self.moved & !self.levels
    }
}
