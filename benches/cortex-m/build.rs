//! Converts the peer's fonts, so that both sides of the dashboard scene draw the same pixels.

use embedded_graphics::pixelcolor::BinaryColor::On;
use newhaven_lcd::assets::{Error, FontSource};
use u8g2_fonts::{U8g2TextStyle, fonts};

fn main() -> Result<(), Error> {
    println!("cargo::rerun-if-changed=build.rs");
    FontSource::renderer(U8g2TextStyle::new(fonts::u8g2_font_helvR08_tr, On)).generate("SMALL")?;
    FontSource::renderer(U8g2TextStyle::new(fonts::u8g2_font_helvB24_tn, On)).generate("LARGE")
}
