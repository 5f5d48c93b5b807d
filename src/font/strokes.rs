//! Glyphs as rectangles, for displays that are not in page format.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::lookup::Shape;
use super::{Bitmap, Font};

impl Font<'_> {
    /// Visits each upright run of a cell's pixels, with the pen at the top of the line. Returns the
    /// pen's x after it.
    pub(crate) fn strokes(
        &self,
        cell: char,
        mut pen: Point,
        visit: &mut dyn FnMut(Point, Size),
    ) -> i32 {
        let scale = i32::from(self.scale);
        self.for_each_shape(cell, |shape| {
            for column in 0..shape.width {
                let x = pen.x.saturating_add((i32::from(shape.left) + i32::from(column)) * scale);
                let mut rows = (0..i32::from(self.height)).peekable();
                let is_lit = |row: &i32| shape.is_lit(column, row - i32::from(shape.top));
                while let Some(top) = rows.find(is_lit) {
                    let height = 1 + core::iter::from_fn(|| rows.next_if(is_lit)).count() as u32;
                    let y = pen.y.saturating_add(top * scale);
                    visit(Point::new(x, y), Size::new(1, height) * scale as u32);
                }
            }
            pen.x = pen.x.saturating_add(i32::from(shape.advance) * scale);
        });
        pen.x
    }
}

impl Shape<'_> {
    fn is_lit(&self, column: u8, row: i32) -> bool {
        let glyph =
            Bitmap { bytes: self.bytes, width: self.width.into(), height: self.height.into() };
        glyph.pixel(Point::new(column.into(), row)) == Some(BinaryColor::On)
    }
}
