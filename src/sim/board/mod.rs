//! From the microcontroller's outputs to the bytes that a controller latches.

mod cameras;
mod expander;
mod fifo;
mod frame;
mod i2c;
mod limits;
#[cfg(feature = "live")]
mod pace;
mod panel;
mod parallel;
mod serial;
mod spi;
mod trace;
mod voltage;
mod wires;

use std::vec::Vec;

pub(super) use cameras::Camera;
#[cfg(feature = "live")]
pub(super) use pace::Pace;
pub(super) use panel::FORGIVEN_RECOVERY;
pub(super) use trace::Trace;

use super::wiring::{DATA, Lines, SELECTS, SPI};
use super::{Line, Module, ViolationKind, When, Wiring};
use expander::Expander;
use fifo::Fifo;
use panel::Panel;
use parallel::Parallel;
use serial::Serial;
use wires::{Change, Wires};

/// The whole state of a simulation.
pub(super) struct Board {
    pub panel: Panel,
    pub trace: Option<Trace>,
    pub wiring: Wiring,
    pub expander: Option<Expander>,
    /// The number of the operation that is to fail, and how.
    pub failure: Option<(u64, When)>,
    pub spi_period_ns: u64,
    pub i2c_period_ns: u64,
    pub delay_resolution_ns: u64,
    pub delay_tick_ns: u64,
    pub fifo_bytes: usize,
    /// Whether an async transfer that would fail never ends.
    pub buses_hang: bool,
    pub dma_reaches: fn(&[u8]) -> bool,
    pub backlight_pin_reads_low: bool,
    /// Ties the clock to real time, in a live run.
    #[cfg(feature = "live")]
    pub pace: Option<Pace>,
    fifo: Fifo,
    i2c: i2c::Expected,
    wires: Wires,
    serial: Option<Serial>,
    parallel: Vec<Parallel>,
}

impl Board {
    pub fn new(module: Module, wiring: Wiring) -> Self {
        let mut board = Self {
            panel: Panel::new(module, wiring),
            trace: None,
            wiring,
            expander: Expander::new(wiring, module.i2c_address),
            failure: None,
            spi_period_ns: limits::serial(&module).usual_cycle(),
            i2c_period_ns: 10_000,
            delay_resolution_ns: 1,
            delay_tick_ns: 1,
            fifo_bytes: 0,
            buses_hang: false,
            dma_reaches: |_| true,
            backlight_pin_reads_low: false,
            #[cfg(feature = "live")]
            pace: None,
            fifo: Fifo::default(),
            i2c: i2c::Expected::Nothing,
            wires: Wires::new(&module, wiring),
            serial: (wiring == Wiring::Spi).then(|| Serial::new(&module)),
            parallel: Parallel::all(&module, wiring),
        };
        board.power_up_expander();
        board
    }

    /// Counts a fallible call, and tells whether it is the one to fail.
    #[inline]
    pub fn begin_operation(&mut self) -> Option<When> {
        let number: u64 = self.panel.log.stats.operations;
        self.panel.log.stats.operations += 1;
        self.failure.filter(|&(failing, _)| failing == number).map(|(_, when)| when)
    }

    /// Lets time pass while the microcontroller does nothing.
    #[inline]
    pub fn wait(&mut self, duration_ns: u64) {
        let end_ns = self.panel.log.now_ns + duration_ns;
        if !self.fifo.is_empty() {
            self.drain_fifo(end_ns);
        }
        self.panel.wait(end_ns - self.panel.log.now_ns);
    }

    /// What a probe on each line would show.
    pub fn levels(&self) -> Lines {
        let is_charging = self.panel.is_reset_circuit_charging(&self.wires);
        self.wires.with_answer(self.answer()) & !Line::Rst.at(is_charging)
    }

    /// Hands lines to the microcontroller: they are no longer strapped, and float until driven.
    pub fn take(&mut self, lines: Lines) {
        self.wires.taken |= lines;
    }

    #[inline]
    pub fn drive(&mut self, lines: Lines, levels: Lines) {
        self.wires.drive(lines, levels);
        self.propagate();
    }

    pub fn release(&mut self, lines: Lines) {
        self.wires.driven &= !lines;
        self.propagate();
    }

    /// Pulls the low lines down, and leaves the high ones to their pull-ups.
    pub fn drive_open_drain(&mut self, lines: Lines, levels: Lines) {
        self.wires.drive_open_drain(lines, levels);
        self.propagate();
    }

