//! A build script's options for images and fonts, as flags of `preview` and `convert`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, value_parser};

use crate::assets::{FontSource, ImageSource};
use crate::{CENTRAL_EUROPEAN, CYRILLIC, DIGITS_16, DIGITS_24, FONT_5X7, FONT_SANS, Font, GREEK};

const ALL_SETS: &[Font] = &[CENTRAL_EUROPEAN, CYRILLIC, GREEK];
static EUROPEAN: Font = FONT_5X7.with_glyph_sets(ALL_SETS);
static FONTS: [(&str, &Font); 5] = [
    ("5x7", &FONT_5X7),
    ("european", &EUROPEAN),
    ("sans", &FONT_SANS),
    ("digits16", &DIGITS_16),
    ("digits24", &DIGITS_24),
];

#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct ImageOptions {
    /// Shrink an image to fit this many pixels, as in 64x32; an SVG also grows
    #[arg(long, value_name = "WxH", value_parser = size)]
    pub fit: Option<(u16, u16)>,
    /// Light the pixels of an image that are darker than this, from 0 to 255 [default: 128]
    #[arg(long, value_name = "LEVEL")]
    threshold: Option<u8>,
    /// Show an image's greys as patterns of dots, which suits photos
    #[arg(long)]
    dither: bool,
    /// Swap an image's ink and background
    #[arg(long)]
    invert: bool,
    /// Light every opaque pixel, for a logo in several colours
    #[arg(long)]
    silhouette: bool,
    /// A C array has its leftmost pixel in bit 7, as for Adafruit GFX
    #[arg(long, alias = "msb_first", conflicts_with = "lsb_first")]
    msb_first: bool,
    /// A C array has its leftmost pixel in bit 0, as an XBM has
    #[arg(long, alias = "lsb_first")]
    lsb_first: bool,
}

fn size(text: &str) -> Result<(u16, u16), &'static str> {
    let sides = text.split_once(['x', 'X', '×']);
    let size = sides.and_then(|(width, height)| Some((width.parse().ok()?, height.parse().ok()?)));
    size.ok_or("write the width and the height, as in 64x32")
}

impl ImageOptions {
    pub fn apply(&self, mut source: ImageSource) -> ImageSource {
        if let Some((width, height)) = self.fit {
            source = source.fit(width, height);
        }
        if let Some(level) = self.threshold {
            source = source.threshold(level);
        }
        let switches = [
            (self.dither, ImageSource::dither as fn(ImageSource) -> ImageSource),
            (self.invert, ImageSource::invert),
            (self.silhouette, ImageSource::silhouette),
            (self.msb_first, ImageSource::msb_first),
            (self.lsb_first, ImageSource::lsb_first),
        ];
        switches
            .into_iter()
            .fold(source, |source, (is_on, set)| if is_on { set(source) } else { source })
    }
}

#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct FontOptions {
    /// The size of a TTF or OTF
    #[arg(long, value_name = "PIXELS", value_parser = value_parser!(u8).range(1..))]
    pub size: Option<u8>,
    /// The weight of a variable font; 700 is bold [default: 400]
    #[arg(long)]
    weight: Option<u16>,
    /// Keep the line height that a font declares, and cut taller glyphs
    #[arg(long, alias = "keep_height")]
    keep_height: bool,
}

impl FontOptions {
    pub fn source(&self, choice: &FontChoice, only: Option<&str>) -> FontSource<'static> {
        let mut source = match choice {
            FontChoice::BuiltIn(font) => FontSource::font(font),
            FontChoice::File(path) => FontSource::file(path),
        };
        if let Some(text) = only {
            source = source.only(text);
        }
        if let Some(pixels) = self.size {
            source = source.size(pixels);
        }
        if let Some(weight) = self.weight {
            source = source.weight(weight);
        }
        if self.keep_height { source.keep_height() } else { source }
    }
}

#[derive(Clone)]
pub enum FontChoice {
    BuiltIn(&'static Font<'static>),
    File(PathBuf),
}

impl FontChoice {
    pub fn named(name: OsString) -> Self {
        let built_in = FONTS.iter().find(|font| name == font.0);
        built_in.map_or_else(|| Self::File(name.into()), |font| Self::BuiltIn(font.1))
    }

    /// What the choice means to a character panel, if it means anything.
    pub fn glyph_sets(&self) -> Option<&'static [Font<'static>]> {
        match self {
            Self::BuiltIn(font) if **font == FONT_5X7 => Some(&[]),
            Self::BuiltIn(font) if **font == EUROPEAN => Some(ALL_SETS),
            _ => None,
        }
    }
}
