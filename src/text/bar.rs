//! A bar in a row, of cells or of pixels.

use core::ops::Range;

use super::divide::divide;
use super::line::LineStyle;
use super::medium::{Patch, Unit};
use super::reading::{Reader, Text};
use super::row_pen::RowPen;

/// A character cell has five columns.
pub(crate) const STEPS_PER_CELL: u16 = 5;

/// The block element that is nearest to a cell with `steps` of its columns filled.
pub(crate) fn bar_cell(steps: u16) -> &'static str {
    [" ", "▎", "▍", "▋", "▊", "█"][usize::from(steps.min(STEPS_PER_CELL))]
}

/// Fills the rest of a row with a bar that shows `value` out of `full_scale`, rounded down.
pub(super) fn draw(pen: &mut RowPen<'_>, value: u16, full_scale: u16) {
    let share = |length: i32| match value < full_scale {
        true => divide(u32::from(value) * length as u32, full_scale.into()).0 as i32,
        false => length,
    };
    let width = pen.room();
    match pen.unit {
        Unit::Pixel if width < 2 => pen.finish(&"".as_bytes(), &LineStyle::PLAIN),
        Unit::Pixel => draw_pixels(pen, share(width - 2)),
        unit => {
            let steps = share(width * i32::from(STEPS_PER_CELL)) as u16;
            pen.finish(&CellBar { steps, unit }, &LineStyle::PLAIN);
        }
    }
}

/// An outline with `filled` of the columns in it lit, in parts that do not overlap.
fn draw_pixels(pen: &mut RowPen<'_>, filled: i32) {
    let Range { start, end } = pen.free;
    let Range { start: top, end: bottom } = pen.rest.rows;
    let margin = (bottom - top) >> 2;
    let (upper, lower, level) = (top + margin, bottom - margin, start + 1 + filled);
    for (columns, rows, is_ink) in [
        (pen.rest.columns.start..start, top..bottom, false),
        (end..pen.rest.columns.end, top..bottom, false),
        (start..end, top..upper, false),
        (start..level, upper..lower, true),
        (level..end - 1, upper..upper + 1, true),
        (level..end - 1, upper + 1..lower - 1, false),
        (level..end - 1, lower - 1..lower, true),
        (end - 1..end, upper..lower, true),
        (start..end, lower..bottom, false),
    ] {
        pen.medium.fill(&Patch { columns, rows, is_lit: is_ink != pen.rest.is_lit });
    }
}

struct CellBar {
    steps: u16,
    unit: Unit,
}

impl Text for CellBar {
    fn read(&self, reader: &mut Reader<'_>) {
        let mut left = self.steps;
        while left > 0 {
            let ascii = if left < STEPS_PER_CELL { "-" } else { "=" };
            let cell = if self.unit == Unit::AsciiCell { ascii } else { bar_cell(left) };
            reader.take(cell.as_bytes());
            left = left.saturating_sub(STEPS_PER_CELL);
        }
    }
}
