//! From screen coordinates to the buffer's.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::area::{Area, clip_span};
use super::orientation::{Orientation, Rotation};
use super::tiles::{self, Tiler};
use crate::buffer::surface::Surface;
use crate::spec::graphic::RAM_LINES;

/// Where the glass's top row is. Both are rings, and they move together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scrolled {
    /// In the buffer, which has the height of the glass.
    pub row: u8,
    /// In the controller's 64 lines of RAM.
    pub line: u8,
}

impl Scrolled {
    pub const NOT: Self = Self { row: 0, line: 0 };

    /// Moves down by less than `height` rows, or up if `rows` is negative.
    pub fn advance(&mut self, rows: i32, height: usize) {
        self.row = wrap((i32::from(self.row) + rows + height as i32) as usize, height, 2) as u8;
        self.line = (i32::from(self.line) + rows) as u8 % RAM_LINES;
    }
}

/// `value % ring`, for a value under `ring * (turns + 1)`: a Cortex-M0 cannot divide.
#[inline(always)]
fn wrap(mut value: usize, ring: usize, turns: u8) -> usize {
    if ring.is_power_of_two() {
        return value & (ring - 1);
    }
    for _ in 0..turns {
        value = value.checked_sub(ring).unwrap_or(value);
    }
    value
}

/// Rotation, mirroring and scroll position.
// Packed, it has no padding on a 64-bit host either.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(4))]
pub struct View {
    pub(super) orientation: Orientation,
    pub scrolled: Scrolled,
    /// There is one unless the view is upright.
    pub(super) tiler: Option<Tiler>,
}

impl View {
    pub const UPRIGHT: Self =
        Self { orientation: Orientation::UPRIGHT, scrolled: Scrolled::NOT, tiler: None };

    pub fn orient(&mut self, rotation: Rotation, mirrored: bool) {
        self.orientation = Orientation::new(rotation, mirrored);
        self.tiler = (!self.orientation.is_upright()).then_some(tiles::cut);
    }

    pub fn is_mirrored(self) -> bool {
        self.orientation.is_mirrored()
    }

    pub fn rotation(self) -> Rotation {
        self.orientation.rotation()
    }

    #[inline(always)]
    pub fn size<S: Surface>(self) -> Size {
        self.turn(Size::new(S::WIDTH as u32, S::PAGES as u32 * 8))
    }

    /// The screen's size, given the glass's.
    #[inline(always)]
    pub fn turn(self, glass: Size) -> Size {
        if self.orientation.is_transposed() { Size::new(glass.height, glass.width) } else { glass }
    }

    /// The buffer's row for a row of the glass.
    #[inline(always)]
    pub fn buffer_row<S: Surface>(self, row: usize) -> usize {
        wrap(row + usize::from(self.scrolled.row), S::PAGES * 8, 1)
    }

    /// The buffer's column and row, if the point is on screen.
    #[inline(always)]
    pub fn locate<S: Surface>(self, point: Point) -> Option<(usize, usize)> {
        // Negative coordinates become huge, and flipping keeps them so.
        let (mut column, mut row) = (point.x as u32, point.y as u32);
        let (width, height) = (S::WIDTH as u32, S::PAGES as u32 * 8);
        if !self.orientation.is_upright() {
            if self.orientation.is_transposed() {
                (column, row) = (row, column);
            }
            if self.orientation.flips_columns() {
                column = (width - 1).wrapping_sub(column);
            }
            if self.orientation.flips_rows() {
                row = (height - 1).wrapping_sub(row);
            }
        }
        (column < width && row < height)
            .then(|| (column as usize, self.buffer_row::<S>(row as usize)))
    }

    /// The part of `area` that is on screen. `Rectangle::intersection` overflows on extreme input.
    #[inline(always)]
    pub fn clip<S: Surface>(self, area: &Rectangle) -> Area {
        let screen: Size = self.size::<S>();
        Area {
            columns: clip_span(area.top_left.x, area.size.width, screen.width),
            rows: clip_span(area.top_left.y, area.size.height, screen.height),
        }
    }

    /// The part of the screen that `surface` holds.
    pub fn held<S: Surface>(self, surface: &S) -> Area {
        let (pages, columns) = (surface.held_pages(), 0..S::WIDTH);
        let pages = if self.orientation.flips_rows() {
            S::PAGES - pages.end..S::PAGES - pages.start
        } else {
            pages
        };
        let rows = 8 * pages.start..8 * pages.end;
        if self.orientation.is_transposed() {
            Area { columns: rows, rows: columns }
        } else {
            Area { columns, rows }
        }
    }

    /// The part of the glass that `area` covers.
    #[inline(always)]
    pub fn on_glass<S: Surface>(self, area: &Rectangle) -> Area {
        let (mut across, mut down) =
            ((area.top_left.x, area.size.width), (area.top_left.y, area.size.height));
        if self.orientation.is_transposed() {
            (across, down) = (down, across);
        }
        Area {
            columns: glass_span(across, S::WIDTH, self.orientation.flips_columns()),
            rows: glass_span(down, S::PAGES * 8, self.orientation.flips_rows()),
        }
    }
}

#[inline(never)]
fn glass_span((start, length): (i32, u32), limit: usize, flipped: bool) -> Range<usize> {
    let span: Range<usize> = clip_span(start, length, limit as u32);
    if flipped { limit - span.end..limit - span.start } else { span }
}
