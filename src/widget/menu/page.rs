//! The calls with which a program lists its items.

use core::fmt::{self, Debug, Formatter};
use core::ops::RangeInclusive;

use super::item::{Dial, Item, ItemVisitor, Kind, Order};
use super::setting::Setting;
use crate::text::{Number, Text};

/// The menu's own words, for [`Page::words`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Words {
    /// The last item of a page, which leaves it.
    pub back: &'static str,
    /// The answer that lets a [`confirmed`](Page::confirmed) action go ahead.
    pub yes: &'static str,
    /// The other answer.
    pub no: &'static str,
    /// A [`switch`](Page::switch) that is `true`.
    pub on: &'static str,
    /// One that is `false`.
    pub off: &'static str,
}

impl Words {
    /// The default.
    pub const ENGLISH: Self = Self { back: "Back", yes: "Yes", no: "No", on: "On", off: "Off" };
}

/// A page of a [`Menu`](super::Menu), on which your code lists items in order.
///
/// That code runs several times for each update, so it must do nothing but list items, except where
/// [`action`](Self::action) or [`confirmed`](Self::confirmed) returns `true`. They do so once.
pub struct Page<'a> {
    pass: &'a mut dyn ItemVisitor,
    /// The submenus that lead from here to the page that the pass is for.
    path: &'a [u16],
    /// The highlighted question, and the answer that it shows.
    question: Option<(u16, bool)>,
    words: &'static Words,
    count: u16,
}

impl<'a> Page<'a> {
    pub(super) fn new(
        pass: &'a mut dyn ItemVisitor,
        path: &'a [u16],
        question: Option<(u16, bool)>,
    ) -> Self {
        Self { pass, path, question, words: &Words::ENGLISH, count: 0 }
    }

    /// Uses `words` from here on, in submenus too. Call it first.
    pub fn words(&mut self, words: &'static Words) {
        self.words = words;
    }

    /// The page's title, which shows if that leaves two rows. A submenu's is its label by default.
    /// During an edit or a question, the item's label takes its place.
    pub fn title(&mut self, title: &str) {
        if self.path.is_empty() {
            self.pass.title(title);
        }
    }

    /// A number that the user can edit within `range`. The variable changes with each step.
    ///
    /// The item's options follow the call: `page.number("Target", &mut tenths, 50..=300).decimals(1);`
    pub fn number<'p, T: Setting>(
        &'p mut self,
        label: &'p str,
        variable: &'p mut T,
        range: RangeInclusive<T>,
    ) -> NumberItem<'p, 'a, T> {
        let (lowest, highest) = (range.start().rank(), range.end().rank());
        let dial = Dial { rank: variable.rank(), lowest, highest, step: 1, max_step: u32::MAX };
        NumberItem { page: self, label, dial, shown: Number::new(*variable), variable }
    }

    /// A `bool` that Select flips.
    pub fn switch(&mut self, label: &str, variable: &mut bool) {
        let value = if *variable { self.words.on } else { self.words.off };
        *variable ^= self.add_text(Kind::Switch, label, value);
    }

    /// One of `names`, whose index is in `variable`. An index that has no name shows as `?`.
    pub fn choice<T: Setting>(&mut self, label: &str, variable: &mut T, names: &[&str]) {
        let rank = variable.rank();
        let name =
            usize::try_from(rank.wrapping_sub(T::ZERO)).ok().and_then(|index| names.get(index));
        // With no names the range is empty, and with more than the type can count it ends there.
        let last = (T::ZERO + names.len() as u32).checked_sub(1).map(|last| last.min(T::HIGHEST));
        let dial = Dial {
            rank,
            lowest: T::ZERO + u32::from(last.is_none()),
            highest: last.unwrap_or(0),
            ..Dial::default()
        };
        let value = name.unwrap_or(&"?").as_bytes();
        if let Some(Order::Set(rank)) =
            self.add(&Item { kind: Kind::Choice, label, value: &value, dial })
        {
            *variable = T::from_rank(rank);
        }
    }

    /// Something to do. Returns `true` when the user selects it.
    #[must_use = "it tells whether the user selected the action"]
    pub fn action(&mut self, label: &str) -> bool {
        self.add_text(Kind::Action, label, "")
    }

    /// An action that first asks, with No as the answer on show. Returns `true` after a Yes.
    #[must_use = "it tells whether the user confirmed the action"]
    pub fn confirmed(&mut self, label: &str) -> bool {
        let answer = match self.question {
            Some((index, true)) if index == self.count => self.words.yes,
            Some((index, false)) if index == self.count => self.words.no,
            _ => "",
        };
        self.add_text(Kind::Question, label, answer)
    }

    /// A reading that the user can't change.
    pub fn reading(&mut self, label: &str, number: Number<'_>) {
        self.add_fixed(Kind::Reading, label, &number);
    }

    /// Text that the user can't change.
    pub fn text(&mut self, label: &str, text: &str) {
        self.add_text(Kind::Note, label, text);
    }

    /// A page of its own, which `list` fills, and which ends in Back. Submenus go three deep; a
    /// fourth does not open.
    pub fn submenu(&mut self, label: &str, list: impl FnOnce(&mut Page<'_>)) {
        if let Some(mut page) = self.enter(label) {
            list(&mut page);
            page.back();
        }
    }

    /// Lists a submenu, and returns its page if that is on the path.
    fn enter(&mut self, label: &str) -> Option<Page<'_>> {
        let index = self.count;
        self.add_text(Kind::Submenu, label, ">");
        let (_, path) = self.path.split_first().filter(|&(&open, _)| open == index)?;
        let mut page =
            Page { pass: self.pass, path, question: self.question, words: self.words, count: 0 };
        page.title(label);
        Some(page)
    }

    pub(super) fn back(&mut self) {
        self.add_text(Kind::Back, self.words.back, "");
    }

    /// Returns whether the item was chosen.
    fn add_text(&mut self, kind: Kind, label: &str, value: &str) -> bool {
        self.add_fixed(kind, label, &value.as_bytes())
    }

    fn add_fixed(&mut self, kind: Kind, label: &str, value: &dyn Text) -> bool {
        matches!(self.add(&Item { kind, label, value, dial: Dial::default() }), Some(Order::Choose))
    }

    fn add(&mut self, item: &Item<'_>) -> Option<Order> {
        let index = self.count;
        // The last place is kept for Back.
        if index >= u16::MAX - u16::from(item.kind != Kind::Back) {
            return None;
        }
        self.count += 1;
        if self.path.is_empty() { self.pass.item(index, item) } else { None }
    }
}

