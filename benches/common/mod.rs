//! What both benchmarks draw.

pub mod menu;
pub mod native;
pub mod peer;
pub mod scenes;
