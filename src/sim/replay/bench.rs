//! The simulated module, and the tally of what it complains of.

use std::vec::Vec;

use super::survey::Survey;
use super::{Error, Replay, Start};
use crate::sim::board::Board;
use crate::sim::module::Family;
use crate::sim::{Oscillator, Simulator, Violation, ViolationKind, Wiring, Write};

pub struct Bench {
    pub sim: Simulator,
    /// The first breach of each rule, and the number of them.
    pub broken: Vec<(Violation, u64)>,
    /// The first write that only the slowest chip loses. What follows on that chip means nothing.
    pub lost_when_slow: Option<Violation>,
    /// The bytes accepted since this was last emptied.
    pub writes: Vec<Write>,
    /// Times that begin here are not whole, since the lines had their levels before the capture.
    pub unmeasured_from_ns: Option<u64>,
    pub is_cold: bool,
    slow: Option<Simulator>,
    /// How many of the simulator's recorded writes are old, if the user has started a recording.
    writes_seen: usize,
}

impl Bench {
    pub fn new(replay: &Replay, survey: &Survey) -> Result<Self, Error> {
        let build = |oscillator: Oscillator| -> Result<Simulator, Error> {
            let module = match survey.device {
                Some(device) if device.wiring == Wiring::I2c => {
                    replay.module.with_i2c_address(device.map.address)
                }
                _ => replay.module,
            };
            let sim = Simulator::new(module, survey.wiring)?;
            sim.set_oscillator(oscillator);
            if let Some(map) = survey.backpack(replay) {
                sim.set_backpack(map);
            }
            let mut board = sim.board.lock();
            replay.start.prepare(&mut board);
            board.panel.log = crate::sim::log::Log::default();
            board.panel.log.slack_ns = survey.period_ns - 1;
            drop(board);
            Ok(sim)
        };
        let sim = build(replay.oscillator.unwrap_or(Oscillator::Typical))?;
        sim.board.lock().panel.log.writes = Some(Vec::new());
        let can_be_busy = replay.module.chip.family() != Family::Sitronix;
        let wants_slow = can_be_busy && replay.oscillator.is_none();
        Ok(Self {
            sim,
            broken: Vec::new(),
            lost_when_slow: None,
            writes: Vec::new(),
            unmeasured_from_ns: None,
            is_cold: replay.start == Start::Cold,
            slow: wants_slow.then(|| build(Oscillator::Slowest)).transpose()?,
            writes_seen: 0,
        })
    }

    /// Lets time pass, and then does something to the board.
    pub fn at(&mut self, time_ns: u64, action: impl Fn(&mut Board)) {
        let act = |board: &mut Board| {
            board.wait(time_ns.saturating_sub(board.panel.log.now_ns));
            action(board);
        };
        let mut board = self.sim.board.lock();
        act(&mut board);
        let is_recording = board.trace.is_some();
        let log = &mut board.panel.log;
        if let Some(writes) = &mut log.writes {
            self.writes.extend(writes.iter().skip(self.writes_seen));
            writes.truncate(if is_recording { usize::MAX } else { 0 });
            self.writes_seen = writes.len();
        }
        for violation in log.violations.drain(..) {
            if began_ns(&violation).is_some_and(|ns| Some(ns) == self.unmeasured_from_ns) {
                continue;
            }
            match self.broken.iter_mut().find(|(first, _)| first.rule == violation.rule) {
                Some((_, count)) => *count += 1,
                None => self.broken.push((violation, 1)),
            }
        }
        drop(board);

        if let Some(slow) = &self.slow {
            let mut board = slow.board.lock();
            act(&mut board);
            let mut violations = board.panel.log.violations.drain(..);
            self.lost_when_slow = violations.find(|found| found.kind == ViolationKind::Busy);
        }
        if self.lost_when_slow.is_some() {
            self.slow = None;
        }
    }

    /// Takes the busy flag of a status read from the capture. The real chip may be quicker than the
    /// model, and a driver that asks would wait for a slower one.
    pub fn note_status(&mut self, is_busy: bool, is_model_busy: bool) {
        if is_model_busy && !is_busy {
            self.sim.board.lock().panel.controller.finish_executing();
        }
        self.slow = None;
    }
}

/// When a time that was too short began.
fn began_ns(violation: &Violation) -> Option<u64> {
    let is_timed = matches!(violation.kind, ViolationKind::Setup | ViolationKind::Reset);
    (is_timed && violation.limit != 0).then(|| violation.time_ns - violation.measured)
}
