//! Work for a bus, one transfer at a time.

use crate::bus::{Access, Transfer};
use crate::spec::{Encoded, Packet};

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
