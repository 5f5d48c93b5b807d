//! The job of sending a user's command.

use core::marker::PhantomData;
use core::ops::Range;

use crate::bus::Transfer;
use crate::driver::job::Job;
use crate::spec::Packet;
use crate::spec::graphic::{Family, Instruction, Step, Visibility};

/// Each step of `command`, to each of `chips` of family `C`.
pub(super) struct SendCommand<C, I> {
    command: I,
    chips: Range<usize>,
    step: u8,
    visibility: Visibility,
    family: PhantomData<C>,
}

impl<C, I> SendCommand<C, I> {
    pub(super) fn new(command: I, chips: Range<usize>, visibility: Visibility) -> Self {
        Self { command, chips, step: 0, visibility, family: PhantomData }
    }
}

impl<C: Family, I: Instruction> Job for SendCommand<C, I> {
    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        while !self.chips.is_empty() {
            if let Some(Step { encoded, wait_us }) = self.command.step(self.step, self.visibility) {
                self.step += 1;
                packet.extend(encoded.bytes());
                let access = C::access(self.chips.start, encoded.register());
                let access = access.after(wait_us.unwrap_or(access.wait_us));
                return Some(Transfer::new(access, packet.bytes()));
            }
            self.chips.start += 1;
            self.step = 0;
        }
        None
    }
}
