//! The job of sending a screen's changes to its controllers, which take turns. No I/O.

use core::marker::PhantomData;

use super::plan::Plan;
use super::screen::Screen;
use super::script::{Script, Step};
use crate::bus::{Access, BusType, Chip, Register, Transfer};
use crate::driver::job::{Job, Packet};
use crate::spec::CharacterPanel;

/// Each controller's plan, and what they share.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Plans<const CONTROLLERS: usize> {
    /// Whether the bus has a change of its own to carry out.
    pub(super) bus_changed: bool,
    last_controller: u8,
    pub(super) each: [Plan; CONTROLLERS],
}

impl<const CONTROLLERS: usize> Plans<CONTROLLERS> {
    pub(super) const NEW: Self =
        Self { bus_changed: false, last_controller: 0, each: [Plan::NEW; CONTROLLERS] };

    /// As [`Plan::access`], outside the plan.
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

pub(super) struct Flush<'a, P, B, const CONTROLLERS: usize> {
    pub(super) plans: &'a mut Plans<CONTROLLERS>,
    pub(super) screen: &'a mut Screen<CONTROLLERS>,
    pub(super) takes_runs: bool,
    pub(super) types: PhantomData<(P, B)>,
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Flush<'_, P, B, CONTROLLERS> {
    const SCRIPT: &'static Script = &Script::new(&P::SPEC, B::KIND);
    const STEPS: &'static [Step] = Self::SCRIPT.steps();
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Job for Flush<'_, P, B, CONTROLLERS> {
    fn forget(&mut self, after_error: bool) {
        // The script begins with an empty transfer too.
        self.plans.bus_changed = false;
        self.plans.each.iter_mut().for_each(|plan| plan.forget(after_error));
        self.screen.touch_all();
    }

    #[inline(always)]
    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        if self.plans.bus_changed {
            self.plans.bus_changed = false;
            return Some(packet.commands());
        }
        for later in 0..CONTROLLERS {
            let controller = (usize::from(self.plans.last_controller) + 1 + later) % CONTROLLERS;
            let plan = &mut self.plans.each[controller];
            let next = plan.next::<P, CONTROLLERS>(
                Self::STEPS,
                self.screen,
                controller,
                self.takes_runs,
                packet,
            );
            if let Some(access) = next {
                return Some(Transfer::new(
                    self.plans.directed(controller, access),
                    packet.bytes(),
                ));
            }
        }
        self.screen.is_sent = true;
        None
    }
}
