//! Reading text, breaking it into lines and placing those, in units that are cells or pixels. No I/O.
//!
//! Nothing is stored: a text is read once to measure it, and again for each line that shows.

mod escapes;

pub(crate) use escapes::Escape;
