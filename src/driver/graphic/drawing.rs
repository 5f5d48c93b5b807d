//! The graphic display as a drawing surface.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::GraphicLcd;
use crate::buffer::PixelBuffer;
use crate::draw::{Canvas, Paintable, Painter, Scroll, View, forward_draw_target};
use crate::spec::graphic::{Due, Facts, Family, FamilyOf, GraphicPanel};

impl<P: GraphicPanel, B, F> OriginDimensions for GraphicLcd<P, B, F> {
    fn size(&self) -> Size {
        let Facts { width, pages, .. } = FamilyOf::<P>::FACTS;
        self.view.turn(Size::new(width.into(), u32::from(pages) * 8))
    }
}

impl<P: GraphicPanel, B, F: PixelBuffer> Paintable for GraphicLcd<P, B, F> {
    type Surface = F::Storage;

    fn peek(&self) -> (&F::Storage, View) {
        (self.buffer.borrow(), self.view)
    }

    fn painter(&mut self) -> Painter<'_, F::Storage> {
        Painter::new(self.buffer.borrow_mut(), self.view)
    }
}

impl<P: GraphicPanel, B, F: PixelBuffer> DrawTarget for GraphicLcd<P, B, F> {
    forward_draw_target!();
}

impl<P: GraphicPanel, B, F: PixelBuffer> Scroll for GraphicLcd<P, B, F> {
    fn scroll(&mut self, rows: i32) {
        if const { FamilyOf::<P>::FACTS.has_command_for(Due::START_LINE) } {
            self.view = self.painter().scroll(rows);
        } else {
            let screen = Rectangle::new(Point::zero(), self.size());
            self.within(screen).scroll(rows);
        }
    }
}
