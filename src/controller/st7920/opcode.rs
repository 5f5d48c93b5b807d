//! The ST7920's instructions. Between transfers of the driver's own, it is in the extended set.

/// 72 µs and 1.6 ms at 540 kHz, on the slowest oscillator of 470 kHz.
pub(super) const BUSY_US: u16 = 83;
pub(super) const CLEAR_US: u16 = 1_840;

// Function sets, for eight data lines. Each may change only one of RE and G.
pub(super) const BASIC: u8 = 0x30;
pub(super) const EXTENDED: u8 = 0x34;
/// G, which shows the graphics. The basic set keeps them only while it is given this too.
pub(super) const GRAPHICS: u8 = 0x02;

// The basic set.
pub(super) const CLEAR: u8 = 0x01;
pub(super) const HOME: u8 = 0x02;
pub(super) const ENTRY_MODE: u8 = 0x04;
pub(super) const COUNT_UP: u8 = ENTRY_MODE | 0x02;
pub(super) const DISPLAY_OFF: u8 = 0x08;
pub(super) const DISPLAY_ON: u8 = 0x0C;
pub(super) const MOVE_CURSOR: u8 = 0x10;
pub(super) const SHIFT_DISPLAY: u8 = 0x18;
pub(super) const GLYPH_ADDRESS: u8 = 0x40;
pub(super) const TEXT_ADDRESS: u8 = 0x80;

// The extended set.
pub(super) const STANDBY: u8 = 0x01;
/// These two choose what 40 to 7F mean.
pub(super) const SELECT_GLYPHS: u8 = 0x02;
pub(super) const SELECT_SCROLL: u8 = 0x03;
pub(super) const REVERSE_LINE: u8 = 0x04;
pub(super) const SCROLL: u8 = 0x40;
/// Sent twice: with the row, then with the word.
pub(super) const GRAPHICS_ADDRESS: u8 = 0x80;
