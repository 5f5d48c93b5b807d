//! What the four buffers have in common, and the size that ties one to a panel.

use core::borrow::BorrowMut;

use super::bufferless::{NoBuffer, StripBuffer};
use super::framebuffer::Framebuffer;
use super::shadow::ShadowBuffer;
use super::source::Source;
use super::surface::Surface;

/// Glass of `WIDTH` columns by `PAGES` pages of eight rows. More than the controller has fails to build:
///
/// ```compile_fail,E0080
/// # use newhaven_lcd::{GraphicLcd, bus::Interface, panel::{self, *}};
/// struct TooWide;
///
/// impl GraphicPanel for TooWide {
///     type Controller = St7567;
///     type Size = PanelSize<129, 8>; // from column 4, of 132
///     const SPEC: GraphicSpec<St7567> = panel::C12864WO::SPEC;
/// }
/// # GraphicLcd::<TooWide, _, _>::new(Interface::new(()));
/// ```
#[derive(Debug)]
pub enum PanelSize<const WIDTH: usize, const PAGES: usize> {}

/// What a [`PanelSize`] says. Sealed.
///
/// ```
/// use newhaven_lcd::panel::{self, GraphicPanel, PanelDimensions};
///
/// const fn pixels<P: GraphicPanel>() -> usize {
///     P::Size::WIDTH * P::Size::HEIGHT
/// }
///
/// assert_eq!(pixels::<panel::C12832A1Z>(), 128 * 32);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `PanelSize<WIDTH, PAGES>`")]
#[expect(private_bounds, reason = "sealed")]
pub trait PanelDimensions: IsPanelSize {
    /// Columns.
    const WIDTH: usize;
    /// Bands of eight rows.
    const PAGES: usize;
    /// Rows.
    const HEIGHT: usize = 8 * Self::PAGES;

    /// The [`Framebuffer`] of this size, which a display has unless it is given another buffer.
    type Framebuffer: PixelBuffer<Size = Self> + 'static;

    #[doc(hidden)]
    const BLANK: Self::Framebuffer;
}

trait IsPanelSize {}

impl<const WIDTH: usize, const PAGES: usize> IsPanelSize for PanelSize<WIDTH, PAGES> {}

impl<const WIDTH: usize, const PAGES: usize> PanelDimensions for PanelSize<WIDTH, PAGES> {
    const WIDTH: usize = WIDTH;
    const PAGES: usize = PAGES;
    type Framebuffer = Framebuffer<WIDTH, PAGES>;
    const BLANK: Self::Framebuffer = Framebuffer::new();
}

/// One of the four buffers, or a `&mut` to one. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a display buffer",
    note = "use `Framebuffer`, `ShadowBuffer`, `StripBuffer` or `NoBuffer`, or a `&mut` to one"
)]
#[expect(private_bounds, reason = "sealed")]
pub trait Buffer: BorrowMut<Self::Storage> + Source {
    /// The [`PanelSize`] that it fits.
    type Size;
    /// The buffer itself, without any `&mut`.
    type Storage;
}

/// A buffer that holds the whole picture: [`Framebuffer`] or [`ShadowBuffer`], or a `&mut` to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold a whole picture to draw on",
    note = "with a `StripBuffer`, draw inside `render`; with `NoBuffer`, use `write_page`"
)]
#[expect(private_bounds, reason = "sealed")]
pub trait PixelBuffer: Buffer<Storage: Surface + WholePicture> {}

#[diagnostic::do_not_recommend]
impl<T: Buffer<Storage: Surface + WholePicture>> PixelBuffer for T {}

/// Storage that can be scrolled and read anywhere.
trait WholePicture {}

impl<const WIDTH: usize, const PAGES: usize> WholePicture for Framebuffer<WIDTH, PAGES> {}
impl<const WIDTH: usize, const PAGES: usize> WholePicture for ShadowBuffer<WIDTH, PAGES> {}

impl<const WIDTH: usize, const PAGES: usize> Buffer for Framebuffer<WIDTH, PAGES> {
    type Size = PanelSize<WIDTH, PAGES>;
    type Storage = Self;
}

impl<const WIDTH: usize, const PAGES: usize> Buffer for ShadowBuffer<WIDTH, PAGES> {
    type Size = PanelSize<WIDTH, PAGES>;
    type Storage = Self;
}

impl<const WIDTH: usize, const PAGES: usize> Buffer for StripBuffer<WIDTH, PAGES> {
    type Size = PanelSize<WIDTH, PAGES>;
    type Storage = Self;
}

impl<const WIDTH: usize, const PAGES: usize> Buffer for NoBuffer<WIDTH, PAGES> {
    type Size = PanelSize<WIDTH, PAGES>;
    type Storage = Self;
}

impl<T: Buffer<Storage = T>> Buffer for &mut T {
    type Size = T::Size;
    type Storage = T;
}
