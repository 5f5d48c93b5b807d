//! The strobed buses: 6800, 8080, and the four- and eight-bit buses with an E line.

use std::vec::Vec;

use super::limits::{self, BusLimits};
use super::panel::Panel;
use super::wires::{Change, Wires};
use crate::sim::Controller;
use crate::sim::ViolationKind::{Access, Contention, Cycle, Floating, Hold, Pulse, Setup};
use crate::sim::chip::Target;
use crate::sim::log::Log;
use crate::sim::wiring::{DATA, ENABLES, Lines, SELECTS};
use crate::sim::{Line, Module, Wiring};

const ACTIVE_LOW: Lines = Line::Wr.bit() | Line::Rd.bit();
/// /CS is not among them: a cycle is its overlap with the strobe, so either may begin or end one.
const ADDRESS: Lines = Line::Rs.bit() | Line::Rw.bit() | SELECTS;

/// A strobe that has begun.
#[derive(Clone, Copy)]
struct Strobe {
    target: Target,
    is_read: bool,
    began_ns: u64,
}

/// The times of the last events. Strobes that select no chip are meant for another device.
#[derive(Default)]
struct History {
    address_changed: Option<u64>,
    data_changed: Option<u64>,
    strobe_began: Option<u64>,
    strobe_ended: Option<u64>,
    write_ended: Option<u64>,
}

/// The bus input of the chips that share a strobe.
pub struct Parallel {
    strobes: Lines,
    /// /CS, on a bus that has it.
    select: Lines,
    limits: &'static BusLimits,
    strobe: Option<Strobe>,
    history: History,
}

impl Parallel {
    /// An input for each controller with a strobe of its own.
    pub fn all(module: &Module, wiring: Wiring) -> Vec<Self> {
        let limits = limits::parallel(module, wiring);
        let strobes: &[Lines] = match wiring {
            Wiring::Spi | Wiring::I2c => &[],
            Wiring::Parallel8080 => &[ACTIVE_LOW],
            _ if module.two_controllers => &[Line::E.bit(), Line::E2.bit()],
            _ => &[Line::E.bit()],
        };
        let select = Line::Cs.at(matches!(wiring, Wiring::Parallel6800 | Wiring::Parallel8080));
        let input =
            |&strobes| Self { strobes, select, limits, strobe: None, history: History::default() };
        strobes.iter().map(input).collect()
    }

    pub fn forget_cycle(&mut self) {
        (self.strobe, self.history) = (None, History::default());
    }

    /// Reacts to a change of the data lines, the address lines or a strobe; one group at a time.
    #[inline]
    pub fn react(&mut self, change: Change, wires: &Wires, panel: &mut Panel) {
        let touched: Lines = change.levels | change.floating;
        if touched & DATA != 0 {
            self.data_changed(change, wires, &mut panel.log);
        }
        if touched & ADDRESS != 0 {
            self.address_changed(change, wires, panel);
        }
        if change.levels & (self.strobes | self.select) != 0 {
            self.strobe_changed(change, wires, panel);
        }
    }

    #[inline]
    fn data_changed(&mut self, change: Change, wires: &Wires, log: &mut Log) {
        if change.levels | change.floating & wires.floating() != 0 {
            log.require_gap(Hold, "data hold", self.limits.data_hold, self.history.write_ended);
        }
        self.history.data_changed = Some(log.now_ns);
        self.check_contention(wires.driven & change.floating, log);
    }

    fn address_changed(&mut self, change: Change, wires: &Wires, panel: &mut Panel) {
        self.history.address_changed = Some(panel.log.now_ns);
        if change.levels == 0 {
            return;
        }
        let hold_ns: u64 = self.limits.address_hold;
        let Some(old) = self.strobe else {
            panel.log.require_gap(Hold, "address hold", hold_ns, self.history.strobe_ended);
            return;
        };
        let new = Strobe { began_ns: old.began_ns, ..self.decode(wires, panel) };
        if old.target.chips | new.target.chips != 0 {
            panel.log.report_limit(Hold, "address hold (changed during the strobe)", hold_ns, 0);
        }
        self.strobe = Some(new);
        self.check_contention(wires.driven, &mut panel.log);
    }

