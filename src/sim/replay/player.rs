//! Putting a capture's levels on the board's lines.

use super::bench::Bench;
use super::capture::Step;
use super::i2c::{Decoder, Relay};
use super::pins::ACTIVE_LOW;
use super::survey::Survey;
use crate::sim::wiring::{DATA, ENABLES, Lines, SDA, SELECTS};
use crate::sim::{Line, Wiring};

pub const STROBES: Lines = ENABLES | Line::Wr.bit() | Line::Rd.bit();
const ADDRESS: Lines = Line::Rs.bit() | Line::Rw.bit() | SELECTS;
const SCL: Lines = Line::Scl.bit();

pub struct Player {
    pub bench: Bench,
    pub i2c: Option<(Decoder, Relay)>,
    last: Step,
    wiring: Wiring,
    active_high_selects: Lines,
    has_begun: bool,
    changed_ns: u64,
    /// A strobe is still open that began before the capture did.
    is_in_first_strobe: bool,
}

/// The strobes and the select that are asserted.
fn active(step: Step) -> Lines {
    (step.levels ^ ACTIVE_LOW) & step.known & (STROBES | Line::Cs.bit())
}

/// The lines that the microcontroller drives. In a read, the data lines show the chip's answer.
fn driven(step: Step) -> Lines {
    let is_reading = Line::Rw.is_in(step.levels) || Line::Rd.is_in(active(step));
    step.known & !(if is_reading { DATA } else { 0 })
}

impl Player {
    pub fn new(bench: Bench, survey: &Survey) -> Self {
        let active_high_selects = bench.sim.board.lock().panel.module.active_high_selects();
        Self {
            bench,
            active_high_selects,
            last: Step::default(),
            wiring: survey.wiring,
            i2c: survey.device.map(|device| (Decoder::new(), Relay::new(device.map))),
            has_begun: false,
            changed_ns: 0,
            is_in_first_strobe: false,
        }
    }

    pub fn play(&mut self, step: Step) {
        if let Some((decoder, relay)) = &mut self.i2c {
            decoder
                .take(step, &mut |time_ns, symbol| relay.pass_on(time_ns, symbol, &mut self.bench));
        }
        let lines = if self.i2c.is_some() { !(SCL | SDA) } else { Lines::MAX };
        let on_pins =
            |step: Step| Step { known: step.known & lines, levels: step.levels & lines, ..step };
        let (from, to) = (on_pins(self.last), on_pins(step));
        if (from.known, from.levels) != (to.known, to.levels) {
            self.changed_ns = step.time_ns;
            if self.has_begun { self.change(from, to) } else { self.begin(to) }
        }
        self.last = step;
    }

    pub fn finish(&mut self) {
        if let Some((decoder, relay)) = &mut self.i2c {
            decoder.settle(u64::MAX, &mut |time_ns, symbol| {
                relay.pass_on(time_ns, symbol, &mut self.bench)
            });
        }
        self.bench.at(self.last.time_ns, |_| {});
        // Some drivers watch the busy flag with the strobe held.
        if active(self.last) & STROBES != 0 {
            self.pass_on_status(self.last, self.changed_ns);
            self.pass_on_status(self.last, self.last.time_ns);
        }
    }

    /// Tells the bench what the data lines show, if these are the levels of a status read.
    fn pass_on_status(&mut self, step: Step, time_ns: u64) {
        if driven(step) != step.known && !Line::Rs.is_in(step.levels) {
            self.bench.note_status(time_ns, step.levels as u8);
        }
    }

    fn begin(&mut self, step: Step) {
        (self.has_begun, self.is_in_first_strobe) = (true, active(step) & STROBES != 0);
        if !self.bench.is_cold {
            self.bench.unmeasured_from_ns = Some(step.time_ns);
        }
        self.bench.at(step.time_ns, |board| board.adopt(driven(step), step.levels));
    }

    fn change(&mut self, from: Step, to: Step) {
        let ending = active(from) & !active(to);
        if ending & STROBES != 0 && !self.is_in_first_strobe {
            self.pass_on_status(from, to.time_ns);
        }
        // The chip latches that cycle too, but nothing is known of its times.
        let is_stray = self.is_in_first_strobe && ending & STROBES & !Line::E2.bit() != 0;
        self.is_in_first_strobe &= active(from) == active(to);

        let (was_driven, is_driven) = (driven(from), driven(to));
        let moved = (from.levels ^ to.levels | !was_driven) & is_driven;
        let order = self.order(ending, to);
        self.bench.at(to.time_ns, |board| {
            if is_stray {
                board.stray_strobe();
            }
            for group in order {
                // The data lines are let go before a read begins.
                if was_driven & !is_driven & group != 0 {
                    board.release(was_driven & !is_driven & group);
                }
                if moved & group != 0 {
                    board.drive(moved & group, to.levels);
                }
            }
        });
    }

    /// Edges that share a sample are given the order that a working driver has.
    fn order(&self, ending: Lines, to: Step) -> [Lines; 6] {
        let (reset, select) = (Line::Rst.bit(), Line::Cs.bit());
        let is_select_active_high = self.active_high_selects & select != 0;
        let (first, last) = (reset & to.levels, reset & !to.levels);
        if matches!(self.wiring, Wiring::Spi | Wiring::ShiftRegister) {
            let closing = select & if is_select_active_high { !to.levels } else { ending };
            [first | select & !closing, Line::Si.bit(), SCL, Line::Rs.bit(), closing, last]
        } else {
            [first, ending, ADDRESS, DATA, (STROBES | select) & !ending, last]
        }
    }
}
