//! The built-in fonts and glyph sets: what they cover, and the rules that their pictures keep.

use std::collections::HashMap;

use embedded_graphics::prelude::OriginDimensions;
use newhaven_lcd::{
    CENTRAL_EUROPEAN, CYRILLIC, DIGITS_16, DIGITS_24, FONT_5X7, FONT_5X7_ASCII, FONT_SANS,
    FONT_SANS_ASCII, Font, GREEK,
};
use unicode_normalization::UnicodeNormalization;

static EUROPEAN: Font = FONT_5X7.with_glyph_sets(&[CENTRAL_EUROPEAN, CYRILLIC, GREEK]);

const LATIN_PANGRAMS: [&str; 10] = [
    "Pchnąć w tę łódź jeża lub ośm skrzyń fig",
    "Příliš žluťoučký kůň úpěl ďábelské ódy",
    "Kŕdeľ šťastných ďatľov učí pri ústí Váhu mĺkveho koňa obhrýzať kôru a žrať čerstvé mäso",
    "Árvíztűrő tükörfúrógép",
    "Înjurând pițigăiat, zoofobul comandă vexat whisky și tequila",
    "Pijamalı hasta yağız şoföre çabucak güvendi, İ",
    "Gojazni đačić s biciklom drži hmelj i finu vatu u džepu nošnje",
    "Įlinkdama fechtuotojo špaga sublykčiojusi pragręžė apvalų arbūzą",
    "Glāžšķūņa rūķīši dzērumā čiepj Baha koncertflīģeļu vākus",
    "Põdur Zagrebi tšellomängija-följetonist Ciqo külmetas kehvas garaažis",
];
const CYRILLIC_LETTERS: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя ґєії ў ђјљњћџ ѓѕќѐѝ";
const GREEK_LETTERS: &str = "αβγδεζηθικλμνξοπρσςτυφχψω άέήίόύώ ϊϋ";

fn both_cases(text: &str) -> Vec<char> {
    text.chars().chain(text.to_uppercase().chars()).filter(|&c| c != ' ').collect()
}

fn characters(font: &Font<'_>) -> Vec<char> {
    ('\0'..='\u{2100}').filter(|&c| font.has_glyph(c)).collect()
}

/// A glyph's columns, with the top row in bit 0.
fn columns(font: &Font<'_>, character: char) -> Vec<u32> {
    let glyph = font.glyph(character);
    let width = glyph.size().width as usize;
    let column = |x| glyph.bytes().chunks(width).rfold(0, |rest, page| rest << 8 | page[x] as u32);
    (0..width).map(column).collect()
}

fn rows(font: &Font<'_>, character: char) -> u32 {
    columns(font, character).iter().fold(0, |all, column| all | column)
}

fn advance(font: &Font<'_>, character: char) -> u32 {
    font.text_size(&character.to_string()).width
}

fn assert_distinct(font: &Font<'_>, letters: impl IntoIterator<Item = char>) {
    let mut seen = HashMap::new();
    for letter in letters {
        assert!(font.has_glyph(letter), "{letter} is missing");
        let twin = seen.insert(columns(font, letter), letter).unwrap_or(letter);
        // The capitals of eth and of d with a stroke are the same shape in print.
        assert!(
            twin == letter || (twin, letter) == ('Ð', 'Đ'),
            "{twin} and {letter} look the same"
        );
    }
}

