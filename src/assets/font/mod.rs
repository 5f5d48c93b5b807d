//! Font files, embedded-graphics text styles and built-in fonts to constants.

mod bdf;
mod charset;
pub(super) mod kind;
mod loaded;
#[cfg(feature = "ttf")]
mod outline;
#[cfg(feature = "ttf")]
mod raster;
mod renderer;
mod selection;
mod settled;
mod source;

use core::fmt;
use std::boxed::Box;
use std::format;
use std::path::PathBuf;
use std::string::String;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::text::renderer::TextRenderer;

use super::error::{message, quoted};
use super::{Error, code, file};
use crate::Font;
use kind::FontFormat;
pub use loaded::LoadedFont;
use selection::Selection;
use source::SourceFont;

/// Cargo shows each warning, and a font may earn one for every glyph.
const MAX_WARNINGS: usize = 10;

/// A font file, an embedded-graphics text style or a built-in font, to make a [`Font`] of.
///
/// ```
/// use newhaven_lcd::FONT_SANS;
/// use newhaven_lcd::assets::FontSource;
///
/// // A build script ends with `generate("BODY")` in place of `load()`.
/// let body = FontSource::font(&FONT_SANS).only("Ciepła woda 0123456789,°C").load()?;
/// assert!(body.font().has_glyph('ł') && !body.font().has_glyph('ß'));
/// # Ok::<(), newhaven_lcd::assets::Error>(())
/// ```
///
/// If a source has no `?`, a character that it lacks shows as a chequered block.
#[derive(Debug)]
#[must_use]
pub struct FontSource<'a> {
    origin: Origin<'a>,
    only: Option<String>,
    size: Option<u8>,
    weight: Option<u16>,
    keeps_height: bool,
}

type ReadStyle<'a> = dyn Fn(&mut SourceFont<'_>) -> Result<(), String> + 'a;

enum Origin<'a> {
    File(PathBuf),
    Renderer(Box<ReadStyle<'a>>),
    Font(Font<'a>),
}

/// How messages name it.
impl fmt::Debug for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => path.fmt(f),
            Self::Renderer(_) => f.write_str("the text style"),
            Self::Font(_) => f.write_str("the font"),
        }
    }
}

impl<'a> FontSource<'a> {
    fn new(origin: Origin<'a>) -> Self {
        Self { origin, only: None, size: None, weight: None, keeps_height: false }
    }

