//! The character display as a drawing surface.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::lcd::CharacterLcd;
use super::pixels::CellPixels;
use crate::draw::{Paintable, Painter, View, forward_draw_target};

impl<P, B, const CONTROLLERS: usize> Paintable for CharacterLcd<P, B, CONTROLLERS> {
    type Surface = CellPixels;

    fn peek(&self) -> (&CellPixels, View) {
        (&self.wanted.pixels, View::UPRIGHT)
    }

    fn painter(&mut self) -> Painter<'_, CellPixels> {
        self.wanted.touch_all();
        self.wanted.allow_shapes();
        Painter::new(&mut self.wanted.pixels, View::UPRIGHT)
    }
}

impl<P, B, const CONTROLLERS: usize> OriginDimensions for CharacterLcd<P, B, CONTROLLERS> {
    fn size(&self) -> Size {
        View::UPRIGHT.size::<CellPixels>()
    }
}

impl<P, B, const CONTROLLERS: usize> DrawTarget for CharacterLcd<P, B, CONTROLLERS> {
    forward_draw_target!();
}
