//! The KS0108 and its equals.

pub mod command;
pub(crate) mod presets;
