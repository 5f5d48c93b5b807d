//! A settings menu on a 20x4, in ASCII.
#![no_std]
#![no_main]

use cortex_m_bench::products::{Settings, menu, on_characters};
use newhaven_lcd::Menu;
use newhaven_lcd::panel::{Ascii, Cells};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut state, mut settings) = (Menu::new(), Settings::default());
    on_characters::<Ascii<Cells<20, 4>>>(|lcd| menu(lcd, &mut state, &mut settings))
}
