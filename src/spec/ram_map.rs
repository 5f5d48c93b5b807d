//! Where the cells of character glass are in one controller's RAM.

pub(crate) const DDRAM_CELLS: u8 = 80;
const LINE_CELLS: u8 = DDRAM_CELLS / 2;
const SECOND_LINE_ADDRESS: u8 = 0x40;

/// One controller's part of the glass.
///
/// An *index* counts its 80 cells as if there were no shift. A *RAM cell* counts them as the
/// controller holds them, the first line and then the second.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub columns: u8,
    pub rows: u8,
    pub split_row: bool,
}

impl Layout {
    pub(crate) const fn two_lines(self) -> bool {
        self.rows > 1 || self.split_row
    }

    /// The cells in a line of RAM, which is the ring that the shift instruction turns.
    pub(crate) const fn line_cells(self) -> u8 {
        if self.two_lines() { LINE_CELLS } else { DDRAM_CELLS }
    }

    /// The cells in the ring that text moves round. A split row is one, though it is on two lines.
    pub(crate) const fn ring(self) -> u8 {
        if self.rows > 1 { LINE_CELLS } else { DDRAM_CELLS }
    }

    /// The columns of a row, with those off screen that belong to no other row.
    pub(crate) const fn stored_columns(self) -> u8 {
        if self.rows == 4 { self.columns } else { self.ring() }
    }

    /// The first eight cells of the top row, less those that the glass lacks.
    pub(crate) const fn drawable(self) -> u8 {
        if self.columns < 8 { (1 << self.columns) - 1 } else { u8::MAX }
    }

    /// Rows 2 and 3 continue the lines of rows 0 and 1.
    pub(crate) const fn index(self, column: u8, row: u8) -> u8 {
        row % 2 * LINE_CELLS + row / 2 * self.columns + column
    }

    /// The controller's shift, for text that is shifted by `shift`.
    pub(crate) const fn line_shift(self, shift: u8) -> u8 {
        if self.split_row && shift >= LINE_CELLS { shift - LINE_CELLS } else { shift }
    }

    /// The index at which the second line starts, and how many cells of each line are on show.
    const fn second_line_and_shown(self) -> (usize, usize) {
        let (columns, line) = (self.columns as usize, self.line_cells() as usize);
        match (self.split_row, self.rows) {
            (true, _) => (columns / 2, columns / 2),
            (_, 4) => (line, 2 * columns),
            _ => (line, columns),
        }
    }

    /// The RAM cell for an index, if that is on show.
    #[inline(always)]
    pub(crate) const fn ram_cell(self, index: usize, line_shift: u8) -> Option<usize> {
        let ((second_line, shown), line) =
            (self.second_line_and_shown(), self.line_cells() as usize);
        let (mut end, mut offset) = (line, index);
        if index >= second_line {
            (end, offset) = (2 * line, index - second_line);
        }
        let cell = end + offset + line_shift as usize - line;
        if offset >= shown {
            None
        } else if cell < end {
            Some(cell)
        } else {
            Some(cell - line)
        }
    }

    /// How many cells from this one on are on show, and follow each other in RAM.
    pub(crate) fn in_a_row(self, index: usize, ram_cell: usize) -> usize {
        let ((second_line, shown), line) = (self.second_line_and_shown(), self.line_cells().into());
        let from = |start: usize, place: usize| place.checked_sub(start).unwrap_or(place);
        (shown - from(second_line, index)).min(line - from(line, ram_cell))
    }

    #[inline(always)]
    pub(crate) const fn shows(self, ram_cell: usize, line_shift: u8) -> bool {
        let ((_, shown), line) = (self.second_line_and_shown(), self.line_cells() as usize);
        let shifted = if ram_cell < line { ram_cell } else { ram_cell - line };
        let offset = shifted + if shifted < line_shift as usize { line } else { 0 };
        shown == line || offset - (line_shift as usize) < shown
    }

    pub(crate) const fn address_of(self, ram_cell: usize) -> u8 {
        match (ram_cell as u8).checked_sub(LINE_CELLS) {
            Some(offset) if self.two_lines() => SECOND_LINE_ADDRESS + offset,
            _ => ram_cell as u8,
        }
    }
}
