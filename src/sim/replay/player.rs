//! Putting a capture's levels on the board's lines.

use super::bench::Bench;
use super::capture::Step;
use super::i2c::{Decoder, Relay};
use super::pins::ACTIVE_LOW;
use super::survey::Survey;
use crate::sim::wiring::{DATA, ENABLES, Lines, SDA, SELECTS};
use crate::sim::{Line, Wiring};

const STROBES: Lines = ENABLES | Line::Wr.bit() | Line::Rd.bit();
const ADDRESS: Lines = Line::Rs.bit() | Line::Rw.bit() | SELECTS;
const SCL: Lines = Line::Scl.bit();

pub struct Player {
    pub bench: Bench,
    pub i2c: Option<(Decoder, Relay)>,
    /// A strobe or clock was seen in one sample only, so others may have been missed.
    pub is_undersampled: bool,
    pub last: Step,
    wiring: Wiring,
    active_high_selects: Lines,
    period_ns: u64,
    is_exact: bool,
    has_begun: bool,
    /// A strobe is still open that began before the capture did.
    is_in_first_strobe: bool,
    clock_moved_ns: u64,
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
    pub fn new(bench: Bench, survey: &Survey, is_exact: bool) -> Self {
        let active_high_selects = bench.sim.board.lock().panel.module.active_high_selects();
        Self {
            bench,
            active_high_selects,
            is_undersampled: false,
            last: Step::default(),
            wiring: survey.wiring,
            period_ns: survey.period_ns,
            is_exact,
            i2c: survey.device.map(|device| (Decoder::new(), Relay::new(device.map))),
            has_begun: false,
            is_in_first_strobe: false,
            clock_moved_ns: 0,
        }
    }

    pub fn play(&mut self, step: Step) {
        self.watch_clock(step);
        if let Some((decoder, relay)) = &mut self.i2c {
            decoder
                .take(step, &mut |time_ns, symbol| relay.pass_on(time_ns, symbol, &mut self.bench));
        }
        let lines = if self.i2c.is_some() { !(SCL | SDA) } else { Lines::MAX };
        let on_pins =
            |step: Step| Step { known: step.known & lines, levels: step.levels & lines, ..step };
        let (from, to) = (on_pins(self.last), on_pins(step));
        if (from.known, from.levels) != (to.known, to.levels) {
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
    }

    fn watch_clock(&mut self, step: Step) {
        if (step.levels ^ self.last.levels) & self.last.known & (STROBES | SCL) != 0 {
            let since_ns = core::mem::replace(&mut self.clock_moved_ns, step.time_ns);
            self.is_undersampled |= !self.is_exact && step.time_ns - since_ns <= self.period_ns;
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
        let is_status_read = driven(from) != from.known && !Line::Rs.is_in(from.levels);
        if is_status_read && ending & STROBES != 0 && !self.is_in_first_strobe {
            let mut board = self.bench.sim.board.lock();
            let wait_ns = to.time_ns - board.panel.log.now_ns;
            board.wait(wait_ns);
            let is_model_busy = Line::D7.is_in(board.levels());
            drop(board);
            self.bench.note_status(Line::D7.is_in(from.levels), is_model_busy);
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
