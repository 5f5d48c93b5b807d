//! Adobe's Glyph Bitmap Distribution Format.
//!
//! The bdf-parser crate joins a bitmap's rows, so it misreads padded ones, and its errors name no glyph.

use std::format;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::geometry::Point;

use super::super::error::quoted;
use super::super::file;
use super::charset::Charset;
use super::source::{SourceFont, SourceGlyph};

const CUT_SHORT: &str = "the file is cut short";

/// A line's number, its first word, and the rest.
type Statement<'a> = (usize, &'a str, &'a str);

pub(super) fn read(bytes: &[u8], font: &mut SourceFont<'_>) -> Result<(), String> {
    let text = file::text(bytes);
    let mut lines = text.lines().zip(1..).filter_map(|(line, number)| {
        let line = line.trim();
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        (!matches!(keyword, "" | "COMMENT")).then_some((number, keyword, rest.trim_start()))
    });
    if !matches!(lines.next(), Some((_, "STARTFONT", _))) {
        return Err("it is not a BDF font, which starts with STARTFONT, nor a TTF or OTF".into());
    }
    let (mut header, mut advance) = (Header::default(), None);
    let (mut count, mut skipped, mut has_end) = (0, 0, false);
    // Settled at the first glyph, when the header is over.
    let mut charset = None;
    while let Some(line @ (number, keyword, rest)) = lines.next() {
        match keyword {
            "FONT" => header.name = rest,
            "FONT_ASCENT" => [font.ascent] = numbers(line)?,
            "FONT_DESCENT" => [font.descent] = numbers(line)?,
            "CHARSET_REGISTRY" => header.registry = rest.trim_matches('"'),
            "CHARSET_ENCODING" => header.encoding = rest.trim_matches('"'),
            "CHARS" => header.count = rest.parse().ok(),
            "DWIDTH" => advance = Some(numbers::<1>(line)?[0]),
            "STARTCHAR" => {
                let named = |cause: &str| format!("glyph {}: {cause}", quoted(rest));
                let found = read_glyph(&mut lines, advance).map_err(|cause| named(&cause))?;
                count += 1;
                let Some(code) = found.code else { continue };
                match charset.get_or_insert_with(|| header.charset(font)).decode(code) {
                    None => skipped += 1,
                    Some(character) if font.wants(character) => {
                        if found.is_cropped {
                            font.warnings
                                .push(named("its bitmap is wider than its BBX, and was cut"));
                        }
                        font.add(character, found.glyph)?;
                    }
                    Some(_) => {}
                }
            }
            "ENCODING" | "BBX" | "BITMAP" | "ENDCHAR" => {
                return Err(format!("line {number}: {keyword} has no STARTCHAR before it"));
            }
            "ENDFONT" => {
                has_end = true;
                break;
            }
            _ => {}
        }
    }
    if !has_end && header.count != Some(count) {
        let declared = header.count.map_or("".into(), |declared| format!(" of its {declared}"));
        font.warnings.push(format!(
            "it may be cut short: it has no ENDFONT, after {count}{declared} glyph(s)"
        ));
    }
    let name = quoted(&header.charset_name());
    match charset.filter(|_| skipped > 0) {
        None | Some(Charset::Unicode) => {}
        Some(Charset::Unknown) => font.warnings.push(format!(
            "its codes are {name}, so only ASCII was taken; use the font's ISO10646 version"
        )),
        Some(_) => font
            .warnings
            .push(format!("{skipped} of its codes are not in {name}, and were left out")),
    }
    Ok(())
}

#[derive(Default)]
struct Header<'a> {
    name: &'a str,
    registry: &'a str,
    encoding: &'a str,
    count: Option<usize>,
}

impl Header<'_> {
    /// From the properties, or else from the last two fields of the font's name.
    fn charset_name(&self) -> String {
        match self.name.trim_matches('"').rsplitn(3, '-').collect::<Vec<&str>>()[..] {
            [encoding, registry, ..] if self.registry.is_empty() => {
                format!("{registry}-{encoding}")
            }
            _ => format!("{}-{}", self.registry, self.encoding),
        }
    }

    /// A font that names no character set is taken to be in Unicode.
    fn charset(&self, font: &mut SourceFont<'_>) -> Charset {
        const FIELDS_IN_X11_NAME: usize = 14;
        let name = self.charset_name();
        match Charset::named(&name) {
            Charset::Unknown if self.registry.is_empty() => {
                if self.name.matches('-').count() == FIELDS_IN_X11_NAME && !name.contains('*') {
                    let name = quoted(&name);
                    font.warnings
                        .push(format!("its name says {name}; its codes were taken as Unicode"));
                }
                Charset::Unicode
            }
            charset => charset,
        }
    }
}

struct BdfGlyph {
    /// `None` for a glyph without a code.
    code: Option<u32>,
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
    Ok(BdfGlyph { code: u32::try_from(code).ok(), glyph: SourceGlyph { ink, advance }, is_cropped })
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
