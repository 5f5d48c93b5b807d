//! The graphic controllers, as types that tie a panel to its commands.

use crate::command::{Encoded, aip31108u, st7565r, st7567};

/// The ST7565R, and chips that share its table.
#[derive(Debug)]
pub enum St7565r {}

/// The ST7567.
#[derive(Debug)]
pub enum St7567 {}

/// One or two AiP31108U, KS0108 or NT7108.
#[derive(Debug)]
pub enum Aip31108u {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    St7565r,
    St7567,
    Aip31108u,
}

pub trait Sealed {
    const FAMILY: Family;
}

/// [`St7565r`], [`St7567`] or [`Aip31108u`].
pub trait GraphicController: Sealed {
    /// What `send_command` takes.
    type Command: Copy;
    /// What `read_status` returns.
    type Status: bitflags::Flags<Bits = u8>;

    #[doc(hidden)]
    fn encode(command: Self::Command) -> Encoded;
}

/// [`St7565r`] or [`St7567`]: the controllers with their own power circuits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no contrast, bias or power circuits to control"
)]
pub trait CogController: GraphicController {}

impl Sealed for St7565r {
    const FAMILY: Family = Family::St7565r;
}

impl Sealed for St7567 {
    const FAMILY: Family = Family::St7567;
}

impl Sealed for Aip31108u {
    const FAMILY: Family = Family::Aip31108u;
}

impl GraphicController for St7565r {
    type Command = st7565r::Command;
    type Status = st7565r::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl GraphicController for St7567 {
    type Command = st7567::Command;
    type Status = st7567::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl GraphicController for Aip31108u {
    type Command = aip31108u::Command;
    type Status = aip31108u::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl CogController for St7565r {}
impl CogController for St7567 {}
