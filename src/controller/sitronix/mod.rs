//! The ST7565R and its relatives.

pub(crate) mod command;
pub(crate) mod presets;
pub mod st7565r;
pub mod st7567;
pub mod uc1701;
