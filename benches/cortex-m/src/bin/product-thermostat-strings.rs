//! A title and a reading, both as strings.
#![no_std]
#![no_main]

use cortex_m_bench::products::{on_graphic, thermostat_of_strings};
use newhaven_lcd::{DIGITS_24, FONT_SANS};

#[cortex_m_rt::entry]
fn main() -> ! {
    on_graphic(|lcd| thermostat_of_strings(lcd, &FONT_SANS, &DIGITS_24))
}
