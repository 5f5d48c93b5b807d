//! Adobe's Glyph Bitmap Distribution Format.
//!
//! The bdf-parser crate joins a bitmap's rows, so it misreads padded ones, and its errors name no glyph.

use std::format;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::geometry::Point;

use super::super::error::quoted;
use super::super::file;
use super::glyphs::{SourceFont, SourceGlyph};

const CUT_SHORT: &str = "the file is cut short";

/// A line's number, its first word, and the rest.
type Statement<'a> = (usize, &'a str, &'a str);

pub(super) fn read(bytes: &[u8], glyphs: &mut SourceFont) -> Result<(), String> {
    refuse_other_formats(bytes)?;
    let text = file::text(bytes);
    let mut lines = text.lines().zip(1..).filter_map(|(line, number)| {
        let line = line.trim();
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        (!matches!(keyword, "" | "COMMENT")).then_some((number, keyword, rest.trim_start()))
    });
    if !matches!(lines.next(), Some((_, "STARTFONT", _))) {
        return Err("it is not a BDF font, which starts with STARTFONT".into());
    }
    let (mut registry, mut encoding, mut advance) = ("", "", None);
    let mut has_skipped = false;
    loop {
        let line @ (number, keyword, rest) =
            lines.next().ok_or_else(|| format!("{CUT_SHORT}: it has no ENDFONT"))?;
        match keyword {
            "FONT_ASCENT" => [glyphs.ascent] = numbers(line)?,
            "FONT_DESCENT" => [glyphs.descent] = numbers(line)?,
            "CHARSET_REGISTRY" => registry = rest.trim_matches('"'),
            "CHARSET_ENCODING" => encoding = rest.trim_matches('"'),
            "DWIDTH" => advance = Some(numbers::<1>(line)?[0]),
            "STARTCHAR" => {
                let named = |cause: &str| format!("glyph {}: {cause}", quoted(rest));
                let found = read_glyph(&mut lines, advance).map_err(|cause| named(&cause))?;
                let Some(character) = found.character.filter(|&c| glyphs.wants(c)) else {
                    continue;
                };
                if !character.is_ascii() && !is_unicode(registry, encoding) {
                    has_skipped = true;
                    continue;
                }
                if found.is_cropped {
                    glyphs.warnings.push(named("its bitmap is wider than its BBX, and was cut"));
                }
                glyphs.add(character, found.glyph)?;
            }
            "ENCODING" | "BBX" | "BITMAP" | "ENDCHAR" => {
                return Err(format!("line {number}: {keyword} has no STARTCHAR before it"));
            }
            "ENDFONT" => break,
            _ => {}
        }
    }
    if has_skipped {
        let charset = quoted(&format!("{registry}-{encoding}"));
        glyphs.warnings.push(format!(
            "its codes are {charset}, so only ASCII was taken; use the font's ISO10646 version"
        ));
    }
    Ok(())
}

fn refuse_other_formats(bytes: &[u8]) -> Result<(), &'static str> {
    match bytes.get(..4).unwrap_or_default() {
        b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf" | b"wOFF" | b"wOF2" => {
            Err("it is an outline font (TTF, OTF or WOFF); make a BDF of it, for 12 pixels with \
             `otf2bdf -p 12 -r 72 -o font.bdf font.ttf`")
        }
        b"\x01fcp" => Err("it is a PCF font; make a BDF of it with `pcf2bdf -o font.bdf font.pcf`"),
        [0x1F, 0x8B, ..] => Err("it is compressed; unpack it with `gunzip`"),
        _ => Ok(()),
    }
}

/// Whether a glyph's code is its character's. A font that names no character set is taken at its word.
fn is_unicode(registry: &str, encoding: &str) -> bool {
    let charset = format!("{registry}{encoding}").to_lowercase().replace(['-', '_', ' '], "");
    matches!(charset.as_str(), "" | "iso88591")
        || ["10646", "unicode", "fontspecific"].iter().any(|name| charset.contains(name))
}

