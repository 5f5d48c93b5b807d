//! The character display's blocking, stepwise and async calls.

use core::marker::PhantomData;

use super::CharacterLcd;
use super::flush::Flush;
use super::plan::Plan;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Access, Bus, BusType, Register};
use crate::command::st7066u::Command;
use crate::driver::ErrorOf;
use crate::driver::job::{Direct, Job};
use crate::driver::link::{Link, Trust};
use crate::panel::CharacterPanel;

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    fn start_cold(&mut self) {
        self.plans.each.iter_mut().for_each(Plan::start_cold);
        self.attach();
    }

    fn takes_runs(&self) -> bool {
        let gap_us = self.link.bus.byte_gap_us();
        gap_us > 0 && gap_us >= Self::SPEC.busy_us
    }

    fn flush_job(&mut self, takes_runs: bool) -> (&mut Link<B>, impl Job) {
        let (plans, screen) = (&mut self.plans, &mut self.screen);
        (
            &mut self.link,
            Flush::<P, B, CONTROLLERS> { plans, screen, takes_runs, types: PhantomData },
        )
    }

    /// The job for a user's command, and the trust that is left after it.
    fn command_job(&mut self, command: Command) -> (impl Job + use<P, B, CONTROLLERS>, Trust) {
        let is_slow = matches!(command, Command::Clear | Command::Home);
        let takes_us = if is_slow { Self::SPEC.home_us } else { Self::SPEC.busy_us };
        let accesses: [Access; CONTROLLERS] = core::array::from_fn(|controller| {
            self.plans.access(controller, Register::Command, takes_us)
        });
        // Flushing relies on everything but display control, the address counter included.
        let overrides = !matches!(command, Command::DisplayControl(_));
        (
            Direct { command: command.encode(), accesses: accesses.into_iter() },
            self.link.trust_after(overrides),
        )
    }
}

impl<P: CharacterPanel, B: Bus, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// Waits 40 ms for power, and brings the controller, from any state, to what is written and
    /// set: blank for a new display. The waits come from the bus's own delay.
    ///
    /// # Errors
    ///
    /// After a bus error, a flush finishes the job.
    pub fn init(&mut self) -> Result<(), ErrorOf<B>> {
        self.start_cold();
        self.flush()
    }

    /// Sends what has changed, and nothing if nothing has.
    ///
    /// # Errors
    ///
    /// After a bus error, in this or any other call, the next flush waits 40 ms in case the module
    /// has lost its supply, regains the nibble phase and sends everything again.
    pub fn flush(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(self.takes_runs());
        link.run(job)
    }

    /// Does one transfer of a flush, and returns `WouldBlock` until the glass has caught up.
    /// Writing between steps is safe.
    ///
    /// A step sends one byte after one wait: 65 µs by default, up to 4.1 ms in a refresh, and 40 ms
    /// after an error.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(false);
        link.step(job)
    }

    /// Regains the nibble phase and sends every setting, cell and glyph again, without blanking the
    /// screen. Call it now and then where there is electrical noise.
    pub fn refresh(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush()
    }

    /// Flushes, then sends one of the controller's own commands.
    ///
    /// The driver does not follow what it changes. Display control lasts until the driver next sends
    /// it. After any other command, more go out without flushing, and the next flush restores everything.
    pub fn send_command(&mut self, command: Command) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush()?;
        }
        let (job, trust) = self.command_job(command);
        self.link.run(job)?;
        self.link.trust = trust;
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<P: CharacterPanel, B: AsyncBus, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// As [`init`](Self::init).
    pub async fn init_async(&mut self) -> Result<(), ErrorOf<B>> {
        self.start_cold();
        self.flush_async().await
    }

    /// As [`flush`](Self::flush). If the future is dropped, the next flush puts everything right.
    pub async fn flush_async(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(self.takes_runs());
        link.run_async(job).await
    }

    /// As [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush_async().await
    }

    /// As [`send_command`](Self::send_command).
    pub async fn send_command_async(&mut self, command: Command) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush_async().await?;
        }
        let (job, trust) = self.command_job(command);
        self.link.run_async(job).await?;
        self.link.trust = trust;
        Ok(())
    }
}
