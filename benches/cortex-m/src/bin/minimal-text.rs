//! One line of text.
#![no_std]
#![no_main]

use cortex_m_bench::hello;
use newhaven_lcd::FONT_5X7;

#[cortex_m_rt::entry]
fn main() -> ! {
    hello("21.5°C", &FONT_5X7)
}
