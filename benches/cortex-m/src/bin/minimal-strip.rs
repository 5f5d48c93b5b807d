//! The minimal firmware in strip mode.
#![no_std]
#![no_main]

use cortex_m_bench::{Stub, minimal};
use newhaven_lcd::C12864LZ;
use newhaven_lcd::buffer::StripBuffer;
use newhaven_lcd::bus::Spi;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = C12864LZ::with_buffer(Spi::new(Stub, Stub), StripBuffer::new());
    let _ = lcd.init(&mut Stub, &mut Stub);
    loop {
        let _ = lcd.render(|strip| minimal(strip));
    }
}
