//! One rule for stand-ins on every path, and the console and the marquee.

use std::fmt::Write;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::{
    CENTRAL_EUROPEAN, Canvas, Console, FONT_5X7, FONT_5X7_ASCII, FONT_SANS, Font, Ink, Marquee,
};

use crate::screens::{area, lit_by, plain};

fn printed(text: &str, font: &Font<'_>) -> Vec<Point> {
    let whole = lit_by(|lcd| Console::new(font).on(lcd).write_str(text).unwrap());
    let in_pieces = lit_by(|lcd| {
        let mut console = Console::new(font);
        text.chars().for_each(|each| console.on(lcd).write_char(each).unwrap());
    });
    assert_eq!(whole, in_pieces, "{text:?}");
    whole
}

/// The pixels of a line of text, which must be the same by every path.
fn by_every_path(text: &str, font: &Font<'_>) -> Vec<Point> {
    let drawn = lit_by(|lcd| lcd.draw_text(text, font, Point::zero(), Ink::Opaque));
    let (screen, marquee) = (area(0, 0, 128, 64), Marquee::new(text, 21));
    assert_eq!(printed(text, font), drawn, "{text}");
    assert_eq!(lit_by(|lcd| lcd.text(screen, font).draw(text)), drawn, "{text}");
    assert_eq!(lit_by(|lcd| write!(lcd.text(screen, font), "{marquee}")), drawn, "{text}");
    drawn
}

#[test]
fn every_path_shows_the_same_stand_ins() {
    for (text, shown) in [
        ("Łódź Plzeň Muş œuf", "Lódz Plzen Mus ouf"),
        ("‘Don’t’ — 5", "'Don't' - 5"),
        ("ž z\u{30C} e\u{301}", "z z é"),
        ("１２ 漢\u{200B}", "12 ?"),
    ] {
        assert_eq!(by_every_path(text, &FONT_5X7), plain(shown, 0, 0), "{text}");
    }
    assert_eq!(by_every_path("Łódź", &FONT_5X7_ASCII), plain("??d?", 0, 0));
}

#[test]
fn every_path_uses_a_glyph_set_for_either_spelling() {
    let polish = FONT_5X7.with_glyph_sets(&[CENTRAL_EUROPEAN]);
    for font in [&polish, &FONT_SANS] {
        let exact = by_every_path("Łódź ž", font);
        assert_eq!(by_every_path("Ło\u{301}dz\u{301} z\u{30C}", font), exact);
        assert_ne!(by_every_path("Lódz z", font), exact);
    }
}

#[test]
fn a_console_obeys_tabs_and_backspaces_and_hides_escapes() {
    for (log, shown) in [
        ("a\tb\tc", "a       b       c"),
        ("12345678\tx", "12345678        x"),
        ("\t\t\tx", "\nx"),
        ("ab\x08\x08\x08c", "cb"),
        ("\x1B[1;31mERROR\x1B[0m: hot", "ERROR: hot"),
        ("\x1B]0;title\x07a\x1B(Bb\x1B]8;;link\x1B\\c", "abc"),
        ("cut\x1B[3\nnext", "cut\nnext"),
    ] {
        assert_eq!(printed(log, &FONT_5X7), plain(shown, 0, 0), "{log:?}");
    }
}

#[test]
fn a_console_in_a_region_wraps_and_scrolls_there_alone() {
    let region = area(10, 13, 26, 24);
    let lit = lit_by(|lcd| {
        lcd.clear(BinaryColor::On).unwrap();
        lcd.set_area(&region, BinaryColor::Off);
        write!(Console::new(&FONT_5X7).on(&mut lcd.within(region)), "one\ntwo\nthree\n4").unwrap();
    });
    let (inside, outside): (Vec<Point>, Vec<Point>) =
        lit.into_iter().partition(|&at| region.contains(at));
    assert_eq!(inside, plain("thre\ne\n4", 10, 13));
    assert_eq!(outside.len(), 128 * 64 - 26 * 24);
}

#[test]
fn a_marquee_keeps_its_width_in_voiced_kana() {
    let kana = Font::new(&[0xFF; 63], 1, 8, &['｡'..='ﾟ']).unwrap();
    for text in ["データガパソコン", "テ\u{3099}ータカ\u{3099}ハ\u{309A}ソコン"] {
        let (mut marquee, mut steps) = (Marquee::new(text, 4), 1);
        assert_eq!(marquee.to_string(), "テ゛ータ");
        while !marquee.advance() {
            assert_eq!(kana.text_size(&marquee.to_string()).width, 4, "{marquee}");
            steps += 1;
        }
        assert_eq!(steps, 11 + 3);
    }
    assert_eq!(kana.text_size("データ").width, 4);
}

#[test]
fn a_marquee_gives_a_log_line_s_escapes_no_room() {
    assert_eq!(Marquee::new("\x1B[31mhot\x1B[0m\tnow", 8).to_string(), "hot now ");
}

#[test]
fn any_string_leaves_a_console_usable() {
    let rng = &mut Rng::with_seed(3);
    let awkward: Vec<char> = "\t\x08\x1B[]\r\n\u{301}\u{3099}\u{FEFF}デ\0e".chars().collect();
    for font in [&FONT_5X7, &FONT_SANS, &FONT_5X7_ASCII] {
        let text: String = (0..50_000)
            .map(|_| if rng.bool() { rng.char(..) } else { awkward[rng.usize(..awkward.len())] })
            .collect();
        let ending = "\n".repeat(9) + "done";
        assert_eq!(printed(&(text + &ending), font), printed(&ending, font));
    }
}