    /// A BDF file; or a TTF or OTF, which needs a [`size`](Self::size) and the feature `ttf`. In a
    /// build script, a relative path starts at the package's root.
    ///
    /// A BDF's codes may be in Unicode, ISO 8859, KOI8, Windows' code pages 1250 to 1258, CP437,
    /// CP866, Mac Roman, TIS-620, JIS X 0201 or 0208, GB 2312, GBK, Big5 or KS C 5601. Of any other
    /// character set only ASCII is taken, with a warning.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self::new(Origin::File(path.into()))
    }

    /// Any embedded-graphics text style that draws in `BinaryColor::On`, such as u8g2-fonts'.
    pub fn renderer(style: impl TextRenderer<Color = BinaryColor> + 'a) -> Self {
        let read = move |font: &mut SourceFont<'_>| renderer::read(&style, font);
        Self::new(Origin::Renderer(Box::new(read)))
    }

    /// A built-in font or any other, with its glyph sets, to cut with [`only`](Self::only).
    ///
    /// The result draws that text as the whole font does. Its stand-ins are settled here, so the
    /// firmware links no Unicode table, unless the text has combining accents.
    pub fn font(font: &Font<'a>) -> Self {
        Self::new(Origin::Font(*font))
    }

    /// Takes only what it needs to draw `text`: its characters or their stand-ins, and the space,
    /// `?`, `-`, `#` and ellipsis that layout adds. For readings, put the digits in the text.
    pub fn only(self, text: &str) -> Self {
        Self { only: Some(text.into()), ..self }
    }

    /// The size of a TTF or OTF in pixels to the em, as in CSS. Its lines are a little higher.
    ///
    /// Glyphs are hinted for black and white. If the file has bitmaps of this size, those are taken.
    pub fn size(self, pixels: u8) -> Self {
        Self { size: Some(pixels), ..self }
    }

    /// The weight of a variable font: 400, the default, is regular, and 700 is bold.
    pub fn weight(self, weight: u16) -> Self {
        Self { weight: Some(weight), ..self }
    }

    /// Keeps lines as high as the source declares, and cuts the glyphs that are taller. Without
    /// this, lines grow to hold every glyph.
    pub fn keep_height(self) -> Self {
        Self { keeps_height: true, ..self }
    }

    /// In a build script: writes `pub const NAME: Font` to `NAME.rs` in `OUT_DIR`, and has Cargo show
    /// any warning and watch the file.
    pub fn generate(&self, name: &str) -> Result<(), Error> {
        if let Origin::File(path) = &self.origin {
            code::watch(path);
        }
        let font = self.load()?;
        code::save(name, &font.to_rust(name)?, font.warnings())
    }

    /// Converts the font in memory, for a program that has `std`.
    pub fn load(&self) -> Result<LoadedFont, Error> {
        self.convert().map_err(|cause| Error::new(&self.origin, cause))
    }

    fn convert(&self) -> Result<LoadedFont, String> {
        let has_unicode = !matches!(&self.origin, Origin::Font(font) if font.join().is_none());
        let selection = self.only.as_deref().map(|text| Selection::new(text, has_unicode));
        let mut source = SourceFont::new(selection.as_ref());
        match &self.origin {
            Origin::File(path) => self.read_file(&file::read(path)?, &mut source)?,
            Origin::Renderer(read) => read(&mut source)?,
            Origin::Font(font) => settled::read(font, &mut source)?,
        }
        // A `Font` has settled what it shows for each character.
        if !matches!(self.origin, Origin::Font(_)) {
            source.keep_selection();
            source.add_essentials();
        }
        if self.keeps_height {
            source.cut_to_declared_height();
        }
        if source.glyphs.values().all(|glyph| glyph.ink.is_empty()) {
            let reasons = source.warnings.iter().take(2).flat_map(|warning| ["; ", warning]);
            return Err(["no glyph has any ink"].into_iter().chain(reasons).collect());
        }
        let mut font = LoadedFont::pack(&source)?;
        let more = source.warnings.len().saturating_sub(MAX_WARNINGS);
        source.warnings.truncate(MAX_WARNINGS);
        source.warnings.extend((more > 0).then(|| format!("and {more} more warnings")));
        // Only a file declares where its lines begin and end.
        let growth =
            growth(&source, font.height).filter(|_| matches!(self.origin, Origin::File(_)));
        let len = font.bytes.len();
        let large = (len > code::LARGE_BYTES && self.only.is_none()).then(|| {
            format!("its glyphs take {len} bytes of flash; choose characters with `only`")
        });
        let warnings = source.warnings.into_iter().chain(growth).chain(large);
        font.warnings = warnings.map(|text| message(&self.origin, text)).collect();
        Ok(font)
    }

    fn read_file(&self, bytes: &[u8], font: &mut SourceFont<'_>) -> Result<(), String> {
        let refusal = match kind::of(bytes) {
            #[cfg(feature = "ttf")]
            Some(FontFormat::Outline) => return outline::read(bytes, self.size, self.weight, font),
            #[cfg(not(feature = "ttf"))]
            Some(FontFormat::Outline) => {
                "it is a TTF or OTF; turn on newhaven-lcd's feature `ttf`, or make a BDF of it with otf2bdf"
            }
            Some(FontFormat::Woff) => "it is a web font (WOFF); use its TTF or OTF",
            Some(FontFormat::Pcf) => {
                "it is a PCF font; make a BDF of it with `pcf2bdf -o font.bdf font.pcf`"
            }
            None if bytes.starts_with(file::GZIP) => file::COMPRESSED,
            Some(FontFormat::Bdf) | None => {
                if self.size.is_some() || self.weight.is_some() {
                    font.warnings.push("`size` and `weight` do nothing to a BDF".into());
                }
                return bdf::read(bytes, font);
            }
        };
        Err(refusal.into())
    }
}

/// A warning, if lines are higher than the font declares.
fn growth(source: &SourceFont<'_>, height: u8) -> Option<String> {
    let declared = source.declared_height();
    // Many fonts leave out a row for the accents on capitals. That matters if it starts a page.
    let tolerated = i32::from(declared % 8 != 0);
    (declared > 0 && i32::from(height) - declared > tolerated).then(|| {
        let glyphs = source.too_tall();
        format!(
            "its lines grow from {declared} rows to {height} for {} glyph(s): {}; leave them out \
             with `only`, or cut them with `keep_height`",
            glyphs.chars().count(),
            quoted(&glyphs)
        )
    })
}
