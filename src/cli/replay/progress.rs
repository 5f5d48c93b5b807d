//! A progress bar on the terminal, for a replay that keeps its user waiting.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_millis(500);
const CELLS: usize = 40;

pub struct ProgressBar<W: Write> {
    output: W,
    /// `None` if there is to be no bar.
    appears: Option<Instant>,
    percent: Option<usize>,
}

impl ProgressBar<io::Stderr> {
    /// A listing on the same terminal would tear the bar, and shows progress by itself.
    pub fn on_terminal(is_listing: bool) -> Self {
        let has_room = io::stderr().is_terminal() && !(is_listing && io::stdout().is_terminal());
        Self::new(io::stderr(), has_room.then(|| Instant::now() + PATIENCE))
    }
}

impl<W: Write> ProgressBar<W> {
    pub fn new(output: W, appears: Option<Instant>) -> Self {
        Self { output, appears, percent: None }
    }

    pub fn show(&mut self, share: f32) {
        let percent = (share * 100.0) as usize;
        if self.percent != Some(percent) && self.appears.is_some_and(|at| at <= Instant::now()) {
            self.percent = Some(percent);
            let done = "#".repeat(percent * CELLS / 100);
            let _ = write!(self.output, "\r[{done:CELLS$}] {percent:3}%");
        }
    }
}

impl<W: Write> Drop for ProgressBar<W> {
    fn drop(&mut self) {
        if self.percent.is_some() {
            let _ = write!(self.output, "\r{:width$}\r", "", width = CELLS + 7);
        }
    }
}
