//! The minimal firmware for the NHD0108CZ on four bits: unknown codes, flushed in a loop.
#![no_std]
#![no_main]

use cortex_m_bench::Stub;
use newhaven_lcd::bus::{CharacterPins, Parallel};
use newhaven_lcd::{NHD0108CZ, Tied};

#[cortex_m_rt::entry]
fn main() -> ! {
    let pins = CharacterPins { rs: Stub, e: Stub, rw: Tied };
    let mut lcd = NHD0108CZ::new(Parallel::new([Stub, Stub, Stub, Stub], pins, Stub));
    let _ = lcd.init();
    loop {
        let _ = lcd.set_position(core::hint::black_box(0), 0);
        lcd.write_raw(core::hint::black_box(b"21 C".as_slice()));
        let _ = lcd.flush();
    }
}
