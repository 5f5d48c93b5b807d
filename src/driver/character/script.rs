//! The instructions that bring a controller from any state to a known one, as constant data.

use crate::bus::BusKind;
use crate::command::st7066u::{Command, DisplayControl, EntryMode, Function, POWER_ON_US};
use crate::panel::CharacterSpec;

const FIRST_WAKE_UP_US: u16 = 4_100;
const SECOND_WAKE_UP_US: u16 = 160;
const MOST_STEPS: usize = 11;

/// Why the script runs, and what is special about a step.
pub(super) type Flags = u8;

/// For `init`, which may blank the screen.
pub(super) const COLD: Flags = 0x01;
/// For a refresh or a recovery, which may not.
pub(super) const WARM: Flags = 0x02;
/// Beside either, after an error.
pub(super) const FAILED: Flags = 0x04;
/// The step is part of the wake-up.
pub(super) const WAKE_UP: Flags = 0x10;
/// The step sends nothing, which brings the lines to rest.
pub(super) const EMPTY: Flags = 0x20;

const ALWAYS: Flags = COLD | WARM;
pub(super) const CLEAR: u8 = opcode(Command::Clear);

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) flags: Flags,
    pub(super) command: u8,
    pub(super) takes_us: u16,
}

pub(super) struct Script {
    steps: [Step; MOST_STEPS],
    len: usize,
}

/// The longest that any instruction takes, the first after power-on included.
pub(super) const fn longest_us(spec: &CharacterSpec) -> u16 {
    longer(FIRST_WAKE_UP_US, spec.home_us)
}

const fn longer(one_us: u16, other_us: u16) -> u16 {
    if one_us > other_us { one_us } else { other_us }
}

pub(super) const fn opcode(command: Command) -> u8 {
    command.encode().bytes()[0]
}

impl Script {
    pub(super) const fn new(spec: &CharacterSpec, kind: BusKind) -> Self {
        let CharacterSpec { busy_us, home_us, .. } = *spec;
        let lines = if spec.layout().two_lines() { Function::TWO_LINES } else { Function::empty() };
        let narrow = opcode(Command::FunctionSet(lines));
        let wide = opcode(Command::FunctionSet(lines.union(Function::EIGHT_BIT)));
        let function = if kind.is_four_bit() { narrow } else { wide };

        let mut script =
            Self { steps: [Step { flags: 0, command: 0, takes_us: 0 }; MOST_STEPS], len: 0 };
        // Once the module answers again, it may just have got its supply back.
        script.add(FAILED | EMPTY | WAKE_UP, 0, POWER_ON_US);
        // Coming to rest may finish a strobe, and so start any instruction.
        script.add(ALWAYS | EMPTY, 0, longest_us(spec));
        // Three times "8-bit mode" gets there from either mode and either nibble. The first may
        // complete a byte that was half sent, at worst to a home.
        script.add(ALWAYS | WAKE_UP, wide, longest_us(spec));
        script.add(ALWAYS | WAKE_UP, wide, longer(SECOND_WAKE_UP_US, busy_us));
        script.add(ALWAYS | WAKE_UP, wide, busy_us);
        if kind.is_four_bit() {
            script.add(ALWAYS | WAKE_UP, narrow, busy_us);
        }
        script.add(ALWAYS, function, busy_us);
        script.add(COLD, opcode(Command::DisplayControl(DisplayControl::empty())), busy_us);
        script.add(COLD, CLEAR, home_us);
        // Only home zeroes the shift without blanking the screen.
        script.add(WARM, opcode(Command::Home), home_us);
        script.add(ALWAYS, opcode(Command::EntryMode(EntryMode::INCREMENT)), busy_us);
        script
    }

    const fn add(&mut self, flags: Flags, command: u8, takes_us: u16) {
        self.steps[self.len] = Step { flags, command, takes_us };
        self.len += 1;
    }

    pub(super) const fn steps(&self) -> &[Step] {
        self.steps.split_at(self.len).0
    }
}
