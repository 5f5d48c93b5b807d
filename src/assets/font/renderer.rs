//! Glyphs from an embedded-graphics text style, by drawing each one.

use core::convert::Infallible;
use std::collections::BTreeSet;
use std::string::String;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Dimensions, DrawTarget, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::TextRenderer;

use super::source::{SourceFont, SourceGlyph};

/// The end of the planes that hold letters and symbols.
const LAST: char = '\u{1FFFF}';

pub(super) fn read(
    style: &impl TextRenderer<Color = BinaryColor>,
    font: &mut SourceFont<'_>,
) -> Result<(), String> {
    // embedded-graphics' baseline is the lowest row of a capital, which is row -1 of a glyph.
    let origin = Point::new(0, -1);
    let draw = |character: char| {
        let mut paper = Paper(BTreeSet::new());
        let Ok(pen) = style.draw_string(
            character.encode_utf8(&mut [0; 4]),
            origin,
            Baseline::Alphabetic,
            &mut paper,
        );
        SourceGlyph { ink: paper.0.into_iter().collect(), advance: pen.x }
    };
    // A style cannot be asked what it has, but it draws all that it lacks alike.
    let lacking = draw(char::MAX);
    for character in ' '..=LAST {
        if character.is_control() || !font.wants(character) {
            continue;
        }
        let glyph = draw(character);
        let may_be_both = glyph.advance != 0 && matches!(character, ' ' | '?');
        if glyph != lacking || may_be_both {
            font.add(character, glyph)?;
        }
    }
    let inked = font.glyphs.iter().find(|(_, glyph)| !glyph.ink.is_empty());
    let sample: String = inked.map(|(character, _)| character).into_iter().collect();
    let top = |baseline| style.measure_string(&sample, origin, baseline).bounding_box.top_left.y;
    font.ascent = top(Baseline::Top).saturating_sub(top(Baseline::Alphabetic)).saturating_add(1);
    font.descent = 0i32.saturating_add_unsigned(style.line_height()).saturating_sub(font.ascent);
    Ok(())
}

/// Keeps the pixels that are on.
struct Paper(BTreeSet<Point>);

impl Dimensions for Paper {
    /// Larger than any glyph that a font can hold, so that one too large is refused and not cut.
    fn bounding_box(&self) -> Rectangle {
        Rectangle::with_center(Point::zero(), Size::new_equal(1024))
    }
}

impl DrawTarget for Paper {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let bounds = self.bounding_box();
        for Pixel(point, colour) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            match colour {
                BinaryColor::On => self.0.insert(point),
                BinaryColor::Off => self.0.remove(&point),
            };
        }
        Ok(())
    }
}
