//! Damaged files give a result or a one-line error, and never a panic.

use fastrand::Rng;
use image::ImageFormat;
use newhaven_lcd::assets::Error;

use crate::drawings::flag_svg;
use crate::image_files::{flag_array, one_bit_bmp};
use crate::outlines::three_letters;
use crate::several_pictures::{BLACK, WHITE, frames, gif, ico, masked_flag};
use crate::support::*;

const WORDS: [&str; 14] = [
    "-1",
    "0",
    "255",
    "256",
    "-129",
    "2147483647",
    "-2147483648",
    "4294967295",
    "\n",
    "/*",
    "é",
    "{",
    "ENDCHAR",
    "FFFF",
];

fn mutate(rng: &mut Rng, file: &[u8]) -> Vec<u8> {
    let mut file = file.to_vec();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..file.len());
        let word = file[start..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
        let span = start..(start + rng.usize(..12)).min(file.len() - 1);
        match rng.u8(..5) {
            0 => file[start] = rng.u8(..),
            1 => file[start] ^= 1 << rng.u8(..8),
            2 => drop(file.drain(span)),
            3 => drop(file.splice(start..start, file[span].to_vec())),
            _ => drop(file.splice(start..start + word, rng.choice(WORDS).unwrap().bytes())),
        }
    }
    file
}

fn sweep(file: &[u8], rounds: usize, convert: impl Fn(&[u8]) -> Result<(), Error>) {
    let mut rng = Rng::with_seed(11);
    let errors: Vec<Error> =
        (0..rounds).filter_map(|_| convert(&mutate(&mut rng, file)).err()).collect();
    assert!(errors.iter().all(|error| error.to_string().lines().count() == 1));
    assert!((1..rounds).contains(&errors.len()), "{} of {rounds} were refused", errors.len());
}

fn convert_image(file: &[u8]) -> Result<(), Error> {
    image_with(file, |source| source.fit(8, 8).dither()).map(|loaded| drop(rows(loaded.bitmap())))
}

#[test]
fn a_damaged_bdf_is_safe() {
    sweep(BDF.as_bytes(), 5000, |file| font(file).map(|loaded| _ = loaded.font().text_size("j é")));
}

#[test]
fn a_damaged_xbm_is_safe() {
    sweep(FLAG_XBM.as_bytes(), 5000, convert_image);
}

#[test]
fn other_damaged_images_are_safe() {
    sweep(&one_bit_bmp(11, 9, 0), 200, convert_image);
    sweep(&png(grey_flag(1)), 200, convert_image);
    sweep(&encode(grey_flag(2), ImageFormat::Jpeg), 200, convert_image);
}

#[test]
fn a_damaged_c_array_icon_or_animation_is_safe() {
    let array = flag_array("// 'flag', 11x9px\nbyte flag", |byte| format!("{byte:#b}"));
    sweep(array.as_bytes(), 2000, |file| image_with(file, |source| source.msb_first()).map(drop));
    sweep(&ico(&[(11, 9, masked_flag()), (22, 18, png(grey_flag(2)))]), 1000, convert_image);
    sweep(&gif(&[([BLACK, WHITE], 50); 20]), 200, |file| frames(file).map(drop));
}

#[test]
fn a_damaged_bdf_in_another_character_set_is_safe() {
    for registry in ["JISX0208", "JISX0201", "CP437"] {
        sweep(BDF.replace("ISO10646", registry).as_bytes(), 1000, |file| font(file).map(drop));
    }
}

#[test]
#[cfg_attr(not(feature = "ttf"), ignore = "needs --all-features")]
fn a_damaged_ttf_is_safe() {
    let convert = |file: &[u8]| font_with(file, |source| source.size(12));
    sweep(&three_letters(), 3000, |file| {
        convert(file).map(|loaded| _ = loaded.font().text_size("AB"))
    });
}

#[test]
#[cfg_attr(not(feature = "svg"), ignore = "needs --all-features")]
fn a_damaged_svg_is_safe() {
    let more = "<g opacity='.5' transform='rotate(30)'><circle r='5' stroke='red' stroke-dasharray='1 2'/></g></svg>";
    sweep(flag_svg().replace("</svg>", more).as_bytes(), 3000, convert_image);
}
