//! The real drivers, of either kind, behind one trait.

use std::boxed::Box;
use std::error::Error;
use std::fmt::Write;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, Pixel};

use crate::bus::Bus;
use crate::sim::{Line, Simulator};
use crate::spec::CharacterPanel;
use crate::spec::graphic::GraphicPanel;
use crate::{Canvas, CharacterLcd, Console, Font, GraphicLcd, Rotation};

type GlyphSets = &'static [Font<'static>];
type Outcome = Result<(), Box<dyn Error>>;

/// What one flush brings to the screen.
pub enum Content<'a> {
    TestPicture,
    /// Drawn over what is there.
    Pixels(Vec<Pixel<BinaryColor>>),
    /// In place of what is there.
    Text(&'a str, &'a Font<'a>),
    /// Text for a character panel, in which `\0` is this glyph.
    Cells(String, [u8; 8]),
}

pub trait Driver {
    /// A graphic panel takes the rotation, and a character panel the glyph sets.
    fn start(&mut self, sim: &Simulator, rotation: Rotation, sets: GlyphSets) -> Outcome;
    fn show(&mut self, content: Content<'_>) -> Outcome;
}

impl<P: GraphicPanel, B: Bus<Error: 'static>> Driver for GraphicLcd<P, B> {
    fn start(&mut self, sim: &Simulator, rotation: Rotation, _: GlyphSets) -> Outcome {
        self.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
        self.set_rotation(rotation);
        Ok(())
    }

    fn show(&mut self, content: Content<'_>) -> Outcome {
        match content {
            Content::TestPicture => self.draw_test_picture(),
            Content::Pixels(pixels) => self.draw_iter(pixels)?,
            Content::Text(text, font) => {
                self.clear_screen();
                Console::new(font).on(self).write_str(text)?;
            }
            Content::Cells(..) => return Err("a graphic panel has no cells".into()),
        }
        Ok(self.flush()?)
    }
}

impl<P: CharacterPanel, B: Bus<Error: 'static>, const CHIPS: usize> Driver
    for CharacterLcd<P, B, CHIPS>
{
    fn start(&mut self, _: &Simulator, _: Rotation, sets: GlyphSets) -> Outcome {
        self.set_glyph_sets(sets);
        Ok(self.init()?)
    }

    fn show(&mut self, content: Content<'_>) -> Outcome {
        match content {
            Content::TestPicture => self.draw_test_picture(),
            Content::Pixels(pixels) => self.draw_iter(pixels)?,
            Content::Text(text, _) => {
                self.clear_screen();
                self.write_str(text)?;
            }
            Content::Cells(text, glyph) => {
                self.set_glyph(0, glyph)?;
                self.write_str(&text)?;
            }
        }
        Ok(self.flush()?)
    }
}
