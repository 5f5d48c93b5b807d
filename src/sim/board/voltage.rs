//! Watching the LCD voltage against a limit.

use crate::sim::log::Log;
use crate::sim::{Module, ViolationKind};

/// Ratio and contrast take separate commands, so a brief excess between them is unavoidable.
const GRACE_NS: u64 = 1_000_000;

#[derive(Clone, Copy, PartialEq)]
enum State {
    Safe,
    ExcessiveSince(u64),
    /// Too high, but already reported or not the driver's doing.
    Excused,
}

pub struct VoltageWatch {
    rule: &'static str,
    max_mv: u32,
    actual_mv: u32,
    state: State,
}

impl VoltageWatch {
    /// One for the glass's rating, and one for the controller's limit.
    pub fn both(module: &Module) -> [Self; 2] {
        let rated_mv = module.rated_mv.map_or(u32::MAX, |(_, max_mv)| max_mv);
        [("LCD voltage", rated_mv), ("controller's voltage", module.chip.max_mv())]
            .map(|(rule, max_mv)| Self { rule, max_mv, actual_mv: 0, state: State::Safe })
    }

    pub fn update(&mut self, actual_mv: u32, now_ns: u64) {
        self.actual_mv = actual_mv;
        self.state = match self.state {
            _ if actual_mv <= self.max_mv => State::Safe,
            State::Safe => State::ExcessiveSince(now_ns),
            known => known,
        };
    }

    /// Takes a voltage that noise has set.
    pub fn excuse(&mut self, actual_mv: u32) {
        self.actual_mv = actual_mv;
        self.state = if actual_mv > self.max_mv { State::Excused } else { State::Safe };
    }

    /// Reports an excess whose grace is over by `end_ns`, and leaves the clock at that moment.
    #[inline]
    pub fn check_until(&mut self, end_ns: u64, log: &mut Log) {
        if let State::ExcessiveSince(since_ns) = self.state {
            if end_ns >= since_ns + GRACE_NS {
                (log.now_ns, self.state) = (since_ns + GRACE_NS, State::Excused);
                let (limit, actual) = (self.max_mv.into(), self.actual_mv.into());
                log.report_limit(ViolationKind::Overvoltage, self.rule, limit, actual);
            }
        }
    }
}
