//! The generated source, and what a build script tells Cargo.

use std::process::Command;
use std::{env, fs};

use embedded_graphics::mono_font::{MonoTextStyle, ascii};
use embedded_graphics::pixelcolor::BinaryColor;
use newhaven_lcd::assets::{FontSource, ImageSource};

use crate::bdf::blocks;
use crate::several_pictures::{BLACK, WHITE, frames, gif};
use crate::support::*;

mod generated {
    include!("generated.in");
}

mod generated_by_0_1_1 {
    include!("generated_by_0_1_1.in");
}

#[test]
fn source_from_an_earlier_release_draws_as_it_did() {
    assert_eq!(rows(generated_by_0_1_1::FLAG), FLAG);
    let tiny = [
        ".......#....",
        "......#..##.",
        ".#...###..#.",
        ".....##.....",
        ".#...###....",
        "#...........",
    ];
    assert_eq!(drawn(&generated_by_0_1_1::TINY, "j éx"), tiny);
    let fixed = [
        ".........##..",
        "...........#.",
        ".###......#..",
        ".............",
        "..........#..",
        ".....###.....",
    ];
    assert_eq!(drawn(&generated_by_0_1_1::FIXED, "-_x"), fixed);
}

#[test]
fn the_source_compiles_to_what_was_loaded() {
    let (flag, tiny) = (image(FLAG_XBM).unwrap(), font(BDF).unwrap());
    let style = MonoTextStyle::new(&ascii::FONT_4X6, BinaryColor::On);
    let fixed = FontSource::renderer(style).only("-_").load().unwrap();
    let digits = font(blocks([48].into_iter(), 8)).unwrap();
    let cut = FontSource::font(&tiny.font()).only("É").load().unwrap();
    let film = frames(gif(&[([BLACK, WHITE], 250), ([WHITE, BLACK], 20)])).unwrap();
    let sources = [
        flag.to_rust("FLAG"),
        tiny.to_rust("TINY"),
        fixed.to_rust("FIXED"),
        digits.to_rust("DIGITS"),
        cut.to_rust("CUT"),
        film.to_rust("FILM"),
    ];
    let source: String = sources.into_iter().map(Result::unwrap).collect();
    assert!(source.lines().eq(include_str!("generated.in").lines()), "it is now:\n{source}");
    assert_eq!(generated::FLAG, flag.bitmap());
    assert_eq!(generated::TINY, tiny.font());
    assert_eq!(generated::FIXED, fixed.font());
    assert_eq!((generated::DIGITS, generated::CUT), (digits.font(), cut.font()));
    assert!(film.frames().eq(generated::FILM));
}

#[test]
fn names_and_comments_never_become_code() {
    let code = "\"; compile_error!(\"\"); //";
    let bdf = BDF.replace("jay", code).replace("tiny", code).replace("made by a test", code);
    assert_eq!(font(bdf).unwrap().to_rust("A"), font(BDF).unwrap().to_rust("A"));
    let xbm = FLAG_XBM.replace("flag", "panic!()");
    assert_eq!(image(xbm).unwrap().to_rust("A"), image(FLAG_XBM).unwrap().to_rust("A"));
}

#[test]
fn a_name_must_be_one_for_a_constant() {
    let flag = image(FLAG_XBM).unwrap();
    for name in ["", "logo", "2ND", "_", "A B", "../A", "Self"] {
        assert!(flag.to_rust(name).unwrap_err().to_string().contains("in capitals"), "{name}");
    }
    assert!(flag.to_rust("LOGO_2").unwrap().contains("pub const LOGO_2:"));
}

/// A test cannot set its own environment, so this one runs itself again, as the build script.
#[test]
fn a_build_script_writes_the_files_and_tells_cargo() {
    const BLANK: &str = "P1 1 1 0";
    if env::var_os("AS_BUILD_SCRIPT").is_some() {
        ImageSource::file("blank.pbm").generate("BLANK").unwrap();
        return FontSource::file("tiny.bdf").generate("TINY").unwrap();
    }
    let folder = env::temp_dir().join(format!("asset-build-{}", std::process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("blank.pbm"), BLANK).unwrap();
    fs::write(folder.join("tiny.bdf"), BDF).unwrap();
    let output = Command::new(env::current_exe().unwrap())
        .args(["--nocapture", "a_build_script_writes_the_files_and_tells_cargo"])
        .current_dir(&folder)
        .envs([("AS_BUILD_SCRIPT", &folder), ("OUT_DIR", &folder)])
        .output()
        .unwrap();
    let written = ["BLANK.rs", "TINY.rs"].map(|name| fs::read_to_string(folder.join(name)).ok());
    fs::remove_dir_all(&folder).unwrap();

    assert_eq!(written[0], image(BLANK).unwrap().to_rust("BLANK").ok());
    assert_eq!(written[1], font(BDF).unwrap().to_rust("TINY").ok());
    let printed = String::from_utf8(output.stdout).unwrap();
    for order in [
        "cargo::rerun-if-changed=blank.pbm\n",
        "\ncargo::warning=\"blank.pbm\": the result is blank",
        "\ncargo::rerun-if-changed=tiny.bdf\n",
    ] {
        assert!(printed.contains(order), "{printed}");
    }
}
