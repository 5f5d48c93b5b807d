//! Image files to bitmaps.

mod decode;
mod limits;
mod shade;
mod xbm;

use std::format;
use std::path::PathBuf;
use std::string::String;
use std::vec::Vec;

use image::DynamicImage;
use image::metadata::Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};

use super::error::message;
use super::{Error, code, pages};
use crate::Bitmap;
use decode::Decoded;

/// More than this is 64 screens of 128x64, so probably a photo that was meant to be fitted.
const LARGE_BYTES: usize = 64 * 1024;

/// A PNG, BMP, GIF, JPEG, PBM or XBM file, and how to make a [`Bitmap`] of it.
///
/// ```no_run
/// # use newhaven_lcd::assets::{Error, ImageSource};
/// ImageSource::file("art/logo.png").generate("LOGO")?;
/// ImageSource::file("art/cat.jpg").fit(128, 64).dither().generate("CAT")?;
/// # Ok::<(), Error>(())
/// ```
///
/// Dark is ink, and an image of one colour on transparency is its shape. A photo is turned as its
/// camera noted, and an animation gives its first frame.
#[derive(Clone, Debug)]
#[must_use]
pub struct ImageSource {
    path: PathBuf,
    fit: Option<(u16, u16)>,
    threshold: u8,
    dither: bool,
    invert: bool,
}

impl ImageSource {
    /// In a build script, a relative path starts at the package's root.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), fit: None, threshold: 128, dither: false, invert: false }
    }

    /// Shrinks a larger image to fit this many pixels, keeping its proportions.
    pub fn fit(self, width: u16, height: u16) -> Self {
        Self { fit: Some((width, height)), ..self }
    }

    /// Makes ink of what is darker than `level`, from 0 for black to 255 for white. The default is 128.
    pub fn threshold(self, level: u8) -> Self {
        Self { threshold: level, ..self }
    }

    /// Shows greys as patterns of dots, which suits photos.
    pub fn dither(self) -> Self {
        Self { dither: true, ..self }
    }

    /// Swaps ink and background.
    pub fn invert(self) -> Self {
        Self { invert: true, ..self }
    }

    /// In a build script: writes `pub const NAME: Bitmap` to `NAME.rs` in `OUT_DIR`, and has Cargo
    /// show any warning and watch the file.
    pub fn generate(&self, name: &str) -> Result<(), Error> {
        code::watch(&self.path);
        let image = self.load()?;
        code::save(name, &image.to_rust(name)?, image.warnings())
    }

    /// Converts the file in memory, for a program that has `std`.
    pub fn load(&self) -> Result<LoadedImage, Error> {
        let Decoded { pixels, orientation } = decode::decode(&self.path)?;
        let refuse = |cause: &str| Err(Error::new(&self.path, cause));
        let mut ink = shade::ink(&pixels, if self.dither { u8::MAX } else { self.threshold });
        // A photo is quicker to turn once it is small.
        let is_on_side =
            matches!(orientation, Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH);
        ink = match self.fit {
            None => ink,
            Some((0, _) | (_, 0)) => return refuse("nothing fits in a size of 0"),
            Some((width, height)) if is_on_side => shade::fit(ink, height, width),
            Some((width, height)) => shade::fit(ink, width, height),
        };
        let mut upright = DynamicImage::from(ink);
        upright.apply_orientation(orientation);
        let mut ink = upright.into_luma8();
        let (Ok(width), Ok(height)) = (ink.width().try_into(), ink.height().try_into()) else {
            return refuse("a bitmap's side is 65,535 pixels at most; use `fit`");
        };
        let mut cut = !self.threshold;
        if self.dither {
            shade::dither(&mut ink, cut);
            cut = 127;
        }
        let bytes =
            pages(width, height, |x, y| (ink[(x.into(), y.into())].0[0] > cut) != self.invert);
        let warnings = concerns(&bytes, width, height).map(|text| message(&self.path, text));
        Ok(LoadedImage { warnings: warnings.collect(), bytes, width, height })
    }
}

fn concerns(bytes: &[u8], width: u16, height: u16) -> impl Iterator<Item = String> + use<> {
    let lit: u32 = bytes.iter().map(|byte| byte.count_ones()).sum();
    let is_solid = lit == u32::from(width) * u32::from(height);
    let flat = (lit == 0 || is_solid).then(|| {
        let look = if is_solid { "solid" } else { "blank" };
        format!("the result is {look}; try another threshold, or dithering")
    });
    let large = (bytes.len() > LARGE_BYTES)
        .then(|| format!("{width}x{height} takes {} bytes of flash; use `fit`", bytes.len()));
    flat.into_iter().chain(large)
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
        code::constant(name, "Bitmap", &self.bytes, &body)
    }
}
