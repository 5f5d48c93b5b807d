//! Bitmaps and fonts in embedded-graphics' hands.

use embedded_graphics::image::{GetPixel, Image};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::Bitmap;

use crate::random;
use crate::screens::{area, lit_by};

#[test]
fn a_bitmap_is_an_image_whose_pixels_can_be_read() {
    let bytes = random::bytes(&mut Rng::with_seed(1), 21, 19);
    let (bitmap, lit) = (Bitmap::new(&bytes, 21, 19).unwrap(), random::lit_points(&bytes, 21, 19));
    for at in area(-2, -2, 30, 30).points() {
        let expected = bitmap.bounding_box().contains(at).then(|| lit.contains(&at));
        assert_eq!(bitmap.pixel(at), expected.map(BinaryColor::from));
    }
    assert_eq!(lit_by(|lcd| Image::new(&bitmap, Point::zero()).draw(lcd)), lit);

    let part = area(3, 5, 10, 12);
    let in_part: Vec<Point> = lit.into_iter().filter(|&at| part.contains(at)).collect();
    assert_eq!(
        lit_by(|lcd| Image::new(&bitmap.sub_image(&part), part.top_left).draw(lcd)),
        in_part
    );
}

#[cfg(feature = "text-renderer")]
mod text_renderer {
    use embedded_graphics::text::{Baseline, Text};
    use embedded_text::{TextBox, alignment::HorizontalAlignment};
    use newhaven_lcd::{Canvas, FONT_5X7, FontStyle, Ink};

    use super::*;
    use crate::screens::plain;

    #[test]
    fn a_font_as_a_text_style_draws_what_draw_text_does() {
        let rng = &mut Rng::with_seed(2);
        for round in 0..300 {
            let (font, text) = (random::font(rng).0, random::text(rng).replace('\r', ""));
            let at = random::point(rng, Size::new(128, 64));
            let style = FontStyle::new(font, BinaryColor::On).with_background(BinaryColor::Off);
            let (mut styled_end, mut own_end) = (at, at);
            let styled = lit_by(|lcd| {
                lcd.set_area(&area(0, 0, 64, 64), BinaryColor::On);
                styled_end =
                    Text::with_baseline(&text, at, style, Baseline::Top).draw(lcd).unwrap();
            });
            let own = lit_by(|lcd| {
                lcd.set_area(&area(0, 0, 64, 64), BinaryColor::On);
                own_end = lcd.draw_text(&text, font, at, Ink::Opaque);
            });
            assert!((styled, styled_end) == (own, own_end), "{round}");
        }
    }

    #[test]
    fn text_stands_on_embedded_graphics_baseline() {
        let text = Text::new("Hi", Point::new(3, 20), FONT_5X7);
        assert_eq!(lit_by(|lcd| text.draw(lcd)), plain("Hi", 3, 14));
        assert_eq!(text.bounding_box(), area(3, 14, 12, 8));
    }

    #[test]
    fn embedded_text_lays_out_a_font() {
        let (text, bounds) = ("Łódź is far away", area(0, 0, 48, 64));
        let text = TextBox::with_alignment(text, bounds, FONT_5X7, HorizontalAlignment::Right);
        assert_eq!(lit_by(|lcd| text.draw(lcd)), plain(" Lódz is\nfar away", 0, 0));
    }
}

#[test]
fn a_bitmap_s_size_is_known_at_compile_time() {
    const TALL: newhaven_lcd::Bitmap = newhaven_lcd::Bitmap::new(&[0; 6], 3, 9).unwrap();
    assert_eq!(const { (TALL.width(), TALL.height()) }, (3, 9));
}
