//! Runs the snippets of the manual's page on other crates. Some need a newer Rust than the driver.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::Point;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::sim::{Line, Module, Picture, Pin, Simulator, SpiDevice, Wiring};
use newhaven_lcd::{C12864LZ, Canvas};

#[doc = include_str!("../../../docs/ecosystem.md")]
pub struct Page;

pub type Display = C12864LZ<Spi<SpiDevice, Pin>>;

/// A simulated module, and its driver after `init`.
pub fn display() -> (Simulator, Display) {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    (sim, lcd)
}

/// Fails unless something was drawn, and the screen shows just that.
pub fn assert_shown(sim: &Simulator, lcd: &Display) {
    let is_lit =
        |x: u32, y: u32| lcd.pixel(Point::new(x as i32, y as i32)) == Some(BinaryColor::On);
    let drawn = Picture::from_fn(128, 64, is_lit);
    println!("{drawn}");
    let lit = drawn.to_ascii().matches('#').count();
    assert!((100..128 * 64 * 3 / 4).contains(&lit), "{lit} pixels are lit");
    assert_eq!(sim.glass(), drawn);
    sim.assert_no_violations();
}
