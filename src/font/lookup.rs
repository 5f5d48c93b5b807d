//! From characters to glyphs: the one rule that all graphic text follows.

use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::ops::RangeInclusive;

use super::{Font, entry};
use crate::text::Extent;
use crate::unicode::{Cells, Join, join, split_voiced, stand_ins, twins};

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
    stand_in: for<'a> fn(&Font<'a>, char, &mut Option<char>) -> Option<Shape<'a>>,
}

impl Rule {
    pub const UNICODE: Self = Self { join, stand_in };
}

/// The best that the font has for a character that it lacks. If that is the first half of a voiced
/// kana, `second` gets the other.
fn stand_in<'a>(font: &Font<'a>, character: char, second: &mut Option<char>) -> Option<Shape<'a>> {
    if character < ' ' {
        return None;
    }
    if let Some([kana, mark]) = split_voiced(character) {
        if let (Some(shape), Some(_)) = (nearest(font, kana), nearest(font, mark)) {
            *second = Some(mark);
            return Some(shape);
        }
    }
    nearest(font, character)
}

#[inline(never)]
fn nearest<'a>(font: &Font<'a>, character: char) -> Option<Shape<'a>> {
    stand_ins(character).find_map(|near| twins(near).find_map(|twin| font.exact_shape(twin)))
}

impl<'a> Font<'a> {
    /// How this font's text joins marks to letters, if it does.
    pub(crate) fn join(&self) -> Option<Join> {
        self.rule.map(|rule| rule.0.join)
    }

    pub(crate) fn cells<'t>(&self, text: &'t str) -> Cells<'t> {
        Cells::new(text, self.join())
    }

    pub(super) fn exact_shape(&self, character: char) -> Option<Shape<'a>> {
        self.find.0(self, character).or_else(|| {
            self.sets.iter().find_map(|set| {
                Some(Shape { top: self.drop_of(set), ..set.find.0(set, character)? })
            })
        })
    }

    pub(super) fn best_shape(&self, character: char, second: &mut Option<char>) -> Shape<'a> {
        self.exact_shape(character)
            .or_else(|| (self.rule?.0.stand_in)(self, character, second))
            .or_else(|| self.find.0(self, self.replacement))
            .unwrap_or_default()
    }

    /// Visits the glyph that shows for a cell, or the two of a voiced kana.
    pub(crate) fn for_each_shape(&self, cell: char, mut visit: impl FnMut(&Shape<'a>)) {
        let mut next = Some(if cell == '\t' { ' ' } else { cell });
        while let Some(character) = next.take() {
            let mut found = self.find.0(self, character);
            visit(found.get_or_insert_with(|| self.best_shape(character, &mut next)));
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