    fn strobe_changed(&mut self, change: Change, wires: &Wires, panel: &mut Panel) {
        let asserted: Lines = (wires.levels ^ ACTIVE_LOW) & self.strobes;
        if asserted == 0 || wires.levels & self.select != 0 {
            if let Some(strobe) = self.strobe.take().filter(|strobe| strobe.target.chips != 0) {
                self.end(strobe, wires, panel);
            }
            return;
        }
        let strobe = self.decode(wires, panel);
        if strobe.target.chips != 0 {
            if !asserted.is_power_of_two() {
                panel.log.report(Contention, "read and write strobes at once", 0);
            }
            // A pin's first level is not an edge, so no time is measured up to it.
            if change.floating == 0 {
                self.check_beginning(&mut panel.log);
            }
            let has_both = strobe.target.chips.count_ones() > 1 || !wires.levels & ENABLES == 0;
            if strobe.is_read && has_both {
                panel.log.report(Contention, "read from both chips at once", 0xFF);
            }
            self.history.strobe_began = Some(strobe.began_ns);
        }
        self.strobe = Some(strobe);
        self.check_contention(wires.driven, &mut panel.log);
    }

    fn check_beginning(&self, log: &mut Log) {
        let (limits, history): (&BusLimits, &History) = (self.limits, &self.history);
        log.require_gap(Setup, "address setup", limits.address_setup, history.address_changed);
        log.require_gap(Cycle, "bus cycle", limits.cycle, history.strobe_began);
        log.require_gap(Pulse, "pause between strobes", limits.pause, history.strobe_ended);
    }

    fn end(&mut self, strobe: Strobe, wires: &Wires, panel: &mut Panel) {
        let (limits, log): (&BusLimits, &mut Log) = (self.limits, &mut panel.log);
        self.history.strobe_ended = Some(log.now_ns);
        if strobe.is_read {
            log.require_gap(Pulse, "read strobe", limits.read_pulse, Some(strobe.began_ns));
        } else {
            log.require_gap(Pulse, "write strobe", limits.write_pulse, Some(strobe.began_ns));
            log.require_gap(Setup, "data setup", limits.data_setup, self.history.data_changed);
            self.history.write_ended = Some(log.now_ns);
        }
        complete(strobe, wires, panel);
    }

    /// The read during which the chip drives the data lines.
    #[inline]
    fn read(&self) -> Option<Strobe> {
        self.strobe.filter(|strobe| strobe.is_read && strobe.target.chips != 0)
    }

    #[inline]
    fn check_contention(&self, driven: Lines, log: &mut Log) {
        if driven & DATA != 0 && self.read().is_some() {
            log.report(Contention, "data lines driven during a read", driven as u8);
        }
    }

    pub fn is_reading(&self) -> bool {
        self.read().is_some()
    }

    pub fn answer(&self, wires: &Wires, panel: &Panel) -> Option<u8> {
        self.read().map(|read| panel.answer(read.target, wires))
    }

    /// The chip's answer as an input on `lines` gets it now.
    pub fn sample(&self, lines: Lines, wires: &Wires, panel: &mut Panel) -> Option<u8> {
        let Some(read) = self.read() else {
            let floating: u8 = (lines & wires.floating()) as u8;
            if floating != 0 && panel.is_plugged {
                panel.log.report(Floating, "data lines sampled outside a read", floating);
            }
            return None;
        };
        let byte: u8 = panel.answer(read.target, wires);
        let began_ns: Option<u64> = Some(read.began_ns);
        let is_valid: bool =
            panel.log.require_gap(Access, "read access", self.limits.access, began_ns);
        Some(if is_valid { byte } else { !byte })
    }

    pub fn stray_cycle(&self, wires: &Wires, panel: &mut Panel) {
        let strobe = self.decode(wires, panel);
        if strobe.target.chips != 0 {
            complete(strobe, wires, panel);
        }
    }

    /// What a strobe that began now would do.
    #[inline]
    fn decode(&self, wires: &Wires, panel: &Panel) -> Strobe {
        let (module, levels) = (&panel.module, wires.levels);
        let chips = match module.chip {
            _ if !panel.is_plugged || levels & self.select != 0 => 0,
            Controller::Aip31108u => module.selected_chips(levels),
            _ => 1 << u8::from(Line::E2.is_in(self.strobes)),
        };
        Strobe {
            target: Target { chips, is_data: Line::Rs.is_in(levels) },
            is_read: Line::Rw.is_in(levels) || !Line::Rd.is_in(levels),
            began_ns: panel.log.now_ns,
        }
    }
}

fn complete(strobe: Strobe, wires: &Wires, panel: &mut Panel) {
    if strobe.is_read {
        panel.finish_read(strobe.target);
    } else {
        panel.write(strobe.target, wires.levels as u8, wires);
    }
}
