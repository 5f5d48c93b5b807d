//! Grey pixels to ink. In a `GrayImage` here, 0 is bare glass and 255 is full ink.

use std::vec;
use std::vec::Vec;

use image::{GrayAlphaImage, GrayImage};

/// Levels this close count as the same, which covers the noise of compression and scanning.
const NOISE: u8 = 16;

/// Dark is ink, over a white background; but an icon on transparency is its shape.
///
/// An icon has one colour, or none darker than `vanishes_from`, which would leave nothing of it.
pub(super) fn ink(pixels: &GrayAlphaImage, vanishes_from: u8) -> GrayImage {
    let pairs = || pixels.chunks_exact(2).map(|pair| (pair[0], u32::from(pair[1])));
    let (clearest, densest) =
        pairs().fold((255, 0), |(low, high), (_, alpha)| (alpha.min(low), alpha.max(high)));
    let is_icon = 2 * clearest < densest && {
        // Soft edges may have taken on the colour of a background.
        let body = pairs().filter(|&(_, alpha)| 4 * alpha >= 3 * densest);
        let (darkest, lightest) =
            body.fold((255, 0), |(low, high), (luma, _)| (luma.min(low), luma.max(high)));
        lightest - darkest <= 2 * NOISE || darkest >= vanishes_from
    };
    let mut ink = GrayImage::new(pixels.width(), pixels.height());
    for (level, (luma, alpha)) in ink.iter_mut().zip(pairs()) {
        *level = if is_icon { alpha * 255 / densest } else { u32::from(!luma) * alpha / 255 } as u8;
    }
    ink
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
