//! Part of a screen, as a canvas of its own.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Dimensions;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::area::Area;
use super::paintable::{Paintable, bounds};
use super::painter::Painter;
use super::view::View;

/// Part of a screen, from [`Canvas::within`](crate::Canvas::within). All drawing on it is clipped to that part.
///
/// It keeps the screen's coordinates. Its `bounding_box` is the part, which `clear` fills, a
/// [`Console`](crate::Console) prints in, and [`scroll`](crate::Scroll::scroll) moves.
///
/// ```
/// use core::fmt::Write;
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use newhaven_lcd::{Console, Scroll};
///
/// fn log(console: &mut Console, lcd: &mut impl Scroll) -> core::fmt::Result {
///     let below_the_title = Rectangle::new(Point::new(0, 16), Size::new(128, 48));
///     writeln!(console.on(&mut lcd.within(below_the_title)), "pump on")
/// }
/// ```
#[derive(Debug)]
#[must_use = "only what is drawn on it is clipped"]
pub struct Region<'a, T: ?Sized> {
    canvas: &'a mut T,
    area: Area,
}

impl<'a, T: Paintable + ?Sized> Region<'a, T> {
    pub(super) fn new(canvas: &'a mut T, area: Rectangle) -> Self {
        let area = bounds(canvas).intersect(&area);
        Self { canvas, area }
    }
}

impl<T: Paintable + ?Sized> Paintable for Region<'_, T> {
    type Surface = T::Surface;

    fn peek(&self) -> (&T::Surface, View) {
        self.canvas.peek()
    }

    fn painter(&mut self) -> Painter<'_, T::Surface> {
        self.canvas.painter()
    }

    fn clip_area(&self) -> Option<&Area> {
        Some(&self.area)
    }
}

impl<T: ?Sized> Dimensions for Region<'_, T> {
    fn bounding_box(&self) -> Rectangle {
        self.area.rectangle()
    }
}

impl<T: Paintable + ?Sized> DrawTarget for Region<'_, T> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let inside = pixels.into_iter().filter(|pixel| self.area.contains(pixel.0));
        self.canvas.painter().draw_iter(inside)
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.canvas.painter().paint_area(area, self.area.intersect(area), colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.canvas.painter().fill_solid(&self.area.intersect(area).rectangle(), color)
    }
}
