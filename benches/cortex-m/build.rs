//! Converts the peer's fonts, so that both sides of the dashboard scene draw the same pixels, and cuts
//! the built-in ones to a thermostat's messages.

use embedded_graphics::pixelcolor::BinaryColor::On;
use newhaven_lcd::assets::{Error, FontSource};
use newhaven_lcd::{DIGITS_24, FONT_SANS};
use u8g2_fonts::{U8g2TextStyle, fonts};

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=build.rs");
    FontSource::font(&FONT_SANS).only(include_str!("messages.txt")).generate("CUT_SANS")?;
    FontSource::font(&DIGITS_24).only("0123456789.°C").generate("CUT_DIGITS")?;
    FontSource::renderer(U8g2TextStyle::new(fonts::u8g2_font_helvR08_tr, On)).generate("SMALL")?;
    FontSource::renderer(U8g2TextStyle::new(fonts::u8g2_font_helvB24_tn, On)).generate("LARGE")
}
