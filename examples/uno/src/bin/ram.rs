//! Only for measuring: the driver is a static, so all the RAM that the linker reports is its own
//! and its tables'.
#![no_std]
#![no_main]

#[path = "../board.rs"]
mod board;

use core::fmt::Write;
use core::hint::black_box;
use core::mem::MaybeUninit;

use board::{Delay, Pin};
use newhaven_lcd::bus::{CharacterPins, Parallel};
use newhaven_lcd::{Lcd2004, Tied};
use panic_halt as _;

type Bus = Parallel<[Pin; 4], CharacterPins<Pin, Pin, Tied>, Delay>;

static mut LCD: MaybeUninit<Lcd2004<Bus>> = MaybeUninit::uninit();

#[avr_device::entry]
fn main() -> ! {
    let [rs, e, d4, d5, d6, d7] = [2, 3, 4, 5, 6, 7].map(Pin::new);
    let bus = Parallel::new([d4, d5, d6, d7], CharacterPins { rs, e, rw: Tied }, Delay);
    // SAFETY: nothing else names the static.
    let lcd = unsafe { &mut *black_box(&raw mut LCD) }.write(Lcd2004::new(bus));
    let _ = lcd.init();
    loop {
        let _ = lcd.set_position(black_box(0), 0);
        let _ = lcd.ascii().write_str(black_box("A"));
        lcd.write_raw(black_box(&[0xDF]));
        let _ = lcd.flush();
    }
}
