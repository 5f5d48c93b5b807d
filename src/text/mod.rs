//! Reading text, breaking it into lines and placing those, in units that are cells or pixels. No I/O.
//!
//! Nothing is stored: a text is read once to measure it, and again for each line that shows.

mod characters;
mod divide;
mod escapes;
mod extent;
pub(crate) mod fit;
mod flow;
mod formatted;
mod line;
mod number;
mod options;
mod reading;
mod wrap;

pub(crate) use characters::{Joined, next_joined};
pub(crate) use divide::divide;
pub(crate) use escapes::Escape;
pub(crate) use extent::{Extent, FAR, Metrics};
pub(crate) use flow::{Flow, Layout};
pub(crate) use formatted::{KEPT_BYTES, with_formatted};
pub(crate) use line::{Align, LineStyle, TextLine};
pub use number::{Integer, Number};
pub(crate) use reading::{Cluster, Reader, Text, contains, stop_if};
