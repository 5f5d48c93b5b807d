use std::borrow::ToOwned;
use std::fs;
use std::string::ToString;
use std::vec::Vec;

use clap::CommandFactory;
use image::{GrayAlphaImage, GrayImage, ImageFormat};

use super::*;
use crate::cli::scratch::Scratch;
use crate::sim::Picture;

fn options<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Result<Options, clap::Error> {
    Options::from_matches(&Options::command().try_get_matches_from(arguments)?)
}

fn preview(arguments: &[&str]) -> Result<String, String> {
    run(&options(["preview"].iter().chain(arguments).copied()).unwrap())
        .map(|report| report.text)
        .map_err(|error| error.to_string())
}

fn pattern(x: u32, y: u32) -> bool {
    (x * x + 3 * y) % 7 < 3
}

fn ends_on(report: &str, picture: &Picture) -> bool {
    report.trim_end().ends_with(picture.to_string().trim_end())
}

#[test]
fn without_options_it_shows_all_five_modules() {
    let report = preview(&[]).unwrap();
    for heading in [
        "c12864lz on spi",
        "c12832a1z on spi",
        "c12864wo on spi",
        "0108cz on 4bit",
        "12864az on 8bit",
    ] {
        assert!(report.contains(heading), "{heading}");
    }
}

#[test]
fn an_image_covers_earlier_text_on_all_ten_pairs() {
    let pairs = [
        ("c12864lz", &["spi", "6800", "8080"][..], 128, 64),
        ("c12864wo", &["spi", "6800", "8080"], 128, 64),
        ("c12832a1z", &["spi"], 128, 32),
        ("0108cz", &["4bit", "8bit"], 40, 8),
        ("12864az", &["8bit"], 128, 64),
    ];
    let scrolling = "line\n".repeat(11);
    for (module, buses, width, height) in pairs {
        let picture = Picture::from_fn(width, height, pattern);
        let image = Scratch::pbm(module, &picture);
        for bus in buses {
            let report = preview(&[
                "--module",
                module,
                "--bus",
                bus,
                "--text",
                &scrolling,
                "--image",
                image.path(),
            ])
            .unwrap();
            assert!(ends_on(&report, &picture), "{report}");
        }
    }
}

#[test]
fn text_replaces_an_earlier_image() {
    let image = Scratch::pbm("under-text", &Picture::from_fn(40, 8, pattern));
    let report = preview(&["--module", "0108cz", "--image", image.path(), "--text", ""]).unwrap();
    assert!(ends_on(&report, &Picture::from_fn(40, 8, |_, _| false)), "{report}");
}

#[test]
fn a_png_is_turned_clockwise() {
    let image = Scratch::new("portrait.png");
    GrayImage::from_fn(64, 128, |x, y| [if pattern(x, y) { 20 } else { 200 }].into())
        .save(&image.0)
        .unwrap();
    let report = preview(&["--rotate", "90", "--image", image.path()]).unwrap();
    assert!(ends_on(&report, &Picture::from_fn(128, 64, |x, y| pattern(y, 127 - x))), "{report}");
}

#[test]
fn it_saves_a_png_and_a_trace() {
    let (png, vcd) = (Scratch::new("saved.png"), Scratch::new("saved.vcd"));
    preview(&["--png", png.path(), "--vcd", vcd.path()]).unwrap();
    assert!(image::open(&png.0).unwrap().width() > 128);
    assert!(fs::read_to_string(&vcd.0).unwrap().contains(" scl "));
}

#[test]
fn bad_input_gets_one_line_that_names_the_cause() {
    let (absent, junk) = (Scratch::new("absent"), Scratch::new("junk"));
    fs::write(&junk.0, "not an image").unwrap();
    let unwritable = format!("{}/out.png", absent.path());
    let cases = [
        (&["--image", absent.path()][..], "cannot read"),
        (&["--image", junk.path()], "as a PNG, BMP, GIF, JPEG, PBM or XBM"),
        (&["--font", junk.path(), "--text", "a"], "not a BDF font"),
        (&["--font", junk.path(), "--text", "a", "--module", "0108cz"], "cannot take that font"),
        (&["--pbm", &unwritable], "cannot write"),
        (&["--png", &unwritable], "cannot write"),
        (&["--module", "c12832a1z", "--bus", "8080"], "has no 8080 bus"),
        (&["--module", "0108cz", "--rotate", "90"], "cannot be rotated"),
    ];
    for (arguments, cause) in cases {
        let message = preview(arguments).unwrap_err();
        assert!(message.contains(cause) && message.lines().count() == 1, "{message}");
    }
}

