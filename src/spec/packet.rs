//! Bytes that a family or a plan puts together for one transfer.

use crate::bus::{Access, Register, Transfer};

/// The longest command sequence is a COG module's set-up, of 12 bytes.
const PACKET_BYTES: usize = 15;

/// Room for the bytes of a transfer that no buffer holds. It is in RAM, which some DMA needs.
// Aligned, it is cleared by words.
#[repr(C, align(4))]
pub(crate) struct Packet {
    bytes: [u8; PACKET_BYTES],
    len: u8,
}

impl Packet {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; PACKET_BYTES], len: 0 }
    }

    pub(crate) const fn of(bytes: &[u8]) -> Self {
        let mut packet = Self::new();
        packet.extend(bytes);
        packet
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    pub(crate) const fn push(&mut self, byte: u8) {
        if !self.is_full() {
            self.bytes[self.len as usize] = byte;
            self.len += 1;
        }
    }

    pub(crate) const fn extend(&mut self, mut bytes: &[u8]) {
        while let [first, rest @ ..] = bytes {
            self.push(*first);
            bytes = rest;
        }
    }

    pub(crate) const fn bytes(&self) -> &[u8] {
        // The remainder only spares the firmware a bounds check.
        self.bytes.split_at(self.len as usize % (PACKET_BYTES + 1)).0
    }

    /// As many zeros as fit, up to `count`.
    pub(crate) fn zeros(&mut self, count: usize) -> &[u8] {
        *self = Self::new();
        self.bytes.get(..count).unwrap_or(&self.bytes)
    }

    pub(crate) fn commands(&self) -> Transfer<'_> {
        Transfer::new(Access::new(Register::Command), self.bytes())
    }

    /// One byte.
    pub(crate) fn only(&mut self, byte: u8) -> &[u8] {
        self.bytes[0] = byte;
        &self.bytes[..1]
    }

    pub(crate) const fn is_full(&self) -> bool {
        self.len as usize >= PACKET_BYTES
    }
}
