//! Image files to bitmaps.

mod convert;
mod decode;
mod frames;
mod ico;
mod limits;
mod recipe;
mod shade;
#[cfg(feature = "svg")]
mod svg;
#[cfg(feature = "svg")]
mod svg_survey;
mod xbm;

use std::format;
use std::path::PathBuf;
use std::string::String;
use std::vec::Vec;

use image::metadata::Orientation;

use super::error::message;
use super::{Error, code, file};
use crate::Bitmap;
use convert::{Packed, convert};
use decode::Decoded;
pub use frames::LoadedFrames;
use recipe::{BitOrder, Recipe};

/// A PNG, BMP, GIF, JPEG, PBM, XBM, ICO or SVG file, and how to make a [`Bitmap`] of it.
///
/// ```
/// use newhaven_lcd::assets::ImageSource;
///
/// // A build script ends with `generate("LOGO")` in place of `load()`.
/// let logo = ImageSource::file("docs/images/c12864lz.png").fit(64, 32).dither().load()?;
/// assert!(logo.bitmap().width() <= 64 && logo.bitmap().height() <= 32);
/// # Ok::<(), newhaven_lcd::assets::Error>(())
/// ```
///
/// The file's content tells its format, whatever its name. Dark is ink. In a one-colour icon on a
/// transparent background, every opaque pixel is ink, even if it is white.
///
/// A photo is turned as its camera noted.
///
/// An SVG needs the feature `svg`. Its text, pictures and filters are left out, with a warning.
#[derive(Clone, Debug)]
#[must_use]
pub struct ImageSource {
    path: PathBuf,
    recipe: Recipe,
}

impl ImageSource {
    /// In a build script, a relative path starts at the package's root.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), recipe: Recipe::default() }
    }

    /// Shrinks a larger image to fit this many pixels, keeping its proportions. An SVG also grows
    /// to fit, and of an ICO's sizes the smallest that is large enough is taken.
    pub fn fit(mut self, width: u16, height: u16) -> Self {
        self.recipe.fit = Some((width, height));
        self
    }

    /// Like `fit`, but a small SVG keeps its size.
    #[cfg(feature = "cli-core")]
    pub(crate) fn shrink_to(mut self, width: u16, height: u16) -> Self {
        self.recipe.only_shrinks = true;
        self.fit(width, height)
    }

    /// Makes ink of what is darker than `level`, from 0 for black to 255 for white. The default is 128.
    pub fn threshold(mut self, level: u8) -> Self {
        self.recipe.threshold = Some(level);
        self
    }

    /// Shows greys as patterns of dots, which suits photos.
    pub fn dither(mut self) -> Self {
        self.recipe.dither = true;
        self
    }

    /// Swaps ink and background.
    pub fn invert(mut self) -> Self {
        self.recipe.invert = true;
        self
    }

    /// Makes ink of every opaque pixel, for a logo in light and dark colours on transparency.
    pub fn silhouette(mut self) -> Self {
        self.recipe.silhouette = true;
        self
    }

    /// Says that a C array has its leftmost pixel in bit 7, as for Adafruit GFX and from image2cpp.
    pub fn msb_first(mut self) -> Self {
        self.recipe.bit_order = Some(BitOrder::MsbFirst);
        self
    }

    /// Says that a C array has its leftmost pixel in bit 0, as an XBM has.
    pub fn lsb_first(mut self) -> Self {
        self.recipe.bit_order = Some(BitOrder::LsbFirst);
        self
    }

    /// In a build script: writes `pub const NAME: Bitmap` to `NAME.rs` in `OUT_DIR`, and has Cargo
    /// show any warning and watch the file. An animation gives its first frame.
    pub fn generate(&self, name: &str) -> Result<(), Error> {
        code::watch(&self.path);
        let image = self.load()?;
        code::save(name, &image.to_rust(name)?, image.warnings())
    }

    /// Like [`generate`](Self::generate), for an animated GIF: the constant is a
    /// `[(Bitmap, u32); N]`, of each frame and the milliseconds for which it shows.
    pub fn generate_frames(&self, name: &str) -> Result<(), Error> {
        code::watch(&self.path);
        let frames = self.load_frames()?;
        code::save(name, &frames.to_rust(name)?, frames.warnings())
    }

    /// Converts the file in memory, for a program that has `std`.
    pub fn load(&self) -> Result<LoadedImage, Error> {
        let (Packed { mut frames, width, height }, warnings) = self.read(|bytes, warnings| {
            let Decoded { pixels, orientation } = decode::still(bytes, &self.recipe, warnings)?;
            convert(&[pixels], orientation, &self.recipe, warnings)
        })?;
        Ok(LoadedImage { bytes: frames.remove(0), width, height, warnings })
    }

    /// Converts an animated GIF in memory, for a program that has `std`.
    pub fn load_frames(&self) -> Result<LoadedFrames, Error> {
        let mut delays = Vec::new();
        let (Packed { frames, width, height }, warnings) = self.read(|bytes, warnings| {
            let pictures: Vec<_>;
            (pictures, delays) = decode::frames(bytes)?.into_iter().unzip();
            convert(&pictures, Orientation::NoTransforms, &self.recipe, warnings)
        })?;
        Ok(LoadedFrames {
            frames: frames.into_iter().zip(delays).collect(),
            width,
            height,
            warnings,
        })
    }

    /// Hands the file's bytes to `pack`, and puts the file's name on its error or its warnings.
    fn read(
        &self,
        pack: impl FnOnce(&[u8], &mut Vec<String>) -> Result<Packed, String>,
    ) -> Result<(Packed, Vec<String>), Error> {
        let mut warnings = Vec::new();
        let packed = match self.recipe.fit {
            Some((0, _) | (_, 0)) => Err("nothing fits in a size of 0".into()),
            _ => file::read(&self.path).and_then(|bytes| pack(&bytes, &mut warnings)),
        };
        let packed = packed.map_err(|cause| Error::new(&self.path, cause))?;
        Ok((packed, warnings.iter().map(|text| message(&self.path, text)).collect()))
    }
}

/// A converted image, which owns its bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadedImage {
    bytes: Vec<u8>,
    width: u16,
    height: u16,
    warnings: Vec<String>,
}

impl LoadedImage {
    /// The image, to draw.
    pub fn bitmap(&self) -> Bitmap<'_> {
        Bitmap::new(&self.bytes, self.width, self.height).expect("packed for this size")
    }

    /// What is probably not as meant, such as a blank result: a line each, naming the file.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The source of `pub const NAME: Bitmap`. The name must be in capitals.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        let Self { width, height, .. } = self;
        let body = format!("::newhaven_lcd::Bitmap::new(&BYTES, {width}, {height}).unwrap()");
        code::constant(name, code::BITMAP, &self.bytes, &body)
    }
}
