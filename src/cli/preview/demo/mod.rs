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

use crate::bus::Interface;
use crate::panel::{GraphicPanel, GraphicSpec, PanelSize, St7565r};
use crate::{Bar, Canvas, GraphicLcd, Rotation};

pub const THERMOMETER: [u8; 8] =
    [0b00100, 0b01010, 0b01010, 0b01010, 0b01110, 0b11111, 0b11111, 0b01110];

/// A panel as large as any. Drawing on it alone, the screens are compiled once for all panels.
struct Sheet;

impl GraphicPanel for Sheet {
    type Controller = St7565r;
    type Size = PanelSize<132, 8>;
    const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT;
}

/// The screen for a graphic panel of this name and size.
pub fn pixels(name: &str, size: Size) -> Result<Vec<Pixel<BinaryColor>>, Box<dyn Error>> {
    let mut sheet = GraphicLcd::<Sheet, _, _>::new(Interface::new(()));
    let is_portrait = size.height > size.width;
    sheet.set_rotation(if is_portrait { Rotation::Deg90 } else { Rotation::Deg0 });
    let whole = Rectangle::new(Point::zero(), size);
    let lcd = &mut sheet.within(whole);
    match (name, size.width, size.height) {
        _ if is_portrait => screens::tank(lcd),
        (_, _, ..=32) => screens::player(lcd),
        ("12864az", ..) => screens::spindle(lcd),
        ("c12864wo", ..) | (_, ..128, _) | (_, _, ..64) => screens::menu(lcd),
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
