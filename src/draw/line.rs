//! Drawing lines of text.

use core::ops::Range;

use embedded_graphics_core::geometry::Point;

use super::area::{Area, span_within};
use super::ink::Ink;
use super::painter::Painter;
use super::stamp::Stamp;
use crate::buffer::surface::Surface;
use crate::font::{Font, Raster};

/// Two pages of most screens. A taller line is set again for each part of it.
const RASTER_BYTES: usize = 256;

impl<S: Surface> Painter<'_, S> {
    /// Draws the part in `clip` of a line of text at `y`. `set` puts the glyphs in a raster, at
    /// least once, and returns the columns whose background is the line's. Glyphs may reach out
    /// of those by `overhang`.
    #[inline(always)]
    pub(crate) fn text_line(
        &mut self,
        clip: &Area,
        (font, y, ink): (&Font<'_>, i32, Ink),
        overhang: i32,
        mut set: impl FnMut(&mut Raster<'_>) -> Range<i32>,
    ) {
        let mut rows = span_within(&clip.rows, y, font.glyph_size().height);
        let (left, width) = (clip.columns.start, clip.columns.end - clip.columns.start);
        loop {
            let first_page = (rows.start as i32).wrapping_sub(y) as usize / 8;
            let top = y.wrapping_add((8 * first_page) as i32);
            let (mut storage, mut length, mut bottom) = ([0; RASTER_BYTES], 0, top);
            while !rows.is_empty() && bottom < rows.end as i32 && length + width <= RASTER_BYTES {
                (length, bottom) = (length + width, bottom + 8);
            }
            let bytes = storage.get_mut(..length).unwrap_or_default();
            let covered = set(&mut Raster { bytes, width, left: left as i32, first_page });
            if length == 0 {
                return;
            }

            let stamp = Stamp { bytes, width, top_left: Point::new(left as i32, top) };
            let part = rows.start..rows.end.min(bottom as usize);
            rows.start = part.end;
            let mut blit = |columns: Range<i32>, ink| {
                let column = |x: i32| (x.min(clip.columns.end as i32).max(left as i32)) as usize;
                let columns = column(columns.start)..column(columns.end);
                self.blit(&stamp, &Area { columns, rows: part.clone() }, ink);
            };
            // What reaches out of the line must not wipe its neighbours.
            if overhang > 0 {
                blit(
                    covered.start.saturating_sub(overhang)..covered.start,
                    ink.without_background(),
                );
                blit(covered.end..covered.end.saturating_add(overhang), ink.without_background());
            }
            blit(covered, ink);
            if rows.is_empty() {
                return;
            }
        }
    }

    pub(super) fn text(
        &mut self,
        mut clip: Area,
        text: &str,
        font: &Font<'_>,
        top_left: Point,
        ink: Ink,
    ) -> Point {
        let leftmost = top_left.x.saturating_sub(font.overhang());
        clip.columns.start =
            leftmost.min(clip.columns.end as i32).max(clip.columns.start as i32) as usize;
        let (mut rest, mut pen) = (font.cells(text), top_left);
        loop {
            let (line, mut ending) = (rest.clone(), None);
            self.text_line(&clip, (font, pen.y, ink), font.overhang(), |raster| {
                (rest, pen.x) = (line.clone(), top_left.x);
                loop {
                    rest.skip_ascii(font.set_ascii(raster, rest.bytes(), &mut pen.x));
                    ending = rest.next();
                    match ending {
                        None | Some('\n' | '\r') => return top_left.x..pen.x,
                        Some(cell) => pen.x = font.set(raster, cell, pen.x),
                    }
                }
            });
            match ending {
                None => return pen,
                Some('\n') => pen.y = pen.y.saturating_add(font.glyph_size().height as i32),
                Some(_) => {}
            }
        }
    }
}
