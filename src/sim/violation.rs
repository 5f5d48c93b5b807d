//! A broken datasheet rule.

use core::fmt;

/// The kind of rule that was broken, which also gives the unit of [`Violation::measured`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViolationKind {
    /// A line settled too shortly before a strobe or clock edge. Nanoseconds.
    Setup,
    /// A line changed during a strobe, or too soon after it. Nanoseconds.
    Hold,
    /// A strobe or clock phase was too short. Nanoseconds.
    Pulse,
    /// Two strobes or clocks began too close together, or a US2066's clocks too far apart. Nanoseconds.
    Cycle,
    /// The bus was sampled before the chip's answer was valid, and gave a wrong one. Nanoseconds.
    Access,
    /// The chip was still executing; a write is lost, unless the rule says otherwise. Nanoseconds.
    Busy,
    /// A reset was missing, early or short, a write came during reset or power-up and is lost, or
    /// the display was turned on before its voltage had settled. Nanoseconds.
    Reset,
    /// Two outputs drove the data bus at once. The data lines concerned, as a mask.
    Contention,
    /// A line that nothing drives was latched or sampled. The data lines concerned, as a mask.
    Floating,
    /// A command or operand is not in the controller's table. The byte.
    UndefinedCommand,
    /// Data went to or came from an address that has no RAM or register. The address.
    Address,
    /// The regulator ran above the glass's rating or the controller's limit for a millisecond. Millivolts.
    Overvoltage,
}

/// One breach of a datasheet rule. It displays as one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The kind of rule.
    pub kind: ViolationKind,
    /// The name of the rule, such as `"data setup"`.
    pub rule: &'static str,
    /// The least time or the greatest voltage allowed; 0 for a rule that has no figure.
    pub limit: u64,
    /// What the simulator saw, in the unit of the [kind](ViolationKind).
    pub measured: u64,
    /// When it happened.
    pub time_ns: u64,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {} ns: ", self.time_ns)?;
        self.write_breach(f)
    }
}

impl Violation {
    /// Writes all but the time.
    pub(super) fn write_breach(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ViolationKind::{Address, Contention, Floating, Overvoltage, UndefinedCommand};
        let (limit, measured): (u64, u64) = (self.limit, self.measured);
        f.write_str(self.rule)?;
        match self.kind {
            Overvoltage => write!(f, " was {measured} mV, the maximum is {limit} mV"),
            UndefinedCommand | Address => write!(f, " ({measured:#04X})"),
            Contention | Floating if measured != 0 => write!(f, " (lines {measured:#010b})"),
            _ if limit == 0 => Ok(()),
            _ if measured > limit => write!(f, " was {measured} ns, the maximum is {limit} ns"),
            _ => write!(f, " was {measured} ns, the minimum is {limit} ns"),
        }
    }
}

impl core::error::Error for Violation {}
