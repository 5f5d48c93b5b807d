//! The clock, and the account of what happened.

use std::vec::Vec;

use super::{Violation, ViolationKind};

/// A broken driver breaks a rule on every byte; the first ones tell why.
const MAX_VIOLATIONS: usize = 1000;

/// Counts since the simulator was made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// Command and operand bytes that a chip accepted.
    pub commands: u64,
    /// Data bytes that a chip accepted.
    pub data: u64,
    /// Status and data bytes that a chip answered.
    pub reads: u64,
    /// SPI and I2C transactions; on an [`SpiBus`](super::SpiBus), transfers.
    pub transactions: u64,
    /// Calls of a [`Delay`](super::Delay).
    pub delays: u64,
    /// Calls that can fail: those of pins, ports and buses.
    pub operations: u64,
    /// Pulses on the reset line.
    pub resets: u64,
    /// Times that a lit display, or half of one, was turned off, reset or cleared by instruction.
    pub blankings: u64,
    /// Times that a write to a backpack switched the backlight on or off.
    pub backlight_changes: u64,
}

/// A byte that a chip accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Write {
    /// The chip, counted from 0 at the left or the top.
    pub chip: u8,
    /// Whether the byte is data rather than a command or an operand.
    pub is_data: bool,
    /// The byte.
    pub byte: u8,
    /// When it was latched.
    pub time_ns: u64,
}

#[derive(Default)]
pub(super) struct Log {
    pub now_ns: u64,
    /// How much longer than measured a time may have been, in a replay of sampled levels.
    pub slack_ns: u64,
    /// A time that is short by no more than this share is reported, and counts as kept.
    pub forgiven_percent: u64,
    pub stats: Stats,
    pub violations: Vec<Violation>,
    /// `None` until recording starts.
    pub writes: Option<Vec<Write>>,
}

impl Log {
    /// Checks that `min_ns` have passed since an event, if there has been one.
    #[inline]
    pub fn require_gap(
        &mut self,
        kind: ViolationKind,
        rule: &'static str,
        min_ns: u64,
        since_ns: Option<u64>,
    ) -> bool {
        match since_ns {
            Some(since_ns) if self.now_ns - since_ns + self.slack_ns < min_ns => {
                self.report_limit(kind, rule, min_ns, self.now_ns - since_ns);
                (self.now_ns - since_ns) * 100 >= min_ns * (100 - self.forgiven_percent)
            }
            _ => true,
        }
    }

    pub fn report(&mut self, kind: ViolationKind, rule: &'static str, value: u8) {
        self.report_limit(kind, rule, 0, value.into());
    }

    #[cold]
    pub fn report_limit(
        &mut self,
        kind: ViolationKind,
        rule: &'static str,
        limit: u64,
        measured: u64,
    ) {
        if self.violations.len() < MAX_VIOLATIONS {
            let time_ns: u64 = self.now_ns;
            self.violations.push(Violation { kind, rule, limit, measured, time_ns });
        }
    }

    pub fn undefined_command(&mut self, byte: u8) {
        self.report(ViolationKind::UndefinedCommand, "undefined command", byte);
    }

    pub fn accept(&mut self, chip: u8, is_data: bool, byte: u8) {
        self.stats.data += u64::from(is_data);
        self.stats.commands += u64::from(!is_data);
        if let Some(writes) = &mut self.writes {
            writes.push(Write { chip, is_data, byte, time_ns: self.now_ns });
        }
    }
}
