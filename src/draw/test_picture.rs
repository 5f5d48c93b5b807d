//! A picture in which any turn, mirroring or offset stands out.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

/// The stem and two arms of an F on a grid of 3x5: x, y, width and height.
const LETTER_F: [[u32; 4]; 3] = [[0, 0, 1, 5], [0, 0, 3, 1], [0, 2, 2, 1]];

pub(super) fn draw(
    canvas: &mut (impl DrawTarget<Color = BinaryColor, Error = Infallible> + ?Sized),
) {
    let Rectangle { top_left, size: Size { width, height } } = canvas.bounding_box();
    let area = |x: u32, y: u32, width: u32, height: u32| {
        Rectangle::new(top_left + Point::new(x as i32, y as i32), Size::new(width, height))
    };
    let Ok(()) = canvas.clear(On);
    let Ok(()) =
        canvas.fill_solid(&area(1, 1, width.saturating_sub(2), height.saturating_sub(2)), Off);

    let unit = (width.min(height) / 8).max(1);
    let margin = unit.max(2);
    for [x, y, across, down] in LETTER_F.map(|stroke| stroke.map(|units| units * unit)) {
        let Ok(()) = canvas.fill_solid(&area(margin + x, margin + y, across, down), On);
    }

    // Single pixels show swapped or stuck data lines.
    let side = 3 * unit;
    let corner =
        area(width.saturating_sub(margin + side), height.saturating_sub(margin + side), side, side);
    let lit = corner.points().filter(|point| (point.x + point.y) % 2 == 0);
    let Ok(()) = canvas.draw_iter(lit.map(|point| Pixel(point, On)));
}
