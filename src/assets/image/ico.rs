//! Windows icons, which hold one picture in several sizes.

use std::string::String;
use std::vec::Vec;

const HEADER_LEN: usize = 6;
const ENTRY_LEN: usize = 16;

/// A file with only the size that suits: the smallest that fills `room`, or else the largest. Small
/// sizes are drawn by hand, and are sharper than a large one that was shrunk.
pub(super) fn one_size(bytes: &[u8], room: Option<(u16, u16)>) -> Result<Vec<u8>, String> {
    const CUT_SHORT: &str = "the ICO is cut short";
    let &[_, _, _, _, low, high, ref rest @ ..] = bytes else { return Err(CUT_SHORT.into()) };
    let count = usize::from(u16::from_le_bytes([low, high]));
    let entries = rest.get(..count * ENTRY_LEN).ok_or(CUT_SHORT)?.chunks_exact(ENTRY_LEN);
    let merit = |entry: &&[u8]| {
        let [width, height] =
            [entry[0], entry[1]].map(|side| if side == 0 { 256 } else { side.into() });
        let fills = room.is_some_and(|room| width >= room.0 || height >= room.1);
        let (area, bits_per_pixel) = (i32::from(width) * i32::from(height), entry[6]);
        (fills, if fills { -area } else { area }, bits_per_pixel)
    };
    let entry = entries.max_by_key(merit).ok_or("the ICO has no picture")?;
    let word = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| entry[at + byte])) as usize;
    let picture = bytes.get(word(12)..).and_then(|rest| rest.get(..word(8))).ok_or(CUT_SHORT)?;
    // As a file of its own, a PNG may have any depth.
    if picture.starts_with(b"\x89PNG") {
        return Ok(picture.into());
    }
    let offset = (HEADER_LEN + ENTRY_LEN) as u32;
    Ok([&bytes[..4], &[1, 0], &entry[..12], &offset.to_le_bytes(), picture].concat())
}
