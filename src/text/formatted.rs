//! What `write!` formats, as a text.

use core::fmt::{self, Arguments, Write};

use super::reading::{Reader, Text};

/// Formatted text up to this many bytes is kept, so that it is formatted only once.
pub(crate) const KEPT_BYTES: usize = 64;

impl Text for Arguments<'_> {
    fn read(&self, reader: &mut Reader<'_>) {
        // `with_formatted` has told of any error.
        let _ = reader.write_fmt(*self);
    }
}

impl Write for Reader<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.take(piece.as_bytes());
        Ok(())
    }
}

/// Keeps the start of a text, and counts all of it.
struct Keeper<'a> {
    room: &'a mut [u8],
    length: usize,
}

impl Write for Keeper<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        for byte in piece.bytes() {
            if let Some(place) = self.room.get_mut(self.length) {
                *place = byte;
            }
            self.length = self.length.saturating_add(1);
        }
        Ok(())
    }
}

/// Calls `work` with the text of `arguments`, and with whether all of them could be formatted.
///
/// A text that fits in `room` is formatted once, and a longer one each time that it is read.
pub(crate) fn with_formatted<T>(
    arguments: Arguments<'_>,
    room: &mut [u8],
    work: impl FnOnce(&dyn Text, fmt::Result) -> T,
) -> T {
    let mut keeper = Keeper { room, length: 0 };
    let outcome = keeper.write_fmt(arguments);
    let kept = keeper.room.get(..keeper.length);
    work(kept.as_ref().map_or(&arguments, |kept| kept), outcome)
}
