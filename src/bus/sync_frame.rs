//! Serial framing for a controller that has no RS line in serial mode.

use super::transfer::Register;

/// Five ones, then R/W, RS and a zero.
const SYNC: u8 = 0b1111_1000;
const RS: u8 = 0b0000_0010;

/// A sync byte, then each half of `byte` padded with zeros, so that only a sync has five ones in a row.
pub(super) const fn frame(register: Register, byte: u8) -> [u8; 3] {
    let sync = if matches!(register, Register::Data) { SYNC | RS } else { SYNC };
    [sync, byte & 0xF0, byte << 4]
}
