//! Each format and depth, and files that are bad.

use image::metadata::Orientation;
use image::{DynamicImage, GrayImage, ImageFormat, Rgba, RgbaImage};
use newhaven_lcd::assets::ImageSource;

use crate::support::*;

#[track_caller]
fn assert_flag(file: impl AsRef<[u8]>) {
    let loaded = image_with(file, |source| source.fit(11, 9)).unwrap();
    assert_eq!(rows(loaded.bitmap()), FLAG);
    assert_eq!(loaded.warnings(), [""; 0]);
}

fn flag_pbm() -> String {
    format!("P1\n# made by a test\n11 9\n{}\n", FLAG.join("\n").replace('#', "1").replace('.', "0"))
}

fn flag_row(y: u32) -> u16 {
    (0..11).map(|x| u16::from(in_flag(x, y)) << (15 - x)).sum()
}

/// A 1-bit BMP whose rows are the flag's, whatever size it claims.
pub fn one_bit_bmp(width: u32, height: u32, ink_index: usize) -> Vec<u8> {
    let mut palette = [0x00FF_FFFF; 2];
    palette[ink_index] = 0;
    let header = [62 + 36, 0, 62, 40, width, height, 0x0001_0001, 0, 36, 0, 0, 2, 0];
    let row = |y| u32::from(if ink_index == 1 { flag_row(y) } else { !flag_row(y) }.swap_bytes());
    let words = header.into_iter().chain(palette).chain((0..9).rev().map(row));
    b"BM".iter().copied().chain(words.flat_map(u32::to_le_bytes)).collect()
}

fn with_exif(jpeg: &[u8], orientation: u8) -> Vec<u8> {
    let start = b"\xFF\xE1\x00\x22Exif\0\0MM\0\x2A\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
    [&jpeg[..2], start, &[orientation, 0, 0, 0, 0, 0, 0], &jpeg[2..]].concat()
}

#[test]
fn every_format_and_depth_is_told_by_content() {
    let grey = DynamicImage::from(grey_flag(1));
    for depth in [grey.to_luma16().into(), grey.to_rgba16().into(), grey.to_luma_alpha8().into()] {
        let depth: DynamicImage = depth;
        assert_flag(png(depth));
    }
    for format in [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::Pnm] {
        assert_flag(encode(grey.to_rgb8(), format));
    }
    assert_flag(encode(grey_flag(8), ImageFormat::Jpeg));
    assert_flag(flag_pbm());
    let packed = (0..9).flat_map(|y| flag_row(y).to_be_bytes());
    assert_flag(b"P4 11 9\n".iter().copied().chain(packed).collect::<Vec<u8>>());
    assert_flag(FLAG_XBM);
}

#[test]
fn an_xbm_may_be_of_shorts() {
    let words: Vec<String> = (0..9).map(|y| format!("{:#x}", flag_row(y).reverse_bits())).collect();
    let head = "#define f_width 11\n#define f_height 9\nstatic unsigned short f_bits[] =";
    assert_flag(format!("{head} {{{}}};", words.join(",")));
}

#[test]
fn text_formats_survive_editors() {
    spellings(FLAG_XBM).into_iter().chain(spellings(&flag_pbm())).for_each(assert_flag);
}

#[test]
fn a_one_bit_bmp_gives_the_icon_with_either_palette_order() {
    assert_flag(one_bit_bmp(11, 9, 0));
    assert_flag(one_bit_bmp(11, 9, 1));
}

#[test]
fn an_icon_of_one_colour_on_transparency_is_its_shape() {
    for colour in [[255, 255, 255, 255], [255, 160, 0, 255], [0, 0, 0, 255], [0, 0, 0, 97]] {
        for hidden in [0, 255] {
            let clear = [hidden, hidden, hidden, 0];
            let icon =
                RgbaImage::from_fn(11, 9, |x, y| Rgba(if in_flag(x, y) { colour } else { clear }));
            assert_flag(png(icon.clone()));
            assert_flag(encode(icon.clone(), ImageFormat::Bmp));
            assert_flag(encode(icon, ImageFormat::Gif));
        }
    }
}

#[test]
fn an_icon_of_several_light_colours_is_its_shape_too() {
    let pixel = |x, y| Rgba([255, 255 - 12 * x as u8, 128, 255 * u8::from(in_flag(x, y))]);
    assert_flag(png(RgbaImage::from_fn(11, 9, pixel)));
}

#[test]
fn black_and_white_on_transparency_gives_the_black() {
    let pixel = |x, y| match (in_flag(x, y), x < 6) {
        (true, _) => Rgba([0, 0, 0, 255]),
        (false, true) => Rgba([255; 4]),
        (false, false) => Rgba([0; 4]),
    };
    assert_flag(png(RgbaImage::from_fn(11, 9, pixel)));
}

#[test]
fn a_photo_is_turned_as_its_camera_noted_before_it_is_fitted() {
    for note in 1..=8 {
        // Only the two quarter turns do not undo themselves.
        let undo = [1, 2, 3, 4, 5, 8, 7, 6][usize::from(note) - 1];
        let mut stored = DynamicImage::from(grey_flag(8));
        stored.apply_orientation(Orientation::from_exif(undo).unwrap());
        assert_flag(with_exif(&encode(stored, ImageFormat::Jpeg), note));
    }
}

