//! A C12832A1Z on SPI and an NHD0108CZ on a 4-bit bus, on a micro:bit v1. See README.md for the wiring.
#![no_std]
#![no_main]

mod soft_spi;

use core::fmt::Write;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_hal::digital::OutputPin;
use embedded_hal_bus::spi::ExclusiveDevice;
use newhaven_lcd::bus::{Bus, CharacterPins, Parallel, Spi, StrobeTiming};
use newhaven_lcd::{C12832A1Z, Canvas, ErrorOf, FONT_5X7, Ink, NHD0108CZ, Tied};
use nrf51_hal::gpio::{Disconnected, Level, Output, Pin, PushPull, p0};
use nrf51_hal::{Timer, pac};
use panic_halt as _;
use soft_spi::SoftSpi;

fn output(pin: impl Into<Pin<Disconnected>>, level: Level) -> Pin<Output<PushPull>> {
    pin.into().into_push_pull_output(level)
}

fn greet<B: Bus>(lcd: &mut C12832A1Z<B>) -> Result<(), ErrorOf<B>> {
    Circle::new(Point::new(4, 4), 24)
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2))
        .draw(lcd)?;
    lcd.draw_text("Hello from a\nmicro:bit", &FONT_5X7, Point::new(38, 8), Ink::Opaque);
    lcd.flush()
}

fn show_price<B: Bus>(lcd: &mut NHD0108CZ<B>, cents: u32) -> Result<(), ErrorOf<B>> {
    lcd.clear_screen();
    write!(lcd, "{:3}.{:02} €", cents / 100, cents % 100)?;
    lcd.flush()
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let pins = p0::Parts::new(chip.GPIO);
    let mut timer = Timer::new(chip.TIMER0);
    let mut backlight = output(pins.p0_03, Level::Low);

    let spi =
        SoftSpi { clock: output(pins.p0_23, Level::Low), data: output(pins.p0_21, Level::Low) };
    let device = ExclusiveDevice::new_no_delay(spi, output(pins.p0_16, Level::High)).unwrap();
    let mut reset = output(pins.p0_20, Level::High);
    let mut graphic = C12832A1Z::new(Spi::new(device, output(pins.p0_22, Level::Low)));
    graphic.init(&mut reset, &mut timer).unwrap();
    greet(&mut graphic).unwrap();

    let control = CharacterPins {
        rs: output(pins.p0_02, Level::Low),
        e: output(pins.p0_01, Level::Low),
        rw: Tied,
    };
    let data = [
        output(pins.p0_04, Level::Low),
        output(pins.p0_05, Level::Low),
        output(pins.p0_12, Level::Low),
        output(pins.p0_11, Level::Low),
    ];
    // This HAL's timer rounds a delay down to microseconds, which would make the usual strobe vanish.
    let bus = Parallel::new(data, control, timer).with_timing(StrobeTiming::WHOLE_MICROSECONDS);
    let mut characters = NHD0108CZ::new(bus);
    characters.init().unwrap();
    show_price(&mut characters, 1250).unwrap();

    backlight.set_high().unwrap();
    loop {
        cortex_m::asm::wfi();
    }
}
