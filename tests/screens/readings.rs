//! A reading shows whole, or as a mark; never as another number.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::buffer::StripBuffer;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
use newhaven_lcd::{
    C12864LZ, Canvas, DIGITS_16, DIGITS_24, FONT_5X7, FONT_SANS, Font, Ink, Number, Rotation,
    Screen,
};

use crate::panels::*;

#[test]
fn too_few_cells_show_a_mark_unless_the_text_is_plain() {
    let shown = text(|lcd| {
        lcd.field(0, 0, 4).number(Number::new(12000));
        lcd.field(5, 0, 5).number(Number::new(12000));
        lcd.field(16, 0, 9).right().number(Number::new(12000));
        lcd.field(0, 1, 4).draw("12000");
        lcd.field(5, 1, 4).whole().draw("12000");
        write!(lcd.field(10, 1, 2).whole(), "{}", 120).unwrap();
        lcd.field(13, 1, 7).right().number(Number::rounded(f32::NAN, 1));
        lcd.field(0, 2, 4).wrapped(2).ellipsis().number(Number::new(12000));
        lcd.field(5, 2, 5).wrapped(2).bottom().number(Number::new(-12));
        lcd.field(12, 3, 8).large().number(Number::new(7));
    });
    assert_eq!(
        shown,
        ["###  12000       ###", "1200 ###  ##     ###", "###", "     -12    ######"]
    );
}

#[test]
fn a_reading_in_any_field_is_itself_or_has_no_digit() {
    let mut rng = Rng::with_seed(1);
    let (sim, mut lcd) = characters::<Ascii<Cells<16, 2>>>();
    for _ in 0..300 {
        let number = Number::new(rng.i32(..) >> rng.u8(..32)).decimals(rng.u8(..3)).unit("V");
        let (column, width) = (rng.u8(..16), rng.u8(1..20));
        lcd.clear_screen();
        let field = lcd.field(column, 0, width);
        if rng.bool() { field.right() } else { field.marquee(3) }.number(number);
        lcd.flush().unwrap();
        let room = usize::from(width.min(16 - column));
        let expected = Some(number.to_string()).filter(|text| text.len() <= room);
        assert_eq!(sim.text().trim(), expected.unwrap_or("#".repeat(room.min(3))));
    }
}

#[test]
fn a_reading_in_any_area_and_font_is_itself_or_stripes() {
    let mut rng = Rng::with_seed(2);
    let large = FONT_5X7.scaled(2).unwrap();
    for _ in 0..400 {
        let font = rng.choice([&FONT_5X7, &FONT_SANS, &DIGITS_16, &DIGITS_24, &large]).unwrap();
        let number = Number::new(rng.i32(..) >> rng.u8(12..32)).decimals(rng.u8(..3)).unit("V");
        let place = area(rng.i32(-20..120), rng.i32(0..60), rng.u32(1..128), rng.u32(1..40));
        let (on_screen, size) =
            (place.intersection(&area(0, 0, 128, 64)), font.text_size(&number.to_string()));
        let shown = lit_by(|lcd| lcd.text(place, font).wrapped().number(number));
        let Point { x, y } = on_screen.top_left;
        let mut expected =
            match size.width <= on_screen.size.width && font.baseline() <= on_screen.size.height {
                true => drawn(&number.to_string(), font, x, y),
                false => stripes(area(x, y, 3 * size.height, size.height)),
            };
        expected.retain(|&point| on_screen.contains(point));
        assert_eq!(shown, expected, "{number} in {place:?}");
    }
}

#[test]
fn no_value_and_text_that_asks_for_it_show_stripes() {
    let place = area(8, 8, 40, 24);
    let mark = stripes(place);
    assert_eq!(lit_by(|lcd| lcd.text(place, &DIGITS_24).number(Number::NONE)), mark);
    assert_eq!(lit_by(|lcd| lcd.text(place, &DIGITS_24).whole().draw("123")), mark);
    assert_eq!(lit_by(|lcd| lcd.text(place, &DIGITS_24).whole().draw("1\n2")), mark);
    assert_eq!(
        lit_by(|lcd| lcd.text(place, &DIGITS_24).whole().draw("12")),
        drawn("12", &DIGITS_24, 8, 8)
    );
    let in_region = lit_by(|lcd| {
        lcd.within(place).text(area(0, 8, 128, 24), &DIGITS_24).number(Number::new(123))
    });
    assert_eq!(in_region, mark);
}

