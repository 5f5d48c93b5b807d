//! Where lines break, which is the same in cells and in pixels.

use fastrand::Rng;
use newhaven_lcd::{Canvas, FONT_5X7, Font};

use crate::panels::*;

#[track_caller]
fn assert_breaks(message: &str, width: u8, expected: &str) {
    let shown = text(|lcd| lcd.field(0, 0, width).wrapped(4).draw(message));
    assert_eq!(shown.join("\n").trim_end(), expected);
    let place = area(0, 0, 6 * u32::from(width), 64);
    assert_eq!(
        lit_by(|lcd| lcd.text(place, &FONT_5X7).wrapped().draw(message)),
        plain(expected, 0, 0)
    );
}

#[test]
fn a_word_wider_than_the_line_breaks_at_its_marks() {
    assert_breaks("Keller-Pumpe", 10, "Keller-\nPumpe");
    assert_breaks("Keller\u{200B}Pumpe", 10, "Keller\nPumpe");
    assert_breaks("a-b-c-d-e-f", 5, "a-b-\nc-d-\ne-f");
    assert_breaks("x=-1234", 5, "x=-12\n34");
}

#[test]
fn a_word_that_fits_a_line_stays_whole() {
    assert_breaks("Die Keller-Pumpe", 12, "Die\nKeller-Pumpe");
    assert_breaks("Der Heiz\u{AD}stab", 10, "Der\nHeizstab");
}

#[test]
fn a_soft_hyphen_shows_only_where_the_line_breaks() {
    assert_breaks("Heiz\u{AD}stab", 8, "Heizstab");
    assert_breaks("Heiz\u{AD}stab", 7, "Heiz-\nstab");
    assert_breaks("Warm\u{AD}was\u{AD}ser", 7, "Warm-\nwasser");
    assert_eq!(plain("Heiz\u{AD}stab", 0, 0), plain("Heizstab", 0, 0));
    assert_eq!(
        text(|lcd| lcd.field(0, 0, 7).wrapped(2).right().draw("Heiz\u{AD}stab"))[0],
        "  Heiz-"
    );
}

#[test]
fn leading_spaces_give_way_to_a_word_and_any_space_breaks() {
    assert_breaks("  Heating on", 8, "Heating\non");
    assert_breaks("  Heat on", 8, "  Heat\non");
    assert_breaks("one\u{2003}two", 5, "one\ntwo");
    assert_breaks("a 1\u{2007}000", 5, "a\n1 000");
}

#[test]
fn ideographs_break_anywhere_but_before_a_closing_mark() {
    let glyphs: Vec<u8> = (1..=5).collect();
    let font =
        Font::new(&glyphs, 1, 8, &[' '..=' ', '1'..='1', '口'..='口', '，'..='，', '「'..='「'])
            .unwrap();
    for (message, expected) in [
        ("1 口口口口", "1 口口\n口口"),
        ("口口口口，口", "口口口\n口，口"),
        ("口口口「口", "口口口\n「口"),
    ] {
        let shown = lit_by(|lcd| lcd.text(area(0, 0, 4, 64), &font).wrapped().draw(message));
        assert_eq!(shown, drawn(expected, &font, 0, 0), "{message}");
    }
}

#[test]
fn fields_and_areas_lay_out_random_text_alike() {
    let (mut rng, letters) =
        (Rng::with_seed(4), Vec::from_iter("abcdefgh1   --\u{AD}\u{200B}\n".chars()));
    for _ in 0..200 {
        let message: String =
            (0..rng.u8(..50)).map(|_| letters[rng.usize(..letters.len())]).collect();
        let (width, choice, step) = (rng.u8(1..=20), rng.u8(..3), rng.u32(..99));
        let shown = text(|lcd| {
            let field = lcd.field(0, 0, width);
            match choice {
                0 => field.wrapped(4),
                1 => field.wrapped(4).right().bottom(),
                _ => field.marquee(step),
            }
            .draw(&message);
        });
        let pixels = lit_by(|lcd| {
            let place = lcd
                .text(area(0, 0, 6 * u32::from(width), if choice < 2 { 32 } else { 8 }), &FONT_5X7);
            match choice {
                0 => place.wrapped(),
                1 => place.wrapped().right().bottom(),
                _ => place.marquee(6 * step),
            }
            .draw(&message)
        });
        assert_eq!(pixels, plain(&shown.join("\n"), 0, 0), "{message:?} in {width}");
    }
}

#[test]
fn a_space_among_large_digits_is_as_wide_with_wrapping() {
    let wrapped = text(|lcd| write!(lcd.field(0, 0, 20).large().wrapped(2), "{:3}", 7).unwrap());
    assert_eq!(wrapped, text(|lcd| write!(lcd.field(0, 0, 20).large(), "{:3}", 7).unwrap()));
    assert_eq!(wrapped[0].chars().take_while(|&cell| cell == ' ').count(), 8);
}

#[test]
fn large_digits_start_each_wrapped_line_at_its_edge() {
    let wrapped = text(|lcd| lcd.field(0, 0, 8).large().wrapped(2).draw("88 88"));
    let apart =
        text(|lcd| [0, 2].into_iter().for_each(|row| lcd.field(0, row, 8).large().draw("88")));
    assert_eq!(wrapped, apart);
}

#[test]
fn a_field_shortens_and_centres_as_an_area_does() {
    let shown = text(|lcd| {
        lcd.field(0, 0, 8).wrapped(3).middle().draw("pump");
        lcd.field(10, 0, 8).wrapped(2).ellipsis().draw("Filter needs cleaning");
    });
    assert_eq!(shown[0], "          Filter");
    assert!(shown[1].starts_with("pump      needs") && shown[1].chars().count() == 16, "{shown:?}");
}

#[test]
fn line_spacing_and_padding_leave_background() {
    let shown = lit_by(|lcd| {
        let taken = lcd.text(area(0, 0, 60, 40), &FONT_5X7).line_spacing(3).bottom().draw("a\nb");
        assert_eq!(taken, area(0, 21, 6, 19));
    });
    assert_eq!(shown, [plain("a", 0, 21), plain("b", 0, 32)].concat());
    let padded = lit_by(|lcd| {
        let place = area(10, 10, 20, 10);
        lcd.text(place, &FONT_5X7).ink(newhaven_lcd::Ink::Inverted).padding(2, 1).draw("HHHH");
        lcd.invert_area(&place);
    });
    assert_eq!(padded, Vec::from_iter(plain("HHH", 12, 11).into_iter().filter(|at| at.x < 28)));
}
