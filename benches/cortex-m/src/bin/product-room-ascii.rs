//! The README's character snippet, in ASCII.
#![no_std]
#![no_main]

use cortex_m_bench::products::{on_characters, room};
use newhaven_lcd::panel::{Ascii, Cells};

#[cortex_m_rt::entry]
fn main() -> ! {
    on_characters::<Ascii<Cells<16, 2>>>(|lcd| room(lcd, "Kitchen", " C"))
}
