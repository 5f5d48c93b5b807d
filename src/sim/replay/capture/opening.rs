//! The first changes of a capture, kept so that they can be played in other ways.

use core::ops::ControlFlow;
use std::boxed::Box;
use std::vec::Vec;

use super::{Capture, Format, Route, Sink, Step};
use crate::sim::replay::Error;
use crate::sim::wiring::Lines;

/// Enough for a set-up and a whole picture, on any bus.
const MAX_CHANGES: usize = 100_000;

/// Its signals are numbered by the bits of the lines that it was recorded with.
pub struct Opening {
    steps: Vec<Step>,
    period_ns: u64,
    is_exact: bool,
}

impl Opening {
    pub fn record(
        capture: &mut Capture<'_>,
        routes: &[Route],
        period_ns: u64,
    ) -> Result<Self, Error> {
        let mut steps: Vec<Step> = Vec::new();
        capture.scan(routes, &mut |step| {
            if steps
                .last()
                .is_none_or(|last| (last.known, last.levels) != (step.known, step.levels))
            {
                steps.push(step);
            }
            if steps.len() < MAX_CHANGES {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(Self { steps, period_ns, is_exact: capture.is_exact })
    }

    /// The route that gives a line its own recorded levels.
    pub fn route(line: Lines) -> Route {
        Route { signal: line.trailing_zeros() as usize, line }
    }

    pub fn edges(&self, signal: usize) -> usize {
        let moves = |pair: &&[Step]| (pair[0].levels ^ pair[1].levels) >> signal & 1 != 0;
        self.steps.windows(2).filter(moves).count()
    }

    pub fn capture(&self) -> Capture<'_> {
        let capture = Capture::new(Vec::new(), Box::new(self));
        Capture { period_ns: Some(self.period_ns), is_exact: self.is_exact, ..capture }
    }
}

impl Format for &Opening {
    fn scan(&mut self, routes: &[Route], sink: &mut Sink<'_>) -> Result<(), Error> {
        let routed = |signals: Lines| {
            let set = routes.iter().filter(|route| signals >> route.signal & 1 != 0);
            set.fold(0, |lines, route| lines | route.line)
        };
        let reroute =
            |step: &Step| Step { known: routed(step.known), levels: routed(step.levels), ..*step };
        let _ = self.steps.iter().map(reroute).try_for_each(sink);
        Ok(())
    }
}
