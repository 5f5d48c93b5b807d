//! A title and a reading, in Polish, with the fonts cut to ten messages.
#![no_std]
#![no_main]

use cortex_m_bench::products::{CUT_DIGITS, CUT_SANS, on_graphic, thermostat};

#[cortex_m_rt::entry]
fn main() -> ! {
    on_graphic(|lcd| thermostat(lcd, "Łazienka", &CUT_SANS, &CUT_DIGITS))
}
