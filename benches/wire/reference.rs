//! The pictures that each subject must show, and the fewest bytes that can send them.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use newhaven_lcd::sim::Picture;

use crate::common::scenes::{FRAMES, Scene};

struct Plain([[bool; 128]; 64]);

impl OriginDimensions for Plain {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Plain {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if self.bounding_box().contains(point) {
                self.0[point.y as usize][point.x as usize] = color.is_on();
            }
        }
        Ok(())
    }
}

/// Frames 0 to `FRAMES`.
pub fn pictures(scene: Scene) -> Vec<Picture> {
    let mut plain = Plain([[false; 128]; 64]);
    let picture = |frame: u32| {
        let Ok(()) = scene.draw(&mut plain, frame);
        Picture::from_fn(128, 64, |x, y| plain.0[y as usize][x as usize])
    };
    (0..=FRAMES).map(picture).collect()
}

/// For each page with changes, 1 byte, then 2 and the length for each run; runs at most 2 apart are joined.
pub fn floor(before: &Picture, after: &Picture) -> usize {
    let page_cost = |page: u32| {
        let differs =
            |&x: &u32| (8 * page..8 * page + 8).any(|y| before.pixel(x, y) != after.pixel(x, y));
        let changed: Vec<u32> = (0..128).filter(differs).collect();
        let runs = changed.chunk_by(|left, right| right - left <= 3);
        usize::from(!changed.is_empty())
            + runs.map(|run| 3 + (run[run.len() - 1] - run[0]) as usize).sum::<usize>()
    };
    (0..8).map(page_cost).sum()
}
