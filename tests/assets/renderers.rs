//! Fonts from embedded-graphics text styles.

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_5};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::TextRenderer;
use embedded_graphics::text::{Baseline, Text};
use newhaven_lcd::assets::FontSource;
use newhaven_lcd::{Canvas, Font, Ink};
use u8g2_fonts::{U8g2TextStyle, fonts};

use crate::support::canvas;

/// The same pixels on the same baseline, and the pen in the same place.
fn assert_draws_alike(font: &Font<'_>, style: impl TextRenderer<Color = BinaryColor>, text: &str) {
    let (mut ours, mut theirs) = (canvas(), canvas());
    let Ok(pen) =
        Text::with_baseline(text, Point::new(4, 40), style, Baseline::Alphabetic).draw(&mut theirs);
    ours.draw_text(text, font, Point::new(4, 41 - font.baseline() as i32), Ink::Opaque);
    let all = ours.bounding_box();
    assert!(theirs.pixels(&all).any(|pixel| pixel.1.is_on()));
    assert!(ours.pixels(&all).eq(theirs.pixels(&all)), "{text}");
    assert_eq!(font.text_size(text).width as i32, pen.x - 4);
}

#[test]
fn a_whole_mono_font_keeps_its_cells_and_has_no_more_than_it_had() {
    let style = MonoTextStyle::new(&iso_8859_5::FONT_6X10, BinaryColor::On);
    let loaded = FontSource::renderer(style).load().unwrap();
    let font = loaded.font();
    assert_eq!((font.glyph_size(), font.baseline()), (Size::new(6, 10), 8));
    assert_eq!(['Ж', '?', ' ', 'é'].map(|c| font.has_glyph(c)), [true, true, true, false]);
    assert_draws_alike(&font, style, "Жук, jig? 中");
}

#[test]
fn a_u8g2_font_keeps_its_offsets_and_advances() {
    let style = U8g2TextStyle::new(fonts::u8g2_font_ncenB10_tf, BinaryColor::On);
    let loaded = FontSource::renderer(style.clone()).only("jÄf W,yЖ").load().unwrap();
    assert_draws_alike(&loaded.font(), style, "jÄff W,y");
    assert!(!loaded.font().has_glyph('A'));
    assert_eq!(loaded.warnings(), ["the text style: it lacks 1 of the characters: \"Ж\""]);
}

#[test]
fn a_style_that_draws_nothing_is_refused() {
    let style = MonoTextStyle::new(&iso_8859_5::FONT_6X10, BinaryColor::Off);
    let error = FontSource::renderer(style).only("A").load().unwrap_err();
    assert!(error.to_string().starts_with("the text style: no glyph has any ink"));
}
