//! Which DDRAM cell lands where on the glass.

use std::vec::Vec;

use super::{LINE_CELLS, SPACE, St7066u};
use crate::sim::module::{CELL_WIDTH, CELLS};
use crate::sim::view::font::{self, Glyph};
use crate::sim::view::rom::CharacterSet;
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
        match (self.is_lit(), self.registers.two_lines) {
            (true, true) => Some(line * LINE_CELLS + shifted % LINE_CELLS),
            (true, false) if line == 0 => Some(shifted % CELLS),
            _ => None,
        }
    }

    fn code_at(&self, module: &Module, column: u8, row: u8) -> u8 {
        self.cell_at(module, column, row).map_or(SPACE, |cell| self.ddram[usize::from(cell)])
    }

    fn has_cursor_at(&self, module: &Module, column: u8, row: u8) -> bool {
        (self.registers.cursor || self.registers.blink)
            && self
                .cell_at(module, column, row)
                .is_some_and(|cell| Some(cell) == self.addressed_cell())
    }

    pub fn glyph(&self, slot: u8) -> Glyph {
        core::array::from_fn(|row| self.cgram[8 * usize::from(slot) + row] & FULL_ROW)
    }
}

/// The chip that drives a row of the glass, and that row's number among the chip's own.
fn driver_of(chips: &[St7066u], row: u8) -> (&St7066u, u8) {
    match chips {
        [_, lower] if row >= 2 => (lower, row - 2),
        _ => (&chips[0], row),
    }
}

pub fn codes(chips: &[St7066u], module: &Module) -> Vec<u8> {
    let code = |(column, row)| {
        let (chip, own_row) = driver_of(chips, row);
        chip.code_at(module, column, own_row)
    };
    places(module).map(code).collect()
}

/// The custom glyph that shows in a cell, if one does.
pub fn custom_glyph(chips: &[St7066u], module: &Module, column: u8, row: u8) -> Option<Glyph> {
    let (chip, own_row) = driver_of(chips, row);
    let code = chip.code_at(module, column, own_row);
    CharacterSet::of(module).slot(code).map(|slot| chip.glyph(slot))
}

pub fn cursor(chips: &[St7066u], module: &Module) -> Option<(u8, u8)> {
    places(module).find(|&(column, row)| {
        let (chip, own_row) = driver_of(chips, row);
        chip.has_cursor_at(module, column, own_row)
    })
}

/// The cells that blink: one for each chip at most.
pub fn blinking(chips: &[St7066u], module: &Module) -> Vec<(u8, u8)> {
    if !chips.iter().any(|chip| chip.registers.blink) {
        return Vec::new();
    }
    let blinks = |&(column, row): &(u8, u8)| {
        let (chip, own_row) = driver_of(chips, row);
        chip.registers.blink && chip.has_cursor_at(module, column, own_row)
    };
    places(module).filter(blinks).collect()
}

pub fn draw(chips: &[St7066u], module: &Module) -> Picture {
    let mut columns = [0_u64; CELLS as usize * CELL_WIDTH as usize];
    for (column, row) in places(module) {
        let (chip, own_row) = driver_of(chips, row);
        let mut glyph = custom_glyph(chips, module, column, row)
            .unwrap_or_else(|| font::glyph(module.rom, chip.code_at(module, column, own_row)));
        if chip.registers.cursor && chip.has_cursor_at(module, column, own_row) {
            glyph[7] = FULL_ROW;
        }
        let left = usize::from(column) * CELL_WIDTH as usize;
        for (pixels, bit) in columns[left..].iter_mut().zip((0..CELL_WIDTH).rev()) {
            for (dots, y) in glyph.iter().zip(8 * row..) {
                *pixels |= u64::from(dots >> bit & 1) << y;
            }
        }
    }
    let (width, height) = module.size();
    Picture::from_columns(width, height, |x| columns[x])
}

/// Every column and row of the glass, in reading order.
fn places(module: &Module) -> impl Iterator<Item = (u8, u8)> {
    (0..module.rows).flat_map(|row| (0..module.columns).map(move |column| (column, row)))
}
