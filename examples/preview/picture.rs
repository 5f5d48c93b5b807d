//! Reading a user's image.

use std::path::Path;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Pixel, Point, Size};
use image::{DynamicImage, ImageDecoder, ImageReader, LumaA};

/// The image's pixels, dark as lit, less the transparent ones.
pub fn read(path: &Path, screen: Size) -> Result<Vec<Pixel<BinaryColor>>, String> {
    let unreadable =
        |cause: &dyn std::error::Error| format!("cannot read {path:?} as a PNG or PBM: {cause}");
    let reader = ImageReader::open(path)
        .and_then(ImageReader::with_guessed_format)
        .map_err(|cause| unreadable(&cause))?;
    let decoder = reader.into_decoder().map_err(|cause| unreadable(&cause))?;
    let (width, height) = decoder.dimensions();
    if Size::new(width, height) != screen {
        return Err(format!(
            "{path:?} is {width}x{height}, but the screen's size is {}x{}",
            screen.width, screen.height
        ));
    }
    let image =
        DynamicImage::from_decoder(decoder).map_err(|cause| unreadable(&cause))?.into_luma_alpha8();
    let opaque = image.enumerate_pixels().filter(|(_, _, LumaA([_, alpha]))| *alpha >= 128);
    Ok(opaque
        .map(|(x, y, LumaA([luma, _]))| Pixel(Point::new(x as i32, y as i32), (*luma < 128).into()))
        .collect())
}
