use std::fs;
use std::path::PathBuf;

use newhaven_lcd::sim::Picture;

use super::*;

fn preview(arguments: &[&str]) -> Result<String, String> {
    run(&Options::read(["preview"].iter().chain(arguments)).unwrap())
        .map_err(|error| error.to_string())
}

/// A file that is removed after the test.
struct Scratch(PathBuf);

impl Scratch {
    fn new(name: &str) -> Self {
        Self(std::env::temp_dir().join(format!("preview-{}-{name}", std::process::id())))
    }

    fn pbm(name: &str, picture: &Picture) -> Self {
        let scratch = Self::new(name);
        picture.write_pbm(File::create(&scratch.0).unwrap()).unwrap();
        scratch
    }

    fn path(&self) -> &str {
        self.0.to_str().unwrap()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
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
    image::GrayImage::from_fn(64, 128, |x, y| [if pattern(x, y) { 20 } else { 200 }].into())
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
    let small = Scratch::pbm("small", &Picture::from_fn(3, 2, pattern));
    let (absent, junk) = (Scratch::new("absent"), Scratch::new("junk"));
    fs::write(&junk.0, "not an image").unwrap();
    let unwritable = format!("{}/out.png", absent.path());
    let cases = [
        (&["--image", small.path()][..], "is 3x2, but the screen's size is 128x64"),
        (&["--image", absent.path()], "cannot read"),
        (&["--image", junk.path()], "as a PNG or PBM"),
        (&["--png", &unwritable], "cannot write"),
        (&["--module", "c12832a1z", "--bus", "8080"], "has no 8080 bus"),
        (&["--module", "0108cz", "--rotate", "90"], "cannot be rotated"),
    ];
    for (arguments, cause) in cases {
        let message = preview(arguments).unwrap_err();
        assert!(message.contains(cause) && message.lines().count() == 1, "{message}");
    }
}
