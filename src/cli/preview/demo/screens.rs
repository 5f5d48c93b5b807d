//! Screens for five products. Text is this crate's layout, and shapes are embedded-graphics'.

use std::boxed::Box;
use std::error::Error;
use std::format;
use std::vec::Vec;

use embedded_graphics::geometry::AnchorY;
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{
    Arc, Circle, Line, Polyline, PrimitiveStyle, Rectangle, RoundedRectangle, Triangle,
};

use crate::{Bitmap, Canvas, DIGITS_16, DIGITS_24, FONT_5X7, FONT_SANS, Ink, RowMajor};

type Drawn = Result<(), Box<dyn Error>>;
type Style = PrimitiveStyle<BinaryColor>;

const THIN: Style = PrimitiveStyle::with_stroke(On, 1);
const THICK: Style = PrimitiveStyle::with_stroke(On, 2);
const FILLED: Style = PrimitiveStyle::with_fill(On);

const FLAME: [u8; 8] =
    [0b0001000, 0b0011000, 0b0011101, 0b0111111, 0b1111111, 0b1110111, 0b1100011, 0b0110110];
const DROP: [u8; 8] =
    [0b0001000, 0b0001000, 0b0010100, 0b0100010, 0b1000001, 0b1000101, 0b1001001, 0b0111110];

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn rounded(area: Rectangle, radius: u32) -> RoundedRectangle {
    RoundedRectangle::with_equal_corners(area, Size::new_equal(radius))
}

fn icon(lcd: &mut impl Canvas, rows: &[u8; 8], x: i32, y: i32) -> Drawn {
    let columns: [u8; 8] = RowMajor::msb_first(rows, 8).to_bitmap().ok_or("not 8x8")?;
    lcd.draw_bitmap(&Bitmap::new(&columns, 8, 8).ok_or("not 8x8")?, Point::new(x, y), Ink::Opaque);
    Ok(())
}

/// A label at the left and a value at the right, in the opposite of whatever is behind them.
fn pair(lcd: &mut impl Canvas, area: Rectangle, label: &str, value: &str) {
    lcd.text(area, &FONT_SANS).ink(Ink::Xor).draw(label);
    lcd.text(area, &FONT_SANS).ink(Ink::Xor).right().draw(value);
}

fn title(lcd: &mut impl Canvas, label: &str, value: &str) {
    let width = lcd.bounding_box().size.width;
    // The two rows for accents go unused, so they may lie off screen.
    pair(lcd, area(2, -2, width - 3, 12), label, value);
    lcd.set_area(&area(0, 11, width, 1), On);
}

fn meter(lcd: &mut impl Canvas, frame: Rectangle, percent: u32) -> Drawn {
    rounded(frame, 2).into_styled(THIN).draw(lcd)?;
    let mut bar = frame.offset(-2);
    bar.size.width = bar.size.width * percent / 100;
    lcd.set_area(&bar, On);
    Ok(())
}

pub fn thermostat(lcd: &mut impl Canvas) -> Drawn {
    let (celsius, target, humidity) = (21.5, 22.0, 48);
    title(lcd, "Living room", "12:07");
    write!(lcd.text(area(2, 17, 76, 24), &DIGITS_24), "{celsius:.1}°")?;
    icon(lcd, &FLAME, 86, 17)?;
    write!(lcd.text(area(96, 15, 30, 12), &FONT_SANS).right(), "{target:.1}°")?;
    icon(lcd, &DROP, 86, 30)?;
    write!(lcd.text(area(96, 28, 30, 12), &FONT_SANS).right(), "{humidity} %")?;

    let sample = |x: i32| {
        let wave = 3.5 * (x as f32 / 11.0).sin() + 1.5 * (x as f32 / 5.0).cos();
        Point::new(x, (55.0 - x as f32 / 20.0 + wave).round() as i32)
    };
    let history: Vec<Point> = (0..128).map(sample).collect();
    for top in history.iter().step_by(2) {
        for y in (top.y + 2..64).filter(|y| y % 2 == 1) {
            lcd.set_pixel(Point::new(top.x, y), On);
        }
    }
    Ok(Polyline::new(&history).into_styled(THIN).draw(lcd)?)
}

