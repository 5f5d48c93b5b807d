//! Grey pixels to ink. In a `GrayImage` here, 0 is bare glass and 255 is full ink.

use std::vec;
use std::vec::Vec;

use image::{GrayAlphaImage, GrayImage, LumaA};

/// Levels this close count as the same, which covers the noise of compression and scanning.
const NOISE: u8 = 16;
/// From this level on, not even dithering gives a dot.
pub(super) const WHITE: u8 = u8::MAX - NOISE + 1;

/// How pixels become ink. An animation has one way for all its frames, or it would flicker.
#[derive(Clone, Copy)]
pub(super) struct Inking {
    has_transparency: bool,
    /// Ink is opacity, and not darkness.
    is_shape: bool,
    /// The highest opacity.
    densest: u32,
}

fn pairs(pixels: &GrayAlphaImage) -> impl Iterator<Item = (u8, u32)> {
    pixels.chunks_exact(2).map(|pair| (pair[0], u32::from(pair[1])))
}

impl Inking {
    /// Dark is ink, over a white background; but an icon on transparency is its shape.
    ///
    /// An icon has one colour, or none darker than `vanishes_from`, which would leave nothing of it.
    pub(super) fn choose(frames: &[GrayAlphaImage], vanishes_from: u8) -> Self {
        let pairs = || frames.iter().flat_map(pairs);
        let (clearest, densest) =
            pairs().fold((255, 0), |(low, high), (_, alpha)| (alpha.min(low), alpha.max(high)));
        let has_transparency = 2 * clearest < densest;
        let is_shape = has_transparency && {
            let body = pairs().filter(|&(_, alpha)| is_body(alpha, densest));
            let (darkest, lightest) =
                body.fold((255, 0), |(low, high), (luma, _)| (luma.min(low), luma.max(high)));
            lightest - darkest <= 2 * NOISE || darkest >= vanishes_from
        };
        Self { has_transparency, is_shape, densest }
    }

    /// Whatever is opaque, in any colour. `None` if that would be all or nothing.
    pub(super) fn silhouette(self) -> Option<Self> {
        self.has_transparency.then_some(Self { is_shape: true, ..self })
    }

    pub(super) fn ink(self, pixels: &GrayAlphaImage) -> GrayImage {
        let mut ink = GrayImage::new(pixels.width(), pixels.height());
        for (level, (luma, alpha)) in ink.iter_mut().zip(pairs(pixels)) {
            let dark = u32::from(!luma) * alpha / 255;
            *level = if self.is_shape { alpha * 255 / self.densest } else { dark } as u8;
        }
        ink
    }

    /// How much of a logo on transparency is too light to show, in percent.
    ///
    /// Within the bounds of its dark part, white is that part's paper, and a light pixel beside a
    /// dark one is its soft edge. Neither is a loss.
    pub(super) fn loss(self, pixels: &GrayAlphaImage, vanishes_from: u8) -> u64 {
        if self.is_shape || !self.has_transparency {
            return 0;
        }
        let is_opaque = |pixel: &LumaA<u8>| is_body(pixel[1].into(), self.densest);
        let is_dark = |pixel: &LumaA<u8>| is_opaque(pixel) && pixel[0] < vanishes_from;
        let dark = pixels.enumerate_pixels().filter(|(_, _, pixel)| is_dark(pixel));
        let [left, top, right, bottom] = dark
            .fold([u32::MAX, u32::MAX, 0, 0], |[l, t, r, b], (x, y, _)| {
                [l.min(x), t.min(y), r.max(x), b.max(y)]
            });
        let (mut opaque, mut lost) = (0, 0);
        for (x, y, pixel) in pixels.enumerate_pixels().filter(|(_, _, pixel)| is_opaque(pixel)) {
            let sides = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
            let is_edge =
                || sides.iter().any(|&(x, y)| pixels.get_pixel_checked(x, y).is_some_and(is_dark));
            let is_within = (left..=right).contains(&x) && (top..=bottom).contains(&y);
            let shows = is_dark(pixel) || (is_within && (pixel[0] >= WHITE || is_edge()));
            opaque += 1;
            lost += u64::from(!shows);
        }
        (100 * lost + opaque / 2).checked_div(opaque).unwrap_or(0)
    }
}

/// Not a soft edge, which may have taken on the colour of a background.
fn is_body(alpha: u32, densest: u32) -> bool {
    4 * alpha >= 3 * densest
}

/// Shrinks an image to fit a box, keeping its proportions.
pub(super) fn fit(image: GrayImage, box_width: u16, box_height: u16) -> GrayImage {
    let (width, height) = (u64::from(image.width()), u64::from(image.height()));
    let (box_width, box_height) = (u64::from(box_width), u64::from(box_height));
    if width <= box_width && height <= box_height {
        return image;
    }
    let new_width = ((width * box_height + height / 2) / height).clamp(1, box_width);
    let new_height = ((height * box_width + width / 2) / width).clamp(1, box_height);
    shrink_rows_into_columns(&shrink_rows_into_columns(&image, new_width), new_height)
}

/// Each new pixel is the mean of the stretch of its row that it covers.
fn shrink_rows_into_columns(image: &GrayImage, new_len: u64) -> GrayImage {
    let len = u64::from(image.width());
    let rows: Vec<&[u8]> = image.chunks_exact(len as usize).collect();
    GrayImage::from_fn(image.height(), new_len as u32, |row, place| {
        // In units of which an old pixel has `new_len`, and a new one `len`.
        let (start, end) = (u64::from(place) * len, u64::from(place + 1) * len);
        let (first, after) = (start / new_len, end.div_ceil(new_len));
        let covered = &rows[row as usize][first as usize..after as usize];
        let whole = covered.iter().map(|&level| u64::from(level)).sum::<u64>() * new_len;
        let outside = (start - first * new_len) * u64::from(covered[0])
            + (after * new_len - end) * u64::from(covered[covered.len() - 1]);
        [((whole - outside + len / 2) / len) as u8].into()
    })
}

/// Floyd-Steinberg error diffusion, to levels 0 and 255. Levels above `cut` tend to ink.
pub(super) fn dither(image: &mut GrayImage, cut: u8) {
    let width = image.width() as usize;
    let bias = 127 - i32::from(cut);
    // In sixteenths, with a spare place at each end.
    let mut below = vec![0; width + 2];
    for row in image.chunks_exact_mut(width) {
        let mut errors = core::mem::replace(&mut below, vec![0; width + 2]);
        for (x, level) in row.iter_mut().enumerate() {
            // White and black take up no error, or they would be speckled.
            let wanted = match *level {
                ..NOISE => 0,
                level if !level < NOISE => 255,
                level => (i32::from(level) + bias).clamp(0, 255) + errors[x + 1] / 16,
            };
            *level = if wanted > 127 { 255 } else { 0 };
            let error = wanted - i32::from(*level);
            errors[x + 2] += 7 * error;
            for (place, share) in below[x..].iter_mut().zip([3, 5, 1]) {
                *place += share * error;
            }
        }
    }
}
