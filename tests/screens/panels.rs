//! A panel of each kind on the simulator, and ways to look at them.
#![allow(dead_code, reason = "the menu's tests share this, and use a part")]

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::bus::{Backpack, Spi};
use newhaven_lcd::panel::{Cells, CharacterPanel};
use newhaven_lcd::sim::{self, Line, Module, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, CharacterLcd, FONT_5X7, Font, Ink};

pub type Characters<P> = CharacterLcd<P, Backpack<sim::I2c, sim::Delay>>;
pub type Graphic = C12864LZ<Spi<sim::SpiDevice, sim::Pin>>;

pub fn characters<P: CharacterPanel>() -> (Simulator, Characters<P>) {
    let sim = Simulator::new(Module::character::<P>(), Wiring::Backpack).unwrap();
    let mut lcd = CharacterLcd::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
    lcd.init().unwrap();
    (sim, lcd)
}

pub fn graphic() -> (Simulator, Graphic) {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    (sim, lcd)
}

/// The rows of a character panel after `draw`, less their trailing blanks.
pub fn text_on<P: CharacterPanel>(draw: impl FnOnce(&mut Characters<P>)) -> Vec<String> {
    let (sim, mut lcd) = characters::<P>();
    draw(&mut lcd);
    lcd.flush().unwrap();
    sim.text_with(&[]).lines().map(|row| row.trim_end().into()).collect()
}

pub fn text(draw: impl FnOnce(&mut Characters<Cells<20, 4>>)) -> Vec<String> {
    text_on(draw)
}

pub fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub fn lit(canvas: &impl Canvas) -> Vec<Point> {
    canvas
        .pixels(&canvas.bounding_box())
        .filter(|pixel| pixel.1.is_on())
        .map(|pixel| pixel.0)
        .collect()
}

/// The pixels that `draw` lights on a blank screen, row by row.
pub fn lit_by<T>(draw: impl FnOnce(&mut Graphic) -> T) -> Vec<Point> {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    draw(&mut lcd);
    lit(&lcd)
}

pub fn drawn(text: &str, font: &Font<'_>, x: i32, y: i32) -> Vec<Point> {
    lit_by(|lcd| lcd.draw_text(text, font, Point::new(x, y), Ink::Opaque))
}

/// The pixels of `text` in the 5x7 font.
pub fn plain(text: &str, x: i32, y: i32) -> Vec<Point> {
    drawn(text, &FONT_5X7, x, y)
}

/// The pixels of the mark that stands for a reading.
pub fn stripes(area: Rectangle) -> Vec<Point> {
    area.points().filter(|point| (point.x + point.y - area.top_left.y) % 4 == 3).collect()
}

pub fn bytes_sent(sim: &Simulator, work: impl FnOnce()) -> u64 {
    let before = sim.stats();
    work();
    let after = sim.stats();
    after.commands + after.data - before.commands - before.data
}
