//! Which of a font's glyphs it takes to draw a text.

use core::cell::RefCell;
use std::collections::BTreeSet;
use std::vec::Vec;

use crate::unicode::{compose, is_zero_width, stand_in};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// What drawing adds to any text: the replacement, padding, an ellipsis, a hyphen, and the mark for
/// a reading that does not fit. Of each string, it uses the first that a font has.
const FOR_DRAWING: [&str; 5] = ["?\u{FFFD}", " ", "….", "-", "#"];

#[derive(Default)]
pub(super) struct Selection {
    /// The characters that take room, with their accents on.
    pub(super) visible: BTreeSet<char>,
    /// Soft hyphens, direction marks and the like.
    pub(super) invisible: BTreeSet<char>,
    pub(super) has_combining_accents: bool,
    /// Each character that may turn out to be needed.
    pub(super) candidates: BTreeSet<char>,
}

/// Each character that may show for this one.
fn choices(character: char) -> Vec<char> {
    let tried = RefCell::new(Vec::new());
    stand_in::<char>(character, |twins| {
        tried.borrow_mut().extend(twins);
        None
    });
    tried.into_inner()
}

impl Selection {
    /// `has_unicode` says whether the font joins accents to their letters.
    pub(super) fn new(text: &str, has_unicode: bool) -> Self {
        let mut selection = Self::default();
        let mut letters: Vec<char> = Vec::new();
        for next in text.chars() {
            match letters.last_mut() {
                _ if !has_unicode || !is_zero_width(next) => letters.push(next),
                Some(letter) if compose(*letter, next) != *letter => {
                    *letter = compose(*letter, next);
                    selection.has_combining_accents = true;
                }
                _ => _ = selection.invisible.insert(next),
            }
        }
        selection.visible = letters.into_iter().filter(|letter| !letter.is_control()).collect();
        let for_text = selection.visible.iter().copied().flat_map(choices);
        let for_drawing = FOR_DRAWING.into_iter().flat_map(str::chars);
        selection.candidates = for_text.chain(for_drawing).chain(selection.marks()).collect();
        selection
    }

    /// A font that is used `without_unicode` draws these.
    fn marks(&self) -> impl Iterator<Item = char> {
        self.invisible.iter().copied().filter(|&mark| mark != BYTE_ORDER_MARK)
    }

    /// The characters to keep, of those that a font `has`.
    pub(super) fn needed(&self, has: impl Fn(char) -> bool) -> BTreeSet<char> {
        let for_text = self.visible.iter().flat_map(|&letter| {
            let shown = stand_in(letter, |mut twins| twins.find(|&twin| has(twin)));
            shown.first.into_iter().chain(shown.second)
        });
        let for_drawing = FOR_DRAWING.iter().filter_map(|each| each.chars().find(|&c| has(c)));
        for_text.chain(for_drawing).chain(self.marks()).collect()
    }
}
