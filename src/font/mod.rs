//! Bitmaps and fonts as constant data. No I/O.

mod bitmap;
mod builtin;
mod typeface;

pub use bitmap::{Bitmap, RowMajor};
pub use builtin::*;
pub use typeface::Font;
