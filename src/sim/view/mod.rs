//! What the glass shows, in forms for tests and for people.

pub(super) mod font;
pub(super) mod photo;
mod picture;
pub(super) mod rom;

pub use picture::Picture;
