//! Bitmaps and fonts as constant data. No I/O.

mod bitmap;
mod builtin;
mod entry;
mod lookup;
mod metrics;
mod raster;
#[cfg(feature = "text-renderer")]
mod strokes;
mod typeface;

pub use bitmap::{Bitmap, RowMajor};
pub use builtin::*;
pub use entry::GlyphEntry;
pub(crate) use raster::Raster;
pub use typeface::Font;
