//! Turning and mirroring pictures, a small tile at a time.

use core::ops::Range;

use embedded_graphics_core::geometry::Point;

use super::area::Area;
use super::orientation::Orientation;
use super::stamp::Stamp;

/// The columns of a tile. It has one page.
const TILE_WIDTH: usize = 64;

/// [`cut`], as a value: firmware that never turns its screen does not link it.
pub(super) type Tiler = fn(&Glass, &Stamp<'_>, &Area, &mut Draw<'_>);

type Draw<'a> = dyn FnMut(&Stamp<'_>, &Area) + 'a;

/// Where the tiles go.
pub(super) struct Glass {
    pub orientation: Orientation,
    pub width: usize,
    pub height: usize,
    /// The row of the buffer that is on top.
    pub top_row: usize,
}

/// Gives `draw` the part of `stamp` in `area` as tiles that are upright on the glass.
pub(super) fn cut(glass: &Glass, stamp: &Stamp<'_>, area: &Area, draw: &mut Draw<'_>) {
    let orientation = glass.orientation;
    // The picture's own columns and rows, in the order in which the glass's run.
    let mut across = Walk::over(&area.columns, stamp.top_left.x);
    let mut down = Walk::over(&area.rows, stamp.top_left.y);
    let Area { mut columns, mut rows } = area.clone();
    if orientation.is_transposed() {
        (across, down, columns, rows) = (down, across, rows, columns);
    }
    if orientation.flips_columns() {
        across.reverse(&mut columns, glass.width);
    }
    if orientation.flips_rows() {
        down.reverse(&mut rows, glass.height);
    }

    let mut tile = [0; TILE_WIDTH];
    while rows.start < rows.end {
        // A tile ends where a page does: of the picture, or if that is on its side, of the buffer.
        let (above, taken) = if orientation.is_transposed() {
            (0, (rows.start + glass.top_row) % 8)
        } else {
            (down.rows_before(), down.rows_before())
        };
        let height = rows.len().min(8 - taken);
        let (mut across, mut left) = (across, columns.start);
        while left < columns.end {
            let width = (columns.end - left).min(TILE_WIDTH);
            let bytes = &mut tile[..width];
            if orientation.is_transposed() {
                transpose(stamp, bytes, across, down, height);
            } else {
                reflect(stamp, bytes, across, down);
            }
            let top_left = Point::new(left as i32, rows.start as i32 - above as i32);
            let area = Area { columns: left..left + width, rows: rows.start..rows.start + height };
            draw(&Stamp { bytes, width, top_left }, &area);
            across.advance(width);
            left += width;
        }
        down.advance(height);
        rows.start += height;
    }
}

/// A way through a picture's columns or rows, forwards or backwards.
#[derive(Clone, Copy)]
struct Walk {
    at: usize,
    /// 1 or -1.
    step: isize,
}

impl Walk {
    fn over(span: &Range<usize>, origin: i32) -> Self {
        Self { at: (span.start as i32).wrapping_sub(origin) as usize, step: 1 }
    }

    /// Starts from the other end of `span`, which moves to the other side of the glass.
    fn reverse(&mut self, span: &mut Range<usize>, glass: usize) {
        self.advance(span.len().wrapping_sub(1));
        self.step = -1;
        *span = glass - span.end..glass - span.start;
    }

    fn advance(&mut self, steps: usize) {
        self.at = self.at.wrapping_add_signed((steps as isize).wrapping_mul(self.step));
    }

    /// For rows: how many of its page's come before this one, on this walk.
    fn rows_before(self) -> usize {
        if self.is_backwards() { 7 - self.at % 8 } else { self.at % 8 }
    }

    fn is_backwards(self) -> bool {
        self.step < 0
    }
}

/// Fills `bytes` from the page that `rows` is in, from where `columns` is on.
#[inline(never)]
fn copy(stamp: &Stamp<'_>, bytes: &mut [u8], mut columns: Walk, rows: Walk) {
    let page = stamp.page(rows.at);
    for byte in bytes {
        let Some(&bits) = page.get(columns.at) else { return };
        *byte = bits;
        columns.advance(1);
    }
}

/// The same, upside down if `rows` runs backwards.
fn reflect(stamp: &Stamp<'_>, bytes: &mut [u8], columns: Walk, rows: Walk) {
    const REVERSED: [u8; 16] = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
    copy(stamp, bytes, columns, rows);
    if rows.is_backwards() {
        for byte in bytes {
            *byte = REVERSED[usize::from(*byte % 16)] << 4 | REVERSED[usize::from(*byte / 16)];
        }
    }
}

/// Fills each of `bytes` with `count` pixels of one row, the first in bit 0.
fn transpose(stamp: &Stamp<'_>, bytes: &mut [u8], mut rows: Walk, columns: Walk, count: usize) {
    let (mut page, mut block) = (usize::MAX, [0; 8]);
    for byte in bytes {
        if page != rows.at / 8 {
            page = rows.at / 8;
            copy(stamp, &mut block[..count.min(8)], columns, rows);
        }
        // The multiplication gathers bit 0 of each of four bytes in the top one.
        let gather = |four: u32| (four >> (rows.at % 8) & 0x0101_0101).wrapping_mul(0x0102_0408);
        let block = u64::from_le_bytes(block);
        *byte = ((gather(block as u32) | gather((block >> 32) as u32) << 4) >> 24) as u8;
        rows.advance(1);
    }
}
