//! TTF and OTF files.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use newhaven_lcd::Font;
use newhaven_lcd::assets::FontSource;

use crate::support::*;

/// A rectangle's left, bottom, right and top. At size 10, a pixel is 16 units.
type Stroke = [i16; 4];

fn words(values: &[i16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

fn glyph(strokes: &[Stroke]) -> Vec<u8> {
    let corners = strokes.iter().flat_map(|&[l, b, r, t]| [[l, b], [l, t], [r, t], [r, b]]);
    let points: Vec<[i16; 2]> = [[0, 0]].into_iter().chain(corners).collect();
    let steps = |axis: usize| Vec::from_iter(points.windows(2).map(|p| p[1][axis] - p[0][axis]));
    let ends = Vec::from_iter((1..=strokes.len() as i16).map(|count| 4 * count - 1));
    let head = words(&[&[strokes.len() as i16, 0, 0, 0, 0], &ends[..], &[0]].concat());
    [head, vec![1; points.len() - 1], words(&steps(0)), words(&steps(1))].concat()
}

/// A font with a glyph for each letter from `A` on, whose hints do nothing.
fn ttf(letters: &[&[Stroke]]) -> Vec<u8> {
    let (mut glyf, mut loca) = (Vec::new(), vec![0, 0]);
    for strokes in letters {
        glyf.extend(glyph(strokes));
        loca.push(glyf.len() as i16 / 2);
    }
    let count = letters.len() as i16;
    let tables: [(&[u8], Vec<u8>); 8] = [
        (
            b"cmap",
            words(&[
                0,
                1,
                0,
                3,
                0,
                12,
                4,
                32,
                0,
                4,
                0,
                0,
                0,
                64 + count,
                -1,
                0,
                65,
                -1,
                -64,
                1,
                0,
                0,
            ]),
        ),
        (b"glyf", glyf),
        (b"head", words(&[&[1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 160][..], &[0; 17]].concat())),
        (b"hhea", words(&[&[1, 0, 64, -16][..], &[0; 13], &[1]].concat())),
        (b"hmtx", words(&[&[80, 0][..], &vec![0; letters.len()]].concat())),
        (b"loca", words(&loca)),
        (b"maxp", words(&[1, 0, count + 1, 16, 4, 0, 0, 2, 0, 0, 0, 0, 4, 4, 0, 0])),
        (b"prep", vec![0xB0, 0, 0x21, 0xB0, 0, 0x21]),
    ];
    let (mut file, mut bodies) = (words(&[1, 0, 8, 0, 0, 0]), Vec::new());
    for (tag, body) in tables {
        file.extend(
            [tag, &words(&[0, 0, 0, 140 + bodies.len() as i16, 0, body.len() as i16])].concat(),
        );
        bodies.extend(body);
    }
    [file, bodies].concat()
}

/// A: two strokes that overlap. B: an upright and a level hairline, which miss every pixel's centre
/// and lose only their tips.
/// C: a block that goes below the baseline.
pub fn three_letters() -> Vec<u8> {
    ttf(&[
        &[[0, 0, 16, 64], [0, 0, 48, 16]],
        &[[26, 0, 30, 64], [0, 34, 80, 38]],
        &[[16, -16, 48, 16]],
    ])
}

#[test]
#[cfg(not(feature = "ttf"))]
fn without_its_feature_a_ttf_names_it() {
    assert_refused(font_with(three_letters(), |source| source.size(10)), "feature `ttf`");
}

#[test]
#[cfg_attr(not(feature = "ttf"), ignore = "needs --all-features")]
fn an_outline_fills_pixel_centres_and_keeps_its_hairlines() {
    let loaded = font_with(three_letters(), |source| source.size(10)).unwrap();
    let expected = [
        ".#..............",
        ".#.....#........",
        ".#.....###......",
        ".###........##..",
        "............##..",
    ];
    assert_eq!(drawn(&loaded.font(), "ABC"), expected);
    assert_eq!((loaded.font().baseline(), loaded.warnings().len()), (4, 0));
    let double = font_with(three_letters(), |source| source.size(20).only("C")).unwrap();
    assert_eq!(drawn(&double.font(), "C")[6..], ["...####...."; 4]);
    assert!(!double.font().has_glyph('A'));
}

#[test]
#[cfg_attr(not(feature = "ttf"), ignore = "needs --all-features")]
fn each_mistake_with_an_outline_font_gets_its_own_message() {
    let file = three_letters();
    assert_refused(font(&file), "give its `size`");
    assert_refused(font_with(&file, |source| source.size(0)), "give its `size`");
    assert_refused(font_with(&file[..file.len() - 2], |source| source.size(10)), "cut short");
    assert_refused(font_with(&file[..9], |source| source.size(10)), "as a TTF or OTF");
    let huge = ttf(&[&[[0, 0, 30_000, 30_000]]]);
    assert_refused(font_with(huge, |source| source.size(255)), "glyph 'A': it is over 255 pixels");
    let bold = font_with(&file, |source| source.size(10).weight(700)).unwrap();
    assert!(bold.warnings()[0].contains("only one weight"));
}

/// The advance, and the rows of ink by their distance from the baseline.
fn shape(font: &Font<'_>, character: char) -> Vec<(i32, String)> {
    // The spaces make room for what reaches beyond the advance.
    let rows = drawn(font, &format!(" {character} "));
    (-(font.baseline() as i32)..).zip(rows).filter(|(_, row)| row.contains('#')).collect()
}

/// With `--nocapture`, it prints the shares.
#[test]
#[cfg_attr(not(feature = "ttf"), ignore = "needs --all-features")]
fn nine_in_ten_of_dejavus_glyphs_are_as_freetype_renders_them() {
    let python = || Command::new("/usr/bin/python3");
    let folder = Path::new("/usr/share/fonts/truetype/dejavu");
    let has_freetype = python().args(["-c", "import freetype"]).output();
    if !folder.exists() || !has_freetype.is_ok_and(|output| output.status.success()) {
        let note = b"SKIPPED: fonts-dejavu-core and python3-freetype are not installed\n";
        return std::io::stderr().write_all(note).unwrap();
    }
    let ascii = String::from_iter('!'..='~');
    for name in ["Sans", "Sans-Bold", "SansMono", "SansMono-Bold", "Serif", "Serif-Bold"] {
        let file = folder.join(format!("DejaVu{name}.ttf"));
        for size in [10, 12] {
            let mut script = python();
            script.arg("tests/assets/freetype_bdf.py").arg(&file).arg(size.to_string());
            let theirs = font(script.output().unwrap().stdout).unwrap();
            let ours = FontSource::file(&file).size(size).only(&ascii).load().unwrap();
            let differs = |&c: &char| shape(&ours.font(), c) != shape(&theirs.font(), c);
            let others: String = ascii.chars().filter(differs).collect();
            println!("{name} at {size}: {} of 94 are the same; not {others}", 94 - others.len());
            assert!(10 * others.len() <= ascii.len());
        }
    }
}
