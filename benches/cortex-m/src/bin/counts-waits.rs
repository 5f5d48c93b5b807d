//! Prints how long each driver waits while it writes all 80 cells of a 20x4 on four data lines, as CSV.
#![no_std]
#![no_main]

#[path = "../character_peer.rs"]
mod peer;

use core::cell::Cell;

use cortex_m_bench::Stub;
use cortex_m_semihosting::{debug, hprintln};
use embedded_hal::delay::DelayNs;
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use newhaven_lcd::bus::{CharacterPins, Parallel};
use newhaven_lcd::{Lcd2004, Tied};

const ROW: &str = "ABCDEFGHIJKLMNOPQRST";
const ROW_ADDRESSES: [u8; 4] = [0x00, 0x40, 0x14, 0x54];

/// A delay that adds up its nanoseconds.
struct Stopwatch<'a>(&'a Cell<u32>);

impl DelayNs for Stopwatch<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.set(self.0.get() + ns);
    }
}

impl DelayUs<u16> for Stopwatch<'_> {
    fn delay_us(&mut self, us: u16) {
        DelayNs::delay_us(self, us.into());
    }
}

impl DelayMs<u8> for Stopwatch<'_> {
    fn delay_ms(&mut self, ms: u8) {
        DelayNs::delay_ms(self, ms.into());
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let waited_ns = Cell::new(0);
    let pins = CharacterPins { rs: Stub, e: Stub, rw: Tied };
    let bus = Parallel::new([Stub, Stub, Stub, Stub], pins, Stopwatch(&waited_ns));
    let mut lcd = Lcd2004::new(bus);
    lcd.init().unwrap();
    waited_ns.set(0);
    (0..4).for_each(|row| lcd.field(0, row, 20).draw(ROW));
    lcd.flush().unwrap();
    hprintln!("waits_us,all_cells,characters,{}", waited_ns.take() / 1_000);

    let (mut peer, delay) = (peer::peer().unwrap(), &mut Stopwatch(&waited_ns));
    for address in ROW_ADDRESSES {
        peer.set_cursor_pos(address, delay).unwrap();
        peer.write_str(ROW, delay).unwrap();
    }
    hprintln!("waits_us,all_cells,hd44780,{}", waited_ns.take() / 1_000);
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