struct BdfGlyph {
    /// `None` for a glyph without a code.
    character: Option<char>,
    glyph: SourceGlyph,
    is_cropped: bool,
}

/// Reads from after STARTCHAR to ENDCHAR.
fn read_glyph<'a>(
    lines: &mut impl Iterator<Item = Statement<'a>>,
    mut advance: Option<i32>,
) -> Result<BdfGlyph, String> {
    let (mut code, mut bounds) = (None, None);
    let mut has_ended = loop {
        let line @ (number, keyword, _) = lines.next().ok_or(CUT_SHORT)?;
        match keyword {
            "ENCODING" => code = Some(numbers::<1>(line)?[0]),
            "DWIDTH" => advance = Some(numbers::<1>(line)?[0]),
            "BBX" => bounds = Some(numbers::<4>(line)?),
            "BITMAP" => break false,
            "ENDCHAR" => break true,
            "STARTCHAR" | "ENDFONT" => return Err(format!("line {number}: ENDCHAR is missing")),
            _ => {}
        }
    };
    let code = code.ok_or("it has no ENCODING")?;
    let advance = advance.ok_or("it has no DWIDTH")?;
    let [width, height, left, bottom] = bounds.ok_or("it has no BBX")?;
    let is_small = |offset: i32| offset.unsigned_abs() <= 255;
    if u8::try_from(width | height).is_err() || !is_small(left) || !is_small(bottom) {
        return Err(format!("BBX {width} {height} {left} {bottom} is out of range: 255 at most"));
    }
    let (mut ink, mut rows, mut is_cropped) = (Vec::new(), 0, false);
    while !has_ended {
        let line @ (number, keyword, _) = lines.next().ok_or(CUT_SHORT)?;
        match keyword {
            "ENDCHAR" => has_ended = true,
            "STARTCHAR" | "ENDFONT" => return Err(format!("line {number}: ENDCHAR is missing")),
            _ if rows < height => {
                let y = rows - height - bottom;
                is_cropped |= read_row(line, width, |x| ink.push(Point::new(left + x, y)))?;
                rows += 1;
            }
            // Some editors give an empty glyph a row all the same.
            _ if keyword.bytes().all(|digit| digit == b'0') => {}
            _ => return Err(format!("line {number}: more rows than its BBX says")),
        }
    }
    if rows < height && width > 0 {
        return Err(format!("it has {rows} rows, but its BBX says {height}"));
    }
    let character = u32::try_from(code).ok().and_then(char::from_u32);
    Ok(BdfGlyph { character, glyph: SourceGlyph { ink, advance }, is_cropped })
}

/// Calls `ink` with each set column within `width`, and returns whether any is set beyond.
fn read_row(line: Statement<'_>, width: i32, mut ink: impl FnMut(i32)) -> Result<bool, String> {
    let (number, first, rest) = line;
    let (mut x, mut is_cropped) = (0, false);
    for digit in first.chars().chain(rest.chars().filter(|c| !c.is_whitespace())) {
        let bits = digit
            .to_digit(16)
            .ok_or_else(|| format!("line {number}: {digit:?} is not a hexadecimal digit"))?;
        for mask in [8, 4, 2, 1] {
            match (bits & mask != 0, x < width) {
                (true, true) => ink(x),
                (true, false) => is_cropped = true,
                (false, _) => {}
            }
            x += 1;
        }
    }
    // A lone digit could be either half of its byte.
    if x < (width + 7) / 8 * 8 {
        return Err(format!("line {number}: the row is too short for {width} pixels"));
    }
    Ok(is_cropped)
}

/// The first `N` numbers after the keyword.
fn numbers<const N: usize>((number, keyword, rest): Statement<'_>) -> Result<[i32; N], String> {
    let parsed: Option<Vec<i32>> =
        rest.split_whitespace().take(N).map(|word| word.trim_matches('"').parse().ok()).collect();
    parsed.and_then(|values| values.try_into().ok()).ok_or_else(|| {
        format!("line {number}: {keyword} needs {N} whole number(s), not {}", quoted(rest))
    })
}
