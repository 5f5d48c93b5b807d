//! What can go wrong.

use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::digital;

/// Why a call on a display failed. `E` is the bus's own error.
///
/// `?` converts every other error of this crate into it, and those of drawing and `write!`, so
/// one function can initialise, draw and flush. [`ErrorOf`](crate::ErrorOf) spells it from a bus type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed. Nothing drawn or set is lost: the next flush sends all of it again.
    Bus(E),
    /// The reset pin failed. [`InitError`] holds the pin's own error.
    Reset(#[cfg_attr(feature = "defmt", defmt(Debug2Format))] digital::ErrorKind),
    /// Neither `init` nor `attach` came first. Nothing was sent.
    NotInitialized,
    /// A position or value is outside what the panel takes. Nothing was sent.
    OutOfRange,
    /// A value's `Display` implementation failed inside `write!`.
    Format,
    /// The self-test found a defect.
    SelfTest(Defect),
}

impl<E: Debug> Display for Error<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the display's bus failed: {cause:?}"),
            Self::Reset(cause) => write!(f, "the display's reset pin failed: {cause:?}"),
            Self::NotInitialized => f.write_str("the display needs init or attach first"),
            Self::OutOfRange => Display::fmt(&OutOfRange, f),
            Self::Format => f.write_str("a value could not be formatted"),
            Self::SelfTest(defect) => write!(f, "the display failed its self-test: {defect}"),
        }
    }
}

impl<E: Debug> core::error::Error for Error<E> {}

impl<E> From<Infallible> for Error<E> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<E> From<OutOfRange> for Error<E> {
    fn from(_: OutOfRange) -> Self {
        Self::OutOfRange
    }
}

impl<E> From<fmt::Error> for Error<E> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl<E, R: digital::Error> From<InitError<E, R>> for Error<E> {
    fn from(error: InitError<E, R>) -> Self {
        match error {
            InitError::Reset(cause) => Self::Reset(cause.kind()),
            InitError::Display(error) => error,
        }
    }
}

/// Why a graphic module's `init` failed. `E` is the bus's error and `R` the reset pin's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InitError<E, R> {
    /// The reset pin failed, and may still hold the controller in reset.
    Reset(R),
    /// Talking to the controller failed.
    Display(Error<E>),
}

impl<E: Debug, R: Debug> Display for InitError<E, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reset(cause) => write!(f, "the display's reset pin failed: {cause:?}"),
            Self::Display(error) => Display::fmt(error, f),
        }
    }
}

impl<E: Debug, R: Debug> core::error::Error for InitError<E, R> {}

impl<E, R> From<Error<E>> for InitError<E, R> {
    fn from(error: Error<E>) -> Self {
        Self::Display(error)
    }
}

/// A position or value was refused, and nothing changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange;

impl Display for OutOfRange {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a position or value is out of the display's range")
    }
}

impl core::error::Error for OutOfRange {}

/// What a self-test found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Defect {
    /// Nothing answers: no panel, no supply, or a broken strobe or select line.
    Absent,
    /// A data line keeps one level.
    StuckLine {
        /// The line's number on the module: 7 is DB7.
        line: u8,
        /// Whether it is stuck high.
        high: bool,
    },
    /// The panel answers, but not with what was written: shorted lines or broken timing.
    Mismatch,
}

impl Display for Defect {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Absent => f.write_str("no panel answers"),
            Self::StuckLine { line, high: true } => write!(f, "DB{line} is stuck high"),
            Self::StuckLine { line, high: false } => write!(f, "DB{line} is stuck low"),
            Self::Mismatch => f.write_str("RAM does not read back as written"),
        }
    }
}
