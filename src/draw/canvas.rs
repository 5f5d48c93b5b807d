//! What every drawing surface of this crate offers beyond `DrawTarget`.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, OriginDimensions, Point};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::area::Area;
use super::ink::Ink;
use super::paintable::{Paintable, reach};
use super::painter::paint;
use super::region::Region;
use super::stamp::Stamp;
use super::test_picture;
use super::text_area::TextArea;
use super::text_rows::TextRows;
use crate::buffer::surface::{Edit, Surface};
use crate::font::{Bitmap, Font};

/// Reading and inverting pixels, and drawing text and bitmaps eight rows at a time.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use newhaven_lcd::{C12864LZ, Canvas, DIGITS_24, FONT_SANS, Ink, Number};
///
/// fn show(lcd: &mut impl Canvas, tenths: i16) {
///     lcd.clear_screen();
///     lcd.draw_text("Boiler", &FONT_SANS, Point::new(2, 1), Ink::Opaque);
///     lcd.invert_area(&Rectangle::new(Point::zero(), Size::new(128, 13)));
///
///     let area = Rectangle::new(Point::new(0, 26), Size::new(128, 24));
///     lcd.text(area, &DIGITS_24).right().number(Number::new(tenths).decimals(1).unit("°C"));
/// }
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// let mut lcd = C12864LZ::new(bus);
/// lcd.init(&mut reset, &mut delay)?;
/// show(&mut lcd, 615);
/// lcd.flush()?;
/// # sim.assert_shows_at(126, 12, &["##", ".."]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// All of it takes screen coordinates, is clipped, cannot fail, and changes only the buffer.
/// A function that takes `&mut impl Canvas` serves every display of this crate, and strip mode.
pub trait Canvas: DrawTarget<Color = BinaryColor, Error = Infallible> + Paintable {
    /// Turns off every pixel that this canvas reaches.
    fn clear_screen(&mut self) {
        let Ok(()) = self.clear(BinaryColor::Off);
    }

    /// The pixel as drawn. `None` off screen, outside a [`Region`], and in strip mode outside the strip in hand.
    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (surface, view) = self.peek();
        let (column, row) = view.locate::<Self::Surface>(point).filter(|_| admits(self, point))?;
        Some((surface.byte(row / 8, column)? >> (row % 8) & 1 == 1).into())
    }

    /// Each [`pixel`](Self::pixel) in `area`, row by row.
    fn pixels(&self, area: &Rectangle) -> impl Iterator<Item = Pixel<BinaryColor>> {
        let Area { columns, rows } = self.peek().1.clip::<Self::Surface>(area);
        rows.flat_map(move |y| columns.clone().map(move |x| Point::new(x as i32, y as i32)))
            .filter_map(|point| Some(Pixel(point, self.pixel(point)?)))
    }

    /// Sets one pixel.
    fn set_pixel(&mut self, point: Point, color: BinaryColor) {
        edit_pixel(self, point, paint(color));
    }

    /// Inverts one pixel.
    fn invert_pixel(&mut self, point: Point) {
        edit_pixel(self, point, Edit::INVERT);
    }

    /// Sets every pixel in `area`.
    fn set_area(&mut self, area: &Rectangle, color: BinaryColor) {
        edit_area(self, area, paint(color));
    }

    /// Inverts every pixel in `area`.
    fn invert_area(&mut self, area: &Rectangle) {
        edit_area(self, area, Edit::INVERT);
    }

    /// Draws a bitmap.
    fn draw_bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point, ink: Ink) {
        let area = reach(self).intersect(&Rectangle::new(top_left, bitmap.size()));
        let stamp = Stamp { bytes: bitmap.bytes, width: bitmap.width.into(), top_left };
        self.painter().blit(&stamp, &area, ink);
    }

    /// Replaces the picture with one that shows wiring and orientation faults: a border on all
    /// four sides, an upright F at the top left, and a checkerboard at the bottom right.
    fn draw_test_picture(&mut self) {
        test_picture::draw(self);
    }

    /// Draws text, and returns where the next character would go.
    ///
    /// `\n` starts a line below `top_left`, and `\r` returns to its start. A combining accent joins
    /// the letter before it. [`Font`] says what shows for a character that it lacks.
    fn draw_text(&mut self, text: &str, font: &Font<'_>, top_left: Point, ink: Ink) -> Point {
        let clip = reach(self);
        self.painter().text(clip, text, font, top_left, ink)
    }

    /// An area to `write!` into, with alignment, word wrap and an ellipsis as options.
    fn text<'a>(&'a mut self, area: Rectangle, font: &'a Font<'a>) -> TextArea<'a, Self> {
        TextArea::new(self, area, font)
    }

    /// The canvas as a [`Screen`](crate::Screen), with rows of `font`.
    fn text_rows<'a>(&'a mut self, font: &'a Font<'a>) -> TextRows<'a, &'a mut Self> {
        TextRows::new(self, font)
    }

    /// A canvas on which all drawing is clipped to `area`.
    fn within(&mut self, area: Rectangle) -> Region<'_, Self> {
        Region::new(self, area)
    }
}

fn admits(canvas: &(impl Paintable + ?Sized), point: Point) -> bool {
    canvas.clip_area().is_none_or(|clip| clip.contains(point))
}

fn edit_pixel(canvas: &mut (impl Paintable + ?Sized), point: Point, edit: Edit) {
    if admits(canvas, point) {
        canvas.painter().edit_pixel(point, edit);
    }
}

fn edit_area(canvas: &mut (impl Paintable + ?Sized), area: &Rectangle, edit: Edit) {
    let clipped = canvas.clip_area().map(|clip| clip.intersect(area).rectangle());
    canvas.painter().edit_area(clipped.as_ref().unwrap_or(area), edit);
}

impl<T: DrawTarget<Color = BinaryColor, Error = Infallible> + Paintable> Canvas for T {}

/// A [`Canvas`] that scrolls: a graphic display with the whole picture in its buffer.
pub trait Scroll: Canvas {
    /// Moves the picture up by `rows`, or down if negative, and clears the rows that come in.
    /// Drawing stays in screen coordinates.
    ///
    /// It goes through the controller's start line, so the next flush sends only the new rows. On a
    /// screen rotated by 90 or 270 degrees, and in a [`Region`], it moves the pixels instead.
    fn scroll(&mut self, rows: i32);
}

impl<T: Scroll + ?Sized> Scroll for Region<'_, T> {
    fn scroll(&mut self, rows: i32) {
        let area = self.bounding_box();
        self.painter().scroll_area(&area, rows);
    }
}
