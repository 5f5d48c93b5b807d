//! Works out the transfers that bring one controller to the wanted state.
//!
//! Each change starts a round: those steps of the script that are due, and then a pass. A round is
//! never cut short, so neither a setting nor text can starve the other.

use super::pass::Pass;
use super::setup::Setup;
use super::wanted::Wanted;
use crate::bus::{Access, POWER_ON_US, Register};
use crate::spec::Packet;
use crate::spec::{CharacterPanel, Level, ScriptStep, Sends};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Stage {
    Idle,
    Script,
    Pass,
}

// The small fields come first, as in `CharacterLcd`.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Plan<P> {
    /// How long the last instruction may take.
    pub(super) busy_us: u16,
    /// Whether anything has changed since the last round began.
    pub(super) needs_round: bool,
    stage: Stage,
    pub(super) setup: Setup,
    pub(super) pass: Pass<P>,
}

impl<P: CharacterPanel> Plan<P> {
    const HAS_LEVEL: bool = !matches!(P::SPEC.chip.level, Level::Trimmer);

    pub(super) const NEW: Self = Self {
        busy_us: 0,
        needs_round: false,
        stage: Stage::Idle,
        setup: Setup::DONE,
        pass: Pass::NEW,
    };

    /// Nothing is known of the controller any more.
    pub(super) fn forget(&mut self, after_error: bool) {
        self.stage = Stage::Idle;
        self.busy_us = if self.setup.is_init() { POWER_ON_US } else { 0 };
        self.setup.restart(after_error);
        self.pass.forget();
    }

    /// An access that waits for the last instruction, and may itself take `takes_us`.
    pub(super) fn access(&mut self, register: Register, takes_us: u16) -> Access {
        Access::new(register).after(core::mem::replace(&mut self.busy_us, takes_us))
    }

    /// Puts the next transfer's bytes into `packet`, and says where and when they go.
    pub(super) fn next<const CONTROLLERS: usize>(
        &mut self,
        script: &[ScriptStep],
        wanted: &mut Wanted<P, CONTROLLERS>,
        controller: usize,
        takes_runs: bool,
        packet: &mut Packet,
    ) -> Option<Access> {
        loop {
            match self.stage {
                Stage::Idle if !self.needs_round => return None,
                Stage::Idle => {
                    self.needs_round = false;
                    if Self::HAS_LEVEL {
                        self.setup.ask_for_level(wanted.level());
                    }
                    self.stage = Stage::Script;
                }
                Stage::Script => {
                    if let Some(step) = self.setup.next(script) {
                        return Some(self.make(step, packet));
                    }
                    self.pass.begin(wanted, controller);
                    self.stage = Stage::Pass;
                }
                Stage::Pass => {
                    if let Some(register) = self.pass.next(takes_runs, packet) {
                        return Some(self.access(register, P::SPEC.busy_us));
                    }
                    self.stage = Stage::Idle;
                }
            }
        }
    }

    fn make(&mut self, step: &ScriptStep, packet: &mut Packet) -> Access {
        let is_data = matches!(step.sends, Sends::Data(_));
        let register = if is_data { Register::Data } else { Register::Command };
        let wake_up = matches!(step.sends, Sends::WakeUp(_));
        let access = Access { wake_up, ..self.access(register, step.takes_us) };
        let byte = match step.sends {
            Sends::Command(byte) | Sends::Data(byte) | Sends::WakeUp(byte) => byte,
            Sends::Clear(command) => {
                self.pass.ram.note_clear();
                command
            }
            Sends::Level { opcode, mask } if Self::HAS_LEVEL => {
                opcode | (self.setup.level & mask) >> (mask.trailing_zeros() % u8::BITS)
            }
            Sends::Level { .. } | Sends::Nothing => return access,
        };
        packet.push(byte);
        access
    }
}
