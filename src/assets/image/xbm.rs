//! X bitmaps: C source with two `#define`s and an array, the leftmost pixel in bit 0.

use std::format;
use std::string::String;
use std::vec::Vec;

use image::GrayAlphaImage;

use super::super::error::quoted;
use super::limits::check_size;

pub(super) fn is_xbm(text: &str) -> bool {
    text.contains("define") && (text.contains("width") || text.contains("height"))
}

pub(super) fn parse(text: &str) -> Result<GrayAlphaImage, String> {
    let text = without_comments(text);
    let (head, rest) = text.split_once('{').ok_or("the XBM has no array")?;
    let (width, height) = (side(head, "width")?, side(head, "height")?);
    check_size(width, height)?;
    let (items, _) = rest.split_once('}').ok_or("the XBM is cut short: its array has no end")?;
    // X10, the format's first version, has arrays of `short`.
    let bits: u32 = if head.split_whitespace().any(|word| word == "short") { 16 } else { 8 };
    let parse_item = |item: &str| {
        number(item)
            .and_then(|value| u16::try_from(value).ok().filter(|_| value >> bits == 0))
            .ok_or_else(|| format!("the XBM has {} for a number of {bits} bits", quoted(item)))
    };
    let words: Vec<u16> = items
        .split(|c: char| c == ',' || c.is_whitespace())
        .filter(|item| !item.is_empty())
        .map(parse_item)
        .collect::<Result<_, _>>()?;
    let stride = width.div_ceil(bits);
    let (found, needed) = (words.len(), (stride * height) as usize);
    if found != needed {
        return Err(format!("the XBM has {found} numbers, but {width}x{height} takes {needed}"));
    }
    Ok(GrayAlphaImage::from_fn(width, height, |x, y| {
        let is_ink = words[(y * stride + x / bits) as usize] >> (x % bits) & 1 != 0;
        [if is_ink { 0 } else { 255 }, 255].into()
    }))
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
    let value = words
        .windows(3)
        .find(|words| words[0].ends_with("define") && words[1].ends_with(suffix))
        .ok_or_else(|| format!("the XBM does not define its {suffix}"))?[2];
    number(value).ok_or_else(|| format!("the XBM has {} for its {suffix}", quoted(value)))
}

/// An integer as C spells it.
fn number(word: &str) -> Option<u32> {
    let (digits, radix) = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&word[2..], 16),
        [b'0', b'b' | b'B', ..] => (&word[2..], 2),
        [b'0', ..] => (word, 8),
        _ => (word, 10),
    };
    u32::from_str_radix(digits, radix).ok()
}
