//! Where the user is, and what each input does there.

use bitflags::bitflags;

use super::item::{Dial, Kind, Order};
use super::survey::{Fingerprint, Survey};

/// The top page, and three submenus one within the other.
pub(super) const LEVELS: usize = 4;

/// Inputs that follow each other within this time are a quick turn, or a key that repeats.
const QUICK_MS: u16 = 120;
/// After this many quick inputs a step grows tenfold, and after as many more tenfold again.
const QUICK_INPUTS: u8 = 8;
/// A range has at least this many of its longest steps.
const FEWEST_STEPS: u32 = 16;

/// What the user did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Input {
    /// Goes down the list, or raises a value: a knob's clockwise click.
    Next,
    /// Goes up the list, or lowers a value.
    Previous,
    /// Chooses the highlighted item, or ends an edit and keeps its value.
    Select,
    /// Cancels an edit, or leaves the page.
    Back,
    /// Cancels any edit and closes the menu, from any page. A program sends it on a timeout.
    Close,
}

/// What an input led to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// A variable that is being edited has a new value. Apply it, but don't save it yet.
    Changed,
    /// A variable has a new value for good: an edit was confirmed, or a switch flipped. Save it.
    Committed,
    /// An edit was cancelled, and its variable has the old value again.
    Cancelled,
    /// An action ran, and may have changed any variable.
    Activated,
    /// The user left the top page, or [`Input::Close`] came. Any edit was cancelled, and the menu
    /// is at its start again.
    Closed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Browsing,
    Asking {
        is_yes: bool,
    },
    Editing {
        /// The rank to go back to. As bytes it needs no padding.
        old: [u8; 4],
        signature: u8,
        /// Quick inputs in a row; negative if they went down.
        streak: i8,
    },
}

bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) struct Options: u8 {
        const LISTS_WRAP = 1;
        const NUMBERS_WRAP = 2;
        const PREVIOUS_RAISES = 4;
        const ALWAYS_OPEN = 8;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct State {
    pub depth: u8,
    pub options: Options,
    pub mode: Mode,
    pub idle_ms: u16,
    // For each level, apart so that there is no padding.
    pub highlights: [u16; LEVELS],
    pub fingerprints: [Fingerprint; LEVELS],
    /// The highlight's row among those on show.
    pub rows: [u8; LEVELS],
}

/// What an input asks of the highlighted item, and what it tells the program.
pub(super) type Outcome = (Option<Order>, Option<Event>);

impl State {
    pub const fn new(options: Options) -> Self {
        Self {
            depth: 0,
            options,
            mode: Mode::Browsing,
            idle_ms: 0,
            highlights: [0; LEVELS],
            fingerprints: [Fingerprint::NONE; LEVELS],
            rows: [0; LEVELS],
        }
    }

    pub fn level(&self) -> usize {
        usize::from(self.depth) % LEVELS
    }

    /// Takes what a survey of `level` found. If what was open there is gone, the user browses
    /// there, and this returns false.
    pub fn follow(&mut self, level: usize, found: &Survey) -> bool {
        let is_same = found.has_same_label() || found.is_relabelled();
        let is_still_open = match self.mode {
            _ if level < self.level() => found.kind == Kind::Submenu && is_same,
            Mode::Browsing => true,
            // A yes must never reach another item.
            Mode::Asking { .. } => found.kind == Kind::Question && found.has_same_label(),
            Mode::Editing { signature, .. } => {
                let is_alike = found.has_same_label() || signature == found.dial.signature();
                matches!(found.kind, Kind::Number | Kind::Choice) && is_same && is_alike
            }
        };
        if !is_still_open {
            self.depth = level as u8;
            self.mode = Mode::Browsing;
        }
        self.highlights[level % LEVELS] = found.index;
        self.fingerprints[level % LEVELS] = found.fingerprint();
        is_still_open
    }

    pub fn obey(&mut self, input: Input, found: &Survey) -> Outcome {
        let outcome = match self.mode {
            Mode::Browsing => self.browse(input, found),
            Mode::Asking { is_yes } => self.answer(input, is_yes),
            Mode::Editing { old, .. } => self.edit(input, found, u32::from_ne_bytes(old)),
        };
        self.idle_ms = 0;
        if input == Input::Close {
            return (outcome.0, self.close());
        }
        outcome
    }

    fn close(&mut self) -> Option<Event> {
        *self = Self::new(self.options);
        Some(Event::Closed)
    }

    fn browse(&mut self, input: Input, found: &Survey) -> Outcome {
        match (input, found.kind) {
            (Input::Next | Input::Previous, _) => {
                self.move_highlight(input == Input::Next, found.count)
            }
            (Input::Back, _) | (Input::Select, Kind::Back) => match self.depth.checked_sub(1) {
                Some(depth) => self.depth = depth,
                None if self.options.contains(Options::ALWAYS_OPEN) => {}
                None => return (None, self.close()),
            },
            (Input::Select, Kind::Number | Kind::Choice) => {
                let (old, signature) = (found.dial.rank.to_ne_bytes(), found.dial.signature());
                self.mode = Mode::Editing { old, signature, streak: 0 };
            }
            (Input::Select, Kind::Switch) => return (Some(Order::Choose), Some(Event::Committed)),
            (Input::Select, Kind::Action) => return (Some(Order::Choose), Some(Event::Activated)),
            (Input::Select, Kind::Question) => self.mode = Mode::Asking { is_yes: false },
            (Input::Select, Kind::Submenu) if self.level() + 1 < LEVELS => {
                self.depth += 1;
                self.highlight(0, 0);
            }
            (Input::Select | Input::Close, _) => {}
        }
        (None, None)
    }

    fn move_highlight(&mut self, downwards: bool, count: u16) {
        let (index, row) = (self.highlights[self.level()], self.rows[self.level()]);
        let list = Dial {
            rank: index.into(),
            lowest: 0,
            highest: count.saturating_sub(1).into(),
            ..Dial::default()
        };
        let moved = list.turned(downwards, 1, self.options.contains(Options::LISTS_WRAP)) as u16;
        // Drawing knows how many rows there are, and scrolls once the highlight leaves them.
        let row = i32::from(row) + i32::from(moved) - i32::from(index);
        self.highlight(moved, row.clamp(0, u8::MAX.into()) as u8);
    }

    fn highlight(&mut self, index: u16, row: u8) {
        let level = self.level();
        self.highlights[level] = index;
        self.fingerprints[level] = Fingerprint::NONE;
        self.rows[level] = row;
    }

    fn answer(&mut self, input: Input, is_yes: bool) -> Outcome {
        self.mode = match input {
            Input::Next | Input::Previous if self.options.contains(Options::LISTS_WRAP) => {
                Mode::Asking { is_yes: !is_yes }
            }
            Input::Next | Input::Previous => Mode::Asking { is_yes: input == Input::Next },
            Input::Select | Input::Back | Input::Close => Mode::Browsing,
        };
        (input == Input::Select && is_yes).then_some((Order::Choose, Event::Activated)).unzip()
    }

    fn edit(&mut self, input: Input, found: &Survey, old: u32) -> Outcome {
        let rank = match input {
            Input::Next | Input::Previous => self.turn(input == Input::Next, found),
            Input::Select => {
                self.mode = Mode::Browsing;
                return (None, (found.dial.rank != old).then_some(Event::Committed));
            }
            Input::Back | Input::Close => {
                self.mode = Mode::Browsing;
                return (Some(Order::Set(old)), Some(Event::Cancelled));
            }
        };
        (Some(Order::Set(rank)), (rank != found.dial.rank).then_some(Event::Changed))
    }

    fn turn(&mut self, is_next: bool, Survey { kind, dial, .. }: &Survey) -> u32 {
        if *kind == Kind::Choice {
            return dial.turned(is_next, 1, self.options.contains(Options::LISTS_WRAP));
        }
        let upwards = is_next != self.options.contains(Options::PREVIOUS_RAISES);
        let (mut step, mut quick_inputs) = (dial.step, self.count_quick_input(upwards));
        let longest = dial.max_step.min(dial.highest.wrapping_sub(dial.lowest) / FEWEST_STEPS);
        // The first test keeps the product from overflowing.
        while quick_inputs >= QUICK_INPUTS && step <= longest && step * 10 <= longest {
            step *= 10;
            quick_inputs -= QUICK_INPUTS;
        }
        dial.turned(upwards, step, self.options.contains(Options::NUMBERS_WRAP))
    }

    /// Returns how many quick inputs in a row have gone this way.
    fn count_quick_input(&mut self, upwards: bool) -> u8 {
        let Mode::Editing { streak, .. } = &mut self.mode else { return 0 };
        if self.idle_ms >= QUICK_MS || (*streak > 0) != upwards {
            *streak = 0;
        }
        // Inputs with no time between them may come from a program that tells no time at all.
        if self.idle_ms > 0 {
            *streak = streak.saturating_add(if upwards { 1 } else { -1 });
        }
        streak.unsigned_abs()
    }
}
