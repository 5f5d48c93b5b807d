//! Work for a bus, one transfer at a time.

use crate::bus::{Access, Register, Transfer};
use crate::command::Encoded;

/// The longest command sequence is a COG module's set-up, of 12 bytes.
const PACKET_BYTES: usize = 16;

/// Room for the bytes of a transfer that no buffer holds. It is in RAM, which some DMA needs.
pub(super) struct Packet {
    bytes: [u8; PACKET_BYTES],
    len: usize,
}

impl Packet {
    pub(super) const fn new() -> Self {
        Self { bytes: [0; PACKET_BYTES], len: 0 }
    }

    pub(super) const fn push(&mut self, byte: u8) {
        // No sequence fills a packet. The remainder only spares the firmware a bounds check.
        self.bytes[self.len % PACKET_BYTES] = byte;
        self.len += 1;
    }

    pub(super) const fn extend(&mut self, mut bytes: &[u8]) {
        while let [first, rest @ ..] = bytes {
            self.push(*first);
            bytes = rest;
        }
    }

    pub(super) const fn bytes(&self) -> &[u8] {
        self.bytes.split_at(self.len % PACKET_BYTES).0
    }

    /// As many zeros as fit, up to `count`, from a packet that is still empty.
    pub(super) fn zeros(&self, count: usize) -> &[u8] {
        self.bytes.get(..count).unwrap_or(&self.bytes)
    }

    pub(super) fn commands(&self) -> Transfer<'_> {
        Transfer::new(Access::new(Register::Command), self.bytes())
    }

    /// One byte, from a packet that is still empty.
    pub(super) fn only(&mut self, byte: u8) -> &[u8] {
        self.bytes[0] = byte;
        &self.bytes[..1]
    }

    pub(super) fn is_full(&self) -> bool {
        self.len >= PACKET_BYTES - 1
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
