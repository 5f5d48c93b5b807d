//! Symbols, signs, spaces and invisible marks.

use std::collections::HashSet;
use std::fmt::Write;

use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::{Console, DIGITS_16, DIGITS_24, FONT_5X7, FONT_SANS, Font, GREEK, Marquee};

use crate::panels::*;

const SYMBOLS: &str = "▶◀▲▼←→↑↓✓ΩΔ≤≥▁▂▃▄▅▆▇";

#[test]
fn both_text_fonts_have_each_symbol_and_the_digits_have_units() {
    for (font, symbols) in
        [(&FONT_5X7, SYMBOLS), (&FONT_SANS, SYMBOLS), (&DIGITS_16, "VAW?"), (&DIGITS_24, "VAW?")]
    {
        assert!(symbols.chars().all(|symbol| font.has_glyph(symbol)));
        assert_eq!(
            HashSet::<_>::from_iter(symbols.chars().map(|symbol| font.glyph(symbol))).len(),
            symbols.chars().count()
        );
    }
    assert!("ΩΔ".chars().all(|letter| FONT_5X7.glyph(letter) == GREEK.glyph(letter)));
}

#[test]
fn a_character_panel_shows_each_symbol() {
    assert_eq!(text(|lcd| lcd.field(0, 0, 20).draw("▶◀▲▼←→↑↓✓Ω"))[0], "▶◀▲▼←→↑↓✓Ω");
    assert_eq!(text(|lcd| lcd.field(0, 0, 20).draw("Δ≤≥"))[0], "Δ≤≥");
    let (sim, mut lcd) = characters::<Cells<8, 1>>();
    lcd.write_str("▁▂▃▄▅▆▇").unwrap();
    lcd.flush().unwrap();
    for (eighths, &code) in (1..8).zip(&sim.codes()) {
        assert_eq!(
            sim.glyph(code),
            std::array::from_fn(|row| if row + eighths < 8 { 0 } else { 0x1F })
        );
    }
}

#[test]
fn an_arrow_that_finds_no_slot_is_still_an_arrow() {
    assert_eq!(text(|lcd| lcd.field(0, 0, 20).draw("ÀÁÂÃÈÉÊË▶◀▲▼"))[0], "ÀÁÂÃÈÉÊË><^v");
}

#[test]
fn a_program_s_own_symbol_goes_before_the_built_in_one() {
    static OWN: [Font; 1] = [Font::new(&[1, 2, 4, 8, 16, 0], 6, 8, &['▶'..='▶']).unwrap()];
    assert_eq!(FONT_5X7.with_glyph_sets(&OWN).glyph('▶'), OWN[0].glyph('▶'));
    let (sim, mut lcd) = characters::<Cells<8, 1>>();
    lcd.set_glyph_sets(&OWN);
    lcd.write_str("▶").unwrap();
    lcd.flush().unwrap();
    assert_eq!(sim.glyph(sim.codes()[0]), [16, 8, 4, 2, 1, 0, 0, 0]);
}

#[test]
fn signs_spaces_and_direction_marks_read_as_meant_on_every_path() {
    let spaces: String = ('\u{2000}'..='\u{200A}').collect();
    let marks: String = ('\u{202A}'..='\u{202E}').chain('\u{2066}'..='\u{2069}').collect();
    for (message, expected) in [
        ("CO₂ 21℃ 70℉ №5".into(), "CO2 21°C 70°F No5"),
        ("₀₁₂₃₄₅₆₇₈₉⁰⁴⁵⁶⁷⁸⁹".into(), "01234567890456789"),
        (format!("a{spaces}b"), "a           b"),
        (format!("a{marks}b\u{AD}c"), "abc"),
    ] {
        assert_eq!(text(|lcd| lcd.field(0, 0, 20).draw(&message))[0], expected);
        assert_eq!(text(|lcd| lcd.write_str(&message).unwrap())[0], expected);
        let marquee = Marquee::new(&message, 17);
        assert_eq!(text(|lcd| write!(lcd, "{marquee}|").unwrap())[0], format!("{expected:17}|"));
        for font in [&FONT_5X7, &FONT_SANS] {
            assert_eq!(drawn(&message, font, 0, 0), drawn(expected, font, 0, 0));
            let printed = lit_by(|lcd| Console::new(font).on(lcd).write_str(&message));
            assert_eq!(printed, drawn(expected, font, 0, 0));
        }
    }
}

#[test]
fn an_accent_joins_its_letter_across_an_escape_sequence() {
    let log = "e\x1B[m\u{301}";
    for split in 0..=4 {
        let printed = lit_by(|lcd| {
            let (mut console, (first, second)) = (Console::new(&FONT_5X7), log.split_at(split));
            console.on(lcd).write_str(first).and_then(|()| console.on(lcd).write_str(second))
        });
        assert_eq!(printed, plain("é", 0, 0), "{split}");
    }
    assert_eq!(Marquee::new(log, 2).to_string(), "é ");
}

#[test]
fn an_ascii_display_is_ascii_on_every_path() {
    use newhaven_lcd::Screen;
    let shown = text_on::<Ascii<Cells<20, 4>>>(|lcd| {
        write!(lcd, "5°C é").unwrap();
        lcd.field(0, 1, 6).ellipsis().draw("5°C and more");
        lcd.row(2).label("Küche").draw("▶");
        lcd.row(3).bar(23, 100);
    });
    assert_eq!(shown, ["5?C ?", "5?C a.", "K?che              ?", "====-"]);
}
