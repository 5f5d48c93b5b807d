//! What the blocking and async front ends have in common: each job and each fixed sequence.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Range;

use super::GraphicLcd;
use super::command::SendCommand;
use super::plan::{Goal, GraphicFlush};
use crate::OutOfRange;
use crate::buffer::{Buffer, PageWrite, StripBuffer};
use crate::bus::{BusType, OptionalPin};
use crate::draw::Painter;
use crate::driver::job::Job;
use crate::driver::link::{Link, Trust};
use crate::spec::graphic::{
    FamilyOf, GraphicController, GraphicPanel, Instruction, PanelSize, Switches, Visibility,
};

/// 10 kΩ and 1 µF hold the reset line low for 16 ms, and their tolerances add to that.
const RC_RESET_NS: u32 = 30_000_000;

impl<P: GraphicPanel, B: BusType, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    pub(super) const SUPPLY_STABLE_NS: u32 = 1_000 * Self::FACTS.chip.supply_wait_us;

    /// Each level of the reset pin, and how long it lasts.
    pub(super) const fn reset_pulse<R: OptionalPin>() -> [(bool, u32); 2] {
        let chip = Self::FACTS.chip;
        let rise_ns = if R::IS_TIED { RC_RESET_NS } else { 0 };
        [(false, 1_000 * chip.reset_pulse_us), (true, rise_ns + 1_000 * chip.reset_wait_us)]
    }

    pub(super) fn all_chips() -> Range<usize> {
        0..Self::FACTS.chips()
    }

    pub(crate) fn one_chip(from_left: u8) -> Result<Range<usize>, OutOfRange> {
        let chip = usize::from(from_left);
        if chip < Self::FACTS.chips() { Ok(chip..chip + 1) } else { Err(OutOfRange) }
    }

    pub(super) fn after_reset(&mut self) {
        self.buffer.power_on();
        self.plan.progress.visibility = Visibility::Hidden;
        self.attach();
    }

    fn wanted(&self) -> Goal {
        Goal { settings: self.settings, scrolled: self.view.scrolled }
    }

    pub(super) fn flush_job(&mut self) -> (&mut Link<B>, impl Job) {
        self.job_towards(self.wanted())
    }

    /// A flush into power save that leaves the wanted state alone, for the next `init` to show.
    pub(super) fn power_off_job(&mut self) -> (&mut Link<B>, impl Job) {
        let mut wanted = self.wanted();
        wanted.settings.switches |= Switches::POWER_SAVE;
        self.job_towards(wanted)
    }

    fn job_towards(
        &mut self,
        wanted: Goal,
    ) -> (&mut Link<B>, GraphicFlush<'_, FamilyOf<P>, &mut F>) {
        let transfer_cost = self.link.bus.transfer_cost();
        let (plan, source) = (&mut self.plan, &mut self.buffer);
        (&mut self.link, GraphicFlush { plan, source, wanted, transfer_cost, family: PhantomData })
    }

    pub(super) fn check_span(page: u8, column: u8, len: usize) -> Result<(), OutOfRange> {
        let room = Self::FACTS.width.checked_sub(column).filter(|&room| room > 0);
        if page < Self::FACTS.pages && room.is_some_and(|room| len <= room.into()) {
            Ok(())
        } else {
            Err(OutOfRange)
        }
    }

    /// As [`check_span`](Self::check_span), for bytes whose neighbours are not known.
    pub(super) fn check_write(page: u8, column: u8, len: usize) -> Result<(), OutOfRange> {
        let step = Self::FACTS.chip.columns_per_write;
        if column % step != 0 || len % usize::from(step) != 0 {
            return Err(OutOfRange);
        }
        Self::check_span(page, column, len)
    }

    /// The job of sending a user's bytes. It must follow a flush.
    pub(super) fn write_job<'a>(
        &'a mut self,
        page: u8,
        column: u8,
        bytes: &'a [u8],
    ) -> (&'a mut Link<B>, impl Job) {
        let (wanted, source) = (self.wanted(), PageWrite::new(page, column, bytes));
        let (plan, family) = (&mut self.plan, PhantomData::<FamilyOf<P>>);
        (&mut self.link, GraphicFlush { plan, source, wanted, transfer_cost: 0, family })
    }

    /// The job for a user's command, and the trust that is left after it.
    pub(super) fn command_job(
        &self,
        chips: Range<usize>,
        command: <P::Controller as GraphicController>::Command,
    ) -> (impl Job + use<P, B, F>, Trust) {
        let job = SendCommand::<FamilyOf<P>, _>::new(command, chips, self.plan.progress.visibility);
        (job, self.link.trust_after(command.overrides()))
    }
}

impl<P, B, F, const WIDTH: usize, const PAGES: usize> GraphicLcd<P, B, F>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: BusType,
    F: Buffer<Size = P::Size, Storage = StripBuffer<WIDTH, PAGES>>,
{
    /// Draws one page into the strip, for the next flush to send.
    pub(super) fn draw_strip(
        &mut self,
        page: u8,
        draw: impl FnOnce(&mut Painter<'_, StripBuffer<WIDTH, PAGES>>) -> Result<(), Infallible>,
    ) {
        let strip = self.buffer.borrow_mut();
        strip.move_to(page);
        let Ok(()) = draw(&mut Painter::new(strip, self.view));
        strip.finish();
    }
}
