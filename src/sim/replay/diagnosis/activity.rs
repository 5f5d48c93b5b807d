//! What the lines do, before any byte is made of them.

use crate::sim::Line;
use crate::sim::replay::capture::Step;
use crate::sim::replay::player::STROBES;
use crate::sim::wiring::Lines;

#[derive(Default)]
pub struct Activity {
    /// The lines that have been high, and those that have been low.
    pub high: Lines,
    pub low: Lines,
    /// A strobe or clock was seen in one sample only, so others may have been missed.
    pub has_brief_clock: bool,
    /// So was a bit of serial data, and then its clock can't have been seen.
    pub has_brief_bit: bool,
    /// `None` if the times are exact.
    period_ns: Option<u64>,
    last: Step,
    clock_moved_ns: Option<u64>,
    data_moved_ns: Option<u64>,
}

impl Activity {
    pub fn new(period_ns: Option<u64>) -> Self {
        Self { period_ns, ..Self::default() }
    }

    pub fn note(&mut self, step: Step) {
        let moved = (step.levels ^ self.last.levels) & self.last.known;
        let is_brief = |moved_ns: &mut Option<u64>| {
            let length_ns = moved_ns.replace(step.time_ns).map(|since_ns| step.time_ns - since_ns);
            length_ns
                .zip(self.period_ns)
                .is_some_and(|(length_ns, period_ns)| length_ns <= period_ns)
        };
        if moved & (STROBES | Line::Scl.bit()) != 0 {
            self.has_brief_clock |= is_brief(&mut self.clock_moved_ns);
        }
        if Line::Si.is_in(moved) {
            self.has_brief_bit |= is_brief(&mut self.data_moved_ns);
        }
        self.high |= step.known & step.levels;
        self.low |= step.known & !step.levels;
        self.last = step;
    }

    pub fn moved(&self) -> Lines {
        self.high & self.low
    }
}
