//! One line of text, with an ASCII font.
#![no_std]
#![no_main]

use cortex_m_bench::hello;
use newhaven_lcd::FONT_5X7_ASCII;

#[cortex_m_rt::entry]
fn main() -> ! {
    hello("21.5 C", &FONT_5X7_ASCII)
}
