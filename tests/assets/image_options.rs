//! Fitting, the threshold, dithering, inversion and warnings.

use embedded_graphics::prelude::{OriginDimensions, Size};
use image::{GrayImage, ImageFormat, Rgba, RgbaImage};
use newhaven_lcd::assets::ImageSource;

use crate::support::*;

fn ramp() -> Vec<u8> {
    png(GrayImage::from_fn(256, 1, |x, _| [x as u8].into()))
}

fn lit(file: &[u8], options: impl FnOnce(ImageSource) -> ImageSource) -> usize {
    rows(image_with(file, options).unwrap().bitmap()).concat().matches('#').count()
}

#[test]
fn fitting_keeps_proportions_and_never_enlarges() {
    let file = png(grey_flag(10));
    for (room, size) in [((128, 64), (78, 64)), ((55, 64), (55, 45)), ((500, 500), (110, 90))] {
        let loaded = image_with(&file, |source| source.fit(room.0, room.1)).unwrap();
        assert_eq!(loaded.bitmap().size(), Size::from(size));
    }
    assert_refused(image_with(&file, |source| source.fit(0, 8)), "size of 0");
}

#[test]
fn a_fitted_pixel_is_the_mean_of_what_it_covers() {
    // The halves of three pixels have means of 60 and 220.
    let file = png(GrayImage::from_raw(3, 1, vec![0, 180, 240]).unwrap());
    let counts = [60, 61, 220, 221].map(|level| lit(&file, |s| s.fit(2, 1).threshold(level)));
    assert_eq!(counts, [0, 1, 1, 2]);
}

#[test]
fn what_is_darker_than_the_threshold_is_ink() {
    assert_eq!(lit(&ramp(), |source| source), 128);
    for level in [0, 1, 200, 255] {
        assert_eq!(lit(&ramp(), |source| source.threshold(level)), usize::from(level));
    }
}

#[test]
fn inverting_leaves_the_spare_rows_clear() {
    let inverse = image_with(FLAG_XBM, ImageSource::invert).unwrap();
    let swapped = FLAG.map(|row| row.replace('#', " ").replace('.', "#").replace(' ', "."));
    assert_eq!(rows(inverse.bitmap()), swapped);
    assert!(inverse.bitmap().bytes()[11..].iter().all(|&byte| byte <= 1));
}

#[test]
fn dithering_keeps_a_grey_as_a_share_of_dots() {
    for level in [32u8, 64, 128, 200] {
        let file = png(GrayImage::from_pixel(64, 64, [level].into()));
        let dots = lit(&file, ImageSource::dither);
        assert!(dots.abs_diff(4096 * usize::from(!level) / 255) < 64, "{level}: {dots}");
        assert!(lit(&file, |source| source.dither().threshold(150)) > dots + 200);
    }
}

#[test]
fn line_art_gets_no_stray_dots_on_the_white() {
    // A scan: the paper is not quite white, and compression adds noise.
    let mut scan = grey_flag(8);
    scan.iter_mut().for_each(|level| *level = (*level).clamp(6, 249));
    let (file, clean) = (encode(scan, ImageFormat::Jpeg), image(png(grey_flag(8))).unwrap());
    assert_eq!(image(&file).unwrap(), clean);
    assert_eq!(image_with(&file, ImageSource::dither).unwrap(), clean);
}

#[test]
fn a_blank_solid_or_very_large_result_gets_a_warning() {
    let warnings = |level: u8, side: u32| {
        let file = png(GrayImage::from_pixel(side, side, [level].into()));
        image(file).unwrap().warnings().join("\n")
    };
    assert!(warnings(200, 9).contains(".dat\": the result is blank"));
    assert!(warnings(50, 9).contains(".dat\": the result is solid"));
    assert!(warnings(50, 800).contains("800x800 takes 80000 bytes"));
}

#[test]
fn the_light_part_of_a_logo_is_not_lost_in_silence() {
    let logo = |row: &str| {
        let colour = |x: u32, _| match row.as_bytes()[x as usize] {
            b'#' => Rgba([0, 0, 90, 255]),
            b'o' => Rgba([255, 140, 0, 255]),
            b'w' => Rgba([255; 4]),
            _ => Rgba([0; 4]),
        };
        png(RgbaImage::from_fn(row.len() as u32, 1, colour))
    };
    for (row, share) in [("###.o", "25%"), ("ww.##", "50%"), ("#.o.#", "33%")] {
        let warnings = image(logo(row)).unwrap().warnings().concat();
        assert!(warnings.contains(share) && warnings.contains("`silhouette`"), "{warnings}");
        let kept = image_with(logo(row), ImageSource::silhouette).unwrap();
        assert_eq!(
            (rows(kept.bitmap()), kept.warnings().len()),
            (vec![row.replace(['o', 'w'], "#")], 0)
        );
    }
    let is_quiet = |row, options: fn(ImageSource) -> ImageSource| {
        image_with(logo(row), options).unwrap().warnings().is_empty()
    };
    assert!(is_quiet(".#owwo#.", |source| source), "an outline, filled with white");
    assert!(is_quiet("###.o", |source| source.threshold(128)));
    assert!(is_quiet("###.o", ImageSource::dither) && !is_quiet("###.w", ImageSource::dither));
    assert!(!is_quiet("##ww", ImageSource::silhouette), "it has no transparency");
}
