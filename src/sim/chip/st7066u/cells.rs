//! Which DDRAM cell lands where on the glass.

use super::{LINE_CELLS, St7066u};
use crate::sim::Module;
use crate::sim::chip::scan::CharacterChip;
use crate::sim::module::CELLS;
use crate::sim::view::rom::CharacterSet;

impl St7066u {
    /// The DDRAM cell that shows at a place, or `None` if that place is not scanned.
    fn cell_at(&self, module: &Module, column: u8, row: u8) -> Option<u8> {
        let half: u8 = module.columns / 2;
        let (line, offset): (u8, u8) = if module.split_row {
            (column / half, column % half)
        } else {
            // Rows 2 and 3 are the continuation of rows 0 and 1.
            (row % 2, column + row / 2 * module.columns)
        };
        let shifted: u8 = offset + self.registers.shift;
        match (self.is_lit(), self.registers.two_lines) {
            (true, true) => Some(line * LINE_CELLS + shifted % LINE_CELLS),
            (true, false) if line == 0 => Some(shifted % CELLS),
            _ => None,
        }
    }
}

impl CharacterChip for St7066u {
    fn code_at(&self, module: &Module, column: u8, row: u8) -> Option<(u8, bool)> {
        let cell = self.cell_at(module, column, row)?;
        Some((self.ddram[usize::from(cell)], self.addressed_cell() == Some(cell)))
    }

    fn character_set(&self, module: &Module) -> CharacterSet {
        CharacterSet::of(module)
    }

    fn glyph_ram(&self) -> &[u8] {
        &self.cgram
    }
}
