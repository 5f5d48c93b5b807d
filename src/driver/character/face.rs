//! Character cells, as text layout sees them.

use super::cell::Cell;
use super::glyphs::GlyphSource;
use super::large::{CellColumn, Enlarger};
use super::spelling::Alphabet;
use crate::text::{Cluster, Extent, Metrics};
use crate::unicode::Join;

/// A character that is this many cells wide needs a blank cell between it and another such.
const WIDE: usize = 3;

/// How a field's characters look.
#[derive(Debug)]
pub(super) struct Face<'a> {
    pub alphabet: &'static Alphabet,
    pub source: &'a GlyphSource,
    /// 2 in a large field, and otherwise 1.
    pub line_height: u8,
    pub enlarger: Option<Enlarger>,
}

impl Face<'_> {
    /// The cells of a character, which are put in `room` unless it has a large form.
    pub fn columns<'a>(&self, character: char, room: &'a mut [CellColumn; 2]) -> &'a [CellColumn] {
        if let Some(columns) = self.large_form(character) {
            return columns;
        }
        let (first, second) = (self.alphabet.spell)(self.source, character);
        *room = [[Cell::BLANK, first], [Cell::BLANK, second.unwrap_or(Cell::BLANK)]];
        if second.is_some() { room } else { &room[..1] }
    }

    /// The blank cells before `cluster`.
    pub fn gap(&self, cluster: &Cluster) -> i32 {
        let is_wide = |character| self.large_form(character).is_some_and(|form| form.len() == WIDE);
        (is_wide(cluster.previous) && is_wide(cluster.character)).into()
    }

    fn large_form(&self, character: char) -> Option<&'static [CellColumn]> {
        self.enlarger?(character)
    }
}

impl Metrics for Face<'_> {
    fn join(&self) -> Option<Join> {
        self.alphabet.join
    }

    /// The gap is not part of its width, so it counts for nothing at the start of a line.
    fn extent(&self, cluster: &Cluster) -> Extent {
        let gap = self.gap(cluster);
        let width = self.columns(cluster.character, &mut [[Cell::BLANK; 2]; 2]).len() as i32;
        Extent { left: gap, ..Extent::plain(gap + width) }
    }

    fn line_height(&self) -> i32 {
        self.line_height.into()
    }

    fn digit_height(&self) -> i32 {
        self.line_height.into()
    }

    fn would_mislead(&self, _character: char) -> bool {
        false
    }

    fn ellipsis(&self) -> &'static str {
        self.alphabet.ellipsis
    }
}
