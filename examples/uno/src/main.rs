//! A 20x4 on an Arduino Uno, counting seconds.
#![no_std]
#![no_main]

mod board;

use core::fmt::Write;

use board::{Delay, Pin};
use embedded_hal::delay::DelayNs;
use newhaven_lcd::bus::{CharacterPins, Parallel};
use newhaven_lcd::{Lcd2004, Tied};
use panic_halt as _;

#[avr_device::entry]
fn main() -> ! {
    let [rs, e, d4, d5, d6, d7] = [2, 3, 4, 5, 6, 7].map(Pin::new);
    let pins = CharacterPins { rs, e, rw: Tied };
    let mut lcd = Lcd2004::new(Parallel::new([d4, d5, d6, d7], pins, Delay));

    // These pins can't fail. Text goes through `ascii`, as the Unicode tables would not fit in RAM.
    let _ = lcd.init();
    let _ = lcd.ascii().write_str("Hello from an Uno");
    let mut seconds: u16 = 0;
    loop {
        let _ = write!(lcd.ascii().field(0, 3, 20).right(), "{seconds} s");
        let _ = lcd.flush();
        Delay.delay_ms(1_000);
        seconds = seconds.wrapping_add(1);
    }
}
