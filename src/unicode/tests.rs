//! The tables, held against the unicode-normalization crate and `core`'s own.

extern crate std;

use core::ops::RangeInclusive;
use std::string::String;
use std::vec::Vec;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::case::other_case;
use super::{compose, split_voiced, stand_in, twins};

/// Latin-1, Latin Extended-A and -B, Greek, Cyrillic, Latin Extended Additional, and kana less
/// their repeat marks.
const BLOCKS: [RangeInclusive<char>; 5] =
    [' '..='\u{24F}', '\u{370}'..='\u{4FF}', 'Ḁ'..='ỿ', 'ぁ'..='ゖ', 'ァ'..='ヺ'];

fn characters() -> impl Iterator<Item = char> {
    BLOCKS.into_iter().flatten()
}

fn marks() -> impl Iterator<Item = char> {
    ('\u{300}'..'\u{340}').chain(['\u{3099}', '\u{309A}'])
}

fn joined(spelling: impl IntoIterator<Item = char>) -> char {
    spelling.into_iter().reduce(compose).unwrap()
}

/// The characters that are tried for `character`, in order.
fn stand_ins(character: char) -> std::vec::IntoIter<char> {
    let tried = core::cell::RefCell::new(Vec::new());
    stand_in::<()>(character, |mut twins| {
        tried.borrow_mut().extend(twins.next());
        None
    });
    tried.into_inner().into_iter()
}

fn in_ascii(character: char) -> Option<char> {
    stand_ins(character).flat_map(twins).find(char::is_ascii)
}

#[test]
fn every_decomposed_spelling_joins_to_its_character_or_a_twin() {
    for character in characters() {
        let found = joined([character].into_iter().nfd());
        let is_singleton = [character].into_iter().nfc().ne([character]);
        assert!(
            found == character || is_singleton && twins(character).any(|twin| twin == found),
            "{character}"
        );
    }
}

#[test]
fn one_more_mark_joins_as_unicode_joins_it() {
    let is_normal = |&base: &char| [base].into_iter().nfc().eq([base]);
    for base in characters().filter(is_normal).filter(|&base| !is_combining_mark(base)) {
        for mark in marks() {
            let normal: Vec<char> = [base, mark].into_iter().nfc().collect();
            let found = compose(base, mark);
            // Polytonic Greek is outside the blocks.
            if characters().any(|listed| listed == normal[0]) {
                assert_eq!(found, joined(normal), "{base} with {:04X}", mark as u32);
            } else {
                assert_eq!(found, base);
            }
        }
    }
}

#[test]
fn an_accented_letter_falls_back_to_its_other_case_and_then_its_base() {
    for letter in characters().filter(|&letter| letter < 'ぁ') {
        let parts: Vec<char> = [letter].into_iter().nfd().collect();
        if let [base, _, ..] = parts[..] {
            let other = other_case(letter.into()).and_then(char::from_u32);
            let expected: Vec<char> = [letter].into_iter().chain(other).chain([base]).collect();
            assert!(stand_ins(letter).take(expected.len()).eq(expected), "{letter}");
        }
    }
}

#[test]
fn cases_pair_up_as_in_core() {
    for letter in '\0'..='\u{2000}' {
        let other = other_case(letter.into()).and_then(char::from_u32);
        let is_partner =
            |other| letter.to_lowercase().eq([other]) || letter.to_uppercase().eq([other]);
        assert!(other.is_none_or(|other| other != letter && is_partner(other)), "{letter}");
    }
    for letter in ('Α'..='ώ').chain('Ѐ'..='џ').filter(|letter| !"\u{3A2}ΰς".contains(*letter))
    {
        assert!(other_case(letter.into()).is_some(), "{letter}");
    }
}

#[test]
fn every_latin_letter_of_europe_and_vietnam_has_an_ascii_letter() {
    let letters = ('À'..='ſ').chain('Ǆ'..='ǜ').chain('Ǟ'..='ǵ').chain('Ǹ'..='ȟ').chain('Ḁ'..='ỹ');
    for letter in
        letters.chain("ƠơƯưƏəƷʒȪȫȬȭȮȯȰȱȲȳ".chars()).filter(|letter| letter.is_alphabetic())
    {
        let plain = in_ascii(letter).unwrap_or('?');
        assert!(plain.is_ascii_alphabetic(), "{letter}");
        assert!(letter.is_lowercase() == plain.is_lowercase() || letter == 'ẞ', "{letter}");
    }
    let plain: Option<String> = "Łódź Plzeň Muş œuf ‘İı’ — Ａ１".chars().map(in_ascii).collect();
    assert_eq!(plain.unwrap(), "Lodz Plzen Mus ouf 'Ii' - A1");
}

#[test]
fn half_width_kana_are_compatible_with_the_full_width_ones() {
    for (kana, katakana) in ('ぁ'..='ゖ').zip('ァ'..).chain(('ァ'..='ヺ').zip('ァ'..)) {
        let half: Vec<char> = match split_voiced(kana) {
            Some(both) => both.into(),
            None => stand_ins(kana).skip(1).take(1).collect(),
        };
        let lacks_a_form = "ヮヰヱヵヶヸヹ".contains(katakana);
        assert!(half.iter().all(|half| ('ｦ'..='ﾟ').contains(half)) && !half.is_empty(), "{kana}");
        assert!(half.into_iter().nfkc().eq([katakana]) || lacks_a_form, "{kana}");
    }
}

#[test]
fn the_stand_ins_of_any_character_come_to_an_end() {
    for character in ('\0'..='\u{FFFF}').chain([char::MAX]) {
        assert!(stand_ins(character).take(20).count() <= 8, "{character}");
    }
}
