//! The few things in which the controllers of this family differ.

use crate::sim::Controller;

/// A two-byte command that waits for its second byte.
#[derive(Clone, Copy, PartialEq)]
pub enum Operand {
    Contrast,
    Booster,
    SleepSelect,
    AdvancedControl,
    Ignored,
}

/// What a command outside the common table does.
#[derive(Clone, Copy)]
pub enum Extra {
    Nothing,
    Await(Operand),
    /// A test code, which stops the chip.
    EnterTestMode,
    /// A test code that takes an operand.
    TwoByteTest,
}

pub struct Dialect {
    /// The first and last code of each extra command.
    extras: &'static [(u8, u8, Extra)],
    pub booster_operands: &'static [u8],
    /// The value of `Registers::advanced_control` after a reset; 0 on a chip without it.
    pub advanced_control: u8,
    /// Status bit 5 is set while the display is on, not while it is off.
    pub reports_display_on: bool,
    /// `E2` does all that the reset line does.
    pub resets_fully: bool,
    /// The column always goes from the last to the first.
    pub wraps: bool,
}

const ST7567: Dialect = Dialect {
    extras: &[(0xF8, 0xF8, Extra::Await(Operand::Booster))],
    booster_operands: &[0, 1],
    advanced_control: 0,
    reports_display_on: false,
    resets_fully: false,
    wraps: false,
};

const ST7567S: Dialect = Dialect { wraps: true, ..ST7567 };

const ST7565R: Dialect = Dialect {
    extras: &[
        (0xF8, 0xF8, Extra::Await(Operand::Booster)),
        (0xAC, 0xAD, Extra::Await(Operand::SleepSelect)),
        (0xF0, 0xFF, Extra::EnterTestMode),
    ],
    booster_operands: &[0, 1, 3],
    ..ST7567
};

const UC1701: Dialect = Dialect {
    extras: &[
        (0xF8, 0xF8, Extra::Await(Operand::Ignored)),
        (0xFA, 0xFA, Extra::Await(Operand::AdvancedControl)),
        (0xAC, 0xAC, Extra::Nothing),
        (0xAD, 0xAD, Extra::Await(Operand::Ignored)),
        (0xFB, 0xFF, Extra::TwoByteTest),
    ],
    booster_operands: &[0],
    advanced_control: 0x90,
    reports_display_on: true,
    // Derived: its sheet powers down with this command alone.
    resets_fully: true,
    wraps: false,
};

impl Dialect {
    pub fn of(chip: Controller) -> &'static Self {
        match chip {
            Controller::St7565r => &ST7565R,
            Controller::St7567s => &ST7567S,
            Controller::Uc1701 => &UC1701,
            _ => &ST7567,
        }
    }

    pub fn extra(&self, byte: u8) -> Option<Extra> {
        let found = self.extras.iter().find(|(first, last, _)| (first..=last).contains(&&byte));
        found.map(|&(_, _, extra)| extra)
    }

    /// The operands that the extra commands can leave the chip waiting for.
    pub fn operands(&self) -> impl Iterator<Item = Operand> {
        self.extras.iter().filter_map(|&(_, _, extra)| match extra {
            Extra::Await(operand) => Some(operand),
            _ => None,
        })
    }

    pub fn has_test_mode(&self) -> bool {
        self.extras.iter().any(|(_, _, extra)| matches!(extra, Extra::EnterTestMode))
    }
}
