//! Draws on a simulated C12864LZ and prints its glass.
//!
//! On a board, the SPI device, the two pins and the delay come from your HAL. The rest stays.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use newhaven_lcd::bus::Spi;
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, FONT_5X7, Ink};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
    let (spi_device, a0) = (sim.spi_device(), sim.pin(Line::Rs));
    let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());

    let mut lcd = C12864LZ::new(Spi::new(spi_device, a0));
    lcd.init(&mut reset, &mut delay)?;
    Circle::new(Point::new(8, 12), 40)
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2))
        .draw(&mut lcd)?;
    lcd.draw_text("Hello,\nNewhaven!", &FONT_5X7, Point::new(60, 24), Ink::Opaque);
    lcd.flush()?;

    sim.assert_no_violations();
    println!("{}", sim.glass());
    Ok(())
}
