//! The ST7920.
//!
//! The same byte means one thing in its basic instruction set and another in its extended set, and
//! its RAM takes only whole words. So each [`Command`] is complete in itself: the driver sends the
//! function sets, the address and the word that it needs.

use bitflags::bitflags;

use super::opcode;
use crate::spec::graphic::{Instruction, Step, Visibility};
use crate::spec::{Encoded, UpTo};

/// Every write in the ST7920's table but the function set, and the display's own switch, which
/// `set_display_on` works. The driver's `read_*` methods do the reads.
///
/// The text layer is four lines of 16 letters from the chip's own font, XORed with the picture. A
/// refresh, or a recovery from a fault, blanks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Blanks the text. The picture stays.
    Clear,
    /// Moves the cursor to the first word of text.
    Home,
    /// What follows a write. Commands then go out without flushing, and the next flush restores everything.
    EntryMode {
        /// The address counts up, and not down.
        increment: bool,
        /// The text shifts.
        shift: bool,
    },
    /// The cursor of the text layer.
    Cursor {
        /// It is a line under the word.
        visible: bool,
        /// The word blinks.
        blinking: bool,
    },
    /// Moves the cursor by a word.
    MoveCursor {
        /// To the right, and not the left.
        right: bool,
    },
    /// Shifts the text by a word.
    ShiftText {
        /// To the right, and not the left.
        right: bool,
    },
    /// Moves the cursor to a word of text. The four lines start at 0, 16, 8 and 24.
    TextAddress(UpTo<63>),
    /// Writes a word of text: two letters, or the code of one wide character.
    Text {
        /// As in [`TextAddress`](Self::TextAddress).
        address: UpTo<63>,
        /// The left one first.
        codes: [u8; 2],
    },
    /// Writes a row of one of the four 16x16 glyphs, which the codes `[0, 0]`, `[0, 2]` and so on show.
    GlyphRow {
        /// 16 times the glyph, plus the row.
        address: UpTo<63>,
        /// Bit 15 is leftmost.
        pixels: u16,
    },
    /// Writes a word of the picture.
    Graphics {
        /// Rows 0 to 31 are on show.
        row: UpTo<63>,
        /// Words 0 to 7 are the upper half of the glass, and 8 to 15 the lower.
        word: UpTo<15>,
        /// Bit 15 is leftmost.
        pixels: u16,
    },
    /// The row of RAM at the top of each half of the glass.
    Scroll(UpTo<63>),
    /// Inverts a line of text, or puts it back. The state can't be read or set, so **no refresh
    /// undoes it**: only this command again, or a reset.
    ToggleLine(UpTo<3>),
    /// Halts the glass until the next write. Turn the display off first.
    Standby,
}

impl Instruction for Command {
    fn step(self, index: u8, visibility: Visibility) -> Option<Step> {
        let command = |byte: u8| Step::new(Encoded::command(byte));
        let data = |word: u16| word.to_be_bytes().map(|byte| Step::new(Encoded::data(byte)));
        let pick = |steps: &[Step]| steps.get(usize::from(index)).copied();

        let (graphics, display) = match visibility {
            Visibility::Hidden => (0, opcode::DISPLAY_OFF),
            Visibility::Shown | Visibility::JustShown => (opcode::GRAPHICS, opcode::DISPLAY_ON),
        };
        let basic = command(opcode::BASIC | graphics);
        let extended = command(opcode::EXTENDED | graphics);
        let in_basic_set = |byte: u8| pick(&[basic, command(byte), extended]);
        let basic_word = |address: u8, word: u16| {
            let [high, low] = data(word);
            pick(&[basic, command(address), high, low, extended])
        };

        match self {
            Self::Clear => {
                let after_clear = Step { wait_us: Some(opcode::CLEAR_US), ..extended };
                pick(&[basic, command(opcode::CLEAR), after_clear])
            }
            Self::Home => in_basic_set(opcode::HOME),
            Self::EntryMode { increment, shift } => {
                in_basic_set(opcode::ENTRY_MODE | u8::from(increment) << 1 | u8::from(shift))
            }
            Self::Cursor { visible, blinking } => {
                in_basic_set(display | u8::from(visible) << 1 | u8::from(blinking))
            }
            Self::MoveCursor { right } => in_basic_set(opcode::MOVE_CURSOR | u8::from(right) << 2),
            Self::ShiftText { right } => in_basic_set(opcode::SHIFT_DISPLAY | u8::from(right) << 2),
            Self::TextAddress(address) => in_basic_set(opcode::TEXT_ADDRESS | address.get()),
            Self::Text { address, codes } => {
                basic_word(opcode::TEXT_ADDRESS | address.get(), u16::from_be_bytes(codes))
            }
            Self::GlyphRow { address, pixels } => {
                basic_word(opcode::GLYPH_ADDRESS | address.get(), pixels)
            }
            Self::Graphics { row, word, pixels } => {
                let address = |part: u8| command(opcode::GRAPHICS_ADDRESS | part);
                let [high, low] = data(pixels);
                pick(&[address(row.get()), address(word.get()), high, low])
            }
            Self::Scroll(row) => {
                let scroll = opcode::SCROLL | row.get();
                pick(&[opcode::SELECT_SCROLL, scroll, opcode::SELECT_GLYPHS].map(command))
            }
            Self::ToggleLine(line) => pick(&[command(opcode::REVERSE_LINE | line.get())]),
            Self::Standby => pick(&[command(opcode::STANDBY)]),
        }
    }

    fn overrides(self) -> bool {
        matches!(self, Self::EntryMode { .. })
    }
}

/// The status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Status: u8 {
        /// The chip takes no instruction yet.
        const BUSY = 0x80;
        /// The bits of the address counter.
        const ADDRESS = 0x7F;
    }
}
