//! Reading a file, and its text in whichever way an editor saved it.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

const MAX_MIB: u64 = 256;
pub(super) const GZIP: &[u8] = &[0x1F, 0x8B];
pub(super) const COMPRESSED: &str = "it is compressed; unpack it with `gunzip`";

pub(super) fn read(path: &Path) -> Result<Vec<u8>, String> {
    let unreadable = |cause: io::Error| format!("cannot read it: {cause}");
    let check = |len: u64| match len >> 20 {
        ..MAX_MIB => Ok(()),
        _ => Err(format!("it is too large: a file must be under {MAX_MIB} MiB")),
    };
    let file = File::open(path).map_err(unreadable)?;
    check(file.metadata().map_err(unreadable)?.len())?;
    // A pipe has no length until it is read.
    let mut bytes = vec![];
    file.take(MAX_MIB << 20).read_to_end(&mut bytes).map_err(unreadable)?;
    check(bytes.len() as u64)?;
    if bytes.is_empty() { Err("the file is empty".into()) } else { Ok(bytes) }
}

/// The formats need only ASCII, so a code page does not matter: it can change only names and comments.
pub(super) fn text(bytes: &[u8]) -> Cow<'_, str> {
    let utf_16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        Cow::Owned(String::from_utf16_lossy(&units))
    };
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => utf_16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => utf_16(bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8_lossy(rest),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }
}
