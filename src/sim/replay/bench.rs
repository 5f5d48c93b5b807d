//! The simulated module, and the tally of what it complains of.

use std::vec::Vec;

use super::survey::Survey;
use super::{Error, Replay, Start};
use crate::sim::board::Board;
use crate::sim::log::Log;
use crate::sim::module::Family;
use crate::sim::{Oscillator, Simulator, Violation, ViolationKind, Wiring, Write};

/// The limits allow for the worst chip, supply and temperature at once, so a near miss does no harm.
const FORGIVEN_PERCENT: u64 = 10;

pub fn is_near_miss(violation: &Violation) -> bool {
    violation.limit > 0 && violation.measured * 100 >= violation.limit * (100 - FORGIVEN_PERCENT)
}

/// All the times that one rule was broken.
pub struct Breaches {
    pub first: Violation,
    pub count: u64,
    pub are_near_misses: bool,
}

/// What the status reads have shown.
#[derive(Default)]
pub struct Polling {
    /// The first and the last read that found the chip busy, since it last accepted a byte.
    pub busy_ns: Option<(u64, u64)>,
    /// How many reads only gave back the byte that was last written, though no status looks so.
    pub echoes: u64,
}

pub struct Bench {
    pub sim: Simulator,
    /// The same module with the slowest chip.
    pub slow: Option<Simulator>,
    /// The same module with other noise in its RAM. Where the two differ, nothing was written.
    pub twin: Option<Simulator>,
    pub broken: Vec<Breaches>,
    /// The first write that comes too early for the slowest chip, or the first that is no near miss.
    pub early_when_slow: Option<Violation>,
    /// Each code that the controller lacks, in the order of their first times.
    pub undefined: Vec<u8>,
    pub polling: Polling,
    /// The bytes accepted since this was last emptied.
    pub writes: Vec<Write>,
    /// Times that begin here are not whole, since the lines had their levels before the capture.
    pub unmeasured_from_ns: Option<u64>,
    pub is_cold: bool,
    last_byte: Option<u8>,
    /// How many of the simulator's recorded writes are old, if the user has started a recording.
    writes_seen: usize,
}

fn build(
    replay: &Replay,
    survey: &Survey,
    oscillator: Oscillator,
    seed: Option<u64>,
) -> Result<Simulator, Error> {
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
    if let Some(seed) = seed {
        board.panel.reseed(seed);
    }
    replay.start.prepare(&mut board);
    board.skip_first(replay.skipped);
    board.panel.log = Log { slack_ns: survey.period_ns - 1, ..Log::default() };
    drop(board);
    Ok(sim)
}

impl Bench {
    pub fn new(replay: &Replay, survey: &Survey) -> Result<Self, Error> {
        let sim = build(replay, survey, replay.oscillator.unwrap_or(Oscillator::Typical), None)?;
        sim.board.lock().panel.log.writes = Some(Vec::new());
        Ok(Self {
            sim,
            slow: None,
            twin: None,
            broken: Vec::new(),
            early_when_slow: None,
            undefined: Vec::new(),
            polling: Polling::default(),
            writes: Vec::new(),
            unmeasured_from_ns: None,
            is_cold: replay.start == Start::Cold,
            last_byte: None,
            writes_seen: 0,
        })
    }

    /// Adds the modules that the screen is compared with at the end.
    pub fn with_comparisons(mut self, replay: &Replay, survey: &Survey) -> Result<Self, Error> {
        if replay.module.chip.family() != Family::Sitronix && replay.oscillator.is_none() {
            let slow = build(replay, survey, Oscillator::Slowest, None)?;
            slow.board.lock().panel.log.forgiven_percent = FORGIVEN_PERCENT;
            self.slow = Some(slow);
        }
        // What a running module was sent before the capture is anyone's guess.
        if replay.start != Start::Running {
            let oscillator = self.sim.board.lock().panel.oscillator;
            self.twin = Some(build(replay, survey, oscillator, Some(1))?);
        }
        Ok(self)
    }

    /// Lets time pass, and then does something to the board.
    pub fn at(&mut self, time_ns: u64, action: impl Fn(&mut Board)) {
        let act = |sim: &Simulator| {
            let mut board = sim.board.lock();
            let wait_ns = time_ns.saturating_sub(board.panel.log.now_ns);
            board.wait(wait_ns);
            action(&mut board);
            core::mem::take(&mut board.panel.log.violations)
        };
        act(&self.sim).into_iter().for_each(|violation| self.tally(violation));
        self.collect_writes();
        if let Some(twin) = &self.twin {
            act(twin);
        }
        let when_slow = self.slow.iter().flat_map(act);
        for early in when_slow.filter(|violation| violation.kind == ViolationKind::Busy) {
            if self
                .early_when_slow
                .is_none_or(|first| is_near_miss(&first) && !is_near_miss(&early))
            {
                self.early_when_slow = Some(early);
            }
        }
    }

    fn collect_writes(&mut self) {
        let mut board = self.sim.board.lock();
        let is_recording = board.trace.is_some();
        let Some(writes) = &mut board.panel.log.writes else { return };
        for &write in writes.iter().skip(self.writes_seen) {
            self.writes.push(write);
            (self.last_byte, self.polling.busy_ns) = (Some(write.byte), None);
        }
        writes.truncate(if is_recording { usize::MAX } else { 0 });
        self.writes_seen = writes.len();
    }

    fn tally(&mut self, violation: Violation) {
        if began_ns(&violation).is_some_and(|ns| Some(ns) == self.unmeasured_from_ns) {
            return;
        }
        let code = violation.measured as u8;
        if violation.rule == "undefined command" && !self.undefined.contains(&code) {
            self.undefined.push(code);
        }
        let are_near_misses = is_near_miss(&violation);
        match self.broken.iter_mut().find(|breaches| breaches.first.rule == violation.rule) {
            Some(breaches) => {
                breaches.count += 1;
                breaches.are_near_misses &= are_near_misses;
            }
            None => self.broken.push(Breaches { first: violation, count: 1, are_near_misses }),
        }
    }

    /// Takes the answer to a status read from the capture. The real chip may be quicker than the
    /// model, and a driver that asks would wait for a slower one.
    pub fn note_status(&mut self, time_ns: u64, status: u8) {
        /// These bits of a KS0108's status are always clear.
        const UNUSED: u8 = 0x4F;
        let family = self.sim.board.lock().panel.module.chip.family();
        let is_impossible = family == Family::Ks0108 && status & UNUSED != 0;
        self.polling.echoes += u64::from(is_impossible && self.last_byte == Some(status));
        let finish = |sim: &Simulator| sim.board.lock().panel.controller.finish_executing();
        self.slow.iter().for_each(finish);
        if status & 0x80 != 0 {
            let first_ns = self.polling.busy_ns.map_or(time_ns, |(first_ns, _)| first_ns);
            self.polling.busy_ns = Some((first_ns, time_ns));
        } else {
            [&self.sim].into_iter().chain(&self.twin).for_each(finish);
        }
    }
}

/// When a time that was too short began.
fn began_ns(violation: &Violation) -> Option<u64> {
    let is_timed = matches!(violation.kind, ViolationKind::Setup | ViolationKind::Reset);
    (is_timed && violation.limit != 0).then(|| violation.time_ns - violation.measured)
}
