//! Playing a capture's opening as if something were otherwise.

use core::ops::ControlFlow;
use std::vec::Vec;

use super::Replay;
use super::bench::Bench;
use super::capture::{Opening, Route};
use super::session::{Session, Verdict};
use super::survey::Survey;
use crate::sim::{Simulator, Wiring};

/// A wiring that has brought no byte after so many changes will bring none.
const PATIENCE: u64 = 10_000;

#[derive(Clone)]
pub struct Trial {
    pub replay: Replay,
    pub wiring: Wiring,
    /// From the signals of the opening.
    pub routes: Vec<Route>,
}

/// When a trial need go no further.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub most_oddities: u64,
    /// That bound is lifted once a sound set-up has lit the screen.
    pub trusts_set_up: bool,
}

impl Bounds {
    pub const NONE: Self = Self { most_oddities: u64::MAX, trusts_set_up: false };
}

pub struct Outcome {
    pub verdict: Verdict,
    pub sim: Simulator,
    /// The changes that were played.
    pub work: u64,
}

impl Trial {
    /// `None` if the module can't be wired so.
    pub fn run(&self, opening: &Opening, bounds: Bounds) -> Option<Outcome> {
        let mut capture = opening.capture();
        let survey =
            Survey::take(&self.replay, &mut capture, self.wiring, &self.routes, &mut |_| {})
                .ok()?;
        let bench = Bench::new(&self.replay, &survey).ok()?;
        let (mut session, mut work) = (Session::new(&self.replay, bench, &survey), 0);
        let played = capture.scan(&self.routes, &mut |step| {
            session.play(step, &mut |_, _| {});
            work += 1;
            let tally = session.tally();
            let is_trusted = bounds.trusts_set_up && tally.has_sound_set_up() && session.was_lit();
            let is_over = tally.oddities > bounds.most_oddities && !is_trusted
                || tally.bytes() == 0 && work > PATIENCE;
            if is_over { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        played.ok()?;
        session.finish(&mut |_, _| {});
        Some(Outcome { verdict: session.verdict(), sim: session.player.bench.sim, work })
    }
}
