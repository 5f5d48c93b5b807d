//! What the glass shows, in forms for tests and for people.

pub(super) mod film;
pub(super) mod font;
pub(super) mod photo;
mod picture;
pub(super) mod rom;
mod scene;

pub use picture::Picture;
pub(super) use scene::Scene;
