//! Which DDRAM cell lands where on the glass.

use std::vec::Vec;

use super::{LINE_CELLS, SPACE, St7066u};
use crate::sim::module::{CELL_WIDTH, CELLS};
use crate::sim::view::font::{self, Glyph};
use crate::sim::{Module, Picture};

const FULL_ROW: u8 = 0x1F;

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
        match (self.registers.display_on, self.registers.two_lines) {
            (true, true) => Some(line * LINE_CELLS + shifted % LINE_CELLS),
            (true, false) if line == 0 => Some(shifted % CELLS),
            _ => None,
        }
    }

    fn code_at(&self, module: &Module, column: u8, row: u8) -> u8 {
        self.cell_at(module, column, row).map_or(SPACE, |cell| self.ddram[usize::from(cell)])
    }

    pub fn codes(&self, module: &Module) -> Vec<u8> {
        places(module).map(|(column, row)| self.code_at(module, column, row)).collect()
    }

    pub fn cursor(&self, module: &Module) -> Option<(u8, u8)> {
        let is_shown: bool = self.registers.cursor || self.registers.blink;
        let cell: u8 = self.addressed_cell().filter(|_| is_shown)?;
        places(module).find(|&(column, row)| self.cell_at(module, column, row) == Some(cell))
    }

    pub fn glyph(&self, slot: u8) -> Glyph {
        core::array::from_fn(|row| self.cgram[8 * usize::from(slot) + row] & FULL_ROW)
    }

    pub(super) fn draw(&self, module: &Module) -> Picture {
        let underlined: Option<(u8, u8)> = self.cursor(module).filter(|_| self.registers.cursor);
        let mut columns = [0_u64; CELLS as usize * CELL_WIDTH as usize];
        for (column, row) in places(module) {
            let mut glyph: Glyph = match self.code_at(module, column, row) {
                code @ 0x00..=0x0F => self.glyph(code % 8),
                code => font::glyph(module.rom, code),
            };
            if underlined == Some((column, row)) {
                glyph[7] = FULL_ROW;
            }
            let left: usize = usize::from(column) * CELL_WIDTH as usize;
            for (pixels, bit) in columns[left..].iter_mut().zip((0..CELL_WIDTH).rev()) {
                for (dots, y) in glyph.iter().zip(8 * row..) {
                    *pixels |= u64::from(dots >> bit & 1) << y;
                }
            }
        }
        let (width, height): (u32, u32) = module.size();
        Picture::from_columns(width, height, |x| columns[x])
    }
}

/// Every column and row of the glass, in reading order.
fn places(module: &Module) -> impl Iterator<Item = (u8, u8)> {
    (0..module.rows).flat_map(|row| (0..module.columns).map(move |column| (column, row)))
}
