//! The control lines of each parallel wiring, by the names on the module's header.

use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::digital::OutputPin;

use crate::bus::OptionalPin;

/// The control lines of a COG module in 6800 mode.
#[derive(Debug)]
pub struct Pins6800<A0, E, RW, CS> {
    /// Register select.
    pub a0: A0,
    /// The strobe, on the module's /RD pin.
    pub e: E,
    /// Read or write, on the module's /WR pin; or [`Tied`](crate::Tied) low.
    pub rw: RW,
    /// Chip select, active low; or [`Tied`](crate::Tied) low.
    pub cs: CS,
}

/// The control lines of a COG module in 8080 mode.
#[derive(Debug)]
pub struct Pins8080<A0, WR, RD, CS> {
    /// Register select.
    pub a0: A0,
    /// The write strobe, active low.
    pub wr: WR,
    /// The read strobe, active low; or [`Tied`](crate::Tied) high.
    pub rd: RD,
    /// Chip select, active low; or [`Tied`](crate::Tied) low.
    pub cs: CS,
}

/// The control lines of a character module, with four or eight data lines.
#[derive(Debug)]
pub struct CharacterPins<RS, E, RW> {
    /// Register select.
    pub rs: RS,
    /// The strobe.
    pub e: E,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
}

/// The control lines of a 40x4 character module, with four or eight data lines.
#[derive(Debug)]
pub struct TwoStrobePins<RS, E1, E2, RW> {
    /// Register select.
    pub rs: RS,
    /// The strobe of rows 0 and 1.
    pub e1: E1,
    /// The strobe of rows 2 and 3.
    pub e2: E2,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
}

/// The control lines of the NHD12864AZ.
#[derive(Debug)]
pub struct TwoChipPins<RS, E, RW, CS1, CS2> {
    /// Register select.
    pub rs: RS,
    /// The strobe.
    pub e: E,
    /// Read or write; or [`Tied`](crate::Tied) low.
    pub rw: RW,
    /// Selects the left chip.
    pub cs1: CS1,
    /// Selects the right chip.
    pub cs2: CS2,
}

/// Which control line failed, with that pin's own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ControlError<R, S, D, C = Infallible, C2 = Infallible> {
    /// RS or A0.
    Register(R),
    /// E, E1 or /WR.
    Strobe(S),
    /// R/W or /RD.
    Direction(D),
    /// /CS or CS1.
    Select(C),
    /// CS2, or a 40x4's E2.
    SecondSelect(C2),
}

impl<R: Debug, S: Debug, D: Debug, C: Debug, C2: Debug> Display for ControlError<R, S, D, C, C2> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "control line error: {self:?}")
    }
}

impl<R: Debug, S: Debug, D: Debug, C: Debug, C2: Debug> core::error::Error
    for ControlError<R, S, D, C, C2>
{
}

/// [`Pins6800`], [`Pins8080`], [`CharacterPins`], [`TwoStrobePins`] or [`TwoChipPins`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of control lines",
    note = "pass `Pins6800`, `Pins8080`, `CharacterPins`, `TwoStrobePins` or `TwoChipPins`, holding embedded-hal 1.0 output pins; only `rw`, `rd` and `cs` may be `Tied`"
)]
pub trait ControlPins: Controls {}

impl<T: Controls> ControlPins for T {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    Cog6800,
    Cog8080,
    Character,
    TwoStrobe,
    TwoChip,
}

#[derive(Clone, Copy, Debug)]
pub enum Line {
    Register,
    Strobe,
    Direction,
    Select,
    /// CS2, or E2.
    SecondSelect,
}

pub trait Controls {
    type Error: Debug;
    const PROTOCOL: Protocol;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error>;
}

/// Control lines whose R/W or /RD is a real pin.
pub trait Readable: Controls {}

impl<A0: OutputPin, E: OutputPin, RW: OutputPin, CS: OptionalPin> Readable
    for Pins6800<A0, E, RW, CS>
{
}
impl<A0: OutputPin, WR: OutputPin, RD: OutputPin, CS: OptionalPin> Readable
    for Pins8080<A0, WR, RD, CS>
{
}
impl<RS: OutputPin, E: OutputPin, RW: OutputPin> Readable for CharacterPins<RS, E, RW> {}
impl<RS: OutputPin, E1: OutputPin, E2: OutputPin, RW: OutputPin> Readable
    for TwoStrobePins<RS, E1, E2, RW>
{
}
impl<RS: OutputPin, E: OutputPin, RW: OutputPin, CS1: OutputPin, CS2: OutputPin> Readable
    for TwoChipPins<RS, E, RW, CS1, CS2>
{
}

impl<A0: OutputPin, E: OutputPin, RW: OptionalPin, CS: OptionalPin> Controls
    for Pins6800<A0, E, RW, CS>
{
    type Error = ControlError<A0::Error, E::Error, RW::Error, CS::Error>;
    const PROTOCOL: Protocol = Protocol::Cog6800;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.a0.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.e.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rw.drive(high).map_err(ControlError::Direction),
            Line::Select => self.cs.drive(high).map_err(ControlError::Select),
            Line::SecondSelect => Ok(()),
        }
    }
}

impl<A0: OutputPin, WR: OutputPin, RD: OptionalPin, CS: OptionalPin> Controls
    for Pins8080<A0, WR, RD, CS>
{
    type Error = ControlError<A0::Error, WR::Error, RD::Error, CS::Error>;
    const PROTOCOL: Protocol = Protocol::Cog8080;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.a0.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.wr.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rd.drive(high).map_err(ControlError::Direction),
            Line::Select => self.cs.drive(high).map_err(ControlError::Select),
            Line::SecondSelect => Ok(()),
        }
    }
}

impl<RS: OutputPin, E: OutputPin, RW: OptionalPin> Controls for CharacterPins<RS, E, RW> {
    type Error = ControlError<RS::Error, E::Error, RW::Error>;
    const PROTOCOL: Protocol = Protocol::Character;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.rs.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.e.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rw.drive(high).map_err(ControlError::Direction),
            Line::Select | Line::SecondSelect => Ok(()),
        }
    }
}

impl<RS: OutputPin, E1: OutputPin, E2: OutputPin, RW: OptionalPin> Controls
    for TwoStrobePins<RS, E1, E2, RW>
{
    type Error = ControlError<RS::Error, E1::Error, RW::Error, Infallible, E2::Error>;
    const PROTOCOL: Protocol = Protocol::TwoStrobe;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.rs.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.e1.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rw.drive(high).map_err(ControlError::Direction),
            Line::Select => Ok(()),
            Line::SecondSelect => self.e2.drive(high).map_err(ControlError::SecondSelect),
        }
    }
}

impl<RS: OutputPin, E: OutputPin, RW: OptionalPin, CS1: OutputPin, CS2: OutputPin> Controls
    for TwoChipPins<RS, E, RW, CS1, CS2>
{
    type Error = ControlError<RS::Error, E::Error, RW::Error, CS1::Error, CS2::Error>;
    const PROTOCOL: Protocol = Protocol::TwoChip;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.rs.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.e.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rw.drive(high).map_err(ControlError::Direction),
            Line::Select => self.cs1.drive(high).map_err(ControlError::Select),
            Line::SecondSelect => self.cs2.drive(high).map_err(ControlError::SecondSelect),
        }
    }
}
