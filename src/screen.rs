//! Screens that are written once, for character and graphic panels alike.
//!
//! A [`Screen`] has [`Row`]s of text. A character display is one, and a canvas becomes one with a
//! font, as [`TextRows`]. [`Flush`] sends either kind, and [`AnyDisplay`] lets a program choose its
//! panel at run time.

pub use crate::draw::TextRows;
pub use crate::text::{Integer, Row, Screen};
