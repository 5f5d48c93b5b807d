//! From keystrokes to buttons that go down and up.
//!
//! A terminal tells of no release, so each stroke becomes a press of a set length. They take turns,
//! and wait for the program to look, so that neither fast typing nor slow polling loses one.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

/// Each is long enough for a debouncer, and counts from the first read that sees it.
const PRESS_NS: u64 = 100_000_000;
const RELEASE_NS: u64 = 60_000_000;
/// A press that the program does not read in this time is dropped.
const PATIENCE_NS: u64 = 1_000_000_000;
/// A held key repeats faster than it is played, and must not run on for long.
#[cfg(feature = "live")]
const MAX_WAITING: usize = 16;

/// A key, which names a [`button`](crate::sim::Simulator::button).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The up arrow.
    Up,
    /// The down arrow.
    Down,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// Enter, or Return.
    Enter,
    /// Escape.
    Escape,
    /// Backspace.
    Backspace,
    /// The key that types this character, such as `'a'`, `'+'` or `' '`.
    Char(char),
}

#[derive(Clone, Debug, Default)]
pub struct Keyboard(Arc<Mutex<State>>);

#[derive(Debug, Default)]
struct State {
    wired: Vec<Key>,
    waiting: VecDeque<Key>,
    phase: Option<Phase>,
}

/// A press, or the release after it.
#[derive(Clone, Copy, Debug)]
struct Phase {
    key: Key,
    is_down: bool,
    is_seen: bool,
    /// When it was first seen, or until then when it began.
    since_ns: u64,
}

impl Phase {
    fn new(key: Key, is_down: bool, now_ns: u64) -> Self {
        Self { key, is_down, is_seen: false, since_ns: now_ns }
    }
}

impl Keyboard {
    pub fn wire(&self, key: Key) {
        self.lock().wired.push(key);
    }

    pub fn press(&self, key: Key) {
        self.lock().waiting.push_back(key);
    }

    /// A stroke in the terminal. A key without a button is ignored, so that it holds nothing up.
    #[cfg(feature = "live")]
    pub fn strike(&self, key: Key) {
        let mut state = self.lock();
        if state.wired.contains(&key) && state.waiting.len() < MAX_WAITING {
            state.waiting.push_back(key);
        }
    }

    pub fn is_down(&self, key: Key, now_ns: u64) -> bool {
        let mut state = self.lock();
        state.advance(now_ns);
        let Some(phase) = state.phase.as_mut().filter(|phase| phase.key == key) else {
            return false;
        };
        if !core::mem::replace(&mut phase.is_seen, true) {
            phase.since_ns = now_ns;
        }
        phase.is_down
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    fn advance(&mut self, now_ns: u64) {
        self.phase = match self.phase {
            Some(phase) if now_ns < phase.since_ns + self.length_ns(phase) => Some(phase),
            Some(Phase { key, is_down: true, .. }) => Some(Phase::new(key, false, now_ns)),
            _ => self.waiting.pop_front().map(|key| Phase::new(key, true, now_ns)),
        };
    }

    fn length_ns(&self, phase: Phase) -> u64 {
        // The program may have moved on to other buttons, so only a repeat waits for a release to be seen.
        let repeats = self.waiting.front() == Some(&phase.key);
        match (phase.is_down, phase.is_seen) {
            (true, true) => PRESS_NS,
            (true, false) => PATIENCE_NS,
            (false, false) if repeats => PATIENCE_NS,
            (false, _) => RELEASE_NS,
        }
    }
}

#[cfg(all(test, feature = "live"))]
mod tests {
    use std::string::String;

    use super::*;

    /// The presses that a program sees when it polls some of the keys `abc` for a minute.
    fn seen(typed: &str, polled: &str, period_ms: usize) -> String {
        let keyboard = Keyboard::default();
        "abc".chars().for_each(|key| keyboard.wire(Key::Char(key)));
        typed.chars().for_each(|key| keyboard.strike(Key::Char(key)));
        let (mut presses, mut were_down) = (String::new(), [false; 3]);
        for ms in (0..60_000).step_by(period_ms) {
            for (key, was_down) in polled.chars().zip(&mut were_down) {
                let is_down = keyboard.is_down(Key::Char(key), ms * 1_000_000);
                presses.extend((is_down && !*was_down).then_some(key));
                *was_down = is_down;
            }
        }
        presses
    }

    #[test]
    fn every_stroke_is_seen_once_and_in_order_at_any_rate_of_polling() {
        for period_ms in [1, 10, 70, 250, 900, 2000] {
            assert_eq!(seen("aabxcbaacc", "abc", period_ms), "aabcbaacc", "{period_ms} ms");
        }
    }

    #[test]
    fn a_key_that_is_never_read_gives_way() {
        assert_eq!(seen("cacca", "ab", 10), "aa");
    }

    #[test]
    fn a_held_key_does_not_run_on() {
        assert_eq!(seen(&"a".repeat(200), "a", 10).len(), MAX_WAITING);
    }
}
