//! Bitmaps, fonts and the console.

use std::collections::HashSet;
use std::fmt::Write;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
use newhaven_lcd::{
    Bitmap, C12832A1Z, C12864LZ, Canvas, Console, FONT_5X7, Font, Ink, NHD12864AZ, RowMajor, Scroll,
};

use crate::common::buses::{SpiBus, simulator, spi, two_chip};
use crate::common::bytes_sent;
use crate::common::graphic_model::ROTATIONS;

fn ready() -> (Simulator, C12864LZ<SpiBus>) {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    (sim, lcd)
}

fn screen(canvas: &impl Canvas) -> Vec<Pixel<BinaryColor>> {
    canvas.pixels(&canvas.bounding_box()).collect()
}

#[test]
fn text_reads_as_text() {
    let (sim, mut lcd) = ready();
    assert_eq!(
        lcd.draw_text("\nHe\u{301}", &FONT_5X7, Point::new(1, -3), Ink::Opaque),
        Point::new(13, 5)
    );
    lcd.flush().unwrap();
    #[rustfmt::skip]
    sim.assert_shows_at(1, 5, &[
        "#...#....#.",
        "#...#...#..",
        "#...#..###.",
        "#####.#...#",
        "#...#.####.",
        "#...#.#....",
        "#...#..####",
    ]);
}

#[test]
fn each_printable_character_has_its_own_glyph() {
    let printable: Vec<char> = (' '..='~')
        .chain('¡'..='ÿ')
        .chain(['€'])
        .filter(|&character| character != '\u{AD}')
        .collect();
    let glyphs: HashSet<Bitmap> =
        printable.iter().map(|&character| FONT_5X7.glyph(character)).collect();
    assert_eq!(glyphs.len(), printable.len());
    assert!(
        glyphs
            .iter()
            .all(|glyph| glyph.bytes()[5] == 0
                && glyph.bytes().iter().all(|column| column >> 7 == 0))
    );
    assert_eq!(FONT_5X7.glyph('漢'), FONT_5X7.glyph('?'));
    assert_eq!(FONT_5X7.with_replacement('¤').glyph('\t'), FONT_5X7.glyph('¤'));
}

#[test]
fn a_converted_image_equals_what_embedded_graphics_draws() {
    let mut rng = Rng::with_seed(1);
    let rows: Vec<u8> = (0..3 * 19).map(|_| rng.u8(..)).collect();
    let bytes: [u8; Bitmap::byte_len(21, 19)] = RowMajor::msb_first(&rows, 21).to_bitmap().unwrap();
    let xbm: Vec<u8> = rows.iter().map(|byte| byte.reverse_bits()).collect();
    assert_eq!(RowMajor::lsb_first(&xbm, 21).to_bitmap(), Some(bytes));

    let (mut native, mut plain) = (ready().1, ready().1);
    native.draw_bitmap(&Bitmap::new(&bytes, 21, 19).unwrap(), Point::new(-2, 3), Ink::Opaque);
    Image::new(&ImageRaw::<BinaryColor>::new(&rows, 21), Point::new(-2, 3))
        .draw(&mut plain)
        .unwrap();
    assert_eq!(screen(&native), screen(&plain));
}

#[test]
fn a_font_sheet_is_cut_in_reading_order() {
    // Two rows of two glyphs, each 3x9, so the second row starts off a page boundary.
    let sheet: Vec<u8> = (0..18)
        .map(|y| [0b1000_0100, 0b0101_0000][y / 9] * u8::from(y % 9 == 8 || y == 9))
        .collect();
    let glyphs: [u8; Font::byte_len(4, 3, 9)] =
        RowMajor::msb_first(&sheet, 6).to_glyphs(3, 9).unwrap();
    let font = Font::new(&glyphs, 3, 9, &['a'..='b', 'x'..='y']).unwrap();
    let expected = [
        [0, 0, 0, 1, 0, 0],
        [0, 0, 0, 0, 0, 1],
        [0, 1, 0, 0, 1, 0],
        [1, 0, 0, 1, 0, 0],
        [0, 0, 0, 1, 0, 0],
    ];
    assert_eq!(['a', 'b', 'x', 'y', 'z'].map(|character| font.glyph(character).bytes()), expected);
}

