//! Telling the channels from their traffic: each likely way to wire them is played, and the one
//! under which a driver sets the module up is taken.

use std::vec::Vec;

use super::capture::{Opening, Route};
use super::trial::{Bounds, Outcome, Trial};
use super::{Replay, pins};
use crate::sim::wiring::{DATA, ENABLES, HIGH_NIBBLE, Lines};
use crate::sim::{Line, Wiring};

/// The opening has a bit for each.
pub const MAX_SIGNALS: usize = Lines::BITS as usize;
const CLOCKS: Lines = ENABLES | Line::Scl.bit() | Line::Wr.bit();
/// A clock is among the busiest channels, though foreign ones may be busier.
const BUSIEST: usize = 4;
/// A reset line has a few pulses at most.
const MOST_RESET_EDGES: usize = 8;
const BOUNDS: Bounds = Bounds { most_oddities: 12, trusts_set_up: true };
/// The search gives up after playing so many changes. Setting a trial up counts as a hundred.
const MAX_WORK: u64 = 10_000_000;
const SET_UP_WORK: u64 = 100;

/// A bus, with the pins whose channels are known.
pub struct Lead {
    pub wiring: Wiring,
    pub known: Vec<Route>,
}

pub enum Guess {
    None,
    One(Trial),
    /// Two wirings make equal sense, and give different screens.
    Two(Trial, Trial),
}

struct Search<'a> {
    opening: &'a Opening,
    /// The edges of each signal.
    edges: Vec<usize>,
    trial: Trial,
    /// The best so far: one, or two of one rank with different screens.
    best: Vec<(Trial, Outcome)>,
    work: u64,
}

pub fn guess(replay: &Replay, opening: &Opening, signals: usize, mut leads: Vec<Lead>) -> Guess {
    let mut search = Search {
        opening,
        edges: (0..signals).map(|signal| opening.edges(signal)).collect(),
        trial: Trial { replay: replay.clone(), wiring: Wiring::Spi, routes: Vec::new() },
        best: Vec::new(),
        work: 0,
    };
    // A narrow bus has many more ways among many signals, so it is tried only if no wide one fits.
    let width = |lead: &Lead| pins::of_bus(&replay.module, lead.wiring).0.count_ones();
    leads.sort_by_key(|lead| core::cmp::Reverse(width(lead)));
    // Probes mostly go on the data lines in a row. Four have few enough other orders to try them all.
    for is_in_row in [true, false] {
        for leads in leads.chunk_by(|first, second| width(first) == width(second)) {
            if search.best.first().is_none_or(|(_, outcome)| outcome.verdict.badness() > 0) {
                leads.iter().for_each(|lead| search.follow(lead, is_in_row));
            }
        }
        if !search.best.is_empty() {
            break;
        }
    }
    if search.work > MAX_WORK {
        return Guess::None;
    }
    let mut best = search.best.into_iter().map(|(trial, _)| trial);
    match (best.next(), best.next()) {
        (Some(first), Some(second)) => Guess::Two(first, second),
        (Some(only), None) => Guess::One(only),
        (None, _) => Guess::None,
    }
}

/// A sound set-up outweighs whatever odd text follows it.
fn rank(Outcome { verdict, .. }: &Outcome) -> impl Ord + use<> {
    (!verdict.tally.has_sound_set_up(), verdict.rank(), core::cmp::Reverse(verdict.tally.bytes()))
}

