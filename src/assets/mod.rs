//! Turns image and font files into constants, in a `build.rs`. Needs `std`.
//!
//! ```no_run
//! // build.rs
//! use newhaven_lcd::assets::{Error, FontSource, ImageSource};
//!
//! fn main() -> Result<(), Error> {
//!     ImageSource::file("art/logo.png").fit(64, 32).generate("LOGO")?;
//!     FontSource::file("art/title.ttf").size(14).only("Boiler").generate("TITLE")?;
//!     FontSource::file("art/body.bdf").generate("BODY")
//! }
//! ```
//!
//! The firmware takes each constant with a line such as `include!(concat!(env!("OUT_DIR"), "/LOGO.rs"));`.
//! TTF and OTF files need the feature `ttf`, and SVG files `svg`. [The manual](crate::manual::assets) has more.
//!
//! # Errors and limits
//!
//! A bad file stops the build with one line that names it and the cause:
//!
//! ```text
//! Error: "art/body.bdf": glyph "eacute": it has 4 rows, but its BBX says 5
//! ```
//!
//! Only numbers from a file reach the generated code, never its names or comments. No other file is
//! read, even if an SVG links to one.
//!
//! | What | Limit |
//! |---|---|
//! | a file | under 256 MiB |
//! | an image | 250 million pixels, and 1 GiB unpacked; more is refused from its header |
//! | a GIF's frames | 1,000, and 250 million pixels in all |
//! | an SVG | 16 MiB; 4,096 pixels a side after `fit`; 200,000 elements, with copies; 100,000 points in a path; a few seconds of painting |
//! | a bitmap's side, after `fit` | 65,535 pixels |
//! | a font's glyphs | under 512 KiB; choose characters with `only` |
//! | a glyph's width or advance, and a line's height | 255 pixels |
//! | a glyph's offset from the pen | -128 to 127 pixels |
//! | the characters taken from a text style | up to U+1FFFF |

mod code;
mod error;
mod file;
mod font;
mod image;

use std::vec::Vec;

pub use self::image::{ImageSource, LoadedFrames, LoadedImage};
pub use error::Error;
pub use font::{FontSource, LoadedFont};

/// Whether a file is a font and no image, even one of a kind that is refused.
#[cfg(feature = "cli-core")]
pub(crate) fn is_font(path: &std::path::Path) -> Result<bool, Error> {
    let bytes = file::read(path).map_err(|cause| Error::new(path, cause))?;
    Ok(font::kind::of(&bytes).is_some())
}

/// A file of messages.
#[cfg(feature = "cli-core")]
pub(crate) fn read_text(path: &std::path::Path) -> Result<std::string::String, Error> {
    let bytes = file::read(path).map_err(|cause| Error::new(path, cause))?;
    let text = file::text(&bytes);
    if text.contains(char::REPLACEMENT_CHARACTER) {
        return Err(Error::new(path, "it is in a code page; save it as UTF-8"));
    }
    Ok(text.into())
}

/// The bytes of a [`Bitmap`](crate::Bitmap) of this size.
fn pages(width: u16, height: u16, is_ink: impl Fn(u16, u16) -> bool) -> Vec<u8> {
    let column = |x: u16, top: u16| {
        (0..(height - top).min(8)).map(|bit| u8::from(is_ink(x, top + bit)) << bit).sum()
    };
    (0..height).step_by(8).flat_map(|top| (0..width).map(move |x| column(x, top))).collect()
}
