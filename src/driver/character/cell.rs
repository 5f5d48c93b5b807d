//! What one cell should show.

/// The controller can hold eight glyphs besides those in its ROM. Codes 0 to 7 show them.
pub(super) const GLYPH_SLOTS: usize = 8;
pub(super) const CELL_COLUMNS: usize = 5;
pub(super) const CELL_ROWS: usize = 8;
/// Codes below this may show a slot: on most controllers `08..=0F` repeat `00..=07`.
pub(super) const FIRST_ROM_CODE: u8 = 0x10;
/// The code for what can't be shown.
pub(super) const REPLACEMENT: u8 = b'?';

/// The rows of a cell, top first, with bit 4 leftmost.
pub(super) type Glyph = [u8; CELL_ROWS];

/// The columns of a cell, left first, with bit 0 on top.
pub(super) type Columns = [u8; CELL_COLUMNS];

/// Bit `n` stands for slot `n`.
pub(super) type SlotSet = u8;

/// The slot that `code` shows, if any.
pub(super) fn slot_named_by(code: u8) -> SlotSet {
    if code < FIRST_ROM_CODE { 1 << (code % GLYPH_SLOTS as u8) } else { 0 }
}

/// What a [`Cell`] holds.
pub(super) enum Content {
    /// One of the controller's own codes: a glyph of its ROM, or one of the user's.
    Code,
    /// A character whose glyph has to be loaded into a slot.
    Letter(char),
    /// A part of a large digit, which has to be loaded too: its two outer columns, and its three
    /// inner ones.
    Shape { outer: u8, inner: u8 },
}

/// A [`Content`] in 16 bits, which is half the size of the enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cell(u16);

// A letter is its own code point. The other contents have a high byte that no character has.
const CODES: u16 = 0xD800;
const STRIPES: u16 = 0xD900;
const DOTS: u16 = 0xDA00;

/// A cell stores its difference from this. So a blank screen is all zeros, which saves flash.
const SPACE: u16 = CODES | b' ' as u16;

impl Cell {
    pub(super) const BLANK: Self = Self::code(b' ');

    pub(super) const fn code(code: u8) -> Self {
        Self::pack(CODES | code as u16)
    }

    /// `None` beyond 16 bits.
    pub(super) fn letter(letter: char) -> Option<Self> {
        u16::try_from(letter).ok().map(Self::pack)
    }

    /// A shape whose columns are all `column`.
    pub(super) const fn stripes(column: u8) -> Self {
        Self::pack(STRIPES | column as u16)
    }

    /// As [`stripes`](Self::stripes), less the outer columns.
    pub(super) const fn dots(column: u8) -> Self {
        Self::pack(DOTS | column as u16)
    }

    pub(super) fn content(self) -> Content {
        let low_byte = self.unpack() as u8;
        match self.unpack() & 0xFF00 {
            CODES => Content::Code,
            STRIPES => Content::Shape { outer: low_byte, inner: low_byte },
            DOTS => Content::Shape { outer: 0, inner: low_byte },
            _ => char::from_u32(self.unpack().into()).map_or(Content::Code, Content::Letter),
        }
    }

    pub(super) fn as_code(self) -> Option<u8> {
        u8::try_from(self.unpack() ^ CODES).ok()
    }

    pub(super) fn uses_slot(self) -> bool {
        !matches!(self.as_code(), Some(FIRST_ROM_CODE..))
    }

    const fn pack(bits: u16) -> Self {
        Self(bits ^ SPACE)
    }

    const fn unpack(self) -> u16 {
        self.0 ^ SPACE
    }
}
