//! Setting glyphs side by side.
//!
//! A line of text is put together here before it is drawn. So overlapping glyphs keep all their
//! pixels, no pixel of the screen is written twice, and clipping and turning are paid for once.

use super::Font;
use super::lookup::Shape;

/// Part of a line of text, in page format.
pub(crate) struct Raster<'a> {
    /// Whole pages, blank to begin with.
    pub bytes: &'a mut [u8],
    pub width: usize,
    /// The x of its first column.
    pub left: i32,
    /// The page of the line that it starts with.
    pub first_page: usize,
}

/// Adds a glyph, at a scale, with the pen that many columns into the raster.
pub(super) type Paint = fn(&mut Raster<'_>, &Shape<'_>, i32, u8);

impl Font<'_> {
    /// Adds a cell with the pen at `x`, and returns where the pen is then.
    pub(crate) fn set(&self, raster: &mut Raster<'_>, cell: char, mut x: i32) -> i32 {
        self.for_each_shape(cell, |shape| {
            if !raster.bytes.is_empty() {
                // What wraps round is still far from the raster.
                self.paint.0(raster, shape, x.wrapping_sub(raster.left), self.scale);
            }
            x = x.saturating_add(i32::from(shape.advance) * i32::from(self.scale));
        });
        x
    }
}

/// For a glyph that has the line's own rows.
pub(super) fn copy(raster: &mut Raster<'_>, shape: &Shape<'_>, pen: i32, _scale: u8) {
    let (x, width) = (pen.wrapping_add(shape.left.into()), usize::from(shape.width));
    if x >= raster.width as i32 || x <= -(width as i32) {
        return;
    }
    let (hidden, mut to) = if x < 0 { (-x as usize, 0) } else { (0, x as usize) };
    let count = (width - hidden).min(raster.width - to);
    let mut from = raster.first_page * width + hidden;
    while let (Some(target), Some(source)) =
        (raster.bytes.get_mut(to..to + count), shape.bytes.get(from..from + count))
    {
        target.iter_mut().zip(source).for_each(|(target, source)| *target |= source);
        (from, to) = (from + width, to + raster.width);
    }
}

/// For any glyph: scaled, or from a set with other rows.
pub(super) fn resample(raster: &mut Raster<'_>, shape: &Shape<'_>, pen: i32, scale: u8) {
    let (scale, width) = (i32::from(scale), usize::from(shape.width));
    let (left, limit) = (pen.wrapping_add(i32::from(shape.left) * scale), raster.width as i32);
    if left >= limit || left <= -(width as i32) * scale {
        return;
    }
    // From the glyph's top to the top of the page in hand, in rows of the screen.
    let mut y = 8 * raster.first_page as i32 - i32::from(shape.top) * scale;
    for page in raster.bytes.chunks_mut(raster.width) {
        let first_row = y.max(0).unsigned_abs().checked_div(scale as u32).unwrap_or(0) as usize;
        for row in first_row..shape.height.into() {
            let top = row as i32 * scale - y;
            if top >= 8 {
                break;
            }
            let bits = ((1u16 << (top + scale).min(8)) - (1 << top.max(0))) as u8;
            let mut x = left;
            for column in shape.bytes.iter().skip(row / 8 * width).take(width) {
                if column >> (row % 8) & 1 == 1 {
                    let span = x.max(0) as usize..(x + scale).clamp(0, limit) as usize;
                    page.get_mut(span).into_iter().flatten().for_each(|byte| *byte |= bits);
                }
                x += scale;
            }
        }
        y += 8;
    }
}