#[test]
fn every_listed_panel_shows_the_same_demo_on_each_of_its_buses() {
    let list = preview(&["--list"]).unwrap();
    assert_eq!(list.lines().count(), PANELS.len());
    for line in list.lines() {
        let words: Vec<&str> = line.split([' ', ',']).filter(|word| !word.is_empty()).collect();
        let screen = |bus: &&str| {
            let report = preview(&["--module", words[0], "--bus", bus]).unwrap();
            report.split_once('\n').unwrap().1.to_owned()
        };
        let screens: Vec<String> = words[3..].iter().map(screen).collect();
        assert!(screens[0].contains('█'), "{line}");
        assert!(screens.iter().all(|screen| *screen == screens[0]), "{line}");
    }
}

#[test]
fn a_newline_starts_a_row_on_every_character_panel() {
    for panel in PANELS.iter().filter(|panel| !panel.is_graphic) {
        let size = bench::size(panel).unwrap();
        let row = |row: u32| format!("{row}{}", "x".repeat((size.width - 1 - row) as usize));
        let rows: Vec<String> = (0..size.height).map(row).collect();
        let options = options(["preview", "--text", &rows.join("\n")]).unwrap();
        let (font, report) = (&crate::FONT_5X7, &mut Printout::default());
        let sim = bench::play((panel, panel.usual_bus()), &options, font, report).unwrap();
        assert!(sim.text().lines().map(str::trim_end).eq(&rows), "{}", panel.name);
    }
}

#[test]
fn a_module_may_be_named_as_on_its_label() {
    let name = |label: &str| crate::cli::panels::find(label).map(|panel| panel.name);
    assert_eq!((name("NHD-C0216CiZ"), name("DOGM128")), (Ok("c0216ciz"), Ok("dogm128")));
    assert!(name("16x3").unwrap_err().contains("16x2, 16x4"));
}

#[test]
fn a_smaller_image_is_centred_and_a_larger_one_fitted() {
    let centred = |x: u32, y: u32| (48..80).contains(&x) && (24..40).contains(&y) && x + y < 100;
    let small =
        GrayImage::from_fn(32, 16, |x, y| [u8::from(!centred(x + 48, y + 24)) * 255].into());
    let fitted = |x: u32, y: u32| (32..96).contains(&x) && pattern(x - 32, y);
    let large =
        GrayImage::from_fn(192, 192, |x, y| [u8::from(!pattern(x / 3, y / 3)) * 255].into());
    let file = Scratch::new("no-extension");
    for format in [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::Jpeg] {
        for (image, expected) in [
            (&small, Picture::from_fn(128, 64, centred)),
            (&large, Picture::from_fn(128, 64, fitted)),
        ] {
            let colours = image::DynamicImage::from(image.clone()).into_rgb8();
            colours.save_with_format(&file.0, format).unwrap();
            let report = preview(&["--image", file.path()]).unwrap();
            assert!(ends_on(&report, &expected), "{format:?}\n{report}");
        }
    }
}

#[test]
fn a_screen_sized_png_is_a_layer_whose_white_erases() {
    let under = Scratch::pbm("under-layer", &Picture::from_fn(128, 64, pattern));
    let layer = Scratch::new("layer.png");
    GrayAlphaImage::from_fn(128, 64, |x, _| [255, if x < 50 { 128 } else { 127 }].into())
        .save(&layer.0)
        .unwrap();
    let report = preview(&["--image", under.path(), "--image", layer.path()]).unwrap();
    assert!(ends_on(&report, &Picture::from_fn(128, 64, |x, y| x >= 50 && pattern(x, y))));
}