impl Search<'_> {
    fn follow(&mut self, Lead { wiring, known }: &Lead, is_in_row: bool) {
        let open = known.iter().fold(Lines::MAX, |open, route| open & !route.line);
        let (needed, optional) = pins::of_bus(&self.trial.replay.module, *wiring);
        let (needed, optional) = (needed & open, optional & open);
        (self.trial.wiring, self.trial.routes) = (*wiring, known.clone());
        match (is_in_row, needed & DATA) {
            (true, data @ (DATA | HIGH_NIBBLE)) => self.place_row(data, needed & !data, optional),
            (true, _) | (false, HIGH_NIBBLE) => self.place(needed, optional),
            (false, _) => {}
        }
    }

    /// Tries each way to give these lines their signals.
    fn place(&mut self, needed: Lines, optional: Lines) {
        if self.work > MAX_WORK {
            return;
        }
        // The clocks go first, since few signals suit them.
        let Some(lines) = [needed & CLOCKS, needed, optional].into_iter().find(|&lines| lines != 0)
        else {
            return self.judge();
        };
        let line = 1 << lines.trailing_zeros();
        for signal in 0..self.edges.len() {
            self.work += 1;
            if self.is_free(signal) && self.suits(signal, line) {
                self.trial.routes.push(Route { signal, line });
                self.place(needed & !line, optional & !line);
                self.trial.routes.pop();
            }
        }
        if line & optional != 0 {
            self.place(needed, optional & !line);
        }
    }

    /// Gives the data lines neighbouring signals, one way or the other, and then places the rest.
    fn place_row(&mut self, data: Lines, needed: Lines, optional: Lines) {
        let (before, width) = (self.trial.routes.len(), data.count_ones());
        let free: Vec<usize> =
            (0..self.edges.len()).filter(|&signal| self.is_free(signal)).collect();
        for row in free.windows(width as usize) {
            // Plain text may leave DB7 of eight alone.
            if row.iter().filter(|&&signal| self.edges[signal] == 0).count()
                > usize::from(width == 8)
            {
                continue;
            }
            for flip in [0, width - 1] {
                let route = |(bit, &signal): (u32, _)| Route { signal, line: 1 << (bit ^ flip) };
                self.trial.routes.extend((8 - width..).zip(row).map(route));
                self.place(needed, optional);
                self.trial.routes.truncate(before);
            }
        }
    }

    fn is_free(&self, signal: usize) -> bool {
        self.trial.routes.iter().all(|route| route.signal != signal)
    }

    fn suits(&self, signal: usize, line: Lines) -> bool {
        let edges = self.edges[signal];
        let is_free_and_busier =
            |&(other, &count): &(usize, &usize)| count > edges && self.is_free(other);
        match line {
            _ if edges == 0 || line & CLOCKS != 0 && edges <= MOST_RESET_EDGES => false,
            // Each of two strobes has only its half of the traffic.
            _ if line & CLOCKS != 0 && !self.trial.replay.module.two_controllers => {
                self.edges.iter().enumerate().filter(is_free_and_busier).count() < BUSIEST
            }
            _ if Line::Rst.is_in(line) => edges <= MOST_RESET_EDGES,
            _ => true,
        }
    }

    /// No line of a bus is much busier than its clocks.
    fn keeps_pace(&self, route: &Route) -> bool {
        let clocks = self.trial.routes.iter().filter(|route| route.line & CLOCKS != 0);
        let clock_edges: usize = clocks.map(|clock| self.edges[clock.signal]).sum();
        2 * self.edges[route.signal] <= 3 * clock_edges
    }

    fn judge(&mut self) {
        if !self.trial.routes.iter().all(|route| self.keeps_pace(route)) {
            return;
        }
        let Some(outcome) = self.trial.run(self.opening, BOUNDS) else { return };
        self.work += SET_UP_WORK + outcome.work;
        let (verdict, tally) = (outcome.verdict, outcome.verdict.tally);
        let is_tidy = tally.oddities <= BOUNDS.most_oddities.min(tally.judged / 4);
        let is_outdone = self.best.first().is_some_and(|(_, best)| rank(best) < rank(&outcome));
        if !verdict.works() || !(is_tidy || tally.has_sound_set_up()) || is_outdone {
            return;
        }
        self.best.retain(|(_, other)| rank(other) == rank(&outcome));
        // Of wirings with one screen, the fullest has the select and the reset too.
        let same = self.best.iter().position(|(_, other)| other.sim.glass() == outcome.sim.glass());
        match same {
            Some(at) if self.best[at].0.routes.len() < self.trial.routes.len() => {
                self.best[at] = (self.trial.clone(), outcome);
            }
            None if self.best.len() < 2 => self.best.push((self.trial.clone(), outcome)),
            _ => {}
        }
    }
}
