//! The KS0108 and its equals: chips of 64 columns side by side, each busy after every byte.

pub(crate) mod chip;
pub mod command;
mod family;
pub(crate) mod presets;
