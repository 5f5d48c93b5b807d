//! Displays to draw on, and ways to look at them.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::bus::Interface;
use newhaven_lcd::{C12864LZ, Canvas};

/// These tests read the buffer, so what is sent goes nowhere.
pub struct Nowhere;

impl WriteOnlyDataCommand for Nowhere {
    fn send_commands(&mut self, _: DataFormat<'_>) -> Result<(), DisplayError> {
        Ok(())
    }

    fn send_data(&mut self, _: DataFormat<'_>) -> Result<(), DisplayError> {
        Ok(())
    }
}

impl embedded_hal::delay::DelayNs for Nowhere {
    fn delay_ns(&mut self, _: u32) {}
}

pub fn bus() -> Interface<Nowhere> {
    Interface::new(Nowhere)
}

pub type Lcd = C12864LZ<Interface<Nowhere>>;

pub fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The pixels that `draw` lights on a blank screen, row by row.
pub fn lit_by<T>(draw: impl FnOnce(&mut Lcd) -> T) -> Vec<Point> {
    let mut lcd = C12864LZ::new(bus());
    draw(&mut lcd);
    lcd.pixels(&lcd.bounding_box())
        .filter(|pixel| pixel.1 == BinaryColor::On)
        .map(|pixel| pixel.0)
        .collect()
}

/// The pixels of `text` in the 5x7 font.
pub fn plain(text: &str, x: i32, y: i32) -> Vec<Point> {
    let (font, ink) = (&newhaven_lcd::FONT_5X7, newhaven_lcd::Ink::Opaque);
    lit_by(|lcd| lcd.draw_text(text, font, Point::new(x, y), ink))
}
