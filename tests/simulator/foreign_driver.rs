//! The `st7565` crate, which knows nothing of this simulator, draws on it.

use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Drawable, Pixel, Point};
use newhaven_lcd::sim::{Line, Module, Picture, Simulator, Wiring};
use st7565::{GraphicsPageBuffer, ST7565};

#[path = "../../benches/common/peer.rs"]
mod peer;

#[test]
fn the_st7565_crate_draws_upright_and_within_the_limits() {
    let sim: Simulator = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let mut buffer: GraphicsPageBuffer<128, 8> = GraphicsPageBuffer::new();
    let interface = SPIInterface::new(sim.spi_device(), sim.pin(Line::Rs));
    let mut lcd = ST7565::new(interface, peer::PeerSpecs).into_graphics_mode(&mut buffer);
    lcd.reset(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();

    let mut random = fastrand::Rng::with_seed(7);
    let expected = Picture::from_fn(128, 64, |x, y| {
        let is_on: bool = random.bool();
        Pixel(Point::new(x as i32, y as i32), BinaryColor::from(is_on)).draw(&mut lcd).unwrap();
        is_on
    });
    lcd.flush().unwrap();
    lcd.set_display_on(true).unwrap();
    assert_eq!(sim.glass(), expected);

    lcd.set_line_offset(5).unwrap();
    lcd.set_inverted(true).unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| !expected.pixel(x, (y + 5) % 64)));
    assert!(sim.is_driven_as_rated());
    sim.assert_no_violations();
}