    pub fn stick(&mut self, line: Line, level: Option<bool>) {
        self.wires.stick(line, level);
        self.propagate();
    }

    /// The levels of D0-D7, read by an input on `lines`.
    pub fn sample(&mut self, lines: Lines) -> u8 {
        let input = self.parallel.iter().find(|input| input.is_reading()).or(self.parallel.first());
        let answer = input.and_then(|input| input.sample(lines, &self.wires, &mut self.panel));
        self.wires.with_answer(answer) as u8
    }

    /// A strobe or clock pulse that nobody sent, on the levels as they are.
    pub fn stray_strobe(&mut self) {
        self.panel.disturb(|panel| {
            // The driver can't know of this cycle, so it is neither lost to nor cause of a busy chip.
            panel.controller.finish_executing();
            if let Some(serial) = &mut self.serial {
                serial.shift_in(&self.wires, panel);
            } else if let Some(input) = self.parallel.first() {
                input.stray_cycle(&self.wires, panel);
            }
            panel.controller.finish_executing();
        });
    }

    /// Returns every line to its strap, without an edge. A backpack keeps its outputs.
    pub fn restart_mcu(&mut self) {
        self.fifo = Fifo::default();
        self.i2c_stop();
        if self.expander.is_some() {
            self.wires.let_go(SPI);
        } else {
            self.wires.let_go(Lines::MAX);
            self.panel.abandon_reset(!Line::Rst.is_in(self.wires.levels));
            self.forget_cycle();
        }
    }

    pub fn set_plugged(&mut self, is_plugged: bool) {
        if is_plugged != self.panel.is_plugged {
            self.panel.cycle_power(is_plugged, !Line::Rst.is_in(self.wires.levels));
            if let Some(serial) = &mut self.serial {
                serial.restart();
            }
            self.i2c_stop();
            self.forget_cycle();
            self.power_up_expander();
        }
    }

    pub fn record(&mut self) {
        self.trace = Some(Trace::default());
        self.panel.log.writes = Some(Vec::new());
        self.trace_levels();
    }

    /// Makes the chip deaf to its first few serial clocks or write strobes.
    pub fn skip_first(&mut self, count: u8) {
        match &mut self.serial {
            Some(serial) => serial.skipped_clocks = count,
            None => self.panel.skipped_writes = count,
        }
    }

    /// Drives lines that have had these levels for an unknown time.
    pub fn adopt(&mut self, lines: Lines, levels: Lines) {
        self.wires.drive(lines, levels);
        self.forget_cycle();
        if !Line::Rst.is_in(self.wires.levels) {
            self.panel.set_reset(true);
        }
    }

    /// Takes the present levels as given: a strobe that they leave open completes nothing.
    fn forget_cycle(&mut self) {
        self.wires.settle();
        self.parallel.iter_mut().for_each(Parallel::forget_cycle);
        self.trace_levels();
    }

    #[inline]
    fn propagate(&mut self) {
        let change: Change = self.wires.settle();
        if change.levels | change.floating == 0 {
            return;
        }
        if Line::Rst.is_in(change.levels) {
            self.panel.set_reset(!Line::Rst.is_in(self.wires.levels));
        }
        if let Some(serial) = &mut self.serial {
            if Line::Rs.is_in(change.levels) && !self.fifo.is_empty() {
                self.panel.log.report(
                    ViolationKind::Hold,
                    "A0 moved with bytes in the SPI FIFO",
                    0,
                );
            }
            serial.react(change, &self.wires, &mut self.panel);
        }
        for input in &mut self.parallel {
            input.react(change, &self.wires, &mut self.panel);
        }
        if self.trace.is_some() {
            self.trace_levels();
        }
        if self.wiring == Wiring::ShiftRegister && change.levels & SPI != 0 {
            self.clock_expander(change);
        }
    }

    fn answer(&self) -> Option<u8> {
        self.parallel.iter().find_map(|input| input.answer(&self.wires, &self.panel))
    }

    fn trace_levels(&mut self) {
        let answer = self.answer();
        let Some(trace) = &mut self.trace else { return };
        let answered: Lines = if answer.is_some() { DATA } else { 0 };
        // Boards differ in the polarity of these, so a reader can't guess their straps.
        let selects: Lines = SELECTS & !self.wires.taken;
        let known: Lines = (self.wires.defined() | answered | selects) & self.wires.connected;
        trace.note(self.panel.log.now_ns, known, self.wires.with_answer(answer));
    }
}
