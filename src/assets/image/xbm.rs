//! X bitmaps, and the C arrays that look like them.
//!
//! An XBM has two `#define`s and an array called `…_bits`, with the leftmost pixel in bit 0. Arrays
//! for Adafruit GFX have it in bit 7, and nothing in them says so for certain.

use std::format;
use std::string::String;
use std::vec::Vec;

use image::GrayAlphaImage;

use super::super::error::quoted;
use super::limits::check_size;
use super::recipe::BitOrder;

const ASK: &str =
    "say its bit order: `msb_first` for Adafruit GFX and image2cpp, or `lsb_first` for XBM";
/// Names that come with arrays whose leftmost pixel is bit 7.
const SIGNS_OF_MSB: [&str; 4] = ["drawbitmap", "image2cpp", "epd_bitmap", "msb"];

pub(super) fn is_xbm(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    (text.contains("define") && (text.contains("width") || text.contains("height")))
        || (text.contains('{') && size_in_comment(&text).is_some())
}

pub(super) fn parse(
    text: &str,
    order: Option<BitOrder>,
    warnings: &mut Vec<String>,
) -> Result<GrayAlphaImage, String> {
    let code = without_comments(text);
    let (head, rest) = code.split_once('{').ok_or("the XBM has no array")?;
    let defined = side(head, "width").and_then(|width| Ok((width, side(head, "height")?)));
    let (width, height) = defined.clone().or_else(|cause| size_in_comment(text).ok_or(cause))?;
    check_size(width, height)?;
    let (items, _) = rest.split_once('}').ok_or("the XBM is cut short: its array has no end")?;
    // X10, the format's first version, has arrays of `short`.
    let bits: u32 = if head.split_whitespace().any(|word| word == "short") { 16 } else { 8 };
    let array = Array { words: words(items, bits)?, bits, width, height };
    let (found, needed) = (array.words.len(), (width.div_ceil(bits) * height) as usize);
    let count = format!("the XBM has {found} numbers, but {width}x{height} takes {needed}");
    if found < needed {
        return Err(count);
    }
    warnings.extend((found > needed).then(|| count + "; the rest were left out"));

    if order.is_none() {
        let is_named_as_xbm = defined.is_ok() && head.contains("_bits");
        let looks_mirrored =
            array.flaws(BitOrder::LsbFirst) > 2 * array.flaws(BitOrder::MsbFirst) + 4;
        let text = text.to_ascii_lowercase();
        // Binary is written so that the source shows the picture, which puts the left in bit 7.
        let is_binary = ["0b", "0B", "B"].iter().any(|start| items.trim_start().starts_with(start));
        let has_signs =
            defined.is_err() || is_binary || SIGNS_OF_MSB.iter().any(|sign| text.contains(sign));
        if !is_named_as_xbm && (has_signs || looks_mirrored) {
            return Err(format!("it is a C array, but probably no XBM; {ASK}"));
        }
        if !is_named_as_xbm || looks_mirrored {
            warnings.push(format!("it was read as an XBM, but may be none; {ASK}"));
        }
    }
    let order = order.unwrap_or(BitOrder::LsbFirst);
    let luma = |x: u32, y: u32| if array.is_ink(x, y, order) { 0 } else { 255 };
    Ok(GrayAlphaImage::from_fn(width, height, |x, y| [luma(x, y), 255].into()))
}

struct Array {
    words: Vec<u16>,
    /// In a word.
    bits: u32,
    width: u32,
    height: u32,
}

impl Array {
    fn is_ink(&self, x: u32, y: u32, order: BitOrder) -> bool {
        let Self { bits, width, .. } = *self;
        let bit = if order == BitOrder::LsbFirst { x % bits } else { bits - 1 - x % bits };
        self.words[(y * width.div_ceil(bits) + x / bits) as usize] >> bit & 1 != 0
    }

    /// The wrong order tears the picture between words, and puts ink beyond its right edge.
    fn flaws(&self, order: BitOrder) -> usize {
        let in_row = |y: u32| {
            let is_ink = |x: u32| self.is_ink(x, y, order);
            let seams = (self.bits..self.width).step_by(self.bits as usize);
            let beyond = self.width..self.width.next_multiple_of(self.bits);
            seams.filter(|&x| is_ink(x - 1) != is_ink(x)).count()
                + usize::from(beyond.into_iter().any(is_ink))
        };
        (0..self.height).map(in_row).sum()
    }
}

fn words(items: &str, bits: u32) -> Result<Vec<u16>, String> {
    let word = |item: &str| {
        number(item)
            .and_then(|value| u16::try_from(value).ok().filter(|_| value >> bits == 0))
            .ok_or_else(|| format!("the XBM has {} for a number of {bits} bits", quoted(item)))
    };
    let items = items.split(|c: char| c == ',' || c.is_whitespace());
    items.filter(|item| !item.is_empty()).map(word).collect()
}

/// image2cpp gives the size only so: `// 'logo', 32x16px`.
fn size_in_comment(text: &str) -> Option<(u32, u32)> {
    text.split_whitespace().find_map(|word| {
        let (width, height) = word.strip_suffix("px")?.split_once('x')?;
        Some((width.parse().ok()?, height.parse().ok()?))
    })
}

fn without_comments(mut text: &str) -> String {
    let mut code = String::new();
    while let Some((before, after)) = text.split_once('/') {
        code.extend([before, "\n"]);
        text = match after.split_at_checked(1) {
            Some(("*", comment)) => comment.split_once("*/").unwrap_or_default().1,
            Some(("/", comment)) => comment.split_once('\n').unwrap_or_default().1,
            _ => {
                code.push('/');
                after
            }
        };
    }
    code + text
}

fn side(head: &str, suffix: &str) -> Result<u32, String> {
    let words: Vec<&str> = head.split_whitespace().collect();
    let defines = || words.windows(3).filter(|words| words[0].ends_with("define"));
    // In a sketch, the last in capitals is the picture's, and an earlier one may be the screen's.
    let value = (defines().find(|words| words[1].ends_with(suffix)))
        .or_else(|| defines().rfind(|words| words[1].ends_with(&suffix.to_uppercase())))
        .ok_or_else(|| format!("the XBM does not define its {suffix}"))?[2];
    number(value).ok_or_else(|| format!("the XBM has {} for its {suffix}", quoted(value)))
}

/// An integer as C or Arduino spells it.
fn number(word: &str) -> Option<u32> {
    let (digits, radix) = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&word[2..], 16),
        [b'0', b'b' | b'B', ..] => (&word[2..], 2),
        [b'B', ..] => (&word[1..], 2),
        [b'0', ..] => (word, 8),
        _ => (word, 10),
    };
    u32::from_str_radix(digits, radix).ok()
}
