//! Turns image and font files into constants, in a `build.rs`. Needs `std`.
//!
//! ```no_run
//! // build.rs
//! use newhaven_lcd::assets::{Error, FontSource, ImageSource};
//!
//! fn main() -> Result<(), Error> {
//!     ImageSource::file("art/logo.png").fit(64, 32).generate("LOGO")?;
//!     FontSource::file("art/body.bdf").generate("BODY")
//! }
//! ```
//!
//! The firmware takes each constant with a line such as `include!(concat!(env!("OUT_DIR"), "/LOGO.rs"));`.
//! `docs/assets.md` has the options and limits.

mod code;
mod error;
mod file;
mod font;
mod image;

use std::vec::Vec;

pub use self::image::{ImageSource, LoadedFrames, LoadedImage};
pub use error::Error;
pub use font::{FontSource, LoadedFont};

/// The bytes of a [`Bitmap`](crate::Bitmap) of this size.
fn pages(width: u16, height: u16, is_ink: impl Fn(u16, u16) -> bool) -> Vec<u8> {
    let column = |x: u16, top: u16| {
        (0..(height - top).min(8)).map(|bit| u8::from(is_ink(x, top + bit)) << bit).sum()
    };
    (0..height).step_by(8).flat_map(|top| (0..width).map(move |x| column(x, top))).collect()
}
