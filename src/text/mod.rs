//! Reading text, breaking it into lines and placing those, in units that are cells or pixels. No I/O.
//!
//! Nothing is stored: a text is read once to measure it, and again for each line that shows.

mod characters;
mod escapes;
mod formatted;
mod reading;

pub(crate) use characters::{Joined, next_joined};
pub(crate) use escapes::Escape;
pub(crate) use formatted::{KEPT_BYTES, with_formatted};
pub(crate) use reading::{Cluster, Reader, Text, contains, stop_if};
