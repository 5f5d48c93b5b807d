//! Packing glyphs into a font.

use core::ops::RangeInclusive;
use std::collections::BTreeSet;
use std::format;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::geometry::Point;

use super::super::{Error, code, pages};
use super::source::{SourceFont, SourceGlyph, check_byte_len};
use crate::{Font, GlyphEntry};

/// A font of fixed width searches its ranges one by one.
const MAX_RANGES: usize = 8;

/// A converted font, which owns its bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadedFont {
    pub(super) bytes: Vec<u8>,
    pub(super) height: u8,
    baseline: u8,
    index: Index,
    replacement: char,
    has_unicode: bool,
    pub(super) warnings: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Index {
    Fixed { width: u8, ranges: Vec<RangeInclusive<char>> },
    Proportional { places: Vec<Place>, entries: Vec<GlyphEntry> },
}

/// The arguments of a [`GlyphEntry`], which does not give them back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    character: char,
    start: usize,
    width: u8,
    left: i8,
    advance: u8,
}

impl Place {
    /// Leaves out the blank columns at either side.
    fn tight(character: char, glyph: &SourceGlyph) -> Result<Self, String> {
        let (left, width) = glyph.corners().map_or((0, 0), |(a, b)| (a.x, b.x + 1 - a.x));
        let advance = glyph.advance;
        match (width.try_into(), left.try_into(), advance.try_into()) {
            (Ok(width), Ok(left), Ok(advance)) => {
                Ok(Self { character, start: 0, width, left, advance })
            }
            _ => Err(format!(
                "glyph {character:?} has width {width}, offset {left} and advance {advance}; \
                 a width or an advance is 0 to 255, and an offset -128 to 127"
            )),
        }
    }
}

/// The width and ranges of a font of fixed width, if the glyphs make one, which saves their entries.
fn as_fixed(places: &[Place]) -> Option<(u8, Vec<RangeInclusive<char>>)> {
    let width = places.first()?.advance;
    let fits = |place: &Place| {
        let end = u8::try_from(place.left).ok().and_then(|left| left.checked_add(place.width));
        place.advance == width && end.is_some_and(|end| end <= width)
    };
    let ranges: Vec<RangeInclusive<char>> = places
        .chunk_by(|one, next| one.character as u32 + 1 == next.character as u32)
        .map(|run| run[0].character..=run[run.len() - 1].character)
        .collect();
    (width > 0 && ranges.len() <= MAX_RANGES && places.iter().all(fits)).then_some((width, ranges))
}

impl LoadedFont {
    pub(super) fn pack(font: &SourceFont<'_>) -> Result<Self, String> {
        let all = &font.glyphs;
        let rows = || all.values().flat_map(|glyph| &glyph.ink).map(|point| point.y);
        let ascent = rows().map(|y| -y).fold(font.ascent.max(0), i32::max);
        let descent = rows().map(|y| y + 1).fold(font.descent.max(0), i32::max);
        let height = ascent.saturating_add(descent).max(1);
        let height = u8::try_from(height)
            .map_err(|_| format!("its lines are {height} rows high; the most is 255"))?;

        let mut places: Vec<Place> = all
            .iter()
            .map(|(&character, glyph)| Place::tight(character, glyph))
            .collect::<Result<_, _>>()?;
        let fixed = as_fixed(&places);
        let mut bytes = Vec::new();
        for (place, glyph) in places.iter_mut().zip(all.values()) {
            if let Some((width, _)) = fixed {
                (place.left, place.width) = (0, width);
            }
            place.start = bytes.len();
            let corner = Point::new(place.left.into(), -ascent);
            let ink: BTreeSet<Point> = glyph.ink.iter().map(|&point| point - corner).collect();
            let is_ink = |x: u16, y: u16| ink.contains(&Point::new(x.into(), y.into()));
            bytes.extend(pages(place.width.into(), height.into(), is_ink));
            check_byte_len(bytes.len())?;
        }
        let entry = |p: &Place| GlyphEntry::new(p.character, p.start, p.width, p.left, p.advance);
        let index = match fixed {
            Some((width, ranges)) => Index::Fixed { width, ranges },
            None => Index::Proportional { entries: places.iter().map(entry).collect(), places },
        };
        let SourceFont { replacement, has_unicode, .. } = *font;
        let baseline = ascent as u8;
        Ok(Self { bytes, height, baseline, index, replacement, has_unicode, warnings: Vec::new() })
    }

    /// The font, to draw with.
    pub fn font(&self) -> Font<'_> {
        let Self { bytes, height, baseline, .. } = self;
        let font = match &self.index {
            Index::Fixed { width, ranges } => {
                Font::new(bytes, *width, *height, ranges).map(|font| font.with_baseline(*baseline))
            }
            Index::Proportional { entries, .. } => {
                Font::proportional(bytes, *height, *baseline, entries)
            }
        };
        let font = font.expect("packed within the limits").with_replacement(self.replacement);
        if self.has_unicode { font } else { font.without_unicode() }
    }

    /// What is probably not as meant, such as missing characters: a line each, naming the file.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The source of `pub const NAME: Font`. The name must be in capitals.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        let Self { height, baseline, .. } = self;
        let literal = |character: &char| format!("'{}'", character.escape_unicode());
        let (index, mut font) = match &self.index {
            Index::Fixed { width, ranges } => {
                let range = |range: &RangeInclusive<char>| {
                    format!("{}..={}", literal(range.start()), literal(range.end()))
                };
                (
                    code::index("::core::ops::RangeInclusive<char>", ranges.iter().map(range)),
                    format!(
                        "new(&BYTES, {width}, {height}, &INDEX).unwrap().with_baseline({baseline})"
                    ),
                )
            }
            Index::Proportional { places, .. } => {
                const ENTRY: &str = "::newhaven_lcd::GlyphEntry";
                let entry = |Place { character, start, width, left, advance }: &Place| {
                    let character = literal(character);
                    format!("{ENTRY}::new({character}, {start}, {width}, {left}, {advance})")
                };
                (
                    code::index(ENTRY, places.iter().map(entry)),
                    format!("proportional(&BYTES, {height}, {baseline}, &INDEX).unwrap()"),
                )
            }
        };
        if self.replacement != '?' {
            font += &format!(".with_replacement({})", literal(&self.replacement));
        }
        if !self.has_unicode {
            font += ".without_unicode()";
        }
        code::constant(
            name,
            code::FONT,
            &self.bytes,
            &format!("{index}\n::newhaven_lcd::Font::{font}"),
        )
    }
}
