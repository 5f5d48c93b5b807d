//! Stand-ins for hardware, and the minimal firmware that every subject runs.
#![no_std]

#[path = "../../common/mod.rs"]
pub mod common;
pub mod probe;
pub mod products;

use core::convert::Infallible;

use cortex_m_semihosting::debug;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::spi::{self, Operation};
use embedded_hal::{delay, digital, i2c};
use newhaven_lcd::{C12864LZ, Canvas, Font, Ink, bus::Spi};

/// Plays a peripheral's register, so that the optimiser keeps what feeds it.
static mut REGISTER: u32 = 0;

fn write_register(value: u32) {
    // SAFETY: there is one thread, and no interrupt is enabled.
    unsafe { (&raw mut REGISTER).write_volatile(value) }
}

/// A value that the optimiser cannot know.
pub fn read_register() -> u32 {
    // SAFETY: as above.
    unsafe { (&raw const REGISTER).read_volatile() }
}

/// An SPI or I2C device, pin or delay that does as little as a DMA set-up would.
pub struct Stub;

impl spi::ErrorType for Stub {
    type Error = Infallible;
}

impl spi::SpiDevice for Stub {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                write_register(core::hint::black_box(bytes.as_ptr()) as u32);
                write_register(bytes.len() as u32);
            }
        }
        Ok(())
    }
}

impl i2c::ErrorType for Stub {
    type Error = Infallible;
}

impl i2c::I2c for Stub {
    fn transaction(
        &mut self,
        _: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        for operation in operations {
            let (start, len) = match operation {
                i2c::Operation::Write(bytes) => (bytes.as_ptr(), bytes.len()),
                i2c::Operation::Read(bytes) => (bytes.as_mut_ptr().cast_const(), bytes.len()),
            };
            write_register(core::hint::black_box(start) as u32);
            write_register(len as u32);
        }
        Ok(())
    }
}

impl digital::ErrorType for Stub {
    type Error = Infallible;
}

impl digital::OutputPin for Stub {
    fn set_low(&mut self) -> Result<(), Infallible> {
        write_register(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        write_register(1);
        Ok(())
    }
}

impl delay::DelayNs for Stub {
    fn delay_ns(&mut self, ns: u32) {
        write_register(ns);
    }
}

/// The `minimal` scene: clear, a rectangle and a pixel.
#[inline(always)]
pub fn minimal<D: DrawTarget<Color = BinaryColor>>(target: &mut D) -> Result<(), D::Error> {
    let point = || Point::new(read_register() as i32, read_register() as i32);
    target.clear(BinaryColor::Off)?;
    target.fill_solid(
        &Rectangle::new(point(), Size::new(read_register(), read_register())),
        BinaryColor::On,
    )?;
    Pixel(point(), BinaryColor::On).draw(target)
}

/// One line of text.
#[inline(always)]
pub fn hello(text: &str, font: &Font<'_>) -> ! {
    let mut lcd = C12864LZ::new(Spi::new(Stub, Stub));
    let _ = lcd.init(&mut Stub, &mut Stub);
    loop {
        lcd.draw_text(text, font, Point::new(2, 2), Ink::Opaque);
        let _ = lcd.flush();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        debug::exit(debug::EXIT_FAILURE);
    }
}
