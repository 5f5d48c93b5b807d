//! The minimal firmware in shadow mode.
#![no_std]
#![no_main]

use cortex_m_bench::{Stub, minimal};
use newhaven_lcd::C12864LZ;
use newhaven_lcd::buffer::ShadowBuffer;
use newhaven_lcd::bus::Spi;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = C12864LZ::with_buffer(Spi::new(Stub, Stub), ShadowBuffer::new());
    let _ = lcd.init(&mut Stub, &mut Stub);
    loop {
        let Ok(()) = minimal(&mut lcd);
        let _ = lcd.flush();
    }
}
