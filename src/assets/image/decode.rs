//! A file to grey pixels with opacity. The format is told by content.

use std::format;
use std::io::Cursor;
use std::path::Path;
use std::string::String;

use image::metadata::Orientation;
use image::{DynamicImage, GrayAlphaImage, ImageDecoder, ImageFormat, ImageReader, Limits};

use super::super::{Error, file};
use super::limits::check_size;
use super::xbm;

const MAX_DECODED_MIB: u64 = 1024;
const FORMATS: &str = "PNG, BMP, GIF, JPEG, PBM or XBM";

pub(super) struct Decoded {
    pub(super) pixels: GrayAlphaImage,
    /// A camera stores the rows as its sensor lay, and notes how to turn them.
    pub(super) orientation: Orientation,
}

pub(super) fn decode(path: &Path) -> Result<Decoded, Error> {
    file::read(path).and_then(|bytes| by_content(&bytes)).map_err(|cause| Error::new(path, cause))
}

fn by_content(bytes: &[u8]) -> Result<Decoded, String> {
    use ImageFormat::{Bmp, Gif, Jpeg, Png, Pnm};
    match image::guess_format(bytes) {
        Ok(Jpeg) if !jpeg_has_end(bytes) => Err("the JPEG is cut short".into()),
        Ok(Pnm) if matches!(bytes[1], b'1'..=b'3') => from_text(&file::text(bytes)),
        Ok(format @ (Bmp | Gif | Jpeg | Png | Pnm)) => with_decoder(bytes, format),
        Ok(format) => Err(format!("it is in {} format; save it as {FORMATS}", name(format))),
        Err(_) if bytes.get(4..8) == Some(b"ftyp") => {
            Err(format!("it is a HEIC photo or a video; save it as {FORMATS}"))
        }
        Err(_) => from_text(&file::text(bytes)),
    }
}

fn from_text(text: &str) -> Result<Decoded, String> {
    let text = text.trim_start();
    if let [b'P', b'1'..=b'3', ..] = text.as_bytes() {
        with_decoder(text.as_bytes(), ImageFormat::Pnm)
    } else if text.contains("<svg") {
        Err(format!("it is an SVG drawing; export it as {FORMATS}"))
    } else if xbm::is_xbm(text) {
        Ok(Decoded { pixels: xbm::parse(text)?, orientation: Orientation::NoTransforms })
    } else {
        Err(format!("cannot read it as a {FORMATS}"))
    }
}

fn with_decoder(bytes: &[u8], format: ImageFormat) -> Result<Decoded, String> {
    let damaged = |cause| format!("cannot read it as a {}: {cause}", name(format));
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(MAX_DECODED_MIB << 20);
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(limits);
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
