//! Where the cells of character glass are in one controller's RAM.

pub(crate) const DDRAM_CELLS: u8 = 80;
/// The lines share these addresses evenly, and each has its cells at the start of its share.
const DDRAM_ADDRESSES: u8 = 128;

/// One controller's part of the glass. Its RAM has 80 cells in one, two or four *lines*, and the
/// shift instruction turns each line like a ring.
///
/// There are two ways to count those cells, both line after line. An *index* starts each line at the
/// left edge of the screen, wherever the shift has put that. A *RAM cell* starts where the RAM does.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RamMap {
    pub columns: u8,
    pub rows: u8,
    pub lines: u8,
    /// The cells in a line.
    pub line_cells: u8,
    /// The one row is two lines side by side. Its indices run on from one half into the other.
    pub is_split: bool,
}

impl RamMap {
    /// The cells in the ring that text moves round. A split row is one, though it is on two lines.
    pub(crate) const fn ring_cells(self) -> u8 {
        if self.is_split { DDRAM_CELLS } else { self.line_cells }
    }

    /// The columns of a row, with those off screen that belong to no other row.
    pub(crate) const fn stored_columns(self) -> u8 {
        if self.rows > self.lines { self.columns } else { self.ring_cells() }
    }

    /// With four rows on two lines, rows 2 and 3 continue the lines of rows 0 and 1.
    pub(crate) const fn index(self, column: u8, row: u8) -> u8 {
        row % self.lines * self.line_cells + row / self.lines * self.columns + column
    }

    /// The controller's shift, for text that is `shift` cells round its ring.
    pub(crate) const fn line_shift(self, shift: u8) -> u8 {
        if self.is_split && shift >= self.line_cells { shift - self.line_cells } else { shift }
    }

    /// The RAM cell for an index, if that is on show.
    pub(crate) const fn ram_cell(self, index: u8, line_shift: u8) -> Option<u8> {
        let (indices_per_line, shown_per_line) = if self.is_split {
            (self.columns / 2, self.columns / 2)
        } else if self.rows > self.lines {
            (self.line_cells, 2 * self.columns)
        } else {
            (self.line_cells, self.columns)
        };
        // Small processors have no division.
        let (mut line, mut offset) = (0, index);
        while offset >= indices_per_line && line + 1 < self.lines {
            line += 1;
            offset -= indices_per_line;
        }
        if offset >= shown_per_line || (line >= self.rows && !self.is_split) {
            return None;
        }
        offset += line_shift;
        if offset >= self.line_cells {
            offset -= self.line_cells;
        }
        Some(line * self.line_cells + offset)
    }

    /// The RAM cell after the last of this one's line.
    pub(crate) const fn line_end(self, ram_cell: u8) -> u8 {
        (ram_cell / self.line_cells + 1) * self.line_cells
    }

    pub(crate) const fn address(self, ram_cell: u8) -> u8 {
        let unused_per_line = DDRAM_ADDRESSES / self.lines - self.line_cells;
        ram_cell + ram_cell / self.line_cells * unused_per_line
    }
}
