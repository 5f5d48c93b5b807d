//! From characters to glyphs: the one rule that all graphic text follows.

use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::ops::RangeInclusive;

use super::{Font, entry};
use crate::text::{Extent, Joined};
use crate::unicode::{Join, StandIn, join, skip_invisible, stand_in};

/// Code that is linked only if a font names it. A font's data decides which code that is, so hooks
/// need no comparing, and the addresses of functions would not compare reliably.
#[derive(Clone, Copy)]
pub(super) struct Hook<T>(pub T);

impl<T> PartialEq for Hook<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Eq for Hook<T> {}

impl<T> Hash for Hook<T> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<T> Debug for Hook<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// A glyph as it is stored, and its place from the pen and the top of the line, before scaling.
#[derive(Clone, Copy, Default)]
pub(crate) struct Shape<'a> {
    /// From the glyph's first on.
    pub bytes: &'a [u8],
    pub width: u8,
    pub height: u8,
    pub left: i8,
    pub advance: u8,
    pub top: i16,
}

/// Looks for a character among a font's own glyphs.
pub(super) type Find = for<'a> fn(&Font<'a>, char) -> Option<Shape<'a>>;

pub(super) fn in_ranges<'a>(font: &Font<'a>, character: char) -> Option<Shape<'a>> {
    let start = position(font.characters, character)? * usize::from(font.glyph_len);
    let (bytes, width) = (font.bytes.get(start..)?, font.width);
    Some(Shape { bytes, width, height: font.height, left: 0, advance: width, top: 0 })
}

pub(super) fn in_columns<'a>(font: &Font<'a>, character: char) -> Option<Shape<'a>> {
    let &[start, end] =
        font.columns.get(entry::position(font.runs, character)?..)?.first_chunk()?;
    let bytes = font.bytes.get(usize::from(start) * usize::from(font.height).div_ceil(8)..)?;
    let (width, left) = ((end - start) as u8, font.indent as i8);
    Some(Shape {
        bytes,
        width,
        height: font.height,
        left,
        advance: font.indent + width + 1,
        top: 0,
    })
}

pub(super) fn in_entries<'a>(font: &Font<'a>, character: char) -> Option<Shape<'a>> {
    let entry = entry::find(font.entries, character)?;
    let (bytes, height) = (font.bytes.get(entry.start()..)?, font.height);
    Some(Shape {
        bytes,
        width: entry.width,
        height,
        left: entry.left,
        advance: entry.advance,
        top: 0,
    })
}

pub(super) fn in_font_and_sets<'a>(font: &Font<'a>, character: char) -> Option<Shape<'a>> {
    let own = font.find_own.0(font, character);
    let is_spare = font.has_spare_symbols && matches!(character, 'Δ' | 'Ω' | '←'..);
    if own.is_some() && !is_spare {
        return own;
    }
    let in_set =
        |set: &Font<'a>| Some(Shape { top: font.drop_of(set), ..set.find_own.0(set, character)? });
    font.sets.iter().find_map(in_set).or(own)
}

pub(super) const fn position(ranges: &[RangeInclusive<char>], character: char) -> Option<usize> {
    let (mut unseen, mut before) = (ranges, 0);
    while let [range, rest @ ..] = unseen {
        if *range.start() <= character && character <= *range.end() {
            return Some(before + (character as u32 - *range.start() as u32) as usize);
        }
        before += length(range);
        unseen = rest;
    }
    None
}

pub(super) const fn length(range: &RangeInclusive<char>) -> usize {
    (*range.end() as u32 + 1).saturating_sub(*range.start() as u32) as usize
}

/// All that a font asks of the Unicode tables.
pub(super) struct Rule {
    join: Join,
    stand_in: fn(&Font<'_>, char) -> StandIn<char>,
}

impl Rule {
    pub const UNICODE: Self = Self { join, stand_in: stand_in_of };
    pub const INVISIBLE_MARKS: Self =
        Self { join: skip_invisible, stand_in: |_, _| StandIn { first: None, second: None } };

    pub fn has_stand_in(&self, font: &Font<'_>, character: char) -> bool {
        (self.stand_in)(font, character).first.is_some()
    }
}

fn stand_in_of(font: &Font<'_>, character: char) -> StandIn<char> {
    stand_in(character, |mut twins| twins.find(|&twin| font.has_glyph(twin)))
}

impl<'a> Font<'a> {
    /// How this font's text joins marks to letters, if it does.
    pub(crate) fn join(&self) -> Option<Join> {
        self.rule.map(|rule| rule.0.join)
    }

    pub(crate) fn cells<'t>(&self, text: &'t str) -> Joined<'t> {
        Joined::new(text, self.join())
    }

    pub(super) fn exact_shape(&self, character: char) -> Option<Shape<'a>> {
        self.find.0(self, character)
    }

    /// The glyph that shows for a character that the font lacks. If two do, `second` gets the
    /// other's character.
    #[inline(never)]
    pub(super) fn stand_in_shape(&self, character: char, second: &mut Option<char>) -> Shape<'a> {
        let mut first = None;
        if let Some(Hook(rule)) = self.rule {
            StandIn { first, second: *second } = (rule.stand_in)(self, character);
        }
        self.exact_shape(first.unwrap_or(self.replacement)).unwrap_or_default()
    }

    /// Visits the glyph that shows for a cell, or the two that stand in for it.
    pub(crate) fn for_each_shape(&self, cell: char, mut visit: impl FnMut(&Shape<'a>)) {
        let mut next = Some(if cell == '\t' { ' ' } else { cell });
        while let Some(character) = next.take() {
            let mut found = self.exact_shape(character);
            visit(found.get_or_insert_with(|| self.stand_in_shape(character, &mut next)));
        }
    }

    pub(crate) fn extent(&self, cell: char) -> Extent {
        let (mut extent, scale) = (Extent::default(), i32::from(self.scale));
        self.for_each_shape(cell, |shape| {
            let left = extent.advance + i32::from(shape.left) * scale;
            extent.advance += i32::from(shape.advance) * scale;
            extent.right = extent.right.max(extent.advance);
            if shape.width > 0 {
                extent.left = extent.left.min(left);
                extent.right = extent.right.max(left + i32::from(shape.width) * scale);
            }
        });
        extent
    }
}
