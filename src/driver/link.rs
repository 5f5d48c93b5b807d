//! Carries jobs out on a bus, and knows when one broke off.

use super::ErrorOf;
use super::job::Job;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Bus, BusType};
use crate::spec::Packet;
use crate::{Defect, Error};

/// How far the controller can be trusted to hold what was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trust {
    Uninitialized,
    /// Not at all. Also the state during each transfer, so an error, a dropped future and a panic
    /// all leave it behind without any code running.
    Broken,
    /// Broken, by an error. That may have been a pulled cable, so the module may be starting up.
    Failed,
    /// A user's command changed what flushing relies on. More commands may follow it undisturbed.
    Overridden,
    Sound,
}

#[derive(Debug)]
pub(super) struct Link<B> {
    pub(super) bus: B,
    pub(super) trust: Trust,
}

impl<B> Link<B> {
    pub(super) const fn new(bus: B) -> Self {
        Self { bus, trust: Trust::Uninitialized }
    }

    pub(super) fn attach(&mut self) {
        if self.trust != Trust::Failed {
            self.trust = Trust::Broken;
        }
    }

    pub(super) fn invalidate(&mut self) {
        if self.trust != Trust::Uninitialized {
            self.attach();
        }
    }

    /// Whether a flush is due before a user's command.
    pub(super) fn flushes_first(&self) -> bool {
        self.trust != Trust::Overridden
    }

    /// The trust to set once a user's command has gone out.
    pub(super) fn trust_after(&self, overrides: bool) -> Trust {
        if overrides { Trust::Overridden } else { self.trust }
    }
}

impl<B: BusType> Link<B> {
    /// Readies `job` for its next transfer.
    #[inline(always)]
    fn begin(&mut self, job: &mut impl Job) -> Result<(), ErrorOf<B>> {
        if self.trust != Trust::Sound {
            if self.trust == Trust::Uninitialized {
                return Err(Error::NotInitialized);
            }
            job.forget(self.trust == Trust::Failed);
        }
        self.trust = Trust::Broken;
        Ok(())
    }

    /// Takes the outcome of a transfer. Returns false if there was none to make.
    #[inline(always)]
    fn end(&mut self, sent: Option<Result<(), B::Error>>) -> Result<bool, ErrorOf<B>> {
        let sent = sent.transpose().map_err(|cause| self.fail(Error::Bus(cause)))?;
        self.trust = Trust::Sound;
        Ok(sent.is_some())
    }

    fn fail(&mut self, error: ErrorOf<B>) -> ErrorOf<B> {
        self.trust = Trust::Failed;
        error
    }

    /// Turns a defect into an error. Whatever was sent while it lasted cannot be trusted.
    pub(super) fn condemn(&mut self, defect: Option<Defect>) -> Result<(), ErrorOf<B>> {
        let Some(defect) = defect else { return Ok(()) };
        Err(self.fail(Error::SelfTest(defect)))
    }

    /// Hands the bus to `action`, which leaves the trust as it was unless it fails.
    pub(super) fn borrow<T>(
        &mut self,
        action: impl FnOnce(&mut B) -> Result<T, B::Error>,
    ) -> Result<T, ErrorOf<B>> {
        let before = self.trust;
        if before == Trust::Uninitialized {
            return Err(Error::NotInitialized);
        }
        self.trust = Trust::Broken;
        let result = action(&mut self.bus).map_err(|cause| self.fail(Error::Bus(cause)))?;
        self.trust = before;
        Ok(result)
    }
}

impl<B: Bus> Link<B> {
    /// Makes one transfer. Returns false if the job had none left.
    #[inline(always)]
    fn transfer(&mut self, job: &mut impl Job, packet: &mut Packet) -> Result<bool, ErrorOf<B>> {
        self.begin(job)?;
        packet.clear();
        let sent = job.next(packet).map(|transfer| self.bus.write(transfer));
        self.end(sent)
    }

    pub(super) fn step(&mut self, mut job: impl Job) -> nb::Result<(), ErrorOf<B>> {
        if self.transfer(&mut job, &mut Packet::new())? {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }

    pub(super) fn run(&mut self, mut job: impl Job) -> Result<(), ErrorOf<B>> {
        let mut packet = Packet::new();
        while self.transfer(&mut job, &mut packet)? {}
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<B: AsyncBus> Link<B> {
    pub(super) async fn run_async(&mut self, mut job: impl Job) -> Result<(), ErrorOf<B>> {
        loop {
            self.begin(&mut job)?;
            let sent = match job.next(&mut Packet::new()) {
                Some(transfer) => Some(self.bus.write(transfer).await),
                None => None,
            };
            if !self.end(sent)? {
                return Ok(());
            }
        }
    }
}