#[test]
fn a_font_without_a_minus_does_not_show_a_digit_for_it() {
    let digits = Font::new(&[0x7E; 10], 1, 8, &['0'..='9']).unwrap();
    let show =
        |value: i8| lit_by(|lcd| lcd.text(area(0, 0, 60, 8), &digits).number(Number::new(value)));
    assert_eq!(show(-1), stripes(area(0, 0, 24, 8)));
    assert_eq!(show(1), drawn("1", &digits, 0, 0));
    let in_row = lit_by(|lcd| lcd.text_rows(&digits).row(0).number(Number::new(-1)));
    assert_eq!(in_row, stripes(area(0, 0, 24, 8)));
}

#[test]
fn a_unit_in_a_smaller_font_stands_on_the_digits_baseline() {
    let reading = Number::new(125).decimals(1).unit("kWh");
    let (digits, unit) = (DIGITS_24.text_size("12.5").width, FONT_SANS.text_size("kWh").width);
    let left = 120 - (digits + unit) as i32;
    let shown = lit_by(|lcd| {
        lcd.invert_area(&area(0, 10, 120, 24));
        let taken = lcd
            .text(area(0, 10, 120, 24), &DIGITS_24)
            .right()
            .number_with_unit_in(reading, &FONT_SANS);
        assert_eq!(taken, area(left, 10, digits + unit, 24));
    });
    let expected = lit_by(|lcd| {
        let end = lcd.draw_text("12.5", &DIGITS_24, Point::new(left, 10), Ink::Opaque);
        lcd.draw_text("kWh", &FONT_SANS, end + Point::new(0, 21 - 10), Ink::Opaque)
    });
    assert_eq!(shown, expected);
    let narrow = area(0, 0, digits + unit - 1, 24);
    let shown = lit_by(|lcd| lcd.text(narrow, &DIGITS_24).number_with_unit_in(reading, &FONT_SANS));
    assert_eq!(shown, stripes(narrow.intersection(&area(0, 0, 72, 24))));
}

#[test]
fn strips_show_what_a_whole_buffer_does_in_every_rotation() {
    fn draw(canvas: &mut impl Canvas) {
        let mut rows = canvas.text_rows(&FONT_SANS);
        rows.row(0).highlighted(true).label("Water temperature").number(Number::new(615).unit("°"));
        rows.row(1).label("Tank").bar(2, 3);
        let reading = Number::new(42).unit("mA");
        canvas
            .text(area(0, 24, 64, 16), &DIGITS_16)
            .right()
            .number_with_unit_in(reading, &FONT_5X7);
        canvas.text(area(3, 42, 30, 20), &DIGITS_16).middle().number(Number::new(12000));
    }
    for rotation in [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270] {
        let ((whole, mut lcd), sim) =
            (graphic(), Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap());
        lcd.set_rotation(rotation);
        draw(&mut lcd);
        lcd.flush().unwrap();
        let mut strips = C12864LZ::with_buffer(
            Spi::new(sim.spi_device(), sim.pin(Line::Rs)),
            StripBuffer::new(),
        );
        strips.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        strips.set_rotation(rotation);
        let rendered = strips.render(|strip| {
            draw(strip);
            Ok(())
        });
        assert!(rendered.is_ok() && lit(&lcd).len() > 500);
        assert_eq!(sim.glass(), whole.glass(), "{rotation:?}");
    }
}

#[test]
fn large_digits_with_too_few_slots_keep_their_size() {
    let show = |own_glyphs: u8, reading: &str| {
        text(|lcd| {
            (0..own_glyphs).for_each(|slot| lcd.set_glyph(slot, [1; 8]).unwrap());
            lcd.field(0, 0, 20).large().draw(reading);
        })
    };
    assert_eq!(show(5, "208")[..2], ["", "208"]);
    assert_eq!(show(4, "20:8")[..2], ["", "20:8"]);
    for large in [show(4, "208"), show(3, "20:8")] {
        assert!(large[0].chars().count() > 9 && !large.concat().contains('?'), "{large:?}");
    }
}
