//! What may stand in for a character. No I/O.

mod cells;
mod look_alikes;

pub(crate) use cells::{Cells, cells, compose, is_zero_width};
pub(crate) use look_alikes::look_alike;
