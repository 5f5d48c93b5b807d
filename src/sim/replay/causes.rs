//! Why a rule is usually broken.

use crate::sim::{Violation, ViolationKind};

pub const SLOW_CHIP: &str = "a delay suits a typical controller, whose screen is shown, but not the \
    slowest that the datasheet allows. Some modules will lose this write; wait longer.";

pub fn of(violation: &Violation) -> &'static str {
    let is_about = |word: &str| violation.rule.contains(word);
    match violation.kind {
        ViolationKind::Setup if is_about("data") => {
            "the data lines change too late, just before the strobe ends. Set them before it begins."
        }
        ViolationKind::Setup => {
            "RS, R/W or a chip select changes together with the strobe. Set it in an earlier write."
        }
        ViolationKind::Hold if is_about("during") => {
            "RS, R/W or a chip select changes while the strobe is active. The strobe may be \
             inverted, or two wires, channels or backpack pins exchanged. Once, while the pins are \
             being set up, it does no harm."
        }
        ViolationKind::Hold => {
            "a line changes together with the end of the strobe. End the strobe in a write of its own."
        }
        ViolationKind::Pulse | ViolationKind::Cycle if is_about("I2C") => {
            "the I2C clock is too fast for this chip. Try 100 kHz."
        }
        ViolationKind::Pulse | ViolationKind::Cycle if is_about("serial") => {
            "the SPI clock is too fast, or its wire rings. Lower the frequency."
        }
        ViolationKind::Pulse | ViolationKind::Cycle => {
            "the code toggles the strobe faster than the chip can follow, as code written for a \
             slower processor does. Add a delay of 1 µs after each edge."
        }
        ViolationKind::Access => "the data lines are read too soon after the strobe begins.",
        ViolationKind::Busy if violation.limit >= 4_000_000 => {
            "the driver skips the long waits between the first instructions after power-up."
        }
        ViolationKind::Busy if violation.limit >= 1_000_000 => {
            "the delay after a clear or a return home is too short or missing, so the next write \
             is lost. On four data lines, that can garble all that follows."
        }
        ViolationKind::Busy => {
            "bytes follow each other faster than the controller executes them, so some are lost. \
             If the driver polls the busy flag, the capture needs R/W too."
        }
        ViolationKind::Reset => of_reset(is_about),
        ViolationKind::Contention => {
            "two outputs are on at once. Look at R/W, the read strobe and the chip selects."
        }
        ViolationKind::Floating => {
            "nothing drives a line at the moment of a write: a pin is still an input."
        }
        ViolationKind::UndefinedCommand if is_about("control byte") => {
            "the driver sends no control byte (00 or 40) first: it may be one for a backpack."
        }
        ViolationKind::UndefinedCommand => {
            "the driver is for another controller, or the bytes arrive garbled: data lines out of \
             order, RS stuck low, a lost strobe or the wrong SPI mode."
        }
        ViolationKind::Address => {
            "the driver assumes another size of screen or another chip, or sets no address before \
             it writes."
        }
        ViolationKind::Overvoltage => {
            "the contrast or the regulator's ratio is set for another panel. This one turns dark, \
             and may be harmed."
        }
    }
}

fn of_reset(is_about: impl Fn(&str) -> bool) -> &'static str {
    if is_about("follower") {
        "the display is turned on before its voltage has settled. Wait 200 ms after the follower starts."
    } else if is_about("power-up") || is_about("circuit") {
        "the driver starts before the module is up. Wait longer after power-on."
    } else if is_about("pulse") {
        "the reset line is released too soon, or has a glitch."
    } else if is_about("during") {
        "the reset line is low, so the chip ignores everything. It is active low: drive it high."
    } else if is_about("first") {
        "the driver never pulses the reset line, which this controller needs after power-up."
    } else {
        "the driver writes as soon as the reset ends. Add a delay."
    }
}