#[test]
fn art_of_the_wrong_size_is_refused() {
    assert_eq!(Bitmap::new(&[0; 3], 2, 9), None);
    assert_eq!(Font::new(&[0; 3], 2, 8, &['a'..='b']), None);
    assert_eq!(Font::new(&[], 0, 0, &[]), None);
    assert_eq!(RowMajor::msb_first(&[0; 3], 9).to_bitmap::<9>(), None);
    assert_eq!(RowMajor::msb_first(&[0; 4], 9).to_bitmap::<8>(), None);
    assert_eq!(RowMajor::msb_first(&[], 0).to_bitmap::<0>(), None);
    assert_eq!(RowMajor::msb_first(&[0; 8], 8).to_glyphs::<12>(4, 8), None);
    assert_eq!(RowMajor::msb_first(&[0; 8], 8).to_glyphs::<4>(0, 8), None);
}

#[test]
fn a_new_line_on_a_full_console_costs_at_most_140_bytes() {
    let ((sim, mut lcd), mut console) = (ready(), Console::new(&FONT_5X7));
    for line in 0..30 {
        writeln!(
            console.on(&mut lcd),
            "{line:02} {}",
            ["WMWMWMWMWMWMWMWMWM", "#%#%#%#%#%#%#%#%#%"][line % 3 % 2]
        )
        .unwrap();
        assert!(bytes_sent(&sim, || lcd.flush().unwrap()) <= 140);
    }
    assert_eq!(sim.registers().start_line, (30 - 8) * 8 % 64);
}

/// The console must show what drawing its last lines shows.
fn check_console(lcd: &mut impl Scroll, rng: &mut Rng) {
    let Size { width, height } = lcd.bounding_box().size;
    let text: String = (0..rng.usize(..500))
        .map(|_| rng.choice("abcdefgh WXYZ012é€漢\0\n".chars().collect::<Vec<_>>()).unwrap())
        .collect();
    let mut lines: Vec<String> = Vec::new();
    for line in text.split_terminator('\n').map(|line| line.chars().collect::<Vec<_>>()) {
        lines.extend(
            line.chunks(width as usize / 6)
                .map(String::from_iter)
                .chain(line.is_empty().then(String::new)),
        );
    }

    let Ok(()) = lcd.clear(BinaryColor::Off);
    let mut console = Console::new(&FONT_5X7);
    // Decomposed, and in pieces, as formatting delivers it.
    text.replace('é', "e\u{301}")
        .chars()
        .for_each(|character| console.on(lcd).write_char(character).unwrap());
    let printed = screen(lcd);

    let Ok(()) = lcd.clear(BinaryColor::Off);
    lcd.draw_text(
        &lines[lines.len().saturating_sub(height as usize / 8)..].join("\n"),
        &FONT_5X7,
        Point::zero(),
        Ink::Opaque,
    );
    assert!(printed == screen(lcd), "{text:?}");
}

#[test]
fn the_console_wraps_and_scrolls_any_text_at_any_rotation() {
    let (short, wide) = (
        simulator(Module::C12832A1Z, Wiring::Spi),
        simulator(Module::NHD12864AZ, Wiring::EightBit),
    );
    let (mut short, mut wide) =
        (C12832A1Z::new(spi(&short)), NHD12864AZ::new(two_chip(&wide, wide.data_pins::<8>())));
    let mut rng = Rng::with_seed(5);
    for rotation in ROTATIONS.repeat(8) {
        short.set_rotation(rotation);
        wide.set_rotation(rotation);
        check_console(&mut short, &mut rng);
        check_console(&mut wide, &mut rng);
    }
}

#[test]
fn a_carriage_return_overwrites_the_line() {
    let (mut printed, mut drawn) = (ready().1, ready().1);
    write!(Console::new(&FONT_5X7).on(&mut printed), "top\r\n 5 %\r10").unwrap();
    drawn.draw_text("top\n 5 %\r10", &FONT_5X7, Point::zero(), Ink::Opaque);
    assert_eq!(screen(&printed), screen(&drawn));
    drawn.draw_text("top\n10 %", &FONT_5X7, Point::zero(), Ink::Xor);
    assert!(screen(&drawn).iter().all(|pixel| pixel.1.is_off()));
}

#[test]
fn a_console_left_below_a_rotated_screen_goes_on_in_its_last_line() {
    let (mut printed, mut drawn) = (ready().1, ready().1);
    let mut console = Console::new(&FONT_5X7);
    printed.set_rotation(ROTATIONS[1]);
    write!(console.on(&mut printed), "{}", "\n".repeat(14)).unwrap();
    printed.set_rotation(ROTATIONS[0]);
    write!(console.on(&mut printed), "one\ntwo").unwrap();
    drawn.draw_text("one\ntwo", &FONT_5X7, Point::new(0, 48), Ink::Opaque);
    assert_eq!(screen(&printed), screen(&drawn));
}
