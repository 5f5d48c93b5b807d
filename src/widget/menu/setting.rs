//! The types of variable that a menu can edit.

use crate::text::Integer;

/// An integer type of up to 32 bits, or `usize` up to that much. It is sealed.
#[diagnostic::on_unimplemented(
    message = "a menu can't edit a `{Self}`",
    note = "keep it as an integer of up to 32 bits, such as tenths of a degree, and give the item `decimals`"
)]
pub trait Setting: Integer + Ranked {}

#[expect(unnameable_types, reason = "it seals `Setting`")]
pub trait Ranked {
    /// The rank of zero.
    const ZERO: u32;
    /// The rank of the type's highest value.
    const HIGHEST: u32;

    /// Its place among the values of 32 bits, lowest first.
    fn rank(self) -> u32;

    fn from_rank(rank: u32) -> Self;
}

/// Rust has no trait for what the integer types have in common.
macro_rules! settings {
    ($zero:literal: $($type:ty)+) => {$(
        impl Setting for $type {}

        impl Ranked for $type {
            const ZERO: u32 = $zero;
            const HIGHEST: u32 = (<$type>::MAX as u32).wrapping_add($zero);

            fn rank(self) -> u32 {
                (self as u32).wrapping_add($zero)
            }

            fn from_rank(rank: u32) -> Self {
                rank.wrapping_sub($zero) as Self
            }
        }
    )+};
}

settings!(0: u8 u16 u32 usize);
settings!(0x8000_0000: i8 i16 i32);
