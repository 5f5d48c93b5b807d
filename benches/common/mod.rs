//! What both benchmarks draw.

pub mod native;
pub mod peer;
pub mod scenes;
