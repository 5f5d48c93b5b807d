//! All that the eye sees of a module.

use std::vec::Vec;

use super::Picture;
use crate::sim::module::{CELL_HEIGHT, CELL_WIDTH};

/// Each phase of a blinking cursor.
pub const BLINK_NS: u64 = 400_000_000;

#[derive(Clone, PartialEq)]
pub struct Scene {
    pub glass: Picture,
    pub is_backlit: bool,
    /// The column and row of each blinking cell.
    pub blinking: Vec<(u8, u8)>,
}

impl Scene {
    /// The still scene at one moment: blinking cells are solid in every other phase.
    pub fn at(&self, time_ns: u64) -> Self {
        let solid: &[(u8, u8)] = if time_ns / BLINK_NS % 2 == 1 { &self.blinking } else { &[] };
        let glass = Picture::from_fn(self.glass.width(), self.glass.height(), |x, y| {
            let cell = ((x / CELL_WIDTH) as u8, (y / CELL_HEIGHT) as u8);
            self.glass.pixel(x, y) || solid.contains(&cell)
        });
        Self { glass, is_backlit: self.is_backlit, blinking: Vec::new() }
    }
}
