//! A character display as a [`Screen`].

use core::ops::Range;

use super::cell::Cell;
use super::face::Face;
use super::lcd::CharacterLcd;
use super::spelling::Alphabet;
use crate::bus::BusType;
use crate::spec::CharacterPanel;
use crate::text::{Grid, LineStyle, Medium, Patch, Row, Screen, Text, TextLine, Unit};

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Screen
    for CharacterLcd<P, B, CONTROLLERS>
{
    fn row(&mut self, index: u8) -> Row<'_> {
        Row::new(self, index)
    }

    fn row_count(&self) -> u8 {
        P::SPEC.rows
    }
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Medium
    for CharacterLcd<P, B, CONTROLLERS>
{
    fn grid(&self) -> Grid {
        let unit = if P::SPEC.is_ascii_only { Unit::AsciiCell } else { Unit::Cell };
        Grid { unit, width: P::SPEC.columns.into(), height: P::SPEC.rows.into(), row_height: 1 }
    }

    fn width_of(&self, text: &dyn Text, style: &LineStyle, room: i32) -> i32 {
        let alphabet = const { &Alphabet::of::<P>() };
        let face =
            Face { alphabet, source: &self.wanted.glyph_source, line_height: 1, enlarger: None };
        let mut line = TextLine::new(text, &face, style, room);
        line.take_first();
        line.width()
    }

    fn write(&mut self, patch: &Patch, columns: Range<i32>, text: &dyn Text, style: &LineStyle) {
        self.fill(patch);
        let width = columns.end - columns.start;
        let mut field = self.field(columns.start as u8, patch.rows.start as u8, width as u8);
        field.layout.line = *style;
        field.show(text);
    }

    #[inline(never)]
    fn fill(&mut self, patch: &Patch) {
        for row in patch.rows.clone() {
            for column in patch.columns.clone() {
                self.wanted.set(column as u8, row as u8, Cell::BLANK);
            }
        }
    }
}
