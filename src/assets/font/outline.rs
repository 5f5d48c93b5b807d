//! TrueType and OpenType fonts, hinted for one size in black and white.

use std::collections::BTreeSet;
use std::format;
use std::string::String;
use std::vec;
use std::vec::Vec;

use embedded_graphics::geometry::Point;
use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapGlyph, BitmapStrikes};
use skrifa::instance::{Location, Size};
use skrifa::outline::{HintingInstance, OutlineGlyph, Target};
use skrifa::{FontRef, MetadataProvider, Tag};

use super::raster::Contours;
use super::source::{SourceFont, SourceGlyph};

const REGULAR_WEIGHT: u16 = 400;
/// No font can hold a glyph that reaches further from the pen, so no time is spent on one.
const MAX_REACH: f64 = 384.0;

pub(super) fn read(
    bytes: &[u8],
    size: Option<u8>,
    weight: Option<u16>,
    font: &mut SourceFont<'_>,
) -> Result<(), String> {
    let face = open(bytes)?;
    let pixels = size.filter(|&size| size > 0);
    let pixels = pixels.ok_or("it is an outline font, so give its `size` in pixels, such as 12")?;
    if bytes.starts_with(b"ttcf") {
        font.warnings.push("it is a collection of fonts; the first is used".into());
    }
    let (size, location) = (Size::new(pixels.into()), location(&face, weight, font));
    let metrics = face.metrics(size, &location);
    (font.ascent, font.descent) = (metrics.ascent.ceil() as i32, (-metrics.descent).ceil() as i32);

    // Bitmaps that were drawn for this very size are better than any rendering.
    let strikes = BitmapStrikes::with_format(&face, BitmapFormat::Ebdt);
    let strikes: Vec<_> = strikes.iter().flat_map(BitmapStrikes::iter).collect();
    let strike = strikes.iter().find(|strike| strike.ppem() == f32::from(pixels));
    let outlines = face.outline_glyphs();
    if strike.is_none() && !strikes.is_empty() && outlines.format().is_none() {
        let sizes: Vec<String> =
            strikes.iter().map(|strike| format!("{}", strike.ppem())).collect();
        return Err(format!("it has only bitmaps, so its `size` must be {}", sizes.join(" or ")));
    }
    let hinting = HintingInstance::new(&outlines, size, &location, Target::Mono)
        .map_err(|cause| format!("its hints are damaged: {cause}"));

    let (charmap, advances) = (face.charmap(), face.glyph_metrics(size, &location));
    let characters: BTreeSet<char> = match font.selection {
        Some(selection) => selection.candidates.clone(),
        // A symbol font answers to Latin-1, though it lists other codes.
        None => charmap
            .mappings()
            .filter_map(|(code, _)| char::from_u32(code))
            .chain(' '..='ÿ')
            .collect(),
    };
    for character in characters.into_iter().filter(|character| !character.is_control()) {
        let Some(id) = charmap.map(character).filter(|id| id.to_u32() != 0) else { continue };
        let drawn = strike.and_then(|strike| from_bitmap(&strike.get(id)?));
        let glyph = match (drawn, outlines.get(id)) {
            (Some(glyph), _) => glyph,
            (None, Some(outline)) => {
                from_outline(&outline, hinting.as_ref()?, advances.advance_width(id))
                    .map_err(|cause| format!("glyph {character:?}: {cause}"))?
            }
            (None, None) => continue,
        };
        font.add(character, glyph)?;
    }
    Ok(())
}

fn open(bytes: &[u8]) -> Result<FontRef<'_>, String> {
    let face = FontRef::from_index(bytes, 0)
        .map_err(|cause| format!("cannot read it as a TTF or OTF: {cause}"))?;
    // A table that is cut off would only seem to be absent, and the glyphs would lose their hints.
    let tables = face.table_directory().table_records();
    if tables.iter().any(|t| u64::from(t.offset()) + u64::from(t.length()) > bytes.len() as u64) {
        return Err("the file is cut short".into());
    }
    Ok(face)
}

/// Which instance of a variable font to take. The font's own default may be its thinnest.
fn location(face: &FontRef<'_>, weight: Option<u16>, font: &mut SourceFont<'_>) -> Location {
    const WEIGHT: Tag = Tag::new(b"wght");
    let range = face.axes().get_by_tag(WEIGHT).map(|axis| (axis.min_value(), axis.max_value()));
    match (weight.map(f32::from), range) {
        (Some(_), None) => {
            font.warnings.push("it has only one weight, so `weight` does nothing".into())
        }
        (Some(weight), Some((least, most))) if weight < least || weight > most => {
            font.warnings.push(format!("its weights are {least} to {most}; the nearest is used"));
        }
        _ => {}
    }
    face.axes().location([(WEIGHT, f32::from(weight.unwrap_or(REGULAR_WEIGHT)))])
}

fn from_outline(
    outline: &OutlineGlyph<'_>,
    hinting: &HintingInstance,
    unhinted_advance: Option<f32>,
) -> Result<SourceGlyph, String> {
    let mut contours = Contours::default();
    let hinted = outline.draw(hinting, &mut contours).map_err(|cause| format!("{cause}"))?;
    if contours.reach() > MAX_REACH {
        return Err(
            "it is over 255 pixels; use a smaller `size`, or leave it out with `only`".into()
        );
    }
    let advance = hinted.advance_width.or(unhinted_advance).unwrap_or(0.0).round() as i32;
    Ok(SourceGlyph { ink: contours.ink(), advance })
}

fn from_bitmap(bitmap: &BitmapGlyph<'_>) -> Option<SourceGlyph> {
    let BitmapData::Mask(mask) = &bitmap.data else { return None };
    let mut levels = vec![0; (bitmap.width * bitmap.height) as usize];
    mask.decode_to_slice(bitmap.width, bitmap.height, &mut levels).ok()?;
    let corner = Point::new(bitmap.inner_bearing_x as i32, -bitmap.inner_bearing_y as i32);
    let width = bitmap.width as i32;
    let inked = (0..).zip(levels).filter(|&(_, level)| level >= 128);
    let ink = inked.map(|(index, _)| corner + Point::new(index % width, index / width)).collect();
    Some(SourceGlyph { ink, advance: bitmap.advance? as i32 })
}
