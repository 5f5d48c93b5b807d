//! What rows of text ask of a character panel, or of a canvas with a font.

use core::ops::Range;

use super::line::LineStyle;
use super::reading::Text;

/// What a screen is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Pixel,
    /// A character cell, which can show symbols.
    Cell,
    /// A character cell that shows only ASCII.
    AsciiCell,
}

/// The size of a screen, in its units.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub unit: Unit,
    pub width: i32,
    pub height: i32,
    /// From 1 to `height`.
    pub row_height: i32,
}

/// A rectangle of a screen's units, and its background.
#[derive(Clone, Debug)]
pub(crate) struct Patch {
    pub columns: Range<i32>,
    pub rows: Range<i32>,
    /// Only pixels can be.
    pub is_lit: bool,
}

pub(crate) trait Medium {
    fn grid(&self) -> Grid;

    /// How much of `room` the first line of `text` would take.
    fn width_of(&self, text: &dyn Text, style: &LineStyle, room: i32) -> i32;

    /// Replaces all that `patch` shows, which is one row high, with the first line of `text`. That
    /// keeps to `columns` of it.
    fn write(&mut self, patch: &Patch, columns: Range<i32>, text: &dyn Text, style: &LineStyle);

    /// Replaces all that `patch` shows with its background.
    fn fill(&mut self, patch: &Patch);
}
