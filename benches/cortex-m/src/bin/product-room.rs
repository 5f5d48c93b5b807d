//! The README's character snippet.
#![no_std]
#![no_main]

use cortex_m_bench::products::{on_characters, room};
use newhaven_lcd::panel::Cells;

#[cortex_m_rt::entry]
fn main() -> ! {
    on_characters::<Cells<16, 2>>(|lcd| room(lcd, "Küche", "°C"))
}
