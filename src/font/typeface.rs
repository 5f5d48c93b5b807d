//! Fonts in page format, and how to make them.

use core::ops::RangeInclusive;

use embedded_graphics_core::geometry::Size;

use super::Bitmap;
use super::entry::{self, CodeRun, GlyphEntry};
use super::lookup::{self, Find, Hook, Rule, Shape};
use super::raster::{self, Paint};
use crate::unicode::twins;

/// A font, as constant data. [Six are built in](crate::manual::fonts), and a build script
/// [converts your own](crate::manual::assets#fonts).
///
/// ![Five lines of FONT_SANS in five languages][font-sans.png]
///
/// ```
/// use embedded_graphics::prelude::Point;
/// use newhaven_lcd::{C12864LZ, CYRILLIC, Canvas, FONT_5X7, FONT_SANS, Font, Ink};
///
/// static HEADING: Font = FONT_SANS.scaled(2).unwrap();
/// static BODY: Font = FONT_5X7.with_glyph_sets(&[CYRILLIC]);
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// # let mut lcd = C12864LZ::new(bus);
/// # lcd.init(&mut reset, &mut delay)?;
/// lcd.draw_text("Łódź", &HEADING, Point::new(0, 0), Ink::Opaque);
/// lcd.draw_text("Привет", &BODY, Point::new(0, 32), Ink::Opaque);
/// lcd.flush()?;
/// assert_eq!(BODY.text_size("Привет").width, 36);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A character shows as the first of these that the font or its [glyph sets](Self::with_glyph_sets)
/// have: its own glyph, or one that looks identical; the other case, or a near look-alike; its base
/// letter; the [replacement](Self::with_replacement).
///
/// You can also make one from bytes, of [fixed width](Self::new) or [proportional](Self::proportional):
///
/// ```
/// use newhaven_lcd::{Font, RowMajor};
///
/// // "0" and "1" side by side, each 4x3.
/// const SHEET: RowMajor = RowMajor::msb_first(&[0b1110_0100, 0b1010_0100, 0b1110_0100], 8);
/// const GLYPHS: [u8; Font::byte_len(2, 4, 3)] = SHEET.to_glyphs(4, 3).unwrap();
/// const BITS: Font = Font::new(&GLYPHS, 4, 3, &['0'..='1']).unwrap();
/// ```
///
#[cfg_attr(all(doc, not(doctest)), doc = include_str!("../manual/pictures.txt"))]
// The bytes come first, within the reach of a Cortex-M0's short offsets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Font<'a> {
    /// The widest advance.
    pub(super) width: u8,
    pub(super) height: u8,
    pub(super) scale: u8,
    pub(super) baseline: Option<u8>,
    /// The blank columns before each glyph of a packed font.
    pub(super) indent: u8,
    pub(super) glyph_len: u16,
    /// The furthest that a glyph reaches beyond its advance.
    overhang: i16,
    /// Whether a glyph set's symbols go before its own.
    pub(super) has_spare_symbols: bool,
    pub(super) replacement: char,
    pub(super) bytes: &'a [u8],
    /// The index of a font of fixed width.
    pub(super) characters: &'a [RangeInclusive<char>],
    /// The index of a packed font: its runs of characters, and the column where each glyph starts.
    pub(super) runs: &'a [CodeRun],
    pub(super) columns: &'a [u16],
    /// The index of a proportional font.
    pub(super) entries: &'a [GlyphEntry],
    pub(super) sets: &'a [Font<'a>],
    /// Looks among its own glyphs.
    pub(super) find_own: Hook<Find>,
    /// Also looks in its sets, if it has any.
    pub(super) find: Hook<Find>,
    pub(super) paint: Hook<Paint>,
    pub(super) rule: Option<Hook<&'static Rule>>,
}

impl<'a> Font<'a> {
    /// The most bytes that a [proportional](Self::proportional) font holds: just under 512 KiB.
    pub const MAX_BYTES: usize = entry::NOWHERE - 1;

