//! Glyphs as a source gives them, before they are packed.

use std::collections::{BTreeMap, BTreeSet};
use std::format;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::geometry::Point;

use crate::Font;

/// A font draws this for what it lacks. Without it a missing character would show as some other.
pub(super) const REPLACEMENT: char = '?';

#[derive(PartialEq)]
pub(super) struct SourceGlyph {
    /// From the pen, with y growing downwards: row -1 stands on the baseline.
    pub(super) ink: Vec<Point>,
    pub(super) advance: i32,
}

#[derive(Default)]
pub(super) struct SourceFont {
    pub(super) by_character: BTreeMap<char, SourceGlyph>,
    /// The rows that a line has above and below its baseline, at the least.
    pub(super) ascent: i32,
    pub(super) descent: i32,
    pub(super) warnings: Vec<String>,
    only: Option<BTreeSet<char>>,
    pixels: usize,
}

impl SourceFont {
    pub(super) fn new(only: Option<BTreeSet<char>>) -> Self {
        Self { only, ..Self::default() }
    }

    pub(super) fn wants(&self, character: char) -> bool {
        character == REPLACEMENT || self.only.as_ref().is_none_or(|only| only.contains(&character))
    }

    /// The characters that were asked for and not added.
    pub(super) fn missing(&self) -> String {
        self.only
            .iter()
            .flatten()
            .filter(|wanted| !self.by_character.contains_key(wanted))
            .collect()
    }

    pub(super) fn add(&mut self, character: char, glyph: SourceGlyph) -> Result<(), String> {
        self.pixels += glyph.ink.len();
        check_byte_len(self.pixels / 8)?;
        if self.by_character.insert(character, glyph).is_some() {
            self.warnings.push(format!("it has two glyphs for {character:?}; the later is used"));
        }
        Ok(())
    }
}

pub(super) fn check_byte_len(len: usize) -> Result<(), String> {
    if len > Font::MAX_BYTES {
        return Err("its glyphs take over 512 KiB; choose characters with `only`".into());
    }
    Ok(())
}
