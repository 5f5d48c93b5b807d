//! The minimal firmware with the st7565 crate.
#![no_std]
#![no_main]

use cortex_m_bench::common::peer::PeerSpecs;
use cortex_m_bench::{Stub, minimal};
use display_interface_spi::SPIInterface;
use st7565::{GraphicsPageBuffer, ST7565};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = GraphicsPageBuffer::new();
    let mut lcd =
        ST7565::new(SPIInterface::new(Stub, Stub), PeerSpecs).into_graphics_mode(&mut buffer);
    let _ = lcd.reset(&mut Stub, &mut Stub);
    let _ = lcd.set_display_on(true);
    loop {
        let Ok(()) = minimal(&mut lcd);
        let _ = lcd.flush();
    }
}
