//! A canvas and a font, as rows of text.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::area::{Area, span_within};
use super::ink::Ink;
use super::paintable::{Paintable, bounds, reach};
use super::text_frame::TextFrame;
use crate::buffer::surface::Edit;
use crate::font::Font;
use crate::text::{
    Align, Grid, LineStyle, Medium, Metrics, Patch, Row, Screen, Text, TextLine, Unit, divide,
};

/// A canvas and a font, as a [`Screen`]. [`Canvas::text_rows`](crate::Canvas::text_rows) borrows the
/// canvas, and [`new`](Self::new) can keep a whole display.
///
/// A row is as high as the font's line, and one pixel more if its digits would touch the top of a
/// highlight. So 64 pixels hold five rows of `FONT_SANS`, or seven of `FONT_5X7`.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use newhaven_lcd::{Canvas, FONT_5X7, Screen};
///
/// /// Two rows beside a logo.
/// fn caption(lcd: &mut impl Canvas) {
///     let mut right_half = lcd.within(Rectangle::new(Point::new(64, 0), Size::new(64, 24)));
///     let mut rows = right_half.text_rows(&FONT_5X7).with_row_height(12);
///     rows.row(0).draw("Boiler");
///     rows.row(1).label("Pump").draw("on");
/// }
/// # caption(&mut newhaven_lcd::C12864LZ::new(newhaven_lcd::bus::Interface::new(())));
/// ```
#[derive(Debug)]
pub struct TextRows<'a, T> {
    canvas: T,
    font: &'a Font<'a>,
    row_height: u32,
}

impl<'a, T: Paintable> TextRows<'a, T> {
    /// Rows of `font` on `canvas`.
    pub fn new(canvas: T, font: &'a Font<'a>) -> Self {
        let row_height = font.glyph_size().height + u32::from(font.touches_top());
        Self { canvas, font, row_height }
    }

    /// Changes the height of a row. Text stands in the middle of it.
    #[must_use]
    pub fn with_row_height(mut self, pixels: u8) -> Self {
        self.row_height = pixels.max(1).into();
        self
    }

    /// Where the top left of `patch` is on the screen, and the part of it that drawing can change.
    fn locate(&self, Patch { columns, rows, .. }: &Patch) -> (Point, Area) {
        let canvas = bounds(&self.canvas);
        let corner = Point::new(
            canvas.columns.start as i32 + columns.start,
            canvas.rows.start as i32 + rows.start,
        );
        let size = Size::new(
            (columns.end - columns.start).max(0) as u32,
            (rows.end - rows.start).max(0) as u32,
        );
        (corner, reach(&self.canvas).intersect(&Rectangle::new(corner, size)))
    }
}

impl<T> TextRows<'_, T> {
    /// The canvas, for other drawing, and a display's settings.
    pub fn canvas(&mut self) -> &mut T {
        &mut self.canvas
    }

    /// Gives the canvas back.
    pub fn release(self) -> T {
        self.canvas
    }
}

impl<T: Paintable> Screen for TextRows<'_, T> {
    fn row(&mut self, index: u8) -> Row<'_> {
        Row::new(self, index)
    }

    fn row_count(&self) -> u8 {
        let grid = self.grid();
        divide(grid.height as u32, grid.row_height as u32).0 as u8
    }
}

impl<T: Paintable> Medium for TextRows<'_, T> {
    fn grid(&self) -> Grid {
        let Area { columns, rows } = bounds(&self.canvas);
        let (width, height) = (columns.len() as i32, rows.len() as i32);
        Grid {
            unit: Unit::Pixel,
            width,
            height,
            row_height: height.min(self.row_height as i32).max(1),
        }
    }

    fn width_of(&self, text: &dyn Text, style: &LineStyle, room: i32) -> i32 {
        let mut line = TextLine::new(text, self.font, style, room);
        line.take_first();
        line.width()
    }

    fn write(&mut self, patch: &Patch, columns: Range<i32>, text: &dyn Text, style: &LineStyle) {
        let (corner, rest) = self.locate(patch);
        if rest.is_empty() {
            return;
        }
        let height = patch.rows.end - patch.rows.start;
        let mut line = TextLine::new(text, self.font, style, columns.end - columns.start);
        line.is_too_tall = height < self.font.digit_height();
        line.take_first();
        // An odd spare row goes above the text, which has room of its own below.
        let top = Align::Center.offset(height + 1 - self.font.line_height()).max(0);
        let ink = if patch.is_lit { Ink::Inverted } else { Ink::Opaque };
        let origin = corner + Point::new(columns.start - patch.columns.start, 0);
        let visible = Area {
            columns: span_within(&rest.columns, origin.x, line.room as u32),
            rows: rest.rows.clone(),
        };
        let painter = self.canvas.painter();
        let mut frame = TextFrame { ink, painter, font: self.font, origin, visible, rest };
        frame.draw_line(&line, top);
        frame.finish();
    }

    fn fill(&mut self, patch: &Patch) {
        let (_, area) = self.locate(patch);
        let edit = if patch.is_lit { Edit::SET } else { Edit::CLEAR };
        self.canvas.painter().edit_area(&area.rectangle(), edit);
    }
}
