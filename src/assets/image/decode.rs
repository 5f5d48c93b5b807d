//! A file to grey pixels with opacity. The format is told by content.

use std::format;
use std::io::Cursor;
use std::string::String;
use std::vec::Vec;

use image::codecs::gif::GifDecoder;
use image::metadata::Orientation;
use image::{
    AnimationDecoder, DynamicImage, GrayAlphaImage, ImageDecoder, ImageFormat, ImageReader, Limits,
};

use super::super::file;
use super::limits::{MAX_PIXELS, check_size};
use super::recipe::Recipe;
use super::{ico, xbm};

const MAX_DECODED_MIB: u64 = 1024;
const MAX_FRAMES: usize = 1000;
const FORMATS: &str = "PNG, BMP, GIF, JPEG, PBM or XBM";

pub(super) struct Decoded {
    pub(super) pixels: GrayAlphaImage,
    /// A camera stores the rows as its sensor lay, and notes how to turn them.
    pub(super) orientation: Orientation,
}

pub(super) fn still(
    bytes: &[u8],
    recipe: &Recipe,
    warnings: &mut Vec<String>,
) -> Result<Decoded, String> {
    use ImageFormat::{Bmp, Gif, Ico, Jpeg, Png, Pnm};
    match image::guess_format(bytes) {
        Ok(Jpeg) if !jpeg_has_end(bytes) => Err("the JPEG is cut short".into()),
        Ok(Pnm) if matches!(bytes[1], b'1'..=b'3') => {
            from_text(&file::text(bytes), recipe, warnings)
        }
        Ok(Ico) => {
            let icon = ico::one_size(bytes, recipe.fit)?;
            with_decoder(&icon, image::guess_format(&icon).unwrap_or(Ico))
        }
        Ok(format @ (Bmp | Gif | Jpeg | Png | Pnm)) => with_decoder(bytes, format),
        Ok(format) => Err(format!("it is in {} format; save it as {FORMATS}", name(format))),
        Err(_) if bytes.get(4..8) == Some(b"ftyp") => {
            Err(format!("it is a HEIC photo or a video; save it as {FORMATS}"))
        }
        Err(_) if bytes.starts_with(file::GZIP) => Err(file::COMPRESSED.into()),
        Err(_) => from_text(&file::text(bytes), recipe, warnings),
    }
}

/// Each frame of a GIF as a whole picture, and its milliseconds.
pub(super) fn frames(bytes: &[u8]) -> Result<Vec<(GrayAlphaImage, u32)>, String> {
    if image::guess_format(bytes).ok() != Some(ImageFormat::Gif) {
        return Err("it is not a GIF, and only a GIF can become frames".into());
    }
    let damaged = |cause| format!("cannot read it as a GIF: {cause}");
    let mut decoder = GifDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    decoder.set_limits(limits()).map_err(damaged)?;
    let most = MAX_FRAMES.min((MAX_PIXELS / (u64::from(width) * u64::from(height))) as usize);
    let mut frames = Vec::new();
    for frame in decoder.into_frames() {
        if frames.len() == most {
            return Err(format!("it is too long: at {width}x{height}, the most is {most} frames"));
        }
        let frame = frame.map_err(damaged)?;
        let (numerator, denominator) = frame.delay().numer_denom_ms();
        // Browsers slow such frames down, so that is how their designer saw them.
        let ms = Some(numerator / denominator).filter(|&ms| ms > 10).unwrap_or(100);
        frames.push((DynamicImage::from(frame.into_buffer()).into_luma_alpha8(), ms));
    }
    if frames.is_empty() { Err("the GIF has no frame".into()) } else { Ok(frames) }
}

fn from_text(text: &str, recipe: &Recipe, warnings: &mut Vec<String>) -> Result<Decoded, String> {
    let text = text.trim_start();
    let pixels = match text.as_bytes() {
        [b'P', b'1'..=b'3', ..] => return with_decoder(text.as_bytes(), ImageFormat::Pnm),
        #[cfg(feature = "svg")]
        _ if text.contains("<svg") => super::svg::render(text, recipe, warnings)?,
        #[cfg(not(feature = "svg"))]
        _ if text.contains("<svg") => {
            return Err("it is an SVG drawing; turn on newhaven-lcd's feature `svg`".into());
        }
        _ if xbm::is_xbm(text) => xbm::parse(text, recipe.bit_order, warnings)?,
        _ => return Err(format!("cannot read it as a {FORMATS}, nor as an ICO or SVG")),
    };
    Ok(Decoded { pixels, orientation: Orientation::NoTransforms })
}

fn limits() -> Limits {
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(MAX_DECODED_MIB << 20);
    limits
}

fn with_decoder(bytes: &[u8], format: ImageFormat) -> Result<Decoded, String> {
    let damaged = |cause| format!("cannot read it as a {}: {cause}", name(format));
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(limits());
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    if decoder.total_bytes() > MAX_DECODED_MIB << 20 {
        return Err(format!("it is too large: unpacked, it must fit in {MAX_DECODED_MIB} MiB"));
    }
    // A damaged note does not spoil the picture.
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let pixels = DynamicImage::from_decoder(decoder).map_err(damaged)?.into_luma_alpha8();
    Ok(Decoded { pixels, orientation })
}

fn name(format: ImageFormat) -> String {
    if format == ImageFormat::Pnm { "PBM".into() } else { format!("{format:?}").to_uppercase() }
}

/// The decoder would fill in what is missing with grey, and say nothing.
fn jpeg_has_end(bytes: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];
    // A thumbnail in one of the leading segments has an end of its own.
    let mut rest = &bytes[2..];
    while let [0xFF, marker @ ..=0xFE, high, low, ..] = *rest {
        if marker == START_OF_SCAN {
            break;
        }
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    rest.windows(2).any(|pair| pair == END_OF_IMAGE)
}