    /// The bytes in a font of `glyphs` glyphs of this size.
    pub const fn byte_len(glyphs: usize, width: u8, height: u8) -> usize {
        glyphs.saturating_mul(Bitmap::byte_len(width as u16, height as u16))
    }

    /// A font of fixed width: one [`Bitmap`] after another, spacing included, for each of
    /// `characters` in that order. `None` unless there are exactly as many, and at least one.
    ///
    /// The replacement is `?`, or the first glyph if the font lacks that.
    pub const fn new(
        glyphs: &'a [u8],
        width: u8,
        height: u8,
        characters: &'a [RangeInclusive<char>],
    ) -> Option<Self> {
        let (mut unseen, mut count, mut first) = (characters, 0usize, '?');
        while let [range, rest @ ..] = unseen {
            if count == 0 {
                first = *range.start();
            }
            count = count.saturating_add(lookup::length(range));
            unseen = rest;
        }
        if glyphs.is_empty() || glyphs.len() != Self::byte_len(count, width, height) {
            return None;
        }
        let glyph_len = Self::byte_len(1, width, height) as u16;
        let font = Self::plain(glyphs, height, first, lookup::in_ranges);
        Some(Self { characters, width, glyph_len, ..font }.with_replacement('?'))
    }

    /// A font whose glyphs each have their own width and place. Each is a [`Bitmap`] of the line's
    /// whole `height`, of which `baseline` rows are above the baseline.
    ///
    /// `None` unless there are entries, in ascending order of character, and each lies within
    /// `bytes`, of which there are at most [`MAX_BYTES`](Self::MAX_BYTES). The replacement is `?`,
    /// or the first glyph if the font lacks that.
    ///
    /// ```
    /// use newhaven_lcd::{Font, GlyphEntry};
    ///
    /// const ENTRIES: [GlyphEntry; 2] = [GlyphEntry::new('!', 0, 1, 0, 2), GlyphEntry::new('j', 1, 2, -1, 2)];
    /// const THIN: Font = Font::proportional(&[0x17, 0x40, 0x3D], 7, 5, &ENTRIES).unwrap();
    /// assert_eq!(THIN.text_size("j!").width, 4);
    /// ```
    pub const fn proportional(
        bytes: &'a [u8],
        height: u8,
        baseline: u8,
        entries: &'a [GlyphEntry],
    ) -> Option<Self> {
        let [first, ..] = entries else { return None };
        let Some(first) = char::from_u32(first.code()) else { return None };
        if height == 0 || bytes.len() > Self::MAX_BYTES {
            return None;
        }
        let mut font = Self { entries, ..Self::plain(bytes, height, first, lookup::in_entries) };
        let (mut unseen, mut lowest) = (entries, 0);
        while let [entry, rest @ ..] = unseen {
            let end = entry.start().saturating_add(Self::byte_len(1, entry.width, height));
            if entry.code() < lowest || end > bytes.len() {
                return None;
            }
            if entry.advance > font.width {
                font.width = entry.advance;
            }
            font.allow_overhang(entry.overhang());
            (unseen, lowest) = (rest, entry.code() + 1);
        }
        Some(font.with_baseline(baseline).with_replacement('?'))
    }

    /// A proportional font with an index of two bytes a glyph. Its glyphs follow each other with no
    /// gaps, each `indent` columns after the pen and one column before the next.
    pub(super) const fn packed(
        bytes: &'a [u8],
        height: u8,
        runs: &'a [CodeRun],
        columns: &'a [u16],
        indent: u8,
    ) -> Self {
        let mut font =
            Self { runs, columns, indent, ..Self::plain(bytes, height, '?', lookup::in_columns) };
        let mut unseen = columns;
        while let [start, rest @ ..] = unseen {
            if let [end, ..] = rest {
                let advance = indent + (*end - *start) as u8 + 1;
                font.width = if advance > font.width { advance } else { font.width };
            }
            unseen = rest;
        }
        font
    }

    /// Programs bring their own arrows in glyph sets, and those must show.
    pub(super) const fn with_spare_symbols(mut self) -> Self {
        self.has_spare_symbols = true;
        self
    }

