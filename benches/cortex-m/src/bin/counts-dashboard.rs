//! Prints the instructions for a screen in proportional fonts, beside u8g2-fonts', as CSV.
#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_bench::common::scenes::FRAMES;
use cortex_m_bench::{Stub, probe};
use cortex_m_semihosting::{debug, hprintln};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::buffer::ShadowBuffer;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::{C12864LZ, Canvas, Ink};
use u8g2_fonts::types::{FontColor, HorizontalAlignment, VerticalPosition};
use u8g2_fonts::{Content, FontRenderer, fonts};

include!(concat!(env!("OUT_DIR"), "/SMALL.rs"));
include!(concat!(env!("OUT_DIR"), "/LARGE.rs"));

type Lcd = C12864LZ<Spi<Stub, Stub>, ShadowBuffer<128, 8>>;

const LABELS: [&str; 3] = ["Boiler", "Auto", "12:45"];
const MESSAGE: [&str; 2] = ["Filter needs cleaning before", "the next heating cycle"];

fn band(top: i32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(0, top), Size::new(128, height))
}

/// Whole degrees and tenths.
fn reading(frame: u32) -> (u32, u32) {
    (100 + frame, frame % 10)
}

fn native(lcd: &mut Lcd, frame: u32) {
    let (whole, tenths) = reading(frame);
    lcd.text(band(0, 12), &SMALL).ink(Ink::Transparent).draw(LABELS[0]);
    lcd.text(band(0, 12), &SMALL).ink(Ink::Transparent).center().draw(LABELS[1]);
    lcd.text(band(0, 12), &SMALL).ink(Ink::Transparent).right().draw(LABELS[2]);
    write!(lcd.text(band(12, 30), &LARGE).ink(Ink::Transparent).right(), "{whole}.{tenths}")
        .unwrap();
    for (top, line) in [41, 52].into_iter().zip(MESSAGE) {
        lcd.draw_text(line, &SMALL, Point::new(0, top), Ink::Transparent);
    }
}

fn peer(lcd: &mut Lcd, frame: u32) {
    use HorizontalAlignment::{Center, Left, Right};
    static PEER_SMALL: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvR08_tr>();
    static PEER_LARGE: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvB24_tn>();
    fn put(
        lcd: &mut Lcd,
        font: &FontRenderer,
        text: impl Content,
        at: (HorizontalAlignment, i32, u32),
    ) {
        let (point, color) =
            (Point::new(at.1, at.2 as i32), FontColor::Transparent(BinaryColor::On));
        font.render_aligned(text, point, VerticalPosition::Baseline, at.0, color, lcd).unwrap();
    }
    let ((whole, tenths), small) = (reading(frame), SMALL.baseline());
    put(lcd, &PEER_SMALL, LABELS[0], (Left, 0, small));
    put(lcd, &PEER_SMALL, LABELS[1], (Center, 63, small));
    put(lcd, &PEER_SMALL, LABELS[2], (Right, 127, small));
    put(lcd, &PEER_LARGE, format_args!("{whole}.{tenths}"), (Right, 127, 12 + LARGE.baseline()));
    for (top, line) in [41, 52].into_iter().zip(MESSAGE) {
        put(lcd, &PEER_SMALL, line, (Left, 0, top + small));
    }
}

/// The rows of a frame.
fn picture(lcd: &mut Lcd, draw: fn(&mut Lcd, u32), frame: u32) -> [u128; 64] {
    lcd.clear_screen();
    draw(lcd, frame);
    let mut rows = [0; 64];
    for Pixel(point, color) in lcd.pixels(&band(0, 64)) {
        rows[point.y as usize] |= u128::from(color.is_on()) << point.x;
    }
    rows
}

#[inline(never)]
fn count(lcd: &mut Lcd, subject: &str, draw: fn(&mut Lcd, u32)) {
    let mut show = |frame: u32| {
        lcd.clear_screen();
        draw(lcd, frame);
        lcd.flush().unwrap();
    };
    show(0);
    let total = probe::instructions(|| (1..=FRAMES).for_each(|frame| show(black_box(frame))));
    hprintln!("instructions,dashboard,{},{}", subject, total / FRAMES);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Lcd::with_buffer(Spi::new(Stub, Stub), ShadowBuffer::new());
    lcd.init(&mut Stub, &mut Stub).unwrap();
    count(&mut lcd, "native", native);
    count(&mut lcd, "u8g2-fonts", peer);
    for frame in 0..=FRAMES {
        let (ours, theirs) = (picture(&mut lcd, native, frame), picture(&mut lcd, peer, frame));
        assert!(ours == theirs && ours != [0; 64]);
    }
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
