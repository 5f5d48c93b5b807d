//! Working through a family's script.

use crate::spec::{Occasions, ScriptStep};

/// How far one controller has come in the script.
#[derive(Debug)]
pub(super) struct Setup {
    /// Why the script is due or running. Empty if it is neither.
    occasions: Occasions,
    next_step: u8,
    /// The level that the script sends, or has sent.
    pub(super) level: u8,
}

impl Setup {
    pub(super) const DONE: Self = Self { occasions: Occasions::empty(), next_step: 0, level: 0 };

    /// Makes the next start an `init`, until one has run to its end.
    pub(super) fn ask_for_init(&mut self) {
        self.occasions = self.occasions & Occasions::AFTER_ERROR | Occasions::INIT;
    }

    pub(super) fn is_init(&self) -> bool {
        self.occasions.contains(Occasions::INIT)
    }

    /// Starts from the first step, as nothing is known of the controller.
    pub(super) fn restart(&mut self, after_error: bool) {
        self.next_step = 0;
        if !self.is_init() {
            self.occasions |= Occasions::REFRESH;
        }
        if after_error {
            self.occasions |= Occasions::AFTER_ERROR;
        }
    }

    /// Must not be called in mid-script: the steps that each send a part of the level have to agree.
    pub(super) fn ask_for_level(&mut self, level: u8) {
        if level != self.level {
            self.level = level;
            self.occasions |= Occasions::NEW_LEVEL;
        }
    }

    /// The next step that is due, if any is.
    pub(super) fn next<'a>(&mut self, script: &'a [ScriptStep]) -> Option<&'a ScriptStep> {
        while !self.occasions.is_empty() {
            let Some(step) = script.get(usize::from(self.next_step)) else { break };
            self.next_step += 1;
            if step.occasions.intersects(self.occasions) {
                return Some(step);
            }
        }
        self.occasions = Occasions::empty();
        self.next_step = 0;
        None
    }
}
