//! The ST7565R and its relatives: one chip with its own power circuits, which is never busy.

pub(crate) mod chips;
pub(crate) mod command;
pub(crate) mod family;
mod glass;
pub(crate) mod presets;
pub mod st7565r;
pub mod st7567;
pub mod uc1701;
pub(crate) mod voltage;
