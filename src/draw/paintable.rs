//! What a canvas is made of: a buffer, a view of it, and perhaps a clip.

use super::area::Area;
use super::painter::Painter;
use super::view::View;
use crate::buffer::surface::Surface;

/// Seals [`Canvas`](super::Canvas).
pub trait Paintable {
    #[doc(hidden)]
    type Surface: Surface;

    #[doc(hidden)]
    fn peek(&self) -> (&Self::Surface, View);
    #[doc(hidden)]
    fn painter(&mut self) -> Painter<'_, Self::Surface>;

    /// The part of the screen that drawing is confined to, if not all of it.
    #[doc(hidden)]
    fn clip_area(&self) -> Option<&Area> {
        None
    }
}

impl<S: Surface> Paintable for Painter<'_, S> {
    type Surface = S;

    fn peek(&self) -> (&S, View) {
        (self.surface, self.view)
    }

    fn painter(&mut self) -> Painter<'_, S> {
        Painter::new(self.surface, self.view)
    }
}

impl<T: Paintable + ?Sized> Paintable for &mut T {
    type Surface = T::Surface;

    fn peek(&self) -> (&T::Surface, View) {
        T::peek(self)
    }

    fn painter(&mut self) -> Painter<'_, T::Surface> {
        T::painter(self)
    }

    fn clip_area(&self) -> Option<&Area> {
        T::clip_area(self)
    }
}

/// The part of the screen that `canvas` stands for, in strip mode too.
pub(super) fn bounds<T: Paintable + ?Sized>(canvas: &T) -> Area {
    let screen = || Area::of(canvas.peek().1.size::<T::Surface>());
    canvas.clip_area().cloned().unwrap_or_else(screen)
}

/// The part of the screen that drawing on `canvas` can change.
pub(super) fn reach(canvas: &(impl Paintable + ?Sized)) -> Area {
    let (surface, view) = canvas.peek();
    match canvas.clip_area() {
        Some(clip) => view.held(surface).intersect(&clip.rectangle()),
        None => view.held(surface),
    }
}

/// The body of a `DrawTarget` impl for a [`Paintable`]. Rust's orphan rule forbids a blanket impl.
macro_rules! forward_draw_target {
    () => {
        type Color = BinaryColor;
        type Error = Infallible;

        fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
            &mut self,
            pixels: I,
        ) -> Result<(), Infallible> {
            self.painter().draw_iter(pixels)
        }

        fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
            &mut self,
            area: &Rectangle,
            colors: I,
        ) -> Result<(), Infallible> {
            self.painter().fill_contiguous(area, colors)
        }

        fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
            self.painter().fill_solid(area, color)
        }

        fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
            self.painter().clear(color)
        }
    };
}

pub(crate) use forward_draw_target;