#[test]
fn shading_options_reach_the_image_and_a_blank_result_gets_a_warning() {
    let grey = Scratch::new("grey.png");
    GrayImage::from_pixel(128, 64, [150].into()).save(&grey.0).unwrap();
    let outcome = |flags: &[&str]| {
        let arguments = [&["preview", "--image", grey.path()], flags].concat();
        let Printout { text, warnings } = run(&options(arguments).unwrap()).unwrap();
        (text, warnings.concat())
    };
    assert!(outcome(&[]).1.contains("nothing dark"));
    assert!(outcome(&["--threshold", "150"]).1.contains("blank"));
    assert!(outcome(&["--threshold", "151"]).1.contains("solid"));
    assert!(outcome(&["--invert"]).1.contains("solid"));
    let (dotted, warnings) = outcome(&["--dither"]);
    assert!(dotted.contains('▀') && warnings.is_empty());
}

#[test]
fn text_in_a_bdf_font_is_saved_as_a_pbm_with_a_row_for_each_line() {
    let (font, saved) = (Scratch::new("font.bdf"), Scratch::new("saved.pbm"));
    let bdf = "STARTFONT 2.1\nFONT_ASCENT 3\nFONT_DESCENT 0\nSTARTCHAR A\nENCODING 65\nDWIDTH 4 0\n\
               BBX 2 2 1 0\nBITMAP\n80\n40\nENDCHAR\nENDFONT\n";
    fs::write(&font.0, bdf).unwrap();
    preview(&["--font", font.path(), "--text", "AA\nA", "--pbm", saved.path()]).unwrap();
    let image = image::open(&saved.0).unwrap().into_luma8();
    let lit = image.enumerate_pixels().filter(|(_, _, luma)| luma.0 == [0]);
    let lit: Vec<(u32, u32)> = lit.map(|(x, y, _)| (x, y)).collect();
    assert_eq!(image.dimensions(), (128, 64));
    assert_eq!(lit, [(1, 1), (5, 1), (2, 2), (6, 2), (1, 4), (2, 5)]);
}

#[test]
fn the_european_font_gives_a_character_panel_its_glyph_sets() {
    let shown = |font: &str, text: &str| {
        let report = preview(&["--module", "0108cz", "--font", font, "--text", text]).unwrap();
        report.split_once('\n').unwrap().1.to_owned()
    };
    assert_eq!(shown("5x7", "Ł"), shown("5x7", "L"));
    assert_ne!(shown("european", "Ł"), shown("european", "L"));
}

#[test]
#[cfg_attr(not(feature = "svg"), ignore = "needs --all-features")]
fn an_svg_keeps_its_size_unless_it_is_fitted() {
    let svg = "<svg width='8' height='8'><rect x='2' y='2' width='4' height='4'/></svg>";
    let file = Scratch::with("square.svg", svg);
    for (flags, half) in [(&[][..], 2), (&["--fit", "16x99"], 4), (&["--fit", "999x999"], 16)] {
        let report = preview(&[&["--image", file.path()], flags].concat()).unwrap();
        let is_in = |place: u32, middle: u32| (middle - half..middle + half).contains(&place);
        let square = Picture::from_fn(128, 64, |x, y| is_in(x, 64) && is_in(y, 32));
        assert!(ends_on(&report, &square), "{report}");
    }
}

#[test]
fn a_screen_sized_logo_that_loses_its_light_part_gets_a_warning() {
    let logo = Scratch::new("two-colours.png");
    let pixel = |x: u32, y: u32| [if x < 32 { 0 } else { 170 }, if y < 9 { 255 } else { 0 }].into();
    GrayAlphaImage::from_fn(128, 64, pixel).save(&logo.0).unwrap();
    let shown = run(&options(["preview", "--image", logo.path()]).unwrap()).unwrap();
    assert!(shown.warnings[0].contains("75% of its opaque pixels"));
    let kept = preview(&["--image", logo.path(), "--silhouette"]).unwrap();
    assert!(ends_on(&kept, &Picture::from_fn(128, 64, |_, y| y < 9)));
}
