//! One playing of a capture, and how well the module took it.

use core::cmp::Reverse;

use super::bench::{Bench, Breaches};
use super::capture::Step;
use super::meaning::Interpreter;
use super::player::Player;
use super::sense::{Sense, Tally};
use super::survey::Survey;
use super::{Replay, Start};
use crate::sim::module::Family;
use crate::sim::{Module, Registers, ViolationKind, Write};

// What each failing weighs, in oddities.
const UNSUITED: u64 = 2;
const NEVER_LIT: u64 = 4;
const SILENT: u64 = 24;

/// Takes each accepted byte with its meaning.
pub type Listener<'a> = dyn FnMut(Write, &str) + 'a;

pub struct Session {
    pub player: Player,
    sense: Sense,
    interpreter: Interpreter,
    is_running: bool,
    takes_nibbles: bool,
    was_lit: bool,
}

#[derive(Clone, Copy)]
pub struct Verdict {
    /// Its oddities include the broken rules that garbled bytes cause.
    pub tally: Tally,
    /// All of the screen was on at some time, and the chip ended in its bus's width.
    pub was_lit: bool,
    pub is_suited: bool,
    /// There was enough data to show something.
    pub has_content: bool,
}

impl Verdict {
    pub fn works(&self) -> bool {
        self.was_lit && self.has_content
    }

    /// Whether the set-up came through without an oddity.
    pub fn is_set_up(&self) -> bool {
        self.works() && self.is_suited && self.tally.early_oddities == 0
    }

    /// Whether it gives a reason to look for a fault in the wiring.
    pub fn is_doubtful(&self) -> bool {
        !self.was_lit || self.tally.bytes() == 0 || self.blemishes() >= 2
    }

    fn blemishes(&self) -> u64 {
        self.tally.oddities + if self.is_suited { 0 } else { UNSUITED }
    }

    pub fn badness(&self) -> u64 {
        self.blemishes()
            + match (self.has_content, self.was_lit) {
                (false, _) => SILENT,
                (_, false) => NEVER_LIT,
                (_, true) => 0,
            }
    }

    /// The likelier reading of a capture has the lower rank.
    pub fn rank(&self) -> (u64, Reverse<u64>) {
        (self.badness(), Reverse(self.tally.fluency))
    }
}

impl Session {
    pub fn new(replay: &Replay, bench: Bench, survey: &Survey) -> Self {
        let is_running = replay.start == Start::Running;
        Self {
            player: Player::new(bench, survey),
            sense: Sense::new(replay),
            interpreter: Interpreter::new(replay.module),
            is_running,
            takes_nibbles: survey.takes_nibbles(),
            was_lit: is_running,
        }
    }

    pub fn play(&mut self, step: Step, listener: &mut Listener<'_>) {
        self.player.play(step);
        self.announce(listener);
    }

    pub fn finish(&mut self, listener: &mut Listener<'_>) {
        self.player.finish();
        self.announce(listener);
    }

    fn announce(&mut self, listener: &mut Listener<'_>) {
        let bench = &mut self.player.bench;
        if !self.was_lit && !bench.writes.is_empty() {
            let panel = &bench.sim.board.lock().panel;
            let all = panel.module.all_chips();
            self.was_lit = panel.controller.lit_chips() & all == all;
        }
        for write in bench.writes.drain(..) {
            self.sense.note(write, self.interpreter.role(write));
            listener(write, self.interpreter.explain(write));
        }
    }

    pub fn tally(&self) -> Tally {
        let garbled = self.player.bench.broken.iter().map(oddities_in).sum::<u64>();
        Tally { oddities: self.sense.tally.oddities + garbled, ..self.sense.tally }
    }

    pub fn was_lit(&self) -> bool {
        self.was_lit
    }

    pub fn verdict(&self) -> Verdict {
        let sim = &self.player.bench.sim;
        let module = sim.board.lock().panel.module;
        let is_rated =
            sim.is_driven_as_rated() && usual_millivolts_if_far(&module, sim.registers()).is_none();
        Verdict {
            tally: self.tally(),
            was_lit: self.was_lit && !(self.takes_nibbles && sim.registers().eight_bit),
            has_content: self.tally().data >= if module.chip.family().has_cells() { 1 } else { 16 },
            is_suited: is_rated || self.is_running,
        }
    }
}

fn oddities_in(Breaches { first, count, .. }: &Breaches) -> u64 {
    match first.kind {
        ViolationKind::UndefinedCommand | ViolationKind::Contention => *count,
        // Working drivers break these on every row.
        ViolationKind::Address if first.rule.contains("last column") => 0,
        ViolationKind::Address => *count,
        ViolationKind::Hold if first.rule.contains("during") => (*count).min(3) - 1,
        ViolationKind::Hold if first.rule.contains("select is low") => *count,
        _ => 0,
    }
}

/// The LCD voltage at which a panel is known to be clear, if the controller is set far from it.
pub fn usual_millivolts_if_far(module: &Module, registers: Registers) -> Option<u32> {
    let mut usual = registers;
    (usual.ratio, usual.contrast) = module.usual_drive.0?;
    let (actual_mv, usual_mv) = (registers.millivolts(), usual.millivolts());
    // Glass with few rows is clear over a wider range.
    let percent = if module.chip.family() == Family::Sitronix { 15 } else { 25 };
    (u64::from(actual_mv.abs_diff(usual_mv)) * 100 > u64::from(usual_mv) * percent)
        .then_some(usual_mv)
}
