//! Work for a bus, one transfer at a time.

use crate::bus::{Access, Register, Transfer};
use crate::spec::Encoded;

/// The longest command sequence is a COG module's set-up, of 12 bytes.
const PACKET_BYTES: usize = 15;

/// Room for the bytes of a transfer that no buffer holds. It is in RAM, which some DMA needs.
// Aligned, it is cleared by words.
#[repr(C, align(4))]
pub(super) struct Packet {
    bytes: [u8; PACKET_BYTES],
    len: u8,
}

impl Packet {
    pub(super) const fn new() -> Self {
        Self { bytes: [0; PACKET_BYTES], len: 0 }
    }

    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    pub(super) const fn push(&mut self, byte: u8) {
        if !self.is_full() {
            self.bytes[self.len as usize] = byte;
            self.len += 1;
        }
    }

    pub(super) const fn extend(&mut self, mut bytes: &[u8]) {
        while let [first, rest @ ..] = bytes {
            self.push(*first);
            bytes = rest;
        }
    }

    pub(super) const fn bytes(&self) -> &[u8] {
        // The remainder only spares the firmware a bounds check.
        self.bytes.split_at(self.len as usize % (PACKET_BYTES + 1)).0
    }

    /// As many zeros as fit, up to `count`.
    pub(super) fn zeros(&mut self, count: usize) -> &[u8] {
        *self = Self::new();
        self.bytes.get(..count).unwrap_or(&self.bytes)
    }

    pub(super) fn commands(&self) -> Transfer<'_> {
        Transfer::new(Access::new(Register::Command), self.bytes())
    }

    /// One byte.
    pub(super) fn only(&mut self, byte: u8) -> &[u8] {
        self.bytes[0] = byte;
        &self.bytes[..1]
    }

    pub(super) const fn is_full(&self) -> bool {
        self.len as usize >= PACKET_BYTES
    }
}

/// A sequence of transfers. A job does no I/O, so blocking, stepwise and async calls share it.
pub(super) trait Job {
    /// Nothing is known of the controller any more: `after_error`, not even that it has power.
    fn forget(&mut self, after_error: bool) {
        let _ = after_error;
    }

    /// The next transfer, which the job counts as done from then on. `packet` comes empty.
    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>>;
}

/// One command, sent once for each of `accesses`.
pub(super) struct Direct<I> {
    pub(super) command: Encoded,
    pub(super) accesses: I,
}

impl<I: Iterator<Item = Access>> Job for Direct<I> {
    fn next<'a>(&'a mut self, _packet: &'a mut Packet) -> Option<Transfer<'a>> {
        let access = Access { register: self.command.register(), ..self.accesses.next()? };
        Some(Transfer::new(access, self.command.bytes()))
    }
}