    const fn plain(bytes: &'a [u8], height: u8, replacement: char, find: Find) -> Self {
        Self {
            width: 0,
            height,
            scale: 1,
            baseline: None,
            indent: 0,
            has_spare_symbols: false,
            runs: &[],
            columns: &[],
            glyph_len: 0,
            overhang: 0,
            replacement,
            bytes,
            characters: &[],
            entries: &[],
            sets: &[],
            find_own: Hook(find),
            find: Hook(find),
            paint: Hook(raster::copy),
            rule: Some(Hook(&Rule::UNICODE)),
        }
    }

    const fn allow_overhang(&mut self, columns: i16) {
        if columns > self.overhang {
            self.overhang = columns;
        }
    }

    /// Changes what stands in for missing characters, if the font itself has `character`.
    #[must_use]
    pub const fn with_replacement(mut self, character: char) -> Self {
        if lookup::position(self.characters, character).is_some()
            || entry::position(self.runs, character).is_some()
            || entry::find(self.entries, character).is_some()
        {
            self.replacement = character;
        }
        self
    }

    /// Says how many of the glyphs' rows, as stored, are above the baseline.
    #[must_use]
    pub const fn with_baseline(mut self, rows: u8) -> Self {
        self.baseline = Some(rows);
        self.with_glyph_sets(self.sets)
    }

