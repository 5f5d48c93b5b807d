//! The time that an instruction takes.

use crate::sim::ViolationKind;
use crate::sim::log::Log;

/// The rule for a byte that comes early, and is taken all the same.
pub const HURRIED: &str = "wait for the busy chip, which took the byte anyway,";

/// How fast a controller executes. An ST7565R and its relatives are never busy.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Oscillator {
    /// The slowest that the datasheets allow. An AiP31108U takes 19 us, as on
    /// a slow module; the slowest clock that its datasheet allows would take 60.
    #[default]
    Slowest,
    /// The one that the datasheets' tables assume, in a chip whose own power-on reset has worked.
    /// A UC1701 then takes bytes from 1 ms after a reset, as makers' programs expect.
    Typical,
    /// Three times slower than [`Slowest`](Self::Slowest). An ST7920 then loses every byte that
    /// comes early; otherwise it reports one, and loses it only within 11 us of the last.
    SlowClone,
}

impl Oscillator {
    pub(super) fn pick(self, typical_ns: u64, slowest_ns: u64) -> u64 {
        match self {
            Self::Typical => typical_ns,
            Self::Slowest => slowest_ns,
            Self::SlowClone => 3 * slowest_ns,
        }
    }

    /// The long waits of the wake-up are for a chip whose power-on reset has failed.
    pub(super) fn pick_wake_up(self, longest_ns: u64) -> u64 {
        if self == Self::Typical { 0 } else { longest_ns }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Busy {
    pub since_ns: u64,
    pub duration_ns: u64,
}

impl Busy {
    pub fn starting(since_ns: u64, duration_ns: u64) -> Self {
        Self { since_ns, duration_ns }
    }

    pub fn end_ns(self) -> u64 {
        self.since_ns + self.duration_ns
    }

    /// Bit 7 of the status byte.
    pub fn flag(self, now_ns: u64) -> u8 {
        u8::from(now_ns < self.end_ns()) << 7
    }

    /// For a chip that other programs hurry without harm.
    pub fn expect_idle(self, log: &mut Log) {
        log.require_gap(ViolationKind::Busy, HURRIED, self.duration_ns, Some(self.since_ns));
    }

    pub fn require_idle(self, log: &mut Log) -> bool {
        let rule: &str = "wait for the busy chip";
        log.require_gap(ViolationKind::Busy, rule, self.duration_ns, Some(self.since_ns))
    }
}
