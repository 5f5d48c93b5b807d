//! What all controllers' instructions are made of.

use crate::OutOfRange;
use crate::bus::Register;

/// A number in `0..=MAX`: an argument that cannot spill into its opcode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UpTo<const MAX: u8>(u8);

impl<const MAX: u8> UpTo<MAX> {
    /// Checks `value` at run time.
    pub const fn new(value: u8) -> Option<Self> {
        if value <= MAX { Some(Self(value)) } else { None }
    }

    /// Checks `VALUE` at compile time.
    ///
    /// ```compile_fail,E0080
    /// let line = newhaven_lcd::command::UpTo::<63>::of::<64>();
    /// ```
    pub const fn of<const VALUE: u8>() -> Self {
        const { assert!(VALUE <= MAX, "the argument is out of range") };
        Self(VALUE)
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }
}

impl<const MAX: u8> TryFrom<u8> for UpTo<MAX> {
    type Error = OutOfRange;

    fn try_from(value: u8) -> Result<Self, OutOfRange> {
        Self::new(value).ok_or(OutOfRange)
    }
}

impl<const MAX: u8> From<UpTo<MAX>> for u8 {
    fn from(value: UpTo<MAX>) -> Self {
        value.0
    }
}

/// A command as it goes on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Encoded {
    register: Register,
    bytes: [u8; 2],
    has_operand: bool,
}

impl Encoded {
    pub(crate) const fn command(opcode: u8) -> Self {
        Self { register: Register::Command, bytes: [opcode, 0], has_operand: false }
    }

    pub(crate) const fn with_operand(opcode: u8, operand: u8) -> Self {
        Self { register: Register::Command, bytes: [opcode, operand], has_operand: true }
    }

    pub(crate) const fn data(byte: u8) -> Self {
        Self { register: Register::Data, ..Self::command(byte) }
    }

    /// The register that all of the bytes go to.
    pub const fn register(&self) -> Register {
        self.register
    }

    /// One or two bytes.
    pub const fn bytes(&self) -> &[u8] {
        self.bytes.split_at(1 + self.has_operand as usize).0
    }
}