    /// Takes the glyphs that this font lacks from the first of `sets` that has them. A set's symbols
    /// also go before those of the built-in fonts.
    ///
    /// Only a set's own glyphs are used, at this font's scale and cut to its height. They stand on
    /// its baseline if both fonts state one, and otherwise hang from the top of the line.
    #[must_use]
    pub const fn with_glyph_sets(mut self, sets: &'a [Font<'a>]) -> Self {
        self.sets = sets;
        let mut unseen = sets;
        while let [set, rest @ ..] = unseen {
            if set.height != self.height || self.drop_of(set) != 0 {
                self.paint = Hook(raster::resample);
            }
            self.find = Hook(lookup::in_font_and_sets);
            self.allow_overhang(set.overhang);
            unseen = rest;
        }
        self
    }

    /// How far below the top of the line the glyphs of `set` start.
    pub(super) const fn drop_of(&self, set: &Font<'_>) -> i16 {
        match (self.baseline, set.baseline) {
            (Some(own), Some(other)) => own as i16 - other as i16,
            _ => 0,
        }
    }

    /// The font for text that needs no stand-ins, such as ASCII: in a `static` or a `const`, it
    /// links no Unicode table. Each character shows as its own glyph, or as the replacement.
    #[must_use]
    pub const fn without_unicode(mut self) -> Self {
        self.rule = None;
        // A font that is cut to its messages has empty glyphs for their soft hyphens and the like.
        let mut unseen = self.entries;
        while let [entry, rest @ ..] = unseen {
            if entry.code() > 0xA0 && entry.width == 0 && entry.advance == 0 {
                self.rule = Some(Hook(&Rule::INVISIBLE_MARKS));
            }
            unseen = rest;
        }
        self
    }

    /// The font with each pixel `factor` times as wide and as high. `None` for 0, or if that makes
    /// more than 255 times in all.
    ///
    /// ```
    /// use newhaven_lcd::{FONT_5X7, Font};
    ///
    /// static LARGE: Font = FONT_5X7.scaled(3).unwrap();
    /// assert_eq!(LARGE.glyph_size().height, 24);
    /// ```
    pub const fn scaled(self, factor: u8) -> Option<Self> {
        match self.scale.checked_mul(factor) {
            None | Some(0) => None,
            Some(1) => Some(self),
            Some(scale) => Some(Self { scale, paint: Hook(raster::resample), ..self }),
        }
    }

    /// The size of a glyph, spacing included; in a proportional font, of the widest. The height is
    /// also the distance between lines.
    pub const fn glyph_size(&self) -> Size {
        Size::new(self.width as u32 * self.scale as u32, self.height as u32 * self.scale as u32)
    }

    /// The rows of a line that are above its baseline: all of them, unless the font says otherwise.
    pub const fn baseline(&self) -> u32 {
        let rows = if let Some(rows) = self.baseline { rows } else { self.height };
        rows as u32 * self.scale as u32
    }

    #[cfg(feature = "assets")]
    pub(crate) fn scale(&self) -> i32 {
        self.scale.into()
    }

    /// The furthest that a glyph reaches beyond its advance, on either side.
    pub(crate) fn overhang(&self) -> i32 {
        i32::from(self.overhang) * i32::from(self.scale)
    }

    /// The glyph that shows for `character`, as it is stored: not scaled, and not offset.
    pub fn glyph(&self, character: char) -> Bitmap<'a> {
        let Shape { bytes, width, height, .. } = self
            .exact_shape(character)
            .unwrap_or_else(|| self.stand_in_shape(character, &mut None));
        let bytes = bytes.get(..Self::byte_len(1, width, height)).unwrap_or_default();
        Bitmap { bytes, width: width.into(), height: height.into() }
    }

    /// Whether the font or one of its glyph sets has a glyph for exactly this character.
    pub fn has_glyph(&self, character: char) -> bool {
        self.exact_shape(character).is_some()
    }

    /// The characters of `text` that would show as something else: a look-alike, another case, a
    /// base letter or the replacement. A host test can ask this of each translation.
    ///
    /// ```
    /// assert!(newhaven_lcd::FONT_5X7.replaced("Łódź").eq(['Ł', 'ź']));
    /// assert_eq!(newhaven_lcd::FONT_SANS.replaced("Łódź").count(), 0);
    /// ```
    pub fn replaced(&self, text: &str) -> impl Iterator<Item = char> {
        let stands_in =
            |character: char| self.rule.is_some_and(|rule| rule.0.has_stand_in(self, character));
        let is_shown = move |character: char| {
            self.has_glyph(character)
                || (stands_in(character) && twins(character).any(|twin| self.has_glyph(twin)))
        };
        self.cells(text).filter(move |&each| !matches!(each, '\n' | '\r' | '\t') && !is_shown(each))
    }

    /// The room that [`draw_text`](crate::Canvas::draw_text) takes: as wide as the pen moves in the
    /// longest line, and as high as the lines.
    pub fn text_size(&self, text: &str) -> Size {
        let line_height = self.glyph_size().height;
        let (mut size, mut pen) = (Size::new(0, line_height), 0u32);
        for cell in self.cells(text) {
            pen = match cell {
                '\n' | '\r' => 0,
                _ => pen.saturating_add_signed(self.extent(cell).advance),
            };
            size.width = size.width.max(pen);
            if cell == '\n' {
                size.height = size.height.saturating_add(line_height);
            }
        }
        size
    }

    /// The characters that the font and its sets have glyphs for.
    #[cfg(feature = "sim")]
    pub(crate) fn characters(&self) -> impl Iterator<Item = char> {
        core::iter::once(self).chain(self.sets).flat_map(|font| {
            let listed = font.entries.iter().filter_map(|entry| char::from_u32(entry.code()));
            let packed = font.runs.iter().flat_map(CodeRun::characters);
            font.characters.iter().cloned().flatten().chain(listed).chain(packed)
        })
    }

    /// Exactly this character's glyph as the columns of a 5x8 cell, if it fits one.
    pub(crate) fn cell_columns(&self, character: char) -> Option<[u8; 5]> {
        let shape = self.exact_shape(character).filter(|shape| shape.height <= 8)?;
        let (mut cell, rows) = ([0; 5], u8::MAX >> (8 - shape.height));
        let first = usize::try_from(shape.left).unwrap_or(0);
        for (index, column) in shape.bytes.iter().take(shape.width.into()).enumerate() {
            if column & rows != 0 {
                *cell.get_mut(first + index)? = column & rows;
            }
        }
        Some(cell)
    }
}