#[test]
fn the_glyphs_of_font_5x7_never_change() {
    let all = (' '..='~').chain(['€']).chain('\u{A0}'..='ÿ');
    let bytes = all.flat_map(|character| FONT_5X7.glyph(character).bytes());
    let hash = bytes.fold(0u32, |hash, &byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
    assert_eq!(hash, 0x5B06_F4C4, "users have snapshots");
}

#[test]
fn each_language_has_its_own_glyphs() {
    for letter in both_cases(&LATIN_PANGRAMS.concat()) {
        assert!(EUROPEAN.has_glyph(letter) && FONT_SANS.has_glyph(letter), "{letter}");
    }
    assert!("…€„“”‘’–—".chars().all(|mark| FONT_SANS.has_glyph(mark)));
    assert!(('\u{A0}'..='ÿ').all(|character| FONT_SANS.has_glyph(character)));
}

#[test]
fn every_letter_differs_from_the_others_of_its_alphabet() {
    let latin = ('A'..='Z').chain('a'..='z').chain('À'..='ſ').chain('Ș'..='ț');
    assert_distinct(&EUROPEAN, latin.clone());
    assert_distinct(&FONT_SANS, latin.chain('0'..='9'));
    assert_distinct(&CYRILLIC, both_cases(CYRILLIC_LETTERS));
    assert_distinct(&GREEK, both_cases(GREEK_LETTERS).into_iter().chain(['ΐ', 'ΰ']));
}

#[test]
fn glyph_sets_fit_a_character_cell() {
    for set in [CENTRAL_EUROPEAN, CYRILLIC, GREEK] {
        assert_eq!(
            (set.glyph_size(), set.baseline()),
            (FONT_5X7.glyph_size(), FONT_5X7.baseline())
        );
        for character in characters(&set) {
            assert_eq!(columns(&set, character)[5], 0, "{character}");
            assert_ne!(rows(&set, character), 0, "{character}");
        }
    }
}

/// This would also show art that has slipped against its list of characters.
#[test]
fn letters_that_look_latin_have_the_latin_glyph() {
    let others = "ЀЅІЈАВЕКМНОРСТХаеорсухѕіј ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοό Đ";
    let latins = "ÈSIJABEKMHOPCTXaeopcyxsij ABEZHIKMNOPTYXoó Ð";
    for (other, latin) in others.chars().zip(latins.chars()) {
        assert_eq!(EUROPEAN.glyph(other), FONT_5X7.glyph(latin), "{other}");
    }
}

#[test]
fn a_small_accented_letter_of_font_sans_is_its_base_letter_with_more() {
    let trimmed = |character: char| {
        let body = columns(&FONT_SANS, character).into_iter().map(|column| column & 0b11_1111_0000);
        body.filter(|&column| column != 0).collect::<Vec<u32>>()
    };
    for letter in characters(&FONT_SANS).into_iter().filter(|c| c.is_lowercase() && *c != 'ľ') {
        assert_eq!(trimmed(letter), trimmed(letter.nfd().next().unwrap()), "{letter}");
    }
}

#[test]
fn font_sans_has_true_descenders_and_stands_on_its_baseline() {
    let last_row = |character| rows(&FONT_SANS, character).ilog2();
    for character in ('a'..='z').chain('A'..='P').chain('R'..='Z').chain('0'..='9') {
        let below = if "gjpqy".contains(character) { 2 } else { 0 };
        assert_eq!(last_row(character) + 1, FONT_SANS.baseline() + below, "{character}");
    }
}

#[test]
fn digits_are_of_equal_width() {
    assert!(('0'..='9').all(|digit| advance(&FONT_SANS, digit) == 6));
    for (font, width, height) in [(&DIGITS_16, 11, 16), (&DIGITS_24, 16, 24)] {
        assert_eq!(font.glyph_size().height, height);
        assert_distinct(font, "0123456789 +-.,:%°CF?".chars());
        assert!("0123456789 +-".chars().all(|character| advance(font, character) == width));
        assert!(('0'..='9').all(|digit| rows(font, digit) == (1 << font.baseline()) - 1));
        assert_eq!(font.glyph('O'), font.glyph('?'));
    }
}

#[test]
fn an_ascii_form_has_the_same_glyphs_and_no_stand_ins() {
    for (ascii, full) in [(&FONT_5X7_ASCII, &FONT_5X7), (&FONT_SANS_ASCII, &FONT_SANS)] {
        assert!(characters(ascii).into_iter().eq(' '..='~'));
        assert!((' '..='~').all(|c| ascii.glyph(c) == full.glyph(c)));
        assert!((' '..='~').all(|c| advance(ascii, c) == advance(full, c)));
        assert_eq!(ascii.glyph('é'), full.glyph('?'));
    }
}
