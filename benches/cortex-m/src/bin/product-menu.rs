//! A settings menu on a C12864LZ.
#![no_std]
#![no_main]

use cortex_m_bench::products::{Settings, menu, on_graphic};
use newhaven_lcd::{Canvas, FONT_SANS_ASCII, Menu};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut state, mut settings) = (Menu::new(), Settings::default());
    on_graphic(|lcd| menu(&mut lcd.text_rows(&FONT_SANS_ASCII), &mut state, &mut settings))
}
