//! Panels by name.

mod character;
mod graphic;
mod newhaven;

pub use character::*;
pub use graphic::*;
pub use newhaven::*;
