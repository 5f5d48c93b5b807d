//! The minimal character firmware, with hd44780-driver.
#![no_std]
#![no_main]

#[path = "../character_peer.rs"]
mod peer;

use core::hint::black_box;

use peer::OldStub;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = peer::peer();
    loop {
        if let Some(lcd) = &mut lcd {
            let _ = lcd.set_cursor_pos(black_box(0), &mut OldStub);
            let _ = lcd.write_str(black_box("21 C"), &mut OldStub);
        }
    }
}
