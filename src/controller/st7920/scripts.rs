//! The fixed sequences: the set-up, and showing or hiding the picture.
//!
//! Graphics that are on while the display is off are reported to put a direct voltage on the glass.
//! So D is set before G, and cleared after it.

use super::opcode::{
    BASIC, COUNT_UP, DISPLAY_OFF, DISPLAY_ON, EXTENDED, GRAPHICS, HOME, SCROLL, SELECT_GLYPHS,
    SELECT_SCROLL, TEXT_ADDRESS,
};
use crate::spec::Encoded;

const BASIC_SHOWN: u8 = BASIC | GRAPHICS;
const EXTENDED_SHOWN: u8 = EXTENDED | GRAPHICS;

/// A set-up opens with a function set three times over. That ends a broken serial frame, or a 4-bit
/// mode that noise has started, even in the middle of a byte.
pub(super) const WAKE_UP_STEPS: u8 = 3;
/// Text is XORed with the graphics, so the 32 words of it that show must be spaces. A clear would be
/// quicker, but might flicker.
const TEXT_BYTES: usize = 64;

/// The commands before the spaces, and after them.
pub(super) struct SetUpScript(&'static [u8], &'static [u8]);

/// For a picture that is on show, and stays so.
pub(super) const SET_UP_SHOWN: SetUpScript = SetUpScript(
    &[BASIC_SHOWN, BASIC_SHOWN, BASIC_SHOWN, DISPLAY_ON, HOME, COUNT_UP, TEXT_ADDRESS],
    &[EXTENDED_SHOWN, EXTENDED_SHOWN, SELECT_SCROLL, SCROLL, SELECT_GLYPHS],
);

/// For RAM that must not show yet. It clears G before RE.
pub(super) const SET_UP_HIDDEN: SetUpScript = SetUpScript(
    &[EXTENDED, EXTENDED, EXTENDED, BASIC, DISPLAY_OFF, HOME, COUNT_UP, TEXT_ADDRESS],
    &[EXTENDED, SELECT_SCROLL, SCROLL, SELECT_GLYPHS],
);

impl SetUpScript {
    pub(super) fn step(&self, step: u8) -> Option<Encoded> {
        let Self(before, after) = self;
        let step = usize::from(step);
        let command = match step.checked_sub(before.len()) {
            None => before.get(step),
            Some(..TEXT_BYTES) => return Some(Encoded::data(b' ')),
            Some(later) => after.get(later - TEXT_BYTES),
        };
        command.copied().map(Encoded::command)
    }
}

/// The last comes twice, so that G is sure to be set by the time the picture counts as shown.
pub(super) const SHOW: &[u8] = &[BASIC, DISPLAY_ON, EXTENDED, EXTENDED_SHOWN, EXTENDED_SHOWN];
pub(super) const KEEP_SHOWING: &[u8] = &[EXTENDED_SHOWN];
pub(super) const HIDE: &[u8] = &[EXTENDED, BASIC, DISPLAY_OFF, EXTENDED];
