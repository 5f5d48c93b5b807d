//! Pixels, and what has changed in them. No I/O.
//!
//! A graphic display takes one of four buffers:
//!
//! | Buffer | Holds | A flush sends |
//! |---|---|---|
//! | [`Framebuffer`], the default | the picture, and a dirty bit per byte | bytes that changed at any time since the last |
//! | [`ShadowBuffer`] | the picture, and what the glass holds | only the real difference |
//! | [`StripBuffer`] | one page | settings; `render` draws and sends every page |
//! | [`NoBuffer`] | nothing | settings; `write_page` sends bytes directly |
//!
//! Each is all zeros when new, so a `static` one lands in `.bss`. `&mut` of a buffer is a buffer too.

mod bufferless;
mod framebuffer;
mod shadow;
pub(crate) mod source;
pub(crate) mod surface;

pub(crate) use bufferless::PageWrite;
pub use bufferless::{NoBuffer, StripBuffer};
pub use framebuffer::Framebuffer;
pub use shadow::ShadowBuffer;
use source::Holds;
use surface::Surface;

/// One of the four buffers, or a `&mut` to one.
pub trait Buffer: Holds {}

impl<T: Holds> Buffer for T {}

/// A buffer that holds the whole picture: [`Framebuffer`] or [`ShadowBuffer`], or a `&mut` to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold a whole picture to draw on",
    note = "with a `StripBuffer`, draw inside `render`; with `NoBuffer`, use `write_page`"
)]
pub trait PixelBuffer: Buffer<Storage: Surface + source::WholePicture> {}

#[diagnostic::do_not_recommend]
impl<T: Buffer<Storage: Surface + source::WholePicture>> PixelBuffer for T {}
