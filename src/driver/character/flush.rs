//! The job of sending a display's changes to its controllers, which take turns.

use core::marker::PhantomData;

use super::plan::Plan;
use super::wanted::{FlushState, Wanted};
use crate::bus::{Access, BusType, Chip, Register, Transfer};
use crate::controller::character::script;
use crate::driver::job::Job;
use crate::spec::{CharacterPanel, Packet};

/// Each controller's plan, and what they share.
// The small fields come first, as in `CharacterLcd`.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Plans<P, const CONTROLLERS: usize> {
    /// Whether the bus has been told to switch its backlight. Any transfer carries that out.
    pub(super) is_backlight_due: bool,
    last_controller: u8,
    pub(super) each: [Plan<P>; CONTROLLERS],
}

impl<P: CharacterPanel, const CONTROLLERS: usize> Plans<P, CONTROLLERS> {
    pub(super) const NEW: Self =
        Self { is_backlight_due: false, last_controller: 0, each: [Plan::NEW; CONTROLLERS] };

    /// As [`Plan::access`], for a transfer that is not the plan's own.
    pub(super) fn access(
        &mut self,
        controller: usize,
        register: Register,
        takes_us: u16,
    ) -> Access {
        let access = self.each[controller % CONTROLLERS].access(register, takes_us);
        self.directed(controller, access)
    }

    /// Sends `access` to `controller`. Its wait serves the other one too.
    fn directed(&mut self, controller: usize, access: Access) -> Access {
        if CONTROLLERS == 1 {
            return access;
        }
        self.last_controller = controller as u8;
        let other = &mut self.each[(controller + 1) % CONTROLLERS];
        other.busy_us = other.busy_us.saturating_sub(access.wait_us);
        Access { chip: if controller == 0 { Chip::First } else { Chip::Second }, ..access }
    }
}

pub(super) struct CharacterFlush<'a, P, B, const CONTROLLERS: usize> {
    pub(super) plans: &'a mut Plans<P, CONTROLLERS>,
    pub(super) wanted: &'a mut Wanted<P, CONTROLLERS>,
    /// Whether the bus is so slow that bytes can follow each other with no wait.
    pub(super) takes_runs: bool,
    pub(super) bus: PhantomData<B>,
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Job
    for CharacterFlush<'_, P, B, CONTROLLERS>
{
    fn forget(&mut self, after_error: bool) {
        self.plans.each.iter_mut().for_each(|plan| plan.forget(after_error));
        self.wanted.touch_all();
    }

    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        let Self { plans, wanted, takes_runs, .. } = self;
        if wanted.flush_state == FlushState::Changed {
            wanted.flush_state = FlushState::Sending;
            plans.each.iter_mut().for_each(|plan| plan.needs_round = true);
        }
        for turn in 1..=CONTROLLERS {
            let controller = (usize::from(plans.last_controller) + turn) % CONTROLLERS;
            let (plan, script) = (&mut plans.each[controller], const { script::<P, B>() });
            if let Some(access) = plan.next(script, wanted, controller, *takes_runs, packet) {
                plans.is_backlight_due = false;
                return Some(Transfer::new(plans.directed(controller, access), packet.bytes()));
            }
        }
        wanted.flush_state = FlushState::Sent;
        core::mem::take(&mut plans.is_backlight_due).then(|| packet.commands())
    }
}
