//! Moving the picture, or part of it, up and down.

use embedded_graphics_core::geometry::{Dimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::area::Area;
use super::painter::{Painter, row_mask};
use super::view::View;
use crate::buffer::surface::{Edit, Surface};

impl<S: Surface> Painter<'_, S> {
    /// Moves the picture up by `rows`, clears what that vacates, and returns the view that results.
    pub(crate) fn scroll(mut self, rows: i32) -> View {
        let screen = self.bounding_box();
        if rows.unsigned_abs() < screen.size.height {
            // The start line only moves rows, so a picture on its side is moved byte by byte.
            if self.view.orientation.is_transposed() {
                self.move_columns(self.view.on_glass::<S>(&screen), self.along_glass(rows));
            } else {
                self.view.scrolled.advance(self.along_glass(rows), S::PAGES * 8);
            }
        }
        self.clear_vacated(&screen, rows);
        self.view
    }

    /// The same for `area`, which lies on the screen.
    pub(super) fn scroll_area(&mut self, area: &Rectangle, rows: i32) {
        if rows.unsigned_abs() < area.size.height {
            let (glass, distance) = (self.view.on_glass::<S>(area), self.along_glass(rows));
            if self.view.orientation.is_transposed() {
                self.move_columns(glass, distance);
            } else {
                self.move_rows(glass, distance);
            }
        }
        self.clear_vacated(area, rows);
    }

    fn along_glass(&self, rows: i32) -> i32 {
        if self.view.orientation.runs_backwards() { -rows } else { rows }
    }

    fn clear_vacated(&mut self, area: &Rectangle, rows: i32) {
        let height = rows.unsigned_abs().min(area.size.height);
        let top = if rows > 0 { area.size.height - height } else { 0 };
        let top_left = area.top_left + Point::new(0, top as i32);
        self.edit_area(&Rectangle::new(top_left, Size::new(area.size.width, height)), Edit::CLEAR);
    }

    fn move_columns(&mut self, Area { columns, mut rows }: Area, left: i32) {
        let count = columns.len().saturating_sub(left.unsigned_abs() as usize);
        while !rows.is_empty() {
            let row = self.view.buffer_row::<S>(rows.start);
            let height = rows.len().min(8 - row % 8);
            let (page, mask) = (row / 8, row_mask(row % 8..row % 8 + height));
            for step in 0..count {
                let column = if left > 0 { columns.start + step } else { columns.end - 1 - step };
                if let Some(byte) =
                    self.surface.byte(page, column.wrapping_add_signed(left as isize))
                {
                    self.surface.edit_byte(page, column, Edit::replace(byte).within(mask));
                }
            }
            rows.start += height;
        }
    }

    /// Moves as many rows at once as share a page both where they are and where they go. It starts
    /// at the edge that they move towards, so that none is overwritten before it has moved.
    fn move_rows(&mut self, Area { columns, rows }: Area, up: i32) {
        let distance = up.unsigned_abs() as usize;
        let mut left = rows.len().saturating_sub(distance);
        while left > 0 {
            let first =
                if up > 0 { rows.end - distance - left } else { rows.start + distance + left - 1 };
            let to = self.view.buffer_row::<S>(first);
            let from = self.view.buffer_row::<S>(first.wrapping_add_signed(up as isize));
            let (to_bit, from_bit) = (to % 8, from % 8);
            let bits = if up > 0 {
                to_bit..to_bit + left.min(8 - to_bit.max(from_bit))
            } else {
                to_bit + 1 - left.min(1 + to_bit.min(from_bit))..to_bit + 1
            };
            left -= bits.len();
            let mask = row_mask(bits);
            for column in columns.clone() {
                let byte = u32::from(self.surface.byte(from / 8, column).unwrap_or(0));
                let moved = (byte << to_bit >> from_bit) as u8;
                self.surface.edit_byte(to / 8, column, Edit::replace(moved).within(mask));
            }
        }
    }
}
