//! Which DDRAM cell lands where on the glass, and which way up.

use super::Us2066;
use crate::sim::chip::scan::{self, CharacterChip};
use crate::sim::module::CELL_WIDTH;
use crate::sim::view::rom::CharacterSet;
use crate::sim::{Module, Picture};

impl Us2066 {
    /// Whether the screen is mirrored from left to right, and from top to bottom.
    fn mirroring(&self, module: &Module) -> (bool, bool) {
        (
            self.registers.segments_reversed != module.segments_reversed,
            self.registers.commons_reversed != module.commons_reversed,
        )
    }

    /// The cells by which a line has moved to the left. A scroll is rounded up to whole cells.
    fn offset_of(&self, line: u8) -> u8 {
        let (shift, oled) = (self.registers.shift, &self.registers.oled);
        let has_line = |lines: u8| lines >> line & 1 != 0;
        match oled.shifts_by_line {
            true if has_line(oled.shifting_lines) => shift,
            true => 0,
            false if has_line(oled.scrolling_lines) => {
                shift + oled.scroll.div_ceil(CELL_WIDTH as u8)
            }
            false => shift,
        }
    }

    pub(super) fn draw(&self, module: &Module) -> Picture {
        let (across, down) = self.mirroring(module);
        let is_inverted = self.registers.inverted && self.registers.display_on;
        scan::draw(self, module, |glyph| {
            if down {
                glyph.reverse();
            }
            for dots in glyph {
                let shown = if across { dots.reverse_bits() >> (8 - CELL_WIDTH) } else { *dots };
                *dots = if is_inverted { !shown } else { shown };
            }
        })
    }
}

impl CharacterChip for Us2066 {
    fn code_at(&self, module: &Module, column: u8, row: u8) -> Option<(u8, bool)> {
        let (across, down) = self.mirroring(module);
        let column = if across { module.columns - 1 - column } else { column };
        let line = if down { module.rows - 1 - row } else { row };
        let (length, _) = self.line_layout();
        (self.registers.display_on && line < self.lines()).then(|| {
            let cell = line * length + (column + self.offset_of(line)) % length;
            (self.ddram[usize::from(cell)], self.addressed_cell() == Some(cell))
        })
    }

    fn character_set(&self, _: &Module) -> CharacterSet {
        CharacterSet::of_us2066(self.registers.oled.font)
    }

    fn glyph_ram(&self) -> &[u8] {
        &self.cgram
    }
}
