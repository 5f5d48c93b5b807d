//! An animation's frames as bitmaps.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::super::{Error, code};
use crate::Bitmap;

/// The converted frames of an animation, which own their bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadedFrames {
    /// Each frame's bytes, and its milliseconds.
    pub(super) frames: Vec<(Vec<u8>, u32)>,
    pub(super) width: u16,
    pub(super) height: u16,
    pub(super) warnings: Vec<String>,
}

impl LoadedFrames {
    /// Each frame as a whole picture, with the milliseconds for which it shows.
    pub fn frames(&self) -> impl ExactSizeIterator<Item = (Bitmap<'_>, u32)> {
        let bitmap =
            |bytes| Bitmap::new(bytes, self.width, self.height).expect("packed for this size");
        self.frames.iter().map(move |(bytes, ms)| (bitmap(bytes), *ms))
    }

    /// What is probably not as meant, such as a blank result: a line each, naming the file.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The source of `pub const NAME: [(Bitmap, u32); N]`, with the same pairs as
    /// [`frames`](Self::frames). The name must be in capitals.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        let Self { frames, width, height, .. } = self;
        let len = Bitmap::byte_len(*width, *height);
        let pair = |(index, (_, ms)): (usize, &(Vec<u8>, u32))| {
            let bytes = format!("BYTES.split_at({}).1.split_at({len}).0", index * len);
            format!(
                "    (::newhaven_lcd::Bitmap::new({bytes}, {width}, {height}).unwrap(), {ms}),\n"
            )
        };
        let pairs: String = frames.iter().enumerate().map(pair).collect();
        let bytes: Vec<u8> = frames.iter().flat_map(|(bytes, _)| bytes).copied().collect();
        let kind = format!("[({}, u32); {}]", code::BITMAP, frames.len());
        code::constant(name, &kind, &bytes, &format!("[\n{pairs}]"))
    }
}
