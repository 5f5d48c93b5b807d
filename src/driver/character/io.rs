//! The character display's blocking, stepwise and async calls.

use core::marker::PhantomData;

use super::flush::CharacterFlush;
use super::lcd::CharacterLcd;
use super::wanted::FlushState;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Access, Bus, BusType, Register};
use crate::controller::hd44780::command::Command;
use crate::driver::ErrorOf;
use crate::driver::job::{Direct, Job};
use crate::driver::link::{Link, Trust};
use crate::spec::{CharacterPanel, Encoded};

/// One byte of a user's command.
#[derive(Clone, Copy)]
pub(crate) struct UserCommand {
    pub command: Encoded,
    pub takes_us: u16,
    /// Whether it changes what flushing relies on.
    pub overrides: bool,
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    fn ask_for_init(&mut self) {
        self.plans.each.iter_mut().for_each(|plan| plan.setup.ask_for_init());
        self.attach();
    }

    fn is_up_to_date(&self) -> bool {
        self.wanted.flush_state == FlushState::Sent && self.link.trust == Trust::Sound
    }

    fn bus_takes_runs(&self) -> bool {
        let gap_us = self.link.bus.byte_gap_us();
        gap_us > 0 && gap_us >= P::SPEC.busy_us
    }

    fn flush_job(&mut self, takes_runs: bool) -> (&mut Link<B>, impl Job) {
        let Self { link, plans, wanted } = self;
        (link, CharacterFlush { plans, wanted, takes_runs, bus: PhantomData::<B> })
    }

    fn instruction(command: Command) -> UserCommand {
        let is_slow = matches!(command, Command::Clear | Command::Home);
        UserCommand {
            command: command.encode(),
            takes_us: if is_slow { P::SPEC.home_us } else { P::SPEC.busy_us },
            // Flushing relies on everything but display control, the address counter included.
            overrides: !matches!(command, Command::DisplayControl(_)),
        }
    }

    /// The job for a user's instruction, and the trust that is left after it.
    fn direct_job(&mut self, direct: UserCommand) -> (impl Job + use<P, B, CONTROLLERS>, Trust) {
        let UserCommand { command, takes_us, overrides } = direct;
        let accesses: [Access; CONTROLLERS] = core::array::from_fn(|controller| {
            self.plans.access(controller, Register::Command, takes_us)
        });
        (Direct { command, accesses: accesses.into_iter() }, self.link.trust_after(overrides))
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
        self.ask_for_init();
        self.flush()
    }

    /// Sends what has changed, and nothing if nothing has.
    ///
    /// # Errors
    ///
    /// After a bus error, in this or any other call, the next flush waits 40 ms in case the module
    /// has lost its supply, regains the nibble phase and sends everything again.
    pub fn flush(&mut self) -> Result<(), ErrorOf<B>> {
        if self.is_up_to_date() {
            return Ok(());
        }
        self.send_changes()
    }

    // Apart from `flush`, so that a call with nothing to do does not pay for setting this up.
    #[inline(never)]
    fn send_changes(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(self.bus_takes_runs());
        link.run(job)
    }

    /// Does one transfer of a flush, and returns `WouldBlock` until the glass has caught up.
    /// Writing between steps is safe.
    ///
    /// A step sends one byte after one wait: 65 µs by default, up to 4.1 ms in a refresh, and 40 ms
    /// after an error. On a module with `set_contrast`, a refresh has four steps of 50 ms.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(false);
        link.step(job)
    }

    /// Regains the nibble phase and sends every setting, cell and glyph again, without blanking the
    /// screen. Call it now and then where there is electrical noise. On a module with `set_contrast`
    /// it waits 200 ms, as `init` does, for the glass's voltage to settle.
    ///
    /// One within 40 ms of the module's power coming back may not take. The next one does.
    pub fn refresh(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush()
    }

    /// Flushes, then sends one of the controller's own commands; on a 40x4, to both.
    ///
    /// The driver does not follow what it changes. Display control lasts until the driver next sends
    /// it. After any other command, more go out without flushing, and the next flush restores everything.
    pub fn send_command(&mut self, command: Command) -> Result<(), ErrorOf<B>> {
        self.send([Self::instruction(command)])
    }

    pub(crate) fn send(
        &mut self,
        instructions: impl IntoIterator<Item = UserCommand>,
    ) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush()?;
        }
        for instruction in instructions {
            let (job, trust) = self.direct_job(instruction);
            self.link.run(job)?;
            self.link.trust = trust;
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<P: CharacterPanel, B: AsyncBus, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// As [`init`](Self::init).
    pub async fn init_async(&mut self) -> Result<(), ErrorOf<B>> {
        self.ask_for_init();
        self.flush_async().await
    }

    /// As [`flush`](Self::flush). If the future is dropped, the next flush puts everything right.
    pub async fn flush_async(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(self.bus_takes_runs());
        link.run_async(job).await
    }

    /// As [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush_async().await
    }

    /// As [`send_command`](Self::send_command).
    pub async fn send_command_async(&mut self, command: Command) -> Result<(), ErrorOf<B>> {
        self.send_async([Self::instruction(command)]).await
    }

    pub(crate) async fn send_async(
        &mut self,
        instructions: impl IntoIterator<Item = UserCommand>,
    ) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush_async().await?;
        }
        for instruction in instructions {
            let (job, trust) = self.direct_job(instruction);
            self.link.run_async(job).await?;
            self.link.trust = trust;
        }
        Ok(())
    }
}
