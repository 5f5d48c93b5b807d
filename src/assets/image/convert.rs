//! Decoded pictures to the bytes of bitmaps, by a recipe.

use std::format;
use std::string::String;
use std::vec::Vec;

use image::metadata::Orientation::{self, Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
use image::{DynamicImage, GrayAlphaImage, GrayImage};

use super::super::{code, pages};
use super::recipe::Recipe;
use super::shade::{self, Inking};

const DEFAULT_THRESHOLD: u8 = 128;
/// Less than this many percent of a logo is a highlight or a soft edge.
const NOTABLE_LOSS: u64 = 2;

/// The bytes of one or more bitmaps of the same size.
#[derive(Default)]
pub(super) struct Packed {
    pub(super) frames: Vec<Vec<u8>>,
    pub(super) width: u16,
    pub(super) height: u16,
}

pub(super) fn convert(
    pictures: &[GrayAlphaImage],
    orientation: Orientation,
    recipe: &Recipe,
    warnings: &mut Vec<String>,
) -> Result<Packed, String> {
    let inking = inking(pictures, recipe, warnings);
    let mut packed = Packed::default();
    for picture in pictures {
        let mut ink = fitted(inking.ink(picture), orientation, recipe.fit);
        let (Ok(width), Ok(height)) = (ink.width().try_into(), ink.height().try_into()) else {
            return Err("a bitmap's side is 65,535 pixels at most; use `fit`".into());
        };
        let mut cut = !recipe.threshold.unwrap_or(DEFAULT_THRESHOLD);
        if recipe.dither {
            shade::dither(&mut ink, cut);
            cut = 127;
        }
        let is_ink = |x: u16, y: u16| (ink[(x.into(), y.into())].0[0] > cut) != recipe.invert;
        packed.frames.push(pages(width, height, is_ink));
        (packed.width, packed.height) = (width, height);
    }
    warnings.extend(concerns(&packed));
    Ok(packed)
}

fn inking(pictures: &[GrayAlphaImage], recipe: &Recipe, warnings: &mut Vec<String>) -> Inking {
    let threshold = recipe.threshold.unwrap_or(DEFAULT_THRESHOLD);
    let inking = Inking::choose(pictures, if recipe.dither { u8::MAX } else { threshold });
    if recipe.silhouette {
        return inking.silhouette().unwrap_or_else(|| {
            warnings.push("it has no transparent background, so `silhouette` does nothing".into());
            inking
        });
    }
    // Whoever gives a threshold has chosen what to lose.
    if recipe.threshold.is_none() {
        let vanishes_from = if recipe.dither { shade::WHITE } else { threshold };
        let loss = pictures.iter().map(|picture| inking.loss(picture, vanishes_from)).max();
        warnings.extend(loss.filter(|&percent| percent >= NOTABLE_LOSS).map(|percent| {
            format!(
                "{percent}% of its opaque pixels are too light to show, and are lost; keep all \
                 but the white ones with a `threshold` of 240, or all with `silhouette`. Any \
                 `threshold` ends this warning"
            )
        }));
    }
    inking
}

fn fitted(ink: GrayImage, orientation: Orientation, room: Option<(u16, u16)>) -> GrayImage {
    // A photo is quicker to turn once it is small.
    let is_on_side = matches!(orientation, Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH);
    let mut upright = DynamicImage::from(match room {
        None => ink,
        Some((width, height)) if is_on_side => shade::fit(ink, height, width),
        Some((width, height)) => shade::fit(ink, width, height),
    });
    upright.apply_orientation(orientation);
    upright.into_luma8()
}

fn concerns(Packed { frames, width, height }: &Packed) -> impl Iterator<Item = String> + use<> {
    let lit: u64 = frames.iter().flatten().map(|byte| u64::from(byte.count_ones())).sum();
    let is_solid = lit == u64::from(*width) * u64::from(*height) * frames.len() as u64;
    let flat = (lit == 0 || is_solid).then(|| {
        let look = if is_solid { "solid" } else { "blank" };
        format!("the result is {look}; try another threshold, or dithering")
    });
    let len: usize = frames.iter().map(Vec::len).sum();
    let large = (len > code::LARGE_BYTES)
        .then(|| format!("{width}x{height} takes {len} bytes of flash; use `fit`"));
    flat.into_iter().chain(large)
}
