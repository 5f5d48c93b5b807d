//! A picture in which any turn, mirroring or offset stands out.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

use super::Canvas;

/// The stem and two arms of an F on a grid of 3x5: x, y, width and height.
const LETTER_F: [[u32; 4]; 3] = [[0, 0, 1, 5], [0, 0, 3, 1], [0, 2, 2, 1]];

pub(super) fn draw(canvas: &mut (impl Canvas + ?Sized)) {
    let Rectangle { top_left, size: Size { width, height } } = canvas.bounding_box();
    let area = |x: u32, y: u32, width: u32, height: u32| {
        Rectangle::new(top_left + Point::new(x as i32, y as i32), Size::new(width, height))
    };
    let Ok(()) = canvas.clear(On);
    canvas.set_area(&area(1, 1, width.saturating_sub(2), height.saturating_sub(2)), Off);

    let unit = (width.min(height) / 8).max(1);
    let margin = unit.max(2);
    for [x, y, across, down] in LETTER_F.map(|stroke| stroke.map(|units| units * unit)) {
        canvas.set_area(&area(margin + x, margin + y, across, down), On);
    }

    // Single pixels show swapped or stuck data lines.
    let side = 3 * unit;
    area(width.saturating_sub(margin + side), height.saturating_sub(margin + side), side, side)
        .points()
        .filter(|point| (point.x + point.y) % 2 == 0)
        .for_each(|point| canvas.set_pixel(point, On));
}
