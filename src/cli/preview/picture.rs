//! Reading a user's image.

use std::boxed::Box;
use std::error::Error;
use std::format;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{OriginDimensions, Pixel, Point, Size};
use image::{DynamicImage, GrayAlphaImage, ImageDecoder, ImageFormat, ImageReader, LumaA};

use crate::assets::ImageSource;
use crate::cli::asset_options::ImageOptions;

/// The pixels to draw: the image in the middle of the screen, shrunk if it would not fit.
pub fn read(
    path: &Path,
    screen: Size,
    mut options: ImageOptions,
    warnings: &mut Vec<String>,
) -> Result<Vec<Pixel<BinaryColor>>, Box<dyn Error>> {
    let (columns, rows) = (screen.width as u16, screen.height as u16);
    options.fit = options.fit.map(|(width, height)| (width.min(columns), height.min(rows)));
    let source = ImageSource::file(path);
    let source =
        options.apply(if options.fit.is_none() { source.shrink_to(columns, rows) } else { source });
    if let Some(layer) = (options == ImageOptions::default()).then(|| layer(path, screen)).flatten()
    {
        let opaque = layer.enumerate_pixels().filter(|(_, _, LumaA([_, alpha]))| *alpha >= 128);
        let pixels: Vec<_> =
            opaque.map(|(x, y, LumaA([luma, _]))| pixel(x, y, *luma < 128)).collect();
        if pixels.iter().all(|Pixel(_, colour)| colour.is_off()) {
            warnings.push(format!(
                "{path:?}: it has nothing dark, so it lights nothing; add `--threshold 128` to see \
                 it as a build script would"
            ));
        } else {
            warnings.extend_from_slice(source.load()?.warnings());
        }
        return Ok(pixels);
    }
    let image = source.load()?;
    warnings.extend_from_slice(image.warnings());

    let bitmap = image.bitmap();
    let (Size { width, height }, margin) = (bitmap.size(), (screen - bitmap.size()) / 2);
    let is_ink = |x: u32, y: u32| bitmap.bytes()[(y / 8 * width + x) as usize] >> (y % 8) & 1 == 1;
    let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    Ok(places.map(|(x, y)| pixel(margin.width + x, margin.height + y, is_ink(x, y))).collect())
}

fn pixel(x: u32, y: u32, is_on: bool) -> Pixel<BinaryColor> {
    Pixel(Point::new(x as i32, y as i32), is_on.into())
}

/// A PNG or PBM of just the screen's size. Its transparent pixels leave the last frame as it is, and
/// its white ones erase it. What is wrong with any other file is for `ImageSource` to say.
fn layer(path: &Path, screen: Size) -> Option<GrayAlphaImage> {
    // A pipe can be read only once.
    let file = File::open(Some(path).filter(|path| path.is_file())?).ok()?;
    let reader = ImageReader::new(BufReader::new(file)).with_guessed_format().ok()?;
    reader.format().filter(|format| matches!(format, ImageFormat::Png | ImageFormat::Pnm))?;
    let decoder = reader.into_decoder().ok().filter(|file| screen == file.dimensions().into())?;
    Some(DynamicImage::from_decoder(decoder).ok()?.into_luma_alpha8())
}
