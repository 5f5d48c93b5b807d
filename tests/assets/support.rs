use std::fs;
use std::io::Cursor;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use embedded_graphics::prelude::{OriginDimensions, Point};
use image::{DynamicImage, GrayImage, ImageFormat};
use newhaven_lcd::assets::{Error, FontSource, ImageSource, LoadedFont, LoadedImage};
use newhaven_lcd::bus::{BusKind, BusType};
use newhaven_lcd::{Bitmap, C12864LZ, Canvas, Font, Ink};

/// No side is a multiple of 8, and no turn or flip leaves it the same.
pub const FLAG: [&str; 9] = [
    "##########.",
    "#.........#",
    "#..####....",
    "#..#.......",
    "#######....",
    "#..........",
    "#..........",
    "#.......#..",
    "###........",
];

pub const FLAG_XBM: &str = "/* made by a test { 0x12 } */
#define flag_width 11
#define flag_height 9
#define flag_x_hot 1
static const unsigned char flag_bits[] PROGMEM = {
  0xff, 0x03, 0x01, 0x04, 0x79, 0x00, 0x09, 0x00, 0x7F, 0x00, // five rows
  1, 0, 01, 0, 0x01, 0x01, 0X07, 0x00, };
";

/// `j` starts left of the pen and goes below the baseline, and `é` is higher than the ascent.
pub const BDF: &str = "STARTFONT 2.1
COMMENT made by a test
FONT tiny
SIZE 6 75 75
FONTBOUNDINGBOX 4 7 -1 -1
STARTPROPERTIES 4
CHARSET_REGISTRY \"ISO10646\"
CHARSET_ENCODING \"1\"
FONT_ASCENT 4
FONT_DESCENT 1
ENDPROPERTIES
CHARS 5
STARTCHAR eacute
ENCODING 233
DWIDTH 4 0
BBX 3 5 0 0
BITMAP
20
40
E0
C0
E0
ENDCHAR
STARTCHAR space
ENCODING 32
DWIDTH 2 0
BBX 0 0 0 0
BITMAP
ENDCHAR
STARTCHAR question
ENCODING 63
SWIDTH 500 0
DWIDTH 3 0
BBX 2 2 0 2
BITMAP
C0
40
ENDCHAR
STARTCHAR jay
ENCODING 106
DWIDTH 2 0
BBX 2 4 -1 -1
BITMAP
40
00
40
80
ENDCHAR
STARTCHAR unencoded
ENCODING -1 7
DWIDTH 2 0
BBX 1 1 0 0
BITMAP
80
ENDCHAR
ENDFONT
";

/// A file that is removed after the test. Its name says nothing of its format.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new(bytes: impl AsRef<[u8]>) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let count = COUNT.fetch_add(1, Ordering::Relaxed);
        let path = std::env::temp_dir().join(format!("asset-{}-{count}.dat", std::process::id()));
        fs::write(&path, bytes).unwrap();
        Self(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

pub fn image_with(
    bytes: impl AsRef<[u8]>,
    options: impl FnOnce(ImageSource) -> ImageSource,
) -> Result<LoadedImage, Error> {
    options(ImageSource::file(&Scratch::new(bytes).0)).load()
}

pub fn image(bytes: impl AsRef<[u8]>) -> Result<LoadedImage, Error> {
    image_with(bytes, |source| source)
}

pub fn font_with(
    bytes: impl AsRef<[u8]>,
    options: impl FnOnce(FontSource<'static>) -> FontSource<'static>,
) -> Result<LoadedFont, Error> {
    options(FontSource::file(&Scratch::new(bytes).0)).load()
}

pub fn font(bytes: impl AsRef<[u8]>) -> Result<LoadedFont, Error> {
    font_with(bytes, |source| source)
}

pub fn in_flag(x: u32, y: u32) -> bool {
    FLAG[y as usize].as_bytes()[x as usize] == b'#'
}

/// The flag in black on white, `scale` times its size.
pub fn grey_flag(scale: u32) -> GrayImage {
    let level = |x, y| if in_flag(x / scale, y / scale) { 0 } else { 255 };
    GrayImage::from_fn(11 * scale, 9 * scale, |x, y| [level(x, y)].into())
}

pub fn encode(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    encode(image, ImageFormat::Png)
}

/// The text as editors save it.
pub fn spellings(text: &str) -> [Vec<u8>; 7] {
    let marked = format!("\u{FEFF}{text}");
    [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("\n{}", text.replace(' ', " \t").replace('\n', " \n\n")).into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
        text.replace("made", "créé").chars().map(|latin_1| latin_1 as u8).collect(),
    ]
}

fn picture(width: u32, height: u32, is_ink: impl Fn(u32, u32) -> bool) -> Vec<String> {
    let row = |y| (0..width).map(|x| if is_ink(x, y) { '#' } else { '.' }).collect();
    (0..height).map(row).collect()
}

pub fn rows(bitmap: Bitmap<'_>) -> Vec<String> {
    let size = bitmap.size();
    picture(size.width, size.height, |x, y| {
        bitmap.bytes()[(y / 8 * size.width + x) as usize] >> (y % 8) & 1 == 1
    })
}

/// A display that is never flushed.
pub fn canvas() -> impl Canvas {
    struct NoBus;
    impl BusType for NoBus {
        type Error = ();
        const KIND: BusKind = BusKind::CogSerial;
    }
    C12864LZ::new(NoBus)
}

/// The text as drawn from column 1.
pub fn drawn(font: &Font<'_>, text: &str) -> Vec<String> {
    let mut canvas = canvas();
    canvas.draw_text(text, font, Point::new(1, 0), Ink::Opaque);
    let size = font.text_size(text);
    picture(size.width + 1, size.height, |x, y| {
        canvas.pixel(Point::new(x as i32, y as i32)).unwrap().is_on()
    })
}

#[track_caller]
pub fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, cause: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(cause) && message.contains("asset-"), "{message}");
    assert_eq!(message.lines().count(), 1);
}
