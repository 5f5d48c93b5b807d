//! Setting glyphs side by side.
//!
//! A line of text is put together here before it is drawn. So overlapping glyphs keep all their
//! pixels, no pixel of the screen is written twice, and clipping and turning are paid for once.

use core::ops::Range;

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

impl Raster<'_> {
    /// Fills it with diagonal stripes, which look like no glyph of any font.
    pub fn hatch(&mut self) {
        let mut page = &mut *self.bytes;
        while let Some((columns @ [_, ..], below)) = page.split_at_mut_checked(self.width) {
            for (x, column) in (self.left..).zip(columns) {
                *column = 0b0001_0001 << (3 - (x & 3));
            }
            page = below;
        }
    }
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

    /// A shortcut for most text in a font of fixed width. It adds the start of `text` for as long
    /// as that is ASCII of the font's first range and lies in the raster, and returns how much that is.
    #[inline(always)]
    pub(crate) fn set_ascii(&self, raster: &mut Raster<'_>, text: &[u8], x: &mut i32) -> usize {
        let codes = match self.characters.first().map(|range| (*range.start(), *range.end())) {
            Some((first @ ' '..='~', last)) if self.scale == 1 => {
                first as u8..last.min('~') as u8 + 1
            }
            _ => return 0,
        };
        let (Ok(left), [_, ..]) = (usize::try_from(x.wrapping_sub(raster.left)), &raster.bytes)
        else {
            return 0;
        };
        let (width, mut count) = (usize::from(self.width), 0);
        let (mut pages, mut from) = (&mut *raster.bytes, raster.first_page * width);
        while let Some((page @ [_, ..], below)) = pages.split_at_mut_checked(raster.width) {
            let (Some(row), Some(glyphs)) = (page.get_mut(left..), self.bytes.get(from..)) else {
                break;
            };
            count = copy_run(row, text, glyphs, &codes, (self.glyph_len.into(), width));
            (pages, from) = (below, from + width);
        }
        *x += (count * width) as i32;
        count
    }
}

/// Adds one page of each glyph of that run. That of the first code is at the start of `glyphs`.
#[inline(never)]
fn copy_run(
    mut row: &mut [u8],
    text: &[u8],
    glyphs: &[u8],
    codes: &Range<u8>,
    (glyph_len, width): (usize, usize),
) -> usize {
    let mut rest = text;
    // A letter that is followed by anything but ASCII may be about to get an accent.
    while let [code] | [code, ..0x80, ..] = rest {
        // As a test of its own, the room would have the compiler count the rounds by dividing.
        if !codes.contains(code) | (row.len() < width) {
            break;
        }
        let from = usize::from(code - codes.start) * glyph_len;
        let Some(source) = glyphs.get(from..from + width) else { break };
        let (target, after) = row.split_at_mut(width);
        add(target, source);
        (row, rest) = (after, &rest[1..]);
    }
    text.len() - rest.len()
}

/// Counting down to zero saves a Cortex-M0 an instruction for each byte.
#[inline(always)]
fn add(target: &mut [u8], source: &[u8]) {
    let mut index = target.len().min(source.len());
    while index > 0 {
        index -= 1;
        target[index] |= source[index];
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
        add(target, source);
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
