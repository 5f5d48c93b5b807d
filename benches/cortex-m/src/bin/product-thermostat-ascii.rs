//! A title in ASCII, and a reading.
#![no_std]
#![no_main]

use cortex_m_bench::products::{on_graphic, thermostat};
use newhaven_lcd::{DIGITS_24, FONT_SANS_ASCII};

#[cortex_m_rt::entry]
fn main() -> ! {
    on_graphic(|lcd| thermostat(lcd, "Boiler", &FONT_SANS_ASCII, &DIGITS_24))
}
