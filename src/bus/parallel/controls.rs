//! Driving each wiring's control lines by what they do.
#![expect(unnameable_types, reason = "they seal `ControlPins`")]

use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::digital::OutputPin;

use super::pins::{
    CharacterPins, CodedChipPins, Pins6800, Pins8080, ThreeChipPins, TwoChipPins, TwoStrobePins,
};
use crate::bus::OptionalPin;

/// Which control line failed, with that pin's own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ControlError<R, S, D, C = Infallible, C2 = Infallible, C3 = Infallible> {
    /// RS or A0.
    Register(R),
    /// E, E1 or /WR.
    Strobe(S),
    /// R/W or /RD.
    Direction(D),
    /// /CS, CS1, or the middle chip's coded select.
    Select(C),
    /// CS2, the right chip's coded select, or a 40x4's E2.
    SecondSelect(C2),
    /// CS3.
    ThirdSelect(C3),
}

impl<R: Debug, S: Debug, D: Debug, C: Debug, C2: Debug, C3: Debug> Display
    for ControlError<R, S, D, C, C2, C3>
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "control line error: {self:?}")
    }
}

impl<R: Debug, S: Debug, D: Debug, C: Debug, C2: Debug, C3: Debug> core::error::Error
    for ControlError<R, S, D, C, C2, C3>
{
}

/// [`Pins6800`], [`Pins8080`], [`CharacterPins`], [`TwoStrobePins`], [`TwoChipPins`],
/// [`ThreeChipPins`] or [`CodedChipPins`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of control lines",
    note = "pass `Pins6800`, `Pins8080`, `CharacterPins`, `TwoStrobePins`, `TwoChipPins`, `ThreeChipPins` or `CodedChipPins`, holding embedded-hal 1.0 output pins; only `rw`, `rd` and `cs` may be `Tied`"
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
    ThreeChip,
    CodedChips,
}

#[derive(Clone, Copy, Debug)]
pub enum Line {
    Register,
    Strobe,
    Direction,
    Select,
    /// CS2, or E2.
    SecondSelect,
    ThirdSelect,
}

pub trait Controls {
    type Error: Debug;
    const PROTOCOL: Protocol;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error>;
}

/// Control lines whose R/W or /RD is a real pin. Sealed.
pub trait ReadablePins: ControlPins {}

impl<A0: OutputPin, E: OutputPin, RW: OutputPin, CS: OptionalPin> ReadablePins
    for Pins6800<A0, E, RW, CS>
{
}
impl<A0: OutputPin, WR: OutputPin, RD: OutputPin, CS: OptionalPin> ReadablePins
    for Pins8080<A0, WR, RD, CS>
{
}
impl<RS: OutputPin, E: OutputPin, RW: OutputPin> ReadablePins for CharacterPins<RS, E, RW> {}
impl<RS: OutputPin, E1: OutputPin, E2: OutputPin, RW: OutputPin> ReadablePins
    for TwoStrobePins<RS, E1, E2, RW>
{
}
impl<RS: OutputPin, E: OutputPin, RW: OutputPin, CS1: OutputPin, CS2: OutputPin> ReadablePins
    for TwoChipPins<RS, E, RW, CS1, CS2>
{
}
impl<RS: OutputPin, E: OutputPin, RW: OutputPin, CS1: OutputPin, CS2: OutputPin, CS3: OutputPin>
    ReadablePins for ThreeChipPins<RS, E, RW, CS1, CS2, CS3>
{
}
impl<RS: OutputPin, E: OutputPin, RW: OutputPin, M: OutputPin, R: OutputPin> ReadablePins
    for CodedChipPins<RS, E, RW, M, R>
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
            Line::SecondSelect | Line::ThirdSelect => Ok(()),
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
            Line::SecondSelect | Line::ThirdSelect => Ok(()),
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
            Line::Select | Line::SecondSelect | Line::ThirdSelect => Ok(()),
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
            Line::Select | Line::ThirdSelect => Ok(()),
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
            Line::ThirdSelect => Ok(()),
        }
    }
}

impl<RS: OutputPin, E: OutputPin, RW: OptionalPin, CS1: OutputPin, CS2: OutputPin, CS3: OutputPin>
    Controls for ThreeChipPins<RS, E, RW, CS1, CS2, CS3>
{
    type Error = ControlError<RS::Error, E::Error, RW::Error, CS1::Error, CS2::Error, CS3::Error>;
    const PROTOCOL: Protocol = Protocol::ThreeChip;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.rs.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.e.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rw.drive(high).map_err(ControlError::Direction),
            Line::Select => self.cs1.drive(high).map_err(ControlError::Select),
            Line::SecondSelect => self.cs2.drive(high).map_err(ControlError::SecondSelect),
            Line::ThirdSelect => self.cs3.drive(high).map_err(ControlError::ThirdSelect),
        }
    }
}

impl<RS: OutputPin, E: OutputPin, RW: OptionalPin, M: OutputPin, R: OutputPin> Controls
    for CodedChipPins<RS, E, RW, M, R>
{
    type Error = ControlError<RS::Error, E::Error, RW::Error, M::Error, R::Error>;
    const PROTOCOL: Protocol = Protocol::CodedChips;

    fn set(&mut self, line: Line, high: bool) -> Result<(), Self::Error> {
        match line {
            Line::Register => self.rs.drive(high).map_err(ControlError::Register),
            Line::Strobe => self.e.drive(high).map_err(ControlError::Strobe),
            Line::Direction => self.rw.drive(high).map_err(ControlError::Direction),
            Line::Select => self.middle.drive(high).map_err(ControlError::Select),
            Line::SecondSelect => self.right.drive(high).map_err(ControlError::SecondSelect),
            Line::ThirdSelect => Ok(()),
        }
    }
}
