//! Screens that are written once, for character and graphic panels alike.
//!
//! A [`Screen`] has [`Row`]s of text. A character display is one, and a canvas becomes one with a
//! font, as [`TextRows`]. [`Flush`] sends either kind, and [`AnyDisplay`] lets a program choose its
//! panel at run time.
//!
//! [The manual](crate::manual::screens) has examples of each.

pub use crate::draw::TextRows;
#[cfg(feature = "async")]
pub use crate::driver::AsyncFlush;
pub use crate::driver::{AnyDisplay, Flush};
pub use crate::text::{Integer, Row, Screen};