impl Debug for Page<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Page").field("count", &self.count).finish_non_exhaustive()
    }
}

/// The options of a [`Page::number`]. The item is listed at the end of the statement.
#[derive(Debug)]
pub struct NumberItem<'p, 'a, T: Setting> {
    page: &'p mut Page<'a>,
    label: &'p str,
    variable: &'p mut T,
    dial: Dial,
    shown: Number<'p>,
}

impl<'p, T: Setting> NumberItem<'p, '_, T> {
    /// What one input adds to the variable. The default is 1.
    pub fn step(&mut self, step: u32) -> &mut Self {
        self.dial.step = step;
        self
    }

    /// The most that one quick input may add, for a value that must not jump.
    ///
    /// In a menu that is [told the time](super::Menu::advance_ms), the step grows tenfold after each
    /// eight inputs that come within 120 ms of each other. It never passes a sixteenth of the range.
    pub fn max_step(&mut self, max_step: u32) -> &mut Self {
        self.dial.max_step = max_step;
        self
    }

    /// As [`Number::decimals`].
    pub fn decimals(&mut self, decimals: u8) -> &mut Self {
        self.shown = self.shown.decimals(decimals);
        self
    }

    /// As [`Number::digits`].
    pub fn digits(&mut self, digits: u8) -> &mut Self {
        self.shown = self.shown.digits(digits);
        self
    }

    /// As [`Number::point`].
    pub fn point(&mut self, point: char) -> &mut Self {
        self.shown = self.shown.point(point);
        self
    }

    /// As [`Number::plus`].
    pub fn plus(&mut self) -> &mut Self {
        self.shown = self.shown.plus();
        self
    }

    /// As [`Number::unit`].
    pub fn unit(&mut self, unit: &'p str) -> &mut Self {
        self.shown = self.shown.unit(unit);
        self
    }
}

impl<T: Setting> Drop for NumberItem<'_, '_, T> {
    fn drop(&mut self) {
        let item =
            Item { kind: Kind::Number, label: self.label, value: &self.shown, dial: self.dial };
        if let Some(Order::Set(rank)) = self.page.add(&item) {
            *self.variable = T::from_rank(rank);
        }
    }
}
