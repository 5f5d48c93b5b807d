//! BDF files and embedded-graphics text styles to fonts.

mod bdf;
mod glyphs;
mod loaded;
mod renderer;

use core::fmt;
use std::boxed::Box;
use std::collections::BTreeSet;
use std::format;
use std::path::PathBuf;
use std::string::String;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::text::renderer::TextRenderer;

use super::error::{message, quoted};
use super::{Error, code, file};
use glyphs::SourceFont;
pub use loaded::LoadedFont;

/// Cargo shows each warning, and a font may earn one for every glyph.
const MAX_WARNINGS: usize = 10;

/// A BDF file or an embedded-graphics text style, to make a [`Font`](crate::Font) of.
///
/// ```no_run
/// # use newhaven_lcd::assets::{Error, FontSource};
/// use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
/// use embedded_graphics::pixelcolor::BinaryColor;
///
/// FontSource::file("art/body.bdf").generate("BODY")?;
/// let style = MonoTextStyle::new(&FONT_10X20, BinaryColor::On);
/// FontSource::renderer(style).only("0123456789:").generate("CLOCK")?;
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct FontSource<'a> {
    origin: Origin<'a>,
    only: Option<BTreeSet<char>>,
}

type ReadStyle<'a> = dyn Fn(&mut SourceFont) -> Result<(), String> + 'a;

enum Origin<'a> {
    File(PathBuf),
    Renderer(Box<ReadStyle<'a>>),
}

/// How messages name it.
impl fmt::Debug for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => path.fmt(f),
            Self::Renderer(_) => f.write_str("the text style"),
        }
    }
}

impl<'a> FontSource<'a> {
    /// A BDF file. In a build script, a relative path starts at the package's root.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self { origin: Origin::File(path.into()), only: None }
    }

    /// Any embedded-graphics text style that draws in `BinaryColor::On`, such as u8g2-fonts'.
    pub fn renderer(style: impl TextRenderer<Color = BinaryColor> + 'a) -> Self {
        let read = move |glyphs: &mut SourceFont| renderer::read(&style, glyphs);
        Self { origin: Origin::Renderer(Box::new(read)), only: None }
    }

    /// Takes only the characters in `text`, and the `?` that stands in for the rest.
    pub fn only(self, text: &str) -> Self {
        Self { only: Some(text.chars().filter(|c| !c.is_control()).collect()), ..self }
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
        let mut glyphs = SourceFont::new(self.only.clone());
        match &self.origin {
            Origin::File(path) => bdf::read(&file::read(path)?, &mut glyphs)?,
            Origin::Renderer(read) => read(&mut glyphs)?,
        }
        let missing = glyphs.missing();
        if !missing.is_empty() {
            let count = missing.chars().count();
            let lacks = format!("it lacks {count} of the characters: {}", quoted(&missing));
            glyphs.warnings.insert(0, lacks);
        }
        if glyphs.by_character.values().all(|glyph| glyph.ink.is_empty()) {
            let reasons = glyphs.warnings.iter().take(2).flat_map(|warning| ["; ", warning]);
            return Err(["no glyph has any ink"].into_iter().chain(reasons).collect());
        }
        let mut font = LoadedFont::pack(&glyphs)?;
        let more = glyphs.warnings.len().saturating_sub(MAX_WARNINGS);
        glyphs.warnings.truncate(MAX_WARNINGS);
        glyphs.warnings.extend((more > 0).then(|| format!("and {more} more warnings")));
        font.warnings = glyphs.warnings.iter().map(|text| message(&self.origin, text)).collect();
        Ok(font)
    }
}
