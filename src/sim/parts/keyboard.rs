//! From keystrokes to buttons that go down and up, and knobs that turn.
//!
//! A terminal tells of no release, so each stroke becomes a press of a set length. They take turns,
//! and wait for the program to look, so that neither fast typing nor slow polling loses one.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec::Vec;

/// Each is long enough for a debouncer, and counts from the first read that sees it.
const PRESS_NS: u64 = 100_000_000;
const RELEASE_NS: u64 = 60_000_000;
/// A knob passes three states between two detents, each for this long.
const QUARTER_NS: u64 = 5_000_000;
/// A state has been seen after two polls of both pins, wherever in a poll it began.
const KNOB_READS: u8 = 4;
/// A press that the program does not read in this time is dropped.
const PATIENCE_NS: u64 = 1_000_000_000;
/// A held key repeats faster than it is played, and must not run on for long.
#[cfg(feature = "live")]
const MAX_WAITING: usize = 16;

/// A key, which names a [`button`](crate::sim::Simulator::button), or turns an
/// [`encoder`](crate::sim::Simulator::encoder).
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
    knob_keys: Vec<Key>,
    waiting: VecDeque<Key>,
    phase: Option<Phase>,
}

/// What an input pin is wired to.
#[derive(Clone, Copy, Debug)]
pub enum Contact {
    Button(Key),
    /// A knob's contact: it closes first in a turn by one key, and second in a turn by the other.
    Knob {
        leads: Key,
        follows: Key,
    },
}

/// A part of a stroke: a press or a quarter of a turn, or the rest after those.
#[derive(Clone, Copy, Debug)]
struct Phase {
    key: Key,
    /// How many parts follow; 0 in the rest.
    left: u8,
    /// How many more reads it takes to be seen.
    unread: u8,
    /// When it was seen, or until then when it began.
    since_ns: u64,
}

impl Keyboard {
    pub fn wire(&self, key: Key) {
        self.lock().wired.push(key);
    }

    /// Returns its contacts A and B.
    pub fn wire_knob(&self, clockwise: Key, counterclockwise: Key) -> [Contact; 2] {
        let mut state = self.lock();
        state.wired.extend([clockwise, counterclockwise]);
        state.knob_keys.extend([clockwise, counterclockwise]);
        [
            Contact::Knob { leads: clockwise, follows: counterclockwise },
            Contact::Knob { leads: counterclockwise, follows: clockwise },
        ]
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

    pub fn is_closed(&self, contact: Contact, now_ns: u64) -> bool {
        let mut state = self.lock();
        state.advance(now_ns);
        let Some(phase) = &mut state.phase else { return false };
        let is_closed = match contact {
            Contact::Button(key) if key == phase.key => phase.left > 0,
            Contact::Knob { leads, .. } if leads == phase.key => matches!(phase.left, 3 | 2),
            Contact::Knob { follows, .. } if follows == phase.key => matches!(phase.left, 2 | 1),
            _ => return false,
        };
        if phase.unread > 0 {
            (phase.unread, phase.since_ns) = (phase.unread - 1, now_ns);
        }
        is_closed
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    fn advance(&mut self, now_ns: u64) {
        let next = match self.phase {
            Some(phase) if now_ns < phase.since_ns + self.length_ns(phase) => return,
            Some(Phase { key, left: left @ 1.., .. }) => Some((key, left - 1)),
            _ => self.waiting.pop_front().map(|key| (key, if self.turns(key) { 3 } else { 1 })),
        };
        self.phase = next.map(|(key, left)| {
            let unread = if self.turns(key) { KNOB_READS } else { 1 };
            Phase { key, left, unread, since_ns: now_ns }
        });
    }

    fn turns(&self, key: Key) -> bool {
        self.knob_keys.contains(&key)
    }

    fn length_ns(&self, phase: Phase) -> u64 {
        // The program may have moved on to other buttons, so only a repeat waits for a release to be
        // seen. A decoder counts a turn when the knob is back at rest.
        let turns = self.turns(phase.key);
        let must_be_seen = phase.left > 0 || turns || self.waiting.front() == Some(&phase.key);
        match phase.left {
            _ if phase.unread > 0 && must_be_seen => PATIENCE_NS,
            0 => RELEASE_NS,
            _ if turns => QUARTER_NS,
            _ => PRESS_NS,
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
                let is_down = keyboard.is_closed(Contact::Button(Key::Char(key)), ms * 1_000_000);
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
