//! Keeping the virtual clock in step with real time.

use std::thread;
use std::time::{Duration, Instant};

/// A program that falls this far behind is allowed to hurry and catch up.
const SLACK: Duration = Duration::from_millis(20);
/// Shorter sleeps overshoot by too much, so they are saved up.
const SHORTEST_SLEEP: Duration = Duration::from_millis(1);

/// One moment on both clocks.
#[derive(Clone, Copy)]
pub struct Pace {
    real: Instant,
    virtual_ns: u64,
}

impl Pace {
    pub fn starting_at(now_ns: u64) -> Self {
        Self { real: Instant::now(), virtual_ns: now_ns }
    }

    /// How far real time is ahead, beyond the slack.
    pub fn backlog(self, now_ns: u64) -> Duration {
        self.due(now_ns).elapsed().saturating_sub(SLACK)
    }

    /// Writes off the time that the program spent elsewhere, which would shorten its next delays.
    pub fn without_backlog(self, now_ns: u64) -> Self {
        Self { real: self.real + self.backlog(now_ns), ..self }
    }

    pub fn sleep_until(self, now_ns: u64) {
        let lead = self.due(now_ns).saturating_duration_since(Instant::now());
        if lead >= SHORTEST_SLEEP {
            thread::sleep(lead);
        }
    }

    fn due(self, now_ns: u64) -> Instant {
        self.real + Duration::from_nanos(now_ns - self.virtual_ns)
    }
}
