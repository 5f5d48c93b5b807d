//! Random fonts, text and areas. A font comes with its model, made from the same bytes.

use std::collections::BTreeMap;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use newhaven_lcd::{Font, GlyphEntry, Ink};

use crate::model::{Face, Glyph, Options, Overflow};

pub fn bytes(rng: &mut Rng, width: usize, height: usize) -> Vec<u8> {
    // The bits below the last row are noise too, and must never show.
    (0..width * height.div_ceil(8)).map(|_| rng.u8(..)).collect()
}

pub fn lit_points(bytes: &[u8], width: usize, height: usize) -> Vec<Point> {
    (0..height)
        .flat_map(|y| (0..width).map(move |x| (x, y)))
        .filter(|(x, y)| bytes[y / 8 * width + x] >> (y % 8) & 1 == 1)
        .map(|(x, y)| Point::new(x as i32, y as i32))
        .collect()
}

/// A font of fixed width, or a proportional one whose glyphs may reach out of their cells.
fn plain_font(rng: &mut Rng, characters: &str, height: u8) -> (Font<'static>, Face) {
    let (fixed_width, overhangs) = (rng.bool().then(|| rng.u8(1..10)), rng.bool());
    let (mut all, mut entries, mut glyphs) = (Vec::new(), Vec::new(), BTreeMap::new());
    for character in characters.chars() {
        let width = fixed_width.unwrap_or_else(|| rng.u8(0..12));
        let (left, advance) = match fixed_width {
            Some(_) => (0, width),
            None if overhangs => (rng.i8(-3..3), rng.u8(0..10)),
            None => (rng.i8(0..2), width + rng.u8(1..3)),
        };
        entries.push(GlyphEntry::new(character, all.len(), width, left, advance));
        let bytes = bytes(rng, width.into(), height.into());
        let lit = lit_points(&bytes, width.into(), height.into());
        let lit = lit.into_iter().map(|point| point + Point::new(left.into(), 0)).collect();
        let glyph = Glyph { left: left.into(), width: width.into(), advance: advance.into(), lit };
        glyphs.insert(character, glyph);
        all.extend(bytes);
    }
    let font = match fixed_width {
        Some(width) => {
            let ranges: Vec<_> = characters.chars().map(|each| each..=each).collect();
            Font::new(all.leak(), width, height, ranges.leak())
        }
        None => Font::proportional(all.leak(), height, height, entries.leak()),
    };
    (font.unwrap(), Face { height: height.into(), glyphs })
}

/// Any kind of font: perhaps with a glyph set on another baseline, and perhaps scaled.
pub fn font(rng: &mut Rng) -> (&'static Font<'static>, Face) {
    let height = if rng.bool() { 8 } else { rng.u8(1..28) };
    let characters = if rng.bool() { " .?abcdeé…" } else { " .?abcdeé" };
    let (mut font, mut face) = plain_font(rng, characters, height);
    if rng.u8(..3) == 0 {
        let set_height = if rng.bool() { height } else { rng.u8(1..20) };
        let (set, set_face) = plain_font(rng, "ЖЯ", set_height);
        font =
            font.with_baseline(height).with_glyph_sets(vec![set.with_baseline(set_height)].leak());
        for (character, mut glyph) in set_face.glyphs {
            glyph.lit.iter_mut().for_each(|point| point.y += face.height - set_face.height);
            glyph.lit.retain(|point| (0..face.height).contains(&point.y));
            face.glyphs.insert(character, glyph);
        }
    }
    let scale = rng.choice([1, 1, 1, 1, 2, 3, 9]).unwrap();
    face.height *= scale;
    for glyph in face.glyphs.values_mut() {
        let block = |&point: &Point| Rectangle::new(point * scale, Size::new_equal(scale as u32));
        *glyph = Glyph {
            left: glyph.left * scale,
            width: glyph.width * scale,
            advance: glyph.advance * scale,
            lit: glyph.lit.iter().flat_map(|point| block(point).points()).collect(),
        };
    }
    (Box::leak(Box::new(font.scaled(scale as u8).unwrap())), face)
}

pub fn text(rng: &mut Rng) -> String {
    let characters: Vec<char> = "aaabbbcccdddeee....     é漢ЖЯ\t\n\r".chars().collect();
    let longest = rng.choice([4, 20, 90]).unwrap();
    (0..rng.usize(..longest)).map(|_| characters[rng.usize(..characters.len())]).collect()
}

pub fn point(rng: &mut Rng, screen: Size) -> Point {
    Point::new(rng.i32(-20..screen.width as i32), rng.i32(-20..screen.height as i32))
}

pub fn area(rng: &mut Rng, screen: Size) -> Rectangle {
    let size = Size::new(rng.u32(..screen.width + 20), rng.u32(..screen.height + 20));
    Rectangle::new(point(rng, screen * 2 / 3), size)
}

pub fn ink(rng: &mut Rng) -> Ink {
    let inks = [Ink::Opaque, Ink::Opaque, Ink::Transparent, Ink::Inverted, Ink::Xor, Ink::Erase];
    rng.choice(inks).unwrap()
}

pub fn options(rng: &mut Rng, screen: Size) -> Options {
    let overflows = [Overflow::Clip, Overflow::Ellipsis, Overflow::Marquee(rng.u32(..))];
    Options {
        area: area(rng, screen),
        across: rng.i32(0..3),
        down: rng.i32(0..3),
        wrapped: rng.bool(),
        overflow: rng.choice(overflows).unwrap(),
        ink: ink(rng),
    }
}
