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
pub(crate) mod kinds;
mod shadow;
pub(crate) mod source;
pub(crate) mod surface;

pub(crate) use bufferless::PageWrite;
pub use bufferless::{NoBuffer, StripBuffer};
pub use framebuffer::Framebuffer;
pub use kinds::{Buffer, PixelBuffer};
pub use shadow::ShadowBuffer;
