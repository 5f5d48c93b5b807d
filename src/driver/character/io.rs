//! The character display's blocking, stepwise and async calls.

use core::marker::PhantomData;

use super::CharacterLcd;
use super::flush::Flush;
use super::plan::Plan;
use super::script::function_set;
use crate::OutOfRange;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Access, Bus, BusType, Register};
use crate::controller::hd44780::command::Command;
use crate::controller::st7032::command as st7032;
use crate::driver::ErrorOf;
use crate::driver::job::{Direct, Job};
use crate::driver::link::{Link, Trust};
use crate::spec::Encoded;
use crate::spec::{CharacterController, CharacterPanel};

/// One of a user's instructions.
#[derive(Clone, Copy)]
struct Instruction {
    command: Encoded,
    takes_us: u16,
    /// Whether it changes what flushing relies on.
    overrides: bool,
}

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

    fn instruction(command: Command) -> Instruction {
        let is_slow = matches!(command, Command::Clear | Command::Home);
        Instruction {
            command: command.encode(),
            takes_us: if is_slow { Self::SPEC.home_us } else { Self::SPEC.busy_us },
            // Flushing relies on everything but display control, the address counter included.
            overrides: !matches!(command, Command::DisplayControl(_)),
        }
    }

    /// `command` between the function sets that enter and leave its table.
    fn extended(command: st7032::Command) -> Result<[Instruction; 3], OutOfRange> {
        use st7032::Command::{IconAddress, St7032Bias, St7036Bias, St7036TallRowOnTop};
        const { Self::HAS_CONTRAST };
        match (command, Self::SPEC.controller == CharacterController::St7032i) {
            (St7032Bias { .. }, false) | (St7036Bias { .. } | St7036TallRowOnTop(_), true) => {
                return Err(OutOfRange);
            }
            _ => {}
        }
        let select = |table: u8| Encoded::command(function_set(Self::SPEC, B::KIND) | table);
        let (takes_us, overrides) = (Self::SPEC.busy_us, matches!(command, IconAddress(_)));
        let commands = [select(command.table()), command.encode(), select(0)];
        Ok(commands.map(|command| Instruction { command, takes_us, overrides }))
    }

    /// The job for a user's instruction, and the trust that is left after it.
    fn direct_job(&mut self, direct: Instruction) -> (impl Job + use<P, B, CONTROLLERS>, Trust) {
        let Instruction { command, takes_us, overrides } = direct;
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
        if self.screen.is_sent && !self.plans.bus_changed && self.link.trust == Trust::Sound {
            return Ok(());
        }
        self.send_changes()
    }

    // Apart from `flush`, so that a call with nothing to do does not pay for setting this up.
    #[inline(never)]
    fn send_changes(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(self.takes_runs());
        link.run(job)
    }

    /// Does one transfer of a flush, and returns `WouldBlock` until the glass has caught up.
    /// Writing between steps is safe.
    ///
    /// A step sends one byte after one wait: 65 µs by default, up to 4.1 ms in a refresh, and 40 ms
    /// after an error. An ST7032's or ST7036's refresh has four steps of 50 ms.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job(false);
        link.step(job)
    }

    /// Regains the nibble phase and sends every setting, cell and glyph again, without blanking the
    /// screen. Call it now and then where there is electrical noise. On an ST7032 or ST7036 it
    /// waits 200 ms, as `init` does, for the glass's voltage to settle.
    pub fn refresh(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush()
    }

    /// Flushes, then sends one of the controller's own commands; on a 40x4, to both.
    ///
    /// The driver does not follow what it changes. Display control lasts until the driver next sends
    /// it. After any other command, more go out without flushing, and the next flush restores everything.
    pub fn send_command(&mut self, command: Command) -> Result<(), ErrorOf<B>> {
        self.send(Self::instruction(command))
    }

    /// As [`send_command`](Self::send_command), for what an ST7032 or ST7036 adds. A setting lasts
    /// until the driver next sends it, as a refresh does. For another controller this fails to build.
    ///
    /// # Errors
    ///
    /// Refuses a command that only the other of the two has.
    pub fn send_extended_command(&mut self, command: st7032::Command) -> Result<(), ErrorOf<B>> {
        Self::extended(command)?.into_iter().try_for_each(|instruction| self.send(instruction))
    }

    fn send(&mut self, instruction: Instruction) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush()?;
        }
        let (job, trust) = self.direct_job(instruction);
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
        self.send_async(Self::instruction(command)).await
    }

    /// As [`send_extended_command`](Self::send_extended_command).
    pub async fn send_extended_command_async(
        &mut self,
        command: st7032::Command,
    ) -> Result<(), ErrorOf<B>> {
        for instruction in Self::extended(command)? {
            self.send_async(instruction).await?;
        }
        Ok(())
    }

    async fn send_async(&mut self, instruction: Instruction) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush_async().await?;
        }
        let (job, trust) = self.direct_job(instruction);
        self.link.run_async(job).await?;
        self.link.trust = trust;
        Ok(())
    }
}
