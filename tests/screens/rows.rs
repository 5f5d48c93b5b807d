//! The same rows on both kinds of panel.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::{Canvas, DIGITS_24, FONT_5X7, FONT_SANS, Number, Rotation, Screen};

use crate::panels::*;

type Narrow = Ascii<Cells<16, 4>>;

#[test]
fn rows_of_cells_align_label_and_highlight() {
    let shown = text_on::<Narrow>(|lcd| {
        lcd.row(0).center().draw("Boiler");
        lcd.row(1).label("Water temperature").number(Number::new(615).decimals(1));
        write!(lcd.row(2).highlighted(true).label("Mode"), "{}", 2).unwrap();
        lcd.row(3).highlighted(false).right().ellipsis().draw("The filter is due");
        lcd.row(4).draw("nowhere");
    });
    assert_eq!(shown, ["     Boiler", "Water temp. 61.5", ">Mode          2", "  The filter is."]);
}

#[test]
fn a_value_stays_whole_or_is_marked() {
    let shown = text_on::<Narrow>(|lcd| {
        lcd.row(0).label("Energy").number(Number::new(1_234_567_890_123_456_u64));
        lcd.row(1).label("Energy").number(Number::new(12_345_678_901_234_567_u64));
        lcd.row(2).label("Energy").draw("12345678901234567");
        lcd.row(3).marquee(12).label("Water temperature").number(Number::NONE);
    });
    assert_eq!(
        shown,
        ["1234567890123456", "Energy       ###", "Energy       ###", "ter temperat ###"]
    );
}

#[test]
fn rows_of_pixels_align_label_and_highlight() {
    let shown = lit_by(|lcd| {
        let mut rows = lcd.text_rows(&FONT_5X7);
        assert_eq!(rows.row_count(), 7);
        rows.row(0).center().draw("Boiler");
        rows.row(1).label("Water temperature now").number(Number::new(615).decimals(1));
        rows.row(2).highlighted(true).label("Mode").draw("Eco");
        rows.row(7).draw("nowhere");
        lcd.invert_area(&area(0, 18, 128, 9));
    });
    let mut expected = [
        plain("Boiler", 46, 1),
        plain("Water tempera...", 0, 10),
        plain("61.5", 104, 10),
        plain("Mode", 2, 19),
        plain("Eco", 109, 19),
    ]
    .concat();
    expected.sort_by_key(|point| (point.y, point.x));
    assert_eq!(shown, expected);
}

#[test]
fn a_bar_is_in_proportion_and_full_from_its_full_scale_on() {
    let shown = text(|lcd| {
        [(0, 9), (50, 100), (9, 9), (1, 0)]
            .into_iter()
            .zip(0..)
            .for_each(|((value, full), row)| lcd.row(row).bar(value, full))
    });
    assert_eq!(shown, ["".into(), "█".repeat(10), "█".repeat(20), "█".repeat(20)]);
    for (value, filled) in [(0, 0), (1, 31), (4, 126), (9, 126)] {
        let shown = lit_by(|lcd| lcd.text_rows(&FONT_SANS).row(0).bar(value, 4));
        assert_eq!(shown.iter().filter(|point| point.y == 6).count(), 2 + filled);
    }
}

fn draw_any(screen: &mut dyn Screen, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let texts = ["", "On", "Water temperature in the upper tank", "a\nb", "Żółć"];
    for index in 0..=screen.row_count() {
        let mut row = screen.row(index);
        for _ in 0..3 {
            row = match rng.u8(..8) {
                0 => row.center(),
                1 => row.highlighted(rng.bool()),
                2 => row.ellipsis(),
                3 => row.marquee(rng.u32(..)),
                4 => row.whole(),
                _ => row.label(rng.choice(texts).unwrap()),
            };
        }
        match rng.u8(..3) {
            0 => row.draw(rng.choice(texts).unwrap()),
            1 => row.number(Number::new(rng.i64(..) >> rng.u8(..64))),
            _ => row.bar(rng.u16(..), rng.u16(..)),
        }
    }
}

#[test]
fn any_row_replaces_all_of_itself_and_sends_nothing_the_second_time() {
    let ((sim, mut lcd), mut rng) = (graphic(), Rng::with_seed(5));
    for seed in 0..200 {
        let font = rng.choice([&FONT_5X7, &FONT_SANS, &DIGITS_24]).unwrap();
        let row_height = rng.u8(1..30);
        let region = area(rng.i32(..=9).max(0), 3, rng.u32(..55), u32::from(row_height) * 2);
        let rotation = rng.choice([Rotation::Deg0, Rotation::Deg90]).unwrap();
        let draw = |lcd: &mut Graphic| {
            lcd.set_rotation(rotation);
            draw_any(&mut lcd.within(region).text_rows(font).with_row_height(row_height), seed);
        };
        lcd.set_rotation(rotation);
        lcd.clear_screen();
        lcd.invert_area(&region);
        draw(&mut lcd);
        assert_eq!(lit(&lcd), lit_by(draw), "{seed}");
        lcd.flush().unwrap();
        draw(&mut lcd);
        assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 0, "{seed}");
    }
    for seed in 0..100 {
        let over_another =
            text(|lcd| [seed + 1, seed].into_iter().for_each(|seed| draw_any(lcd, seed)));
        assert_eq!(over_another, text(|lcd| draw_any(lcd, seed)), "{seed}");
    }
}

#[test]
fn clearing_blanks_all_of_either_kind() {
    let fill_and_clear = |screen: &mut dyn Screen| {
        draw_any(screen, 1);
        screen.clear_rows();
    };
    assert_eq!(text(|lcd| fill_and_clear(lcd)).concat(), "");
    let shown = lit_by(|lcd| {
        lcd.invert_area(&lcd.bounding_box());
        fill_and_clear(&mut lcd.text_rows(&FONT_SANS));
    });
    assert_eq!(shown, []);
}
