//! Panels by name.

mod graphic;
mod newhaven;

pub use graphic::*;
pub use newhaven::*;
