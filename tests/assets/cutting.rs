//! Fonts cut to a text with `only`.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use newhaven_lcd::assets::FontSource;
use newhaven_lcd::{
    CENTRAL_EUROPEAN, CYRILLIC, Canvas, DIGITS_16, DIGITS_24, FONT_5X7, FONT_5X7_ASCII, FONT_SANS,
    Font, GREEK, Ink,
};

use crate::bdf::blocks;
use crate::support::*;

static EUROPEAN: Font = FONT_5X7.with_glyph_sets(&[CENTRAL_EUROPEAN, CYRILLIC, GREEK]);

/// The text plain, wrapped and shortened, over stripes.
fn screen(font: &Font<'_>, text: &str, width: u32) -> Vec<Pixel<BinaryColor>> {
    let (mut lcd, mut pixels) = (canvas(), Vec::new());
    let (all, area) = (lcd.bounding_box(), Rectangle::new(Point::new(3, 1), Size::new(width, 62)));
    for layout in 0..3 {
        lcd.clear_screen();
        (0..64)
            .step_by(3)
            .for_each(|y| lcd.invert_area(&Rectangle::new(Point::new(0, y), Size::new(128, 1))));
        match layout {
            0 => _ = lcd.draw_text(text, font, area.top_left, Ink::Opaque),
            1 => _ = lcd.text(area, font).wrapped().center().draw(text),
            _ => _ = lcd.text(area, font).ellipsis().draw(text),
        }
        pixels.extend(lcd.pixels(&all));
    }
    pixels
}

#[test]
fn a_cut_font_draws_its_text_as_the_whole_font_does_and_needs_no_table() {
    let alphabet: Vec<char> =
        "aAjfWi 019.,-%°?\n\tłŻőßЖжοΩẽǺ€–“²₂℃▶中ガ\u{A0}\u{AD}\u{200B}\u{2003}\u{2066}\u{FEFF}"
            .chars()
            .collect();
    let sets = [CYRILLIC, DIGITS_24];
    let mixed = FONT_SANS.with_glyph_sets(&sets);
    let (scaled, dotted) = (EUROPEAN.scaled(2).unwrap(), FONT_5X7.with_replacement('.'));
    let mut rng = Rng::with_seed(5);
    for whole in
        [FONT_SANS, FONT_5X7, FONT_5X7_ASCII, EUROPEAN, DIGITS_16, DIGITS_24, mixed, scaled, dotted]
    {
        for _ in 0..40 {
            let text: String =
                (0..rng.usize(1..24)).map(|_| *rng.choice(&alphabet).unwrap()).collect();
            let (cut, width) =
                (FontSource::font(&whole).only(&text).load().unwrap(), rng.u32(20..120));
            assert!(screen(&cut.font(), &text, width) == screen(&whole, &text, width), "{text:?}");
            assert_eq!(cut.font().text_size(&text), whole.text_size(&text));
            assert!(cut.to_rust("A").unwrap().contains(".without_unicode()"));
        }
    }
}

#[test]
fn a_cut_font_names_what_would_show_as_the_replacement_and_holds_no_more() {
    let cut = FontSource::font(&FONT_5X7).only("\u{FEFF}Łó中\n").load().unwrap();
    assert_eq!(cut.warnings(), ["the font: it lacks 1 of the characters: \"中\""]);
    assert_eq!(drawn(&cut.font(), "Łó中x"), drawn(&FONT_5X7, "Ló??"));
    assert!(!cut.font().has_glyph('L'));
}

#[test]
fn combining_accents_keep_the_tables_and_say_so() {
    let text = "Z\u{307}ol\u{301}c\u{301}";
    let cut = FontSource::font(&FONT_SANS).only(text).load().unwrap();
    assert_eq!(drawn(&cut.font(), text), drawn(&FONT_SANS, "Żoĺć"));
    assert!(cut.warnings()[0].contains("combining accents"));
}

#[test]
fn a_built_in_font_that_is_not_cut_keeps_its_stand_ins() {
    let copy = FontSource::font(&DIGITS_16).load().unwrap();
    assert_eq!(drawn(&copy.font(), "−1c!"), drawn(&DIGITS_16, "−1c!"));
}

#[test]
fn only_keeps_what_drawing_needs_and_joins_accents() {
    let kept = |has: &str, text: &str| {
        let cut =
            font_with(blocks(has.chars().map(u32::from), 8), |source| source.only(text)).unwrap();
        let kept: String = has.chars().filter(|&c| cut.font().has_glyph(c)).collect();
        (kept, cut.warnings().len())
    };
    assert_eq!(kept("ab #-.?…", "a"), ("a #-?…".into(), 0));
    assert_eq!(kept("ab.?", "a"), ("a.?".into(), 0));
    assert_eq!(kept("eé\u{301}\u{FEFF}", "\u{FEFF}e\u{301}"), ("é".into(), 0));
    // Stand-ins: a base letter, and a twin from another alphabet.
    assert_eq!(kept("ABLlZ", "łВ"), ("Bl".into(), 1));
}
