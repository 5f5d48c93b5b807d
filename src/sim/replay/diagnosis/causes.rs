//! Why a rule is usually broken, and whether that does harm.

use std::vec::Vec;

use super::Evidence;
use crate::sim::board::FORGIVEN_RECOVERY;
use crate::sim::chip::HURRIED;
use crate::sim::replay::Finding;
use crate::sim::replay::bench::Breaches;
use crate::sim::{Controller, Violation, ViolationKind};

const SLOW_CHIP: &str = "a delay suits a typical controller, whose screen is shown, but not the \
    slowest that the datasheet allows. Some modules will lose this write; wait longer.";

const SLOW_CHIP_COPES: &str = "a delay suits a typical controller, but not the slowest that the \
    datasheet allows. It is a near miss, or the screen would be the same.";

/// Each rule that was broken, in the order of their first times.
pub fn findings(evidence: &Evidence<'_>) -> Vec<Finding> {
    let bench = evidence.bench;
    let finding = |breaches: &Breaches| {
        let (first, excuse) = (breaches.first, excuse(breaches, evidence));
        let cause = excuse.unwrap_or_else(|| of(&first));
        Finding { first, count: breaches.count, cause, is_harmless: excuse.is_some() }
    };
    let mut findings: Vec<Finding> = bench.broken.iter().map(finding).collect();
    if !findings.iter().any(|finding| finding.first.kind == ViolationKind::Busy) {
        let is_harmless = bench.slow.as_ref().is_some_and(|slow| slow.glass() == bench.sim.glass());
        let cause = if is_harmless { SLOW_CHIP_COPES } else { SLOW_CHIP };
        findings.extend(bench.early_when_slow.map(|first| Finding {
            first,
            count: 1,
            cause,
            is_harmless,
        }));
    }
    findings.sort_by_key(|finding| finding.first.time_ns);
    findings
}

/// Why a broken rule does no harm, if programs that work on real panels break it so.
fn excuse(breaches: &Breaches, evidence: &Evidence<'_>) -> Option<&'static str> {
    use ViolationKind::{Address, Cycle, Floating, Hold, Pulse, Reset, Setup, UndefinedCommand};
    let Violation { kind, rule, .. } = breaches.first;
    let is_about = |words: &str| rule.contains(words);
    let is_st7920 = evidence.replay.module.chip == Controller::St7920;
    let tally = evidence.verdict.tally;
    let is_sound = evidence.verdict.works() && tally.oddities * 10 <= tally.judged;
    Some(match kind {
        _ if rule == HURRIED => "most programs for this chip are quicker than its datasheet.",
        _ if rule == FORGIVEN_RECOVERY => {
            "makers' own programs wait no longer. A slow chip may start blank."
        }
        Setup if is_about("RE and G") => {
            "the top rows may be spoiled until they are written again."
        }
        Cycle if is_about("slow") => "the maker's own programs are as slow.",
        Setup | Hold | Pulse | Cycle if breaches.are_near_misses => "it is a near miss.",
        Hold if is_about("during") && is_st7920 => "this chip takes its lines as the strobe ends.",
        Hold if is_about("during") && breaches.count <= 2 && is_sound => {
            "this is usual while the pins are being set up."
        }
        Floating if is_about("sampled") => "a read outside a strobe changes nothing.",
        Reset if is_about("follower") => "the screen may be faint for a moment.",
        Address if is_about("last column") => "the bytes beyond the last column are not shown.",
        Address | UndefinedCommand if is_sound && !is_about("write") => {
            "the rest of the traffic makes sense, and the chip ignores this."
        }
        _ => return None,
    })
}

fn of(violation: &Violation) -> &'static str {
    let is_about = |word: &str| violation.rule.contains(word);
    match violation.kind {
        ViolationKind::Setup if is_about("select") || is_about("serial") => {
            "the serial clock rises too soon after a line changes. Lower the frequency."
        }
        ViolationKind::Setup if is_about("data") => {
            "the data lines change too late, just before the strobe ends. Set them before it begins."
        }
        ViolationKind::Setup => {
            "RS, R/W or a chip select changes together with the strobe. Set it in an earlier write."
        }
        ViolationKind::Hold if is_about("select is low") => {
            "an ST7920 hears the clock even while it is deselected. Its CS is active high, and it \
             needs a bus of its own."
        }
        ViolationKind::Hold if is_about("select") || is_about("serial") => {
            "a line changes too soon after the serial clock rises. Lower the frequency."
        }
        ViolationKind::Hold if is_about("during") => {
            "RS, R/W or a chip select changes while the strobe is active. The strobe may be \
             inverted, or two wires, channels or backpack pins exchanged."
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
