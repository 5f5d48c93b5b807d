//! Glyphs as a source gives them, before they are packed.

use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::geometry::Point;

use super::super::error::quoted;
use super::selection::Selection;
use crate::Font;

#[derive(Default, PartialEq)]
pub(super) struct SourceGlyph {
    /// From the pen, with y growing downwards: row -1 stands on the baseline.
    pub(super) ink: Vec<Point>,
    pub(super) advance: i32,
}

impl SourceGlyph {
    /// The top left and the bottom right of its ink.
    pub(super) fn corners(&self) -> Option<(Point, Point)> {
        let least = self.ink.iter().copied().reduce(Point::component_min)?;
        Some((least, self.ink.iter().copied().fold(least, Point::component_max)))
    }
}

pub(super) struct SourceFont<'a> {
    pub(super) glyphs: BTreeMap<char, SourceGlyph>,
    /// The rows that a line has above and below its baseline, at the least.
    pub(super) ascent: i32,
    pub(super) descent: i32,
    /// What shows for a character that it lacks.
    pub(super) replacement: char,
    /// Whether firmware needs the Unicode tables to draw with it.
    pub(super) has_unicode: bool,
    pub(super) warnings: Vec<String>,
    pub(super) selection: Option<&'a Selection>,
    pixels: usize,
}

impl<'a> SourceFont<'a> {
    pub(super) fn new(selection: Option<&'a Selection>) -> Self {
        Self {
            glyphs: BTreeMap::new(),
            ascent: 0,
            descent: 0,
            replacement: '?',
            has_unicode: true,
            warnings: Vec::new(),
            selection,
            pixels: 0,
        }
    }

    pub(super) fn wants(&self, character: char) -> bool {
        self.selection.is_none_or(|selection| selection.candidates.contains(&character))
    }

    pub(super) fn add(&mut self, character: char, glyph: SourceGlyph) -> Result<(), String> {
        self.pixels += glyph.ink.len();
        check_byte_len(self.pixels / 8)?;
        if self.glyphs.insert(character, glyph).is_some() {
            self.warnings.push(format!("it has two glyphs for {character:?}; the later is used"));
        }
        Ok(())
    }

    /// Drops the candidates that were not needed, and warns of the characters that it lacks.
    pub(super) fn keep_selection(&mut self) {
        let Some(selection) = self.selection else { return };
        let has = |character: char| self.glyphs.contains_key(&character);
        let missing: String = selection.visible.iter().filter(|&&wanted| !has(wanted)).collect();
        let needed = selection.needed(has);
        self.glyphs.retain(|character, _| needed.contains(character));
        if !missing.is_empty() {
            let count = missing.chars().count();
            let lacks = format!("it lacks {count} of the characters: {}", quoted(&missing));
            self.warnings.insert(0, lacks);
        }
    }

    /// Makes up a space and a replacement if it has none. Its first glyph would show for them, and
    /// in a font of digits -1 would read 01.
    pub(super) fn add_essentials(&mut self) {
        let inked = |glyph: &SourceGlyph| Some((glyph.corners()?, glyph.advance));
        let tallest = || self.glyphs.values().filter_map(inked).max_by_key(|((a, b), _)| b.y - a.y);
        let model = self.glyphs.get(&'0').and_then(inked).or_else(tallest);
        let Some(((first, last), advance)) = model else { return };
        self.glyphs.entry(' ').or_insert(SourceGlyph { ink: Vec::new(), advance });
        if !self.glyphs.contains_key(&'?') {
            // Chequered, since the usual empty box looks like a zero.
            let row = |y: i32| (first.x..=last.x).map(move |x| Point::new(x, y));
            let is_dark = |point: &Point| (point.x - first.x + point.y - first.y) % 2 == 0;
            let ink = (first.y..=last.y).flat_map(row).filter(is_dark).collect();
            self.replacement = char::REPLACEMENT_CHARACTER;
            self.glyphs.entry(self.replacement).or_insert(SourceGlyph { ink, advance });
        }
    }

    pub(super) fn declared_height(&self) -> i32 {
        self.ascent.max(0).saturating_add(self.descent.max(0))
    }

    /// How many rows above or below the declared line a pixel is.
    fn excess(&self, point: Point) -> i32 {
        (-point.y)
            .saturating_sub(self.ascent.max(0))
            .max((point.y + 1).saturating_sub(self.descent.max(0)))
    }

    pub(super) fn cut_to_declared_height(&mut self) {
        let rows = -self.ascent.max(0)..self.descent.max(0);
        if !rows.is_empty() {
            self.glyphs.values_mut().for_each(|glyph| glyph.ink.retain(|p| rows.contains(&p.y)));
        }
    }

    /// The characters that reach beyond the declared line, furthest first.
    pub(super) fn too_tall(&self) -> String {
        let excess = |glyph: &SourceGlyph| glyph.ink.iter().map(|&point| self.excess(point)).max();
        let mut tall: Vec<(i32, char)> = (self.glyphs.iter())
            .filter_map(|(&character, glyph)| Some((excess(glyph)?, character)))
            .filter(|&(rows, _)| rows > 0)
            .collect();
        tall.sort_by_key(|&(rows, _)| -rows);
        tall.into_iter().map(|(_, character)| character).collect()
    }
}

pub(super) fn check_byte_len(len: usize) -> Result<(), String> {
    if len > Font::MAX_BYTES {
        return Err("its glyphs take over 512 KiB; choose characters with `only`".into());
    }
    Ok(())
}
