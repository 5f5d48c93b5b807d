//! The instructions that bring a controller from any state to a known one, as constant data.

use crate::bus::{BusKind, POWER_ON_US};
use crate::controller::hd44780::command::{Command, DisplayControl, EntryMode, Function};
use crate::controller::st7032::command as st7032;
use crate::spec::CharacterSpec;
use crate::spec::UpTo;

const FIRST_WAKE_UP_US: u16 = 4_100;
const SECOND_WAKE_UP_US: u16 = 160;
/// A quarter of the 200 ms that the follower takes to settle, which no one wait can hold.
const SETTLING_US: u16 = 50_000;
const MOST_STEPS: usize = 14;

/// Why the script runs, and what is special about a step.
pub(super) type Flags = u8;

/// For `init`, which may blank the screen.
pub(super) const COLD: Flags = 0x01;
/// For a refresh or a recovery, which may not.
pub(super) const WARM: Flags = 0x02;
/// Beside either, after an error.
pub(super) const FAILED: Flags = 0x04;
/// For a new contrast alone.
pub(super) const CONTRAST: Flags = 0x08;
/// The step is part of the wake-up.
pub(super) const WAKE_UP: Flags = 0x10;
/// The step sends nothing, which brings the lines to rest.
pub(super) const EMPTY: Flags = 0x20;
/// The step carries bits 3 to 0 of the contrast.
const CONTRAST_LOW: Flags = 0x40;
/// The step carries bits 5 and 4.
const CONTRAST_HIGH: Flags = 0x80;

const ALWAYS: Flags = COLD | WARM;
pub(super) const CLEAR: u8 = opcode(Command::Clear);

#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) flags: Flags,
    pub(super) command: u8,
    pub(super) takes_us: u16,
}

impl Step {
    pub(super) fn with_contrast(&self, contrast: u8) -> u8 {
        match self.flags & (CONTRAST_LOW | CONTRAST_HIGH) {
            0 => self.command,
            CONTRAST_LOW => self.command | contrast & 0x0F,
            _ => self.command | contrast >> 4,
        }
    }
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

/// The function set that the driver works with.
pub(super) const fn function_set(spec: &CharacterSpec, kind: BusKind) -> u8 {
    let lines = if spec.layout().two_lines() { Function::TWO_LINES } else { Function::empty() };
    let width = if kind.is_four_bit() { Function::empty() } else { Function::EIGHT_BIT };
    opcode(Command::FunctionSet(lines.union(width)))
}

impl Script {
    pub(super) const fn new(spec: &CharacterSpec, kind: BusKind) -> Self {
        let CharacterSpec { busy_us, home_us, .. } = *spec;
        let mut script =
            Self { steps: [Step { flags: 0, command: 0, takes_us: 0 }; MOST_STEPS], len: 0 };
        if kind.is_character_parallel() {
            script.wake_up(spec, kind);
        } else {
            // A transfer that broke off may have delivered any instruction.
            script.add(ALWAYS | EMPTY, 0, home_us);
        }
        if spec.model().has_contrast {
            script.power_up(spec, function_set(spec, kind));
        }
        script.add(ALWAYS | CONTRAST, function_set(spec, kind), busy_us);
        script.add(COLD, opcode(Command::DisplayControl(DisplayControl::empty())), busy_us);
        script.add(COLD, CLEAR, home_us);
        // Only home zeroes the shift without blanking the screen.
        script.add(WARM, opcode(Command::Home), home_us);
        script.add(ALWAYS, opcode(Command::EntryMode(EntryMode::INCREMENT)), busy_us);
        script
    }

    const fn wake_up(&mut self, spec: &CharacterSpec, kind: BusKind) {
        let wide = function_set(spec, BusKind::EightBit);
        // Once the module answers again, it may just have got its supply back.
        self.add(FAILED | EMPTY | WAKE_UP, 0, POWER_ON_US);
        // Coming to rest may finish a strobe, and so start any instruction.
        self.add(ALWAYS | EMPTY, 0, longest_us(spec));
        // Three times "8-bit mode" gets there from either mode and either nibble. The first may
        // complete a byte that was half sent, at worst to a home.
        self.add(ALWAYS | WAKE_UP, wide, longest_us(spec));
        self.add(ALWAYS | WAKE_UP, wide, longer(SECOND_WAKE_UP_US, spec.busy_us));
        self.add(ALWAYS | WAKE_UP, wide, spec.busy_us);
        if kind.is_four_bit() {
            self.add(ALWAYS | WAKE_UP, function_set(spec, kind), spec.busy_us);
        }
    }

    /// Sets the glass's voltage, and leaves table 1 selected.
    const fn power_up(&mut self, spec: &CharacterSpec, function_set: u8) {
        use st7032::Command::{ContrastLow, Follower, Power, St7032Bias};
        const fn opcode(command: st7032::Command) -> u8 {
            command.encode().bytes()[0]
        }
        let CharacterSpec { busy_us, booster, quarter_bias: quarter, .. } = *spec;
        // The ST7036 takes the same byte, as "not three lines".
        let bias = St7032Bias { quarter, frequency: UpTo::of::<4>() };
        let power = Power { icons: false, booster, contrast_high: UpTo::of::<0>() };
        let follower = Follower { on: true, ratio: UpTo::new(spec.ratio).unwrap() };

        self.add(ALWAYS | CONTRAST, function_set | 1, busy_us);
        self.add(ALWAYS, opcode(bias), busy_us);
        self.add(ALWAYS | CONTRAST | CONTRAST_LOW, opcode(ContrastLow(UpTo::of::<0>())), busy_us);
        self.add(ALWAYS | CONTRAST | CONTRAST_HIGH, opcode(power), busy_us);
        // The chip can't be read, so a refresh too has to allow for a follower that was off.
        self.add(ALWAYS, opcode(follower), SETTLING_US);
        self.add(ALWAYS | EMPTY, 0, SETTLING_US);
        self.add(ALWAYS | EMPTY, 0, SETTLING_US);
        self.add(ALWAYS | EMPTY, 0, SETTLING_US);
    }

    const fn add(&mut self, flags: Flags, command: u8, takes_us: u16) {
        self.steps[self.len] = Step { flags, command, takes_us };
        self.len += 1;
    }

    pub(super) const fn steps(&self) -> &[Step] {
        self.steps.split_at(self.len).0
    }
}
