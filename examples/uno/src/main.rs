//! A 20x4 on an Arduino Uno, counting seconds.
#![no_std]
#![no_main]

mod board;

use board::{Delay, Pin};
use embedded_hal::delay::DelayNs;
use newhaven_lcd::bus::{CharacterPins, Parallel};
use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::{CharacterLcd, Number, Tied};
use panic_halt as _;

#[avr_device::entry]
fn main() -> ! {
    let [rs, e, d4, d5, d6, d7] = [2, 3, 4, 5, 6, 7].map(Pin::new);
    let pins = CharacterPins { rs, e, rw: Tied };
    let bus = Parallel::new([d4, d5, d6, d7], pins, Delay);
    // The Unicode tables would not fit in RAM.
    let mut lcd = CharacterLcd::<Ascii<Cells<20, 4>>, _>::new(bus);

    // These pins can't fail.
    let _ = lcd.init();
    lcd.field(0, 0, 20).draw("Hello from an Uno");
    let mut seconds: u16 = 0;
    loop {
        lcd.field(0, 3, 20).right().number(Number::new(seconds).unit(" s"));
        let _ = lcd.flush();
        Delay.delay_ms(1_000);
        seconds = seconds.wrapping_add(1);
    }
}
