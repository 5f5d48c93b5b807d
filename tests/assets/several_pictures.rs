//! Files that hold several pictures: an ICO's sizes and a GIF's frames.

use image::codecs::gif::GifEncoder;
use image::{Delay, DynamicImage, Frame, ImageFormat, Rgba, RgbaImage};
use newhaven_lcd::assets::{Error, ImageSource, LoadedFrames};

use crate::support::*;

/// Each picture with its width and height.
pub fn ico(pictures: &[(u8, u8, Vec<u8>)]) -> Vec<u8> {
    let mut file = vec![0, 0, 1, 0, pictures.len() as u8, 0];
    let mut offset = 6 + 16 * pictures.len() as u32;
    for (width, height, picture) in pictures {
        file.extend([*width, *height, 0, 0, 1, 0, 32, 0]);
        file.extend([picture.len() as u32, offset].into_iter().flat_map(u32::to_le_bytes));
        offset += picture.len() as u32;
    }
    file.into_iter().chain(pictures.iter().flat_map(|picture| picture.2.clone())).collect()
}

/// The flag as an old icon has it: all white, with a mask.
pub fn masked_flag() -> Vec<u8> {
    let header = [40, 11, 18, 0x0001_0001, 0, 0, 0, 0, 2, 0, 0x00FF_FFFF, 0];
    let mask = |y| !(0..11).map(|x| u32::from(in_flag(x, y)) << (31 - x)).sum::<u32>().swap_bytes();
    let words = header.into_iter().chain([0; 9]).chain((0..9).rev().map(mask));
    words.flat_map(u32::to_le_bytes).collect()
}

/// Frames of 2x1 pixels, each with its milliseconds.
pub fn gif(frames: &[([[u8; 4]; 2], u32)]) -> Vec<u8> {
    let frame = |&(pixels, ms): &([[u8; 4]; 2], u32)| {
        let picture = RgbaImage::from_fn(2, 1, |x, _| Rgba(pixels[x as usize]));
        Frame::from_parts(picture, 0, 0, Delay::from_numer_denom_ms(ms, 1))
    };
    let mut file = Vec::new();
    GifEncoder::new(&mut file).encode_frames(frames.iter().map(frame)).unwrap();
    file
}

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const WHITE: [u8; 4] = [255; 4];
const CLEAR: [u8; 4] = [0; 4];

pub fn frames(file: impl AsRef<[u8]>) -> Result<LoadedFrames, Error> {
    ImageSource::file(&Scratch::new(file).0).load_frames()
}

fn film(file: Vec<u8>) -> Vec<String> {
    let show = |(bitmap, ms)| format!("{} {ms}", rows(bitmap).concat());
    frames(file).unwrap().frames().map(show).collect()
}

#[test]
fn an_ico_gives_its_largest_size_or_the_one_that_suits() {
    // The middle size is all black, so that it can be told from the others shrunk.
    let black = png(image::GrayImage::new(22, 18));
    let file = ico(&[(22, 18, black), (33, 27, png(grey_flag(3))), (11, 9, masked_flag())]);
    let fitted =
        |width, height| rows(image_with(&file, |s| s.fit(width, height)).unwrap().bitmap());
    assert_eq!(image(&file).unwrap(), image(png(grey_flag(3))).unwrap());
    assert_eq!(fitted(11, 50), FLAG);
    assert_eq!(fitted(12, 50), ["#".repeat(12).as_str(); 10]);
    assert_eq!(fitted(99, 99).len(), 27);
    assert_refused(image(&file[..file.len() / 2]), "cut short");
    assert_refused(image(ico(&[])), "no picture");
    let written = encode(DynamicImage::from(grey_flag(1)).to_rgba8(), ImageFormat::Ico);
    assert_eq!(rows(image(written).unwrap().bitmap()), FLAG);
}

#[test]
fn a_gif_becomes_its_frames_with_their_times() {
    let file = gif(&[([BLACK, WHITE], 250), ([WHITE, BLACK], 20), ([WHITE, WHITE], 0)]);
    assert_eq!(rows(image(&file).unwrap().bitmap()), ["#."]);
    assert_eq!(frames(&file).unwrap().warnings(), [""; 0]);
    assert_eq!(film(file), ["#. 250", ".# 20", ".. 100"]);
}

#[test]
fn a_colour_is_ink_in_every_frame_or_in_none() {
    assert_eq!(film(gif(&[([WHITE, CLEAR], 50), ([BLACK, WHITE], 50)])), [".. 50", "#. 50"]);
    assert_eq!(film(gif(&[([WHITE, CLEAR], 50), ([WHITE, WHITE], 50)])), ["#. 50", "## 50"]);
}

#[test]
fn frames_past_the_limits_or_cut_short_are_refused() {
    assert_refused(frames(gif(&[([BLACK, WHITE], 50); 1001])), "the most is 1000 frames");
    let file = gif(&[([BLACK, WHITE], 50); 2]);
    assert_refused(frames(&file[..file.len() - 5]), "as a GIF");
    assert_refused(frames(png(grey_flag(1))), "only a GIF");
}
