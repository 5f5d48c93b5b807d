//! The character display's blocking, stepwise and async calls.

use super::CharacterLcd;
use super::plan::Flush;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Access, Bus, BusKind, BusType, Register};
use crate::command::st7066u::Command;
use crate::driver::ErrorOf;
use crate::driver::job::{Direct, Job};
use crate::driver::link::{Link, Trust};
use crate::panel::CharacterPanel;

impl<P: CharacterPanel, B: BusType> CharacterLcd<P, B> {
    fn flush_job(&mut self) -> (&mut Link<B>, impl Job) {
        let four_bit: bool = B::KIND == BusKind::FourBit;
        (
            &mut self.link,
            Flush { plan: &mut self.plan, screen: &self.screen, spec: Self::SPEC, four_bit },
        )
    }

    /// The job for a user's command, and the trust that is left after it.
    fn command_job(&mut self, command: Command) -> (impl Job + use<P, B>, Trust) {
        let takes_us: u16 = if matches!(command, Command::Clear | Command::Home) {
            Self::SPEC.home_us
        } else {
            Self::SPEC.busy_us
        };
        let access: Access = self.plan.access(Register::Command, takes_us);
        // Flushing relies on everything but display control, the address counter included.
        let overrides: bool = !matches!(command, Command::DisplayControl(_));
        (
            Direct { command: command.encode(), accesses: core::iter::once(access) },
            self.link.trust_after(overrides),
        )
    }
}

impl<P: CharacterPanel, B: Bus> CharacterLcd<P, B> {
    /// Waits 40 ms for power, and brings the controller, from any state, to what is written and
    /// set: blank for a new display. The waits come from the bus's own delay.
    ///
    /// # Errors
    ///
    /// After a bus error, a flush finishes the job.
    pub fn init(&mut self) -> Result<(), ErrorOf<B>> {
        self.plan.cold = true;
        self.attach();
        self.flush()
    }

    /// Sends what has changed, and nothing if nothing has.
    ///
    /// # Errors
    ///
    /// After a bus error, in this or any other call, the next flush regains the nibble phase and
    /// sends everything again.
    pub fn flush(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job();
        link.run(job)
    }

    /// Does one transfer of a flush, and returns `WouldBlock` until the glass has caught up.
    /// Writing between steps is safe.
    ///
    /// A step goes through the cells on show at most seven times, and sends one byte after one busy
    /// wait: 65 µs by default, up to 4.1 ms after a fault, and 40 ms after a failed `init`.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job();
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
impl<P: CharacterPanel, B: AsyncBus> CharacterLcd<P, B> {
    /// As [`init`](Self::init).
    pub async fn init_async(&mut self) -> Result<(), ErrorOf<B>> {
        self.plan.cold = true;
        self.attach();
        self.flush_async().await
    }

    /// As [`flush`](Self::flush). If the future is dropped, the next flush puts everything right.
    pub async fn flush_async(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job();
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
