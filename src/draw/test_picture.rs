//! A picture in which any turn, mirroring or offset stands out.

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

use super::Painter;
use crate::buffer::surface::{Edit, Surface};

/// The stem and two arms of an F on a grid of 3x5: x, y, width and height.
const LETTER_F: [[u32; 4]; 3] = [[0, 0, 1, 5], [0, 0, 3, 1], [0, 2, 2, 1]];

fn area(x: u32, y: u32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x as i32, y as i32), Size::new(width, height))
}

impl<S: Surface> Painter<'_, S> {
    pub(super) fn test_picture(&mut self) {
        let Size { width, height } = self.size();
        self.surface.fill(0xFF);
        self.edit_area(&area(1, 1, width.saturating_sub(2), height.saturating_sub(2)), Edit::CLEAR);

        let unit: u32 = (width.min(height) / 8).max(1);
        let margin: u32 = unit.max(2);
        for [x, y, across, down] in LETTER_F.map(|stroke| stroke.map(|units| units * unit)) {
            self.edit_area(&area(margin + x, margin + y, across, down), Edit::SET);
        }

        // Single pixels show swapped or stuck data lines.
        let side: u32 = 3 * unit;
        let board: Rectangle = area(
            width.saturating_sub(margin + side),
            height.saturating_sub(margin + side),
            side,
            side,
        );
        board
            .points()
            .filter(|point| (point.x + point.y) % 2 == 0)
            .for_each(|point| self.edit_pixel(point, Edit::SET));
    }
}
