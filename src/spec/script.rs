//! The instructions that bring a character controller from any state to a known one, as constant data.

use bitflags::bitflags;

bitflags! {
    /// Why a script runs. It makes only the steps that are for one of those occasions.
    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Occasions: u8 {
        /// `init`, which may blank the screen.
        const INIT = 1;
        /// A refresh or a recovery, which may not.
        const REFRESH = 2;
        /// Comes with one of those two, after an error.
        const AFTER_ERROR = 4;
        /// The [`Level`](super::Level) has changed.
        const NEW_LEVEL = 8;
    }
}

impl Occasions {
    /// Whenever nothing is known of the controller.
    pub(crate) const START: Self = Self::INIT.union(Self::REFRESH);
    pub(crate) const START_OR_LEVEL: Self = Self::START.union(Self::NEW_LEVEL);
}

/// What a step sends.
#[derive(Clone, Copy)]
pub(crate) enum Sends {
    /// No byte. That brings the lines to rest, and takes the wait that is due.
    Nothing,
    Command(u8),
    /// An operand that goes to the data register.
    Data(u8),
    /// A command of the HD44780's wake-up, of which four data lines carry only the upper half.
    WakeUp(u8),
    /// The command that fills every cell with a space.
    Clear(u8),
    /// A command whose low bits are the bits of the level that `mask` picks.
    Level {
        opcode: u8,
        mask: u8,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct ScriptStep {
    pub occasions: Occasions,
    pub sends: Sends,
    /// How long the controller may be busy afterwards.
    pub takes_us: u16,
}

/// Up to `ROOM` steps. Firmware holds all of that room, so each family asks for its own.
pub(crate) struct Script<const ROOM: usize> {
    steps: [ScriptStep; ROOM],
    len: usize,
}

impl<const ROOM: usize> Script<ROOM> {
    pub(crate) const fn new() -> Self {
        let unused =
            ScriptStep { occasions: Occasions::empty(), sends: Sends::Nothing, takes_us: 0 };
        Self { steps: [unused; ROOM], len: 0 }
    }

    pub(crate) const fn add(&mut self, occasions: Occasions, sends: Sends, takes_us: u16) {
        self.steps[self.len] = ScriptStep { occasions, sends, takes_us };
        self.len += 1;
    }

    pub(crate) const fn steps(&self) -> &[ScriptStep] {
        self.steps.split_at(self.len).0
    }
}
