//! A title and a reading.
#![no_std]
#![no_main]

use cortex_m_bench::products::{on_graphic, thermostat};
use newhaven_lcd::{DIGITS_24, FONT_SANS};

#[cortex_m_rt::entry]
fn main() -> ! {
    on_graphic(|lcd| thermostat(lcd, "Łazienka", &FONT_SANS, &DIGITS_24))
}
