//! What each panel shows when the user brings no content.

mod screens;

use std::boxed::Box;
use std::error::Error;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;

use crate::buffer::Framebuffer;
use crate::draw::{Painter, View};
use crate::{Bar, Canvas, Rotation};

pub const THERMOMETER: [u8; 8] =
    [0b00100, 0b01010, 0b01010, 0b01010, 0b01110, 0b11111, 0b11111, 0b01110];

/// The screen for a graphic panel of this name and size.
pub fn pixels(name: &str, size: Size) -> Result<Vec<Pixel<BinaryColor>>, Box<dyn Error>> {
    // Drawn on a sheet as large as any panel, the screens are compiled once for all of them.
    let (mut buffer, mut view) = (Framebuffer::<192, 8>::new(), View::UPRIGHT);
    let is_portrait = size.height > size.width;
    view.orient(if is_portrait { Rotation::Deg90 } else { Rotation::Deg0 }, false);
    let mut sheet = Painter::new(&mut buffer, view);
    let whole = Rectangle::new(Point::zero(), size);
    let lcd = &mut sheet.within(whole);
    match (name, size.width, size.height) {
        _ if is_portrait => screens::tank(lcd),
        (_, _, ..=32) => screens::player(lcd),
        ("12864az", ..) => screens::spindle(lcd),
        ("c12864wo", ..) | (_, ..128 | 133.., _) | (_, _, ..64) => screens::menu(lcd),
        _ => screens::thermostat(lcd),
    }?;
    Ok(lcd.pixels(&whole).collect())
}

/// The text for a character panel of this many cells. `\0` is the [`THERMOMETER`].
pub fn cells(size: Size) -> String {
    let width = size.width as usize;
    let row = |left: &str, right: &str| {
        format!("{left}{right:>0$}", width.saturating_sub(left.chars().count()))
    };
    let bar = |cells: usize| Bar::fraction(62, 100, cells as u8).to_string();
    let rows = match (size.width, size.height) {
        (..16, _) => vec![row("\0", "21.5°C"), bar(width)],
        (_, ..=2) => vec![row("\0 21.5°C", "48% RH"), row(&bar(width - 4), "62%")],
        _ => vec![
            row("Greenhouse", "12:07"),
            row("\0 21.5°C", "48% RH"),
            row("Vents", "open"),
            row(&format!("Tank {}", bar(width - 9)), "62%"),
        ],
    };
    rows[..size.height as usize].join("\n")
}
