//! Glyphs from a [`Font`], with its stand-ins settled: each character gets the glyph that it shows as.

use std::string::String;
use std::vec::Vec;

use embedded_graphics::geometry::Point;

use super::source::{SourceFont, SourceGlyph};
use crate::Font;

pub(super) fn read(whole: &Font<'_>, font: &mut SourceFont<'_>) -> Result<(), String> {
    font.ascent = whole.baseline() as i32;
    font.descent = whole.glyph_size().height as i32 - font.ascent;
    let replacement = shown(whole, char::MAX);
    let characters: Vec<char> = match font.selection {
        Some(selection) => selection.candidates.difference(&selection.invisible).copied().collect(),
        None => (' '..=char::MAX).collect(),
    };
    for character in characters {
        let is_in_text = font.selection.is_some_and(|text| text.visible.contains(&character));
        if whole.has_glyph(character) || (is_in_text && shown(whole, character) != replacement) {
            font.add(character, shown(whole, character))?;
        }
    }
    font.keep_selection();
    if font.glyphs.get(&'?') != Some(&replacement) {
        font.replacement = char::REPLACEMENT_CHARACTER;
        font.glyphs.insert(font.replacement, replacement);
    }
    let Some(selection) = font.selection else {
        font.has_unicode = whole.join().is_some();
        return Ok(());
    };
    // Without the tables, only an empty glyph hides these.
    font.glyphs.extend(selection.invisible.iter().map(|&mark| (mark, SourceGlyph::default())));
    font.has_unicode = selection.has_combining_accents;
    if font.has_unicode {
        let cost = "the text has combining accents, so the font links the Unicode tables";
        font.warnings.push([cost, "; save the text with whole letters (NFC)"].concat());
    }
    if font.glyphs.contains_key(&'…') && !whole.has_glyph('…') {
        let effect = "it has no '…', so its stand-in will also end shortened text";
        font.warnings.push([effect, "; write three dots in the text"].concat());
    }
    Ok(())
}

/// What `font` draws for a character, which may be two of its glyphs.
fn shown(font: &Font<'_>, character: char) -> SourceGlyph {
    let (scale, baseline) = (font.scale(), font.baseline() as i32);
    let line = 0..font.glyph_size().height as i32;
    let mut glyph = SourceGlyph::default();
    font.for_each_shape(character, |shape| {
        let corner = Point::new(shape.left.into(), shape.top.into()) * scale;
        let (width, height) = (i32::from(shape.width), i32::from(shape.height));
        let is_ink = |x: i32, y: i32| shape.bytes[(y / 8 * width + x) as usize] >> (y % 8) & 1 == 1;
        for y in (0..height * scale).filter(|y| line.contains(&(corner.y + y))) {
            let columns = (0..width * scale).filter(|x| is_ink(x / scale, y / scale));
            glyph.ink.extend(columns.map(|x| corner + Point::new(glyph.advance + x, y - baseline)));
        }
        glyph.advance += i32::from(shape.advance) * scale;
    });
    glyph
}
