//! The same scenes, pixel for pixel, drawn with the crate's own text and bitmap calls.

use core::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{MonoFont, ascii};
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::{Bitmap, Canvas, Font, Ink, RowMajor};

use super::scenes::{self, MENU_ITEMS, Scene};

/// The first 95 glyphs of embedded-graphics' ASCII sheets.
const ASCII: &[core::ops::RangeInclusive<char>] = &[' '..='~'];

static PICTURES: [[u8; 1024]; 2] = [
    RowMajor::msb_first(&scenes::noise(0x00), 128).to_bitmap().unwrap(),
    RowMajor::msb_first(&scenes::noise(0xFF), 128).to_bitmap().unwrap(),
];

/// Firmware would convert these in constants, but embedded-graphics does not expose its fonts' bytes.
pub struct Art {
    small: [u8; Font::byte_len(95, 6, 10)],
    large: [u8; Font::byte_len(95, 10, 20)],
    ball: [u8; Bitmap::byte_len(16, 16)],
}

/// Row-major bytes for a picture whose width is a multiple of 8.
fn rows<const N: usize>(width: u32, is_lit: impl Fn(Point) -> bool) -> [u8; N] {
    let point = |bit: usize| Point::new((bit as u32 % width) as i32, (bit as u32 / width) as i32);
    core::array::from_fn(|byte| {
        (0..8).fold(0, |bits, bit| bits << 1 | u8::from(is_lit(point(8 * byte + bit))))
    })
}

fn glyphs<const SHEET: usize, const N: usize>(font: &MonoFont<'_>) -> [u8; N] {
    let (width, Size { width: glyph_width, height }) =
        (font.image.size().width, font.character_size);
    let sheet: [u8; SHEET] = rows(width, |point| font.image.pixel(point) == Some(On));
    RowMajor::msb_first(&sheet, width as u16).to_glyphs(glyph_width as u8, height as u8).unwrap()
}

impl Art {
    // Its temporaries must be off the 16 KB stack before a driver goes on.
    #[inline(never)]
    pub fn convert() -> Self {
        let ball: [u8; 32] =
            rows(16, |point| scenes::ball(0).contains(point + scenes::ball(0).top_left));
        Self {
            small: glyphs::<{ 96 * 60 / 8 }, 1140>(&ascii::FONT_6X10),
            large: glyphs::<{ 160 * 120 / 8 }, 2850>(&ascii::FONT_10X20),
            ball: RowMajor::msb_first(&ball, 16).to_bitmap().unwrap(),
        }
    }

    pub fn scenes(&self) -> NativeScenes<'_> {
        NativeScenes {
            small: Font::new(&self.small, 6, 10, ASCII).unwrap(),
            large: Font::new(&self.large, 10, 20, ASCII).unwrap(),
            ball: Bitmap::new(&self.ball, 16, 16).unwrap(),
            pictures: PICTURES.each_ref().map(|bytes| Bitmap::new(bytes, 128, 64).unwrap()),
        }
    }
}

pub struct NativeScenes<'a> {
    small: Font<'a>,
    large: Font<'a>,
    ball: Bitmap<'a>,
    pictures: [Bitmap<'a>; 2],
}

impl NativeScenes<'_> {
    pub fn draw(&self, scene: Scene, d: &mut impl Canvas, frame: u32) -> Result<(), Infallible> {
        match scene {
            Scene::Idle => self.clock(d, 0)?,
            Scene::Clock => self.clock(d, frame)?,
            Scene::Menu => self.menu(d, frame)?,
            Scene::Fields if frame == 0 => {
                self.clock(d, 0)?;
                self.fields(d, 0);
            }
            Scene::Fields => self.fields(d, frame),
            Scene::Sprite if frame == 0 => scene.draw(d, 0)?,
            Scene::Sprite => {
                d.draw_bitmap(&self.ball, scenes::ball(frame - 1).top_left, Ink::Erase);
                d.draw_bitmap(&self.ball, scenes::ball(frame).top_left, Ink::Transparent);
            }
            Scene::Chart => {
                d.clear(Off)?;
                d.draw_text("Pressure", &self.small, Point::zero(), Ink::Transparent);
                scenes::trace(d, frame)?;
            }
            Scene::Image => {
                d.draw_bitmap(&self.pictures[frame as usize % 2], Point::zero(), Ink::Opaque)
            }
        }
        Ok(())
    }

    fn clock(&self, d: &mut impl Canvas, seconds: u32) -> Result<(), Infallible> {
        d.clear(Off)?;
        scenes::border(d)?;
        d.draw_text("Boiler room", &self.small, Point::new(4, 3), Ink::Transparent);
        d.draw_text(
            scenes::ascii(&scenes::time_of_day(seconds)),
            &self.large,
            Point::new(24, 20),
            Ink::Transparent,
        );
        d.draw_text("21.5 C   48 %RH", &self.small, Point::new(4, 50), Ink::Transparent);
        Ok(())
    }

    fn menu(&self, d: &mut impl Canvas, frame: u32) -> Result<(), Infallible> {
        d.clear(Off)?;
        for (row, item) in (0..).zip(MENU_ITEMS) {
            let (selected, top) = (frame % 5 == row, 2 + 12 * row as i32);
            if selected {
                d.set_area(&Rectangle::new(Point::new(0, top), Size::new(128, 12)), On);
            }
            d.draw_text(
                item,
                &self.small,
                Point::new(4, top + 1),
                if selected { Ink::Erase } else { Ink::Transparent },
            );
        }
        Ok(())
    }

    fn fields(&self, d: &mut impl Canvas, frame: u32) {
        for (x, value) in [(4, frame), (100, 9999 - 3 * frame)] {
            d.draw_text(
                scenes::ascii(&scenes::digits::<4>(value)),
                &self.small,
                Point::new(x, 39),
                Ink::Opaque,
            );
        }
    }
}
