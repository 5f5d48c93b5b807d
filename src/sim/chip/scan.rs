//! What character glass shows, whichever controllers drive it.

use std::vec::Vec;

use super::Model;
use crate::sim::module::{CELL_WIDTH, CELLS};
use crate::sim::view::font::{self, Glyph};
use crate::sim::view::rom::CharacterSet;
use crate::sim::{Module, Picture};

const FULL_ROW: u8 = 0x1F;

pub trait CharacterChip: Model {
    /// The code at a place, and whether the address counter is there; `None` if it is not scanned.
    fn code_at(&self, module: &Module, column: u8, row: u8) -> Option<(u8, bool)>;

    fn character_set(&self, module: &Module) -> CharacterSet;

    fn glyph_ram(&self) -> &[u8];

    fn glyph(&self, slot: u8) -> Glyph {
        core::array::from_fn(|row| self.glyph_ram()[8 * usize::from(slot) + row] & FULL_ROW)
    }
}

/// One cell of the glass.
pub struct Shown {
    pub place: (u8, u8),
    pub code: u8,
    pub set: CharacterSet,
    pub custom_glyph: Option<Glyph>,
    pub is_underlined: bool,
    pub blinks: bool,
}

/// Every cell, in reading order. Graphic glass has none.
pub fn cells(controller: &dyn Model, module: &Module) -> Vec<Shown> {
    let chips = controller.characters();
    let mut cells = Vec::new();
    for (chip, first_row) in chips.iter().zip([0, 2]) {
        let (registers, set) = (chip.registers(), chip.character_set(module));
        for row in 0..module.rows / chips.len() as u8 {
            cells.extend((0..module.columns).map(|column| {
                let (code, has_cursor) = chip.code_at(module, column, row).unwrap_or((b' ', false));
                Shown {
                    place: (column, first_row + row),
                    code,
                    set,
                    custom_glyph: set.slot(code).map(|slot| chip.glyph(slot)),
                    is_underlined: has_cursor && registers.cursor,
                    blinks: has_cursor && registers.blink,
                }
            }));
        }
    }
    cells
}

pub fn cursor(cells: &[Shown]) -> Option<(u8, u8)> {
    cells.iter().find(|cell| cell.is_underlined || cell.blinks).map(|cell| cell.place)
}

/// The cells that blink: one for each chip at most.
pub fn blinking(cells: &[Shown]) -> Vec<(u8, u8)> {
    cells.iter().filter(|cell| cell.blinks).map(|cell| cell.place).collect()
}

/// Draws each cell as `finish` leaves its shape.
pub fn draw(controller: &dyn Model, module: &Module, finish: impl Fn(&mut Glyph)) -> Picture {
    let mut columns = [0_u64; CELLS as usize * CELL_WIDTH as usize];
    for cell in cells(controller, module) {
        let mut glyph = cell.custom_glyph.unwrap_or_else(|| font::glyph(cell.set.rom, cell.code));
        if cell.is_underlined {
            glyph[7] = FULL_ROW;
        }
        finish(&mut glyph);
        let (column, row) = cell.place;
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
