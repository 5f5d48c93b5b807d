//! Code that is written once for any graphic panel.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use newhaven_lcd::buffer::{PixelBuffer, ShadowBuffer};
use newhaven_lcd::bus::{BidirectionalPort, Bus, BusType, Parallel, ReadablePins, TwoChipPins};
use newhaven_lcd::panel::{self, GraphicPanel, PanelDimensions};
use newhaven_lcd::sim::{Line, Module, Picture, Simulator, Wiring};
use newhaven_lcd::{Canvas, GraphicLcd};

use crate::common::buses::{simulator, spi, st7920_spi, three_chips};

/// A user's type that holds a display of any panel.
struct Product<P: GraphicPanel, B> {
    lcd: GraphicLcd<P, B>,
}

impl<P: GraphicPanel, B: BusType> Product<P, B> {
    const fn new(bus: B) -> Self {
        Self { lcd: GraphicLcd::new(bus) }
    }
}

fn light_last_pixel<P, B, F>(sim: &Simulator, lcd: &mut GraphicLcd<P, B, F>)
where
    P: GraphicPanel,
    B: Bus,
    F: PixelBuffer<Size = P::Size>,
{
    let (width, height) = (P::Size::WIDTH as u32, P::Size::HEIGHT as u32);
    assert_eq!(lcd.size(), Size::new(width, height));
    lcd.set_pixel(Point::new(width as i32 - 1, height as i32 - 1), BinaryColor::On);
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(width, height, |x, y| x + y + 2 == width + height));
}

#[test]
fn one_function_builds_and_draws_on_any_panel() {
    fn check<P: GraphicPanel, B: Bus>(wiring: Wiring, bus: fn(&Simulator) -> B) {
        let sim = simulator(Module::graphic::<P>(), wiring);
        light_last_pixel(&sim, &mut Product::<P, B>::new(bus(&sim)).lcd);
    }
    check::<panel::C12832A1Z, _>(Wiring::Spi, spi);
    check::<panel::DOGS102, _>(Wiring::Spi, spi);
    check::<panel::St7920_128x64, _>(Wiring::Spi, st7920_spi);
    check::<panel::Ks0108_192x64, _>(Wiring::EightBit, |sim| three_chips(sim, sim.port()));
}

#[test]
fn the_same_function_takes_another_buffer_and_a_borrowed_one() {
    fn with<P: GraphicPanel>(buffer: impl PixelBuffer<Size = P::Size>) {
        let sim = simulator(Module::graphic::<P>(), Wiring::Spi);
        light_last_pixel(&sim, &mut GraphicLcd::<P, _, _>::with_buffer(spi(&sim), buffer));
    }
    with::<panel::DOGM132>(ShadowBuffer::new());
    with::<panel::AQM1248A>(&mut ShadowBuffer::new());
}

#[test]
fn a_size_is_a_constant() {
    type Size = <panel::AQM1248A as GraphicPanel>::Size;
    let page = [0_u8; Size::WIDTH];
    assert_eq!((page.len(), Size::PAGES, Size::HEIGHT), (128, 6, 48));
}

#[test]
fn a_function_reads_over_any_parallel_wiring() {
    fn test<P: GraphicPanel>(
        sim: &Simulator,
        bus: Parallel<impl BidirectionalPort, impl ReadablePins, impl DelayNs>,
    ) -> bool {
        let mut lcd = GraphicLcd::<P, _>::new(bus);
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).is_ok() && lcd.self_test().is_ok()
    }
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let [rs, e, rw, cs1, cs2] =
        [Line::Rs, Line::E, Line::Rw, Line::Cs1, Line::Cs2].map(|line| sim.pin(line));
    let bus = Parallel::new(sim.port(), TwoChipPins { rs, e, rw, cs1, cs2 }, sim.delay());
    assert!(test::<panel::NHD12864AZ>(&sim, bus));
}
