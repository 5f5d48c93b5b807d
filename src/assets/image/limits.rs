//! How large an image may be.

use std::format;
use std::string::String;

/// The largest phone sensors have 200 million.
pub(super) const MAX_PIXELS: u64 = 250_000_000;

pub(super) fn check_size(width: u32, height: u32) -> Result<(), String> {
    match u64::from(width) * u64::from(height) {
        0 => Err(format!("it is {width}x{height}, which is no pixels")),
        1..=MAX_PIXELS => Ok(()),
        _ => Err(format!(
            "it is too large: {width}x{height} is over {} million pixels",
            MAX_PIXELS / 1_000_000
        )),
    }
}