#[test]
fn a_jpeg_may_have_a_trailer_but_may_not_be_cut_short() {
    let jpeg = encode(grey_flag(8), ImageFormat::Jpeg);
    assert_flag([&jpeg[..], b"a motion photo's video"].concat());
    let thumbnail_end = b"\xFF\xE2\x00\x04\xFF\xD9";
    let cut = [&jpeg[..2], thumbnail_end, &jpeg[2..jpeg.len() - 40]].concat();
    assert_refused(image(cut), "cut short");
}

#[test]
fn a_bad_file_gets_one_line_with_its_name_and_the_cause() {
    let whole = png(grey_flag(1));
    let cases: [(&[u8], &str); 7] = [
        (b"", "is empty"),
        (b"hello", "as a PNG, BMP, GIF, JPEG, PBM or XBM"),
        (&whole[..whole.len() / 2], "as a PNG:"),
        (b"P1 2 2 1 0 1", "as a PBM:"),
        (b"RIFF\0\0\0\0WEBPVP8 ", "WEBP format"),
        (b"\0\0\0\x18ftypheic", "HEIC"),
        (b"<?xml?>\n<svg width=\"3\">", "SVG"),
    ];
    for (file, cause) in cases {
        assert_refused(image(file), cause);
    }
    for (from, to, cause) in [
        ("#define flag_height 9", "", "does not define its height"),
        ("height 9", "height 10", "has 18 numbers, but 11x10 takes 20"),
        ("height 9", "height 0", "no pixels"),
        ("height 9", "height nine", "\"nine\" for its height"),
        ("0x79", "0x179", "\"0x179\" for a number of 8 bits"),
        ("};", "", "cut short"),
    ] {
        assert_refused(image(FLAG_XBM.replace(from, to)), cause);
    }
    assert_refused(ImageSource::file("asset-absent").load(), "cannot read");
}

#[test]
fn a_size_past_the_limits_is_refused_from_the_header() {
    let over = "over 250 million pixels";
    assert_refused(image("P4 20000 20000\n"), over);
    assert_refused(image(one_bit_bmp(60_000, 60_000, 0)), over);
    assert_refused(image(FLAG_XBM.replace("width 11", "width 4000000000")), over);
    assert_refused(image("P6 15000 15000 65535\n"), "must fit in 1024 MiB");
    let sparse = Scratch::new("");
    std::fs::File::create(&sparse.0).unwrap().set_len(256 << 20).unwrap();
    assert_refused(ImageSource::file(&sparse.0).load(), "under 256 MiB");
}

#[test]
fn a_side_too_long_for_a_bitmap_needs_fitting() {
    let strip = png(GrayImage::new(70_000, 1));
    assert_refused(image(&strip), "use `fit`");
    assert_eq!(rows(image_with(&strip, |source| source.fit(4, 4)).unwrap().bitmap()), ["####"]);
}

#[test]
fn an_xbm_with_bytes_to_spare_gives_the_picture_and_a_warning() {
    let loaded = image(FLAG_XBM.replace("height 9", "height 8")).unwrap();
    assert_eq!(rows(loaded.bitmap()), FLAG[..8]);
    assert!(loaded.warnings()[0].contains("has 18 numbers, but 11x8 takes 16"));
}

/// The flag with its leftmost pixel in bit 7.
pub fn flag_array(head: &str, spell: fn(u8) -> String) -> String {
    let bytes = (0..9).flat_map(|y| flag_row(y).to_be_bytes());
    format!("{head}[] PROGMEM = {{\n{}\n}};\n", Vec::from_iter(bytes.map(spell)).join(", "))
}

#[test]
fn an_array_for_adafruit_gfx_is_never_mirrored_in_silence() {
    let hex = |byte| format!("{byte:#04x}");
    let sizes = "#define flag_width 11\n#define flag_height 9\n";
    let sketch =
        "#define SCREEN_WIDTH 128\n#define LOGO_WIDTH 11\n#define LOGO_HEIGHT 9\nbyte logo";
    for file in [
        flag_array(&format!("{sizes}const uint8_t flag_data"), hex),
        flag_array("// 'flag', 11x9px\nconst unsigned char epd_bitmap_flag ", hex),
        flag_array(sketch, |byte| format!("B{byte:08b}")),
    ] {
        assert_refused(image(&file), "say its bit order: `msb_first`");
        for file in spellings(&file) {
            assert_eq!(image_with(file, ImageSource::msb_first), image(FLAG_XBM));
        }
    }
    let narrow = "#define a_width 8\n#define a_height 1\nconst uint8_t a[] = { 0b11000000 };";
    assert_refused(image(narrow), "say its bit order");
    let misnamed = image(flag_array(&format!("{sizes}char flag_bits"), hex)).unwrap();
    assert!(misnamed.warnings()[0].contains("say its bit order"));
}

#[test]
fn an_xbm_whose_array_was_renamed_gives_the_picture_and_asks() {
    let file = FLAG_XBM.replace("flag_bits", "flag");
    let loaded = image(&file).unwrap();
    assert_eq!(rows(loaded.bitmap()), FLAG);
    assert!(loaded.warnings()[0].contains("say its bit order"));
    assert_eq!(image_with(&file, ImageSource::lsb_first), image(FLAG_XBM));
}
