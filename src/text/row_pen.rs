//! Drawing the parts of a row one after the other, so that no pixel is written twice.

use core::ops::Range;

use super::line::LineStyle;
use super::medium::{Grid, Medium, Patch, Unit};
use super::reading::Text;

/// The pixels between a highlight's edge and its text. Glyphs bring one of their own to the right.
const PADDING: i32 = 2;

pub(crate) struct RowPen<'a> {
    pub unit: Unit,
    pub medium: &'a mut dyn Medium,
    /// What is yet to be drawn of the row.
    pub rest: Patch,
    /// The columns of that which text may take. The others stay blank.
    pub free: Range<i32>,
}

impl<'a> RowPen<'a> {
    pub fn new(medium: &'a mut dyn Medium, grid: &Grid, width: i32, top: i32) -> Self {
        let rest = Patch { columns: 0..width, rows: top..top + grid.row_height, is_lit: false };
        Self { unit: grid.unit, medium, rest, free: 0..width }
    }

    pub fn room(&self) -> i32 {
        self.free.end - self.free.start
    }

    /// Between a label and its value.
    pub fn gap(&self) -> i32 {
        if self.unit == Unit::Pixel { 3 } else { 1 }
    }

    /// The room that a highlight takes.
    pub fn highlight_width(&self) -> i32 {
        if self.unit == Unit::Pixel { 2 * PADDING - 1 } else { 1 }
    }

    /// Draws up to the end of the next `width` free columns, with `text` in those.
    #[inline(never)]
    pub fn write(&mut self, width: i32, text: &dyn Text, style: &LineStyle) {
        let columns = self.free.start..self.free.start + width.min(self.room()).max(0);
        let patch = Patch { columns: self.rest.columns.start..columns.end, ..self.rest.clone() };
        self.free.start = columns.end;
        self.rest.columns.start = columns.end;
        self.medium.write(&patch, columns, text, style);
    }

    /// Draws all that is left, with `text` in the free columns.
    pub fn finish(&mut self, text: &dyn Text, style: &LineStyle) {
        self.medium.write(&self.rest, self.free.clone(), text, style);
    }

    /// Leaves the last `width` columns of the row to others.
    pub fn give_up(&mut self, width: i32) {
        self.free.end -= width.min(self.room());
        self.rest.columns.end = self.free.end;
    }

    /// Starts the row with a highlight, or with the room for one.
    pub fn highlight(&mut self, is_on: bool) {
        self.rest.is_lit = is_on;
        if self.unit != Unit::Pixel {
            let marker = if is_on { ">" } else { "" };
            self.write(1, &marker.as_bytes(), &LineStyle::PLAIN);
        } else if self.room() >= self.highlight_width() {
            self.free.start += PADDING;
            self.free.end -= PADDING - 1;
        }
    }

    /// Draws a label, and leaves `value_width` free.
    pub fn label(&mut self, label: &str, style: &LineStyle, value_width: i32) {
        let gap = if value_width > 0 { self.gap() } else { 0 };
        self.write(self.room() - value_width - gap, &label.as_bytes(), style);
        self.free.start = self.free.start.max(self.free.end - value_width);
    }
}
