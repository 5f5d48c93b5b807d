//! The device on the I2C bus, a byte at a time: an expander, or a controller's own input.
//!
//! No time passes here, so the bytes can come from a bus controller or from a recording.

use super::{Board, limits};
use crate::sim::chip::Target;
use crate::sim::{ViolationKind, Wiring};

// The bits of a control byte.
const ANOTHER_FOLLOWS: u8 = 0x80;
const DATA_FOLLOWS: u8 = 0x40;

/// What the device takes the next byte for.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Expected {
    /// It is not addressed.
    #[default]
    Nothing,
    Read,
    /// A control byte, or an expander's first byte.
    First,
    /// A byte for an expander after its first.
    More,
    /// What this control byte announced.
    Announced(u8),
}

impl Board {
    /// A start or repeated start with an address. Returns whether the device acknowledges.
    pub fn i2c_start(&mut self, address: u8, is_read: bool) -> bool {
        let own_address = match &self.expander {
            Some(expander) => expander.i2c_address(),
            // The controllers can't be read over I2C.
            None => (self.wiring == Wiring::I2c && !is_read)
                .then_some(self.panel.module.own_i2c_address()),
        };
        let is_addressed = self.panel.is_plugged && own_address == Some(address);
        self.i2c = match (is_addressed, is_read) {
            (false, _) => Expected::Nothing,
            (true, true) => Expected::Read,
            (true, false) => Expected::First,
        };
        is_addressed
    }

    /// Holds a period of the clock against the limit of the device, if that is addressed.
    pub fn check_i2c_clock(&mut self, period_ns: u64) {
        let min_ns = limits::i2c_cycle(&self.panel.module, self.wiring);
        if period_ns + self.panel.log.slack_ns < min_ns && self.i2c != Expected::Nothing {
            self.panel.log.report_limit(
                ViolationKind::Cycle,
                "I2C clock period",
                min_ns,
                period_ns,
            );
        }
    }

    /// A byte whose acknowledge clock ends now. A busy controller acknowledges it too.
    pub fn i2c_write(&mut self, byte: u8) {
        match self.i2c {
            Expected::Nothing | Expected::Read => {}
            Expected::First if self.expander.is_none() => {
                if byte & !(ANOTHER_FOLLOWS | DATA_FOLLOWS) != 0 {
                    self.panel.log.report(
                        ViolationKind::UndefinedCommand,
                        "undefined control byte",
                        byte,
                    );
                }
                self.i2c = Expected::Announced(byte);
            }
            Expected::First | Expected::More => {
                let is_first = core::mem::replace(&mut self.i2c, Expected::More) == Expected::First;
                self.write_expander(byte, is_first);
            }
            Expected::Announced(control) => {
                let target = Target { chips: 1, is_data: control & DATA_FOLLOWS != 0 };
                self.panel.write(target, byte, &self.wires);
                if control & ANOTHER_FOLLOWS != 0 {
                    self.i2c = Expected::First;
                }
            }
        }
    }

    /// A byte whose first clock begins now. The bus rests high if nothing answers.
    pub fn i2c_read(&mut self) -> u8 {
        if self.i2c == Expected::Read { self.read_expander() } else { 0xFF }
    }

    pub fn i2c_stop(&mut self) {
        self.i2c = Expected::Nothing;
    }
}
