//! From screen coordinates to the buffer's.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::tiles::{self, Tiler};
use crate::buffer::surface::Surface;
use crate::panel::RAM_LINES;

/// How far the picture is turned on the glass, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The picture's top is at the right edge of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the left edge of the glass.
    Deg270,
}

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

const TRANSPOSE: u8 = 1;
const FLIP_COLUMNS: u8 = 2;
const FLIP_ROWS: u8 = 4;

/// Rotation, mirroring and scroll position.
// Packed, it has no padding on a 64-bit host either.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(4))]
pub struct View {
    /// Transposing comes first, then flipping along the glass's axes.
    transform: u8,
    pub scrolled: Scrolled,
    /// There is one unless the view is upright.
    pub(super) tiler: Option<Tiler>,
}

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

impl View {
    pub const UPRIGHT: Self = Self { transform: 0, scrolled: Scrolled::NOT, tiler: None };

    pub fn orient(&mut self, rotation: Rotation, mirrored: bool) {
        self.transform = match rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => TRANSPOSE | FLIP_COLUMNS,
            Rotation::Deg180 => FLIP_COLUMNS | FLIP_ROWS,
            Rotation::Deg270 => TRANSPOSE | FLIP_ROWS,
        };
        if mirrored {
            self.transform ^= if self.is_transposed() { FLIP_ROWS } else { FLIP_COLUMNS };
        }
        self.tiler = (!self.is_upright()).then_some(tiles::cut);
    }

    /// Each of the three steps is a reflection, and an odd number of them mirrors.
    pub fn is_mirrored(self) -> bool {
        self.transform.count_ones() % 2 == 1
    }

    pub fn rotation(self) -> Rotation {
        match (self.is_transposed(), self.runs_backwards()) {
            (false, false) => Rotation::Deg0,
            (false, true) => Rotation::Deg180,
            (true, true) => Rotation::Deg90,
            (true, false) => Rotation::Deg270,
        }
    }

    #[inline(always)]
    pub fn is_upright(self) -> bool {
        self.transform == 0
    }

    #[inline(always)]
    pub fn is_transposed(self) -> bool {
        self.transform & TRANSPOSE != 0
    }

    pub fn flips_columns(self) -> bool {
        self.transform & FLIP_COLUMNS != 0
    }

    pub fn flips_rows(self) -> bool {
        self.transform & FLIP_ROWS != 0
    }

    /// Whether going down the screen goes up or left on the glass.
    pub fn runs_backwards(self) -> bool {
        self.transform & if self.is_transposed() { FLIP_COLUMNS } else { FLIP_ROWS } != 0
    }

    #[inline(always)]
    pub fn size<S: Surface>(self) -> Size {
        self.turn(Size::new(S::WIDTH as u32, S::PAGES as u32 * 8))
    }

    /// The screen's size, given the glass's.
    #[inline(always)]
    pub fn turn(self, glass: Size) -> Size {
        if self.is_transposed() { Size::new(glass.height, glass.width) } else { glass }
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
        if !self.is_upright() {
            if self.is_transposed() {
                (column, row) = (row, column);
            }
            if self.transform & FLIP_COLUMNS != 0 {
                column = (width - 1).wrapping_sub(column);
            }
            if self.transform & FLIP_ROWS != 0 {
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
        let pages =
            if self.flips_rows() { S::PAGES - pages.end..S::PAGES - pages.start } else { pages };
        let rows = 8 * pages.start..8 * pages.end;
        if self.is_transposed() {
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
        if self.is_transposed() {
            (across, down) = (down, across);
        }
        Area {
            columns: glass_span(across, S::WIDTH, self.transform & FLIP_COLUMNS != 0),
            rows: glass_span(down, S::PAGES * 8, self.transform & FLIP_ROWS != 0),
        }
    }
}

#[inline(never)]
fn glass_span((start, length): (i32, u32), limit: usize, flipped: bool) -> Range<usize> {
    let span: Range<usize> = clip_span(start, length, limit as u32);
    if flipped { limit - span.end..limit - span.start } else { span }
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