pub fn player(lcd: &mut impl Canvas) -> Drawn {
    let width = lcd.bounding_box().size.width - 35;
    Circle::new(Point::new(1, 2), 27).into_styled(FILLED).draw(lcd)?;
    Triangle::new(Point::new(11, 9), Point::new(11, 21), Point::new(20, 15))
        .into_styled(PrimitiveStyle::with_fill(Off))
        .draw(lcd)?;
    lcd.text(area(33, 1, width, 12), &FONT_SANS).ellipsis().draw("Dvořák – Humoresque No. 7");
    meter(lcd, area(33, 15, width, 6), 42)?;
    let times = area(33, 24, width + 1, 8);
    lcd.text(times, &FONT_5X7).draw("1:24");
    lcd.text(times, &FONT_5X7).ink(Ink::Transparent).right().draw("3:18");
    Ok(())
}

pub fn menu(lcd: &mut impl Canvas) -> Drawn {
    let Size { width, height } = lcd.bounding_box().size;
    title(lcd, "Settings", "2/9");
    let pitch = if height < 64 { 12 } else { 13 };
    rounded(area(0, 13 + pitch, width - 6, 13), 3).into_styled(FILLED).draw(lcd)?;
    let items = [
        ("Language", "Čeština"),
        ("Backlight", "30 s"),
        ("Offset", "+0.5 °C"),
        ("Tariff", "0.31 €"),
    ];
    for ((label, value), y) in items.into_iter().zip((13..).step_by(pitch as usize)) {
        pair(lcd, area(3, y, width - 11, 12), label, value);
    }
    let track = width as i32 - 2;
    (14..height as i32).step_by(2).for_each(|y| lcd.set_pixel(Point::new(track, y), On));
    lcd.set_area(&area(track - 1, 18, 3, height / 4 + 1), On);
    Ok(())
}

pub fn spindle(lcd: &mut impl Canvas) -> Drawn {
    let (rpm, load) = (8250, 64);
    title(lcd, "Spindle", "Running");
    let hub = Point::new(30, 46);
    let spoke = |degrees: i32, length: f32| {
        let (sin, cos) = (degrees as f32).to_radians().sin_cos();
        hub + Point::new((length * cos).round() as i32, (length * sin).round() as i32)
    };
    Arc::with_center(hub, 57, 149.0.deg(), 242.0.deg()).into_styled(THICK).draw(lcd)?;
    for degrees in (150..=390).step_by(30) {
        Line::new(spoke(degrees, 23.0), spoke(degrees, 27.0)).into_styled(THIN).draw(lcd)?;
    }
    Line::new(hub, spoke(150 + rpm * 240 / 12_000, 21.0)).into_styled(THICK).draw(lcd)?;
    Circle::with_center(hub, 7).into_styled(FILLED).draw(lcd)?;

    write!(lcd.text(area(64, 18, 44, 16), &DIGITS_16).right(), "{rpm}")?;
    lcd.text(area(110, 22, 18, 12), &FONT_SANS).draw("rpm");
    pair(lcd, area(66, 39, 61, 12), "Load", &format!("{load} %"));
    meter(lcd, area(66, 52, 60, 9), load)
}

/// For a screen that is turned on its side.
pub fn tank(lcd: &mut impl Canvas) -> Drawn {
    let (Size { width, height }, percent) = (lcd.bounding_box().size, 72);
    lcd.text(area(0, 0, width, 12), &FONT_SANS).ink(Ink::Inverted).center().draw("Tank");
    let font = if width < 48 { &FONT_SANS } else { &DIGITS_16 };
    write!(lcd.text(area(0, 16, width, 16), font).center().middle(), "{percent}%")?;

    let wall = area(width as i32 / 8, 35, width * 3 / 4, height - 37);
    rounded(wall, 4).into_styled(THIN).draw(lcd)?;
    let inside = wall.offset(-2);
    let depth = inside.size.height * percent / 100;
    let water = inside.resized_height(depth, AnchorY::Bottom);
    rounded(inside, 2).into_styled(FILLED).draw(&mut lcd.within(water))?;
    for quarter in 1..4 {
        let y = inside.top_left.y + inside.size.height as i32 * quarter / 4;
        lcd.invert_area(&area(inside.top_left.x, y, 5, 1));
    }
    Ok(())
}
