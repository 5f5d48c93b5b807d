//! Pixels and fills.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::area::Area;
use super::view::View;
use crate::buffer::surface::{Edit, Surface};

/// A buffer seen in screen coordinates: what the closure of
/// [`render`](crate::GraphicLcd::render) draws on. It is a [`DrawTarget`] and a [`Canvas`](super::Canvas).
#[derive(Debug)]
pub struct Painter<'a, S> {
    pub(super) surface: &'a mut S,
    pub(super) view: View,
}

#[inline(always)]
pub(super) fn paint(color: BinaryColor) -> Edit {
    Edit::replace(u8::from(color.is_on()).wrapping_neg())
}

impl<'a, S: Surface> Painter<'a, S> {
    pub(crate) fn new(surface: &'a mut S, view: View) -> Self {
        Self { surface, view }
    }

    #[inline(always)]
    pub(super) fn edit_pixel(&mut self, point: Point, edit: Edit) {
        if let Some((column, row)) = self.view.locate::<S>(point) {
            self.surface.edit_byte(row / 8, column, edit.within(1 << (row % 8)));
        }
    }

    /// Paints part of a row that lies on the screen. Returns `None` if the colours ran out.
    #[inline(never)]
    fn paint_line(
        &mut self,
        columns: Range<usize>,
        y: usize,
        colors: &mut impl Iterator<Item = BinaryColor>,
    ) -> Option<()> {
        let row: usize = self.view.buffer_row::<S>(y);
        if !self.view.orientation.is_upright() || !self.surface.holds(row / 8) {
            return columns.into_iter().try_for_each(|x| {
                colors
                    .next()
                    .map(|color| self.edit_pixel(Point::new(x as i32, y as i32), paint(color)))
            });
        }
        let (mask, mut outcome): (u8, Option<()>) = (1 << (row % 8), Some(()));
        self.surface.edit(row / 8, columns.start, columns.len(), |_| match colors.next() {
            Some(BinaryColor::On) => Some(Edit::SET.within(mask)),
            Some(BinaryColor::Off) => Some(Edit::CLEAR.within(mask)),
            None => {
                outcome = None;
                None
            }
        });
        outcome
    }

    /// Edits the area a page at a time.
    pub(super) fn edit_area(&mut self, area: &Rectangle, edit: Edit) {
        let Area { columns, mut rows } = self.view.on_glass::<S>(area);
        while !rows.is_empty() {
            let row: usize = self.view.buffer_row::<S>(rows.start);
            let count: usize = rows.len().min(8 - row % 8);
            let edit: Edit = edit.within(row_mask(row % 8..row % 8 + count));
            self.surface.edit(row / 8, columns.start, columns.end - columns.start, |_| Some(edit));
            rows.start += count;
        }
    }

    /// Paints the `visible` part of `area`, whose colours come row by row.
    #[inline(always)]
    pub(super) fn paint_area(
        &mut self,
        area: &Rectangle,
        Area { columns, rows }: Area,
        mut colors: impl Iterator<Item = BinaryColor>,
    ) -> Option<()> {
        if columns.is_empty() {
            return None;
        }
        let before = |visible: usize, edge: i32| u64::from((visible as i32).abs_diff(edge));
        let mut hidden = before(rows.start, area.top_left.y) * u64::from(area.size.width)
            + before(columns.start, area.top_left.x);
        for y in rows {
            skip(&mut colors, hidden)?;
            self.paint_line(columns.clone(), y, &mut colors)?;
            hidden = u64::from(area.size.width) - columns.len() as u64;
        }
        Some(())
    }
}

/// The bits of `rows`, which lie within 0..=8.
#[inline(always)]
pub(super) fn row_mask(rows: Range<usize>) -> u8 {
    ((1u32 << rows.end) - (1 << rows.start)) as u8
}

impl<S: Surface> OriginDimensions for Painter<'_, S> {
    fn size(&self) -> Size {
        self.view.size::<S>()
    }
}

impl<S: Surface> DrawTarget for Painter<'_, S> {
    type Color = BinaryColor;
    type Error = Infallible;

    #[inline(always)]
    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.edit_pixel(point, paint(color));
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.paint_area(area, self.view.clip::<S>(area), colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.edit_area(area, paint(color));
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.surface.fill(paint(color).flip);
        Ok(())
    }
}

/// Drops `count` items, in as few steps as the iterator allows. Returns `None` if it ran out.
fn skip(items: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count > 0 {
        let step: usize = usize::try_from(count).unwrap_or(usize::MAX);
        items.nth(step - 1)?;
        count -= step as u64;
    }
    Some(())
}
