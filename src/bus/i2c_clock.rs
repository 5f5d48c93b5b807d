//! What an I2C bus can spare when it is told its clock.

use super::Transfer;

/// The least time that a byte and its acknowledge take; 0 if that is not known.
#[derive(Clone, Copy, Debug)]
pub(super) struct ByteTime {
    pub(super) us: u16,
}

impl ByteTime {
    pub(super) const UNKNOWN: Self = Self { us: 0 };

    pub(super) const fn at(hz: u32) -> Self {
        match 9_000_000_u32.checked_div(hz) {
            Some(us @ ..=0xFFFF) => Self { us: us as u16 },
            _ => Self::UNKNOWN,
        }
    }

    /// The transfer's wait, less the address and the first byte: nothing reaches the controller sooner.
    pub(super) fn wait_ns(self, Transfer { access, bytes }: Transfer<'_>) -> Option<u32> {
        let spared_us = if bytes.is_empty() { 0 } else { self.us.saturating_mul(2) };
        access.after(access.wait_us.saturating_sub(spared_us)).wait_ns()
    }
}
