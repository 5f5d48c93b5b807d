//! Rectangles that are known to lie on the screen, and clipping others to them.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// A rectangle that lies on the screen, or on the glass.
#[derive(Clone, Debug)]
pub struct Area {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

impl Area {
    pub fn of(size: Size) -> Self {
        Self { columns: 0..size.width as usize, rows: 0..size.height as usize }
    }

    pub fn is_empty(&self) -> bool {
        self.columns.is_empty() || self.rows.is_empty()
    }

    pub fn contains(&self, point: Point) -> bool {
        let has =
            |span: &Range<usize>, at: i32| usize::try_from(at).is_ok_and(|at| span.contains(&at));
        has(&self.columns, point.x) && has(&self.rows, point.y)
    }

    pub fn rectangle(&self) -> Rectangle {
        let top_left = Point::new(self.columns.start as i32, self.rows.start as i32);
        Rectangle::new(top_left, Size::new(self.columns.len() as u32, self.rows.len() as u32))
    }

    /// The part of `area` that lies in this one.
    pub fn intersect(&self, area: &Rectangle) -> Self {
        Self {
            columns: span_within(&self.columns, area.top_left.x, area.size.width),
            rows: span_within(&self.rows, area.top_left.y, area.size.height),
        }
    }
}

/// The part of a span that lies in `limits`.
pub fn span_within(limits: &Range<usize>, start: i32, length: u32) -> Range<usize> {
    let span = clip_span(start, length, limits.end as u32);
    span.start.max(limits.start)..span.end.max(limits.start)
}

/// The part of a span that lies in `0..limit`.
#[inline(always)]
pub fn clip_span(start: i32, length: u32, limit: u32) -> Range<usize> {
    let (start, length): (u32, u32) = match u32::try_from(start) {
        Ok(start) => (start.min(limit), length),
        Err(_) => (0, length.saturating_sub(start.unsigned_abs())),
    };
    start as usize..(start + length.min(limit - start)) as usize
}
