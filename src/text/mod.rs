//! Reading text, breaking it into lines and placing those, in units that are cells or pixels. No I/O.
//!
//! Nothing is stored: a text is read once to measure it, and again for each line that shows.

mod bar;
mod characters;
mod divide;
mod escapes;
mod extent;
pub(crate) mod fit;
mod flow;
mod formatted;
mod line;
mod medium;
mod number;
mod options;
mod reading;
mod row;
mod row_pen;
mod wrap;

pub(crate) use bar::{STEPS_PER_CELL, bar_cell};
pub(crate) use characters::{Joined, next_joined};
pub(crate) use divide::divide;
pub(crate) use escapes::Escape;
pub(crate) use extent::{Extent, FAR, Metrics};
pub(crate) use flow::{Flow, Layout};
pub(crate) use formatted::{KEPT_BYTES, with_formatted};
pub(crate) use line::{Align, LineStyle, TextLine};
pub(crate) use medium::{Grid, Medium, Patch, Unit};
pub use number::{Integer, Number};
pub(crate) use reading::{Cluster, Reader, Text, contains, stop_if};
pub(crate) use row::marquee_step;
pub use row::{Row, Screen};
pub(crate) use row_pen::RowPen;
