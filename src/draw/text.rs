//! Text that can be read more than once without being stored: a string, or what `write!` formats.

use core::fmt::{self, Arguments, Write};
use core::ops::{ControlFlow, Range};

use crate::unicode::{Cells, Join};

/// Formatted text up to this many bytes is kept, so that it is formatted only once.
const KEPT_BYTES: usize = 64;

pub(crate) trait Text {
    /// Hands over all of it, in pieces.
    fn read(&self, reader: &mut dyn FnMut(&str));
}

impl Text for &str {
    fn read(&self, reader: &mut dyn FnMut(&str)) {
        reader(self);
    }
}

impl Text for Arguments<'_> {
    fn read(&self, reader: &mut dyn FnMut(&str)) {
        // `with_formatted` has seen that this succeeds.
        let _ = Pieces(reader).write_fmt(*self);
    }
}

struct Pieces<'a>(&'a mut dyn FnMut(&str));

impl Write for Pieces<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece);
        Ok(())
    }
}

/// Calls `work` with the text of `arguments`, unless one of them fails to format.
pub(crate) fn with_formatted(
    arguments: Arguments<'_>,
    work: &mut dyn FnMut(&dyn Text),
) -> fmt::Result {
    let (mut kept, mut length) = ([0; KEPT_BYTES], 0usize);
    Pieces(&mut |piece| {
        let room = kept.iter_mut().skip(length);
        room.zip(piece.bytes()).for_each(|(kept, byte)| *kept = byte);
        length = length.saturating_add(piece.len());
    })
    .write_fmt(arguments)?;
    match kept.get(..length).map(core::str::from_utf8) {
        Some(Ok(text)) => work(&text),
        _ => work(&arguments),
    }
    Ok(())
}

/// Visits each cell in `bytes` of `text`, with the byte that it starts at. `\r` is passed over.
pub(super) fn read_cells(
    text: &dyn Text,
    bytes: Range<usize>,
    join: Option<Join>,
    visit: &mut dyn FnMut(usize, char) -> ControlFlow<()>,
) {
    // The last cell is held back, as the next piece may start with its accent.
    let (mut held, mut before, mut stopped) = (None, 0usize, false);
    text.read(&mut |piece| {
        let (start, end) = (before, bytes.end.saturating_sub(before).min(piece.len()));
        before = before.saturating_add(piece.len());
        let wanted = piece.get(bytes.start.saturating_sub(start)..end).filter(|_| !stopped);
        let mut cells = Cells::new(wanted.unwrap_or_default(), join);
        if let Some((_, cell)) = &mut held {
            *cell = cells.finish(Some(*cell)).unwrap_or(*cell);
        }
        while !stopped {
            let at = start.saturating_add(end - cells.bytes().len());
            let Some(cell) = cells.next() else { break };
            if let Some((at, cell)) = held.replace((at, cell)) {
                stopped = cell != '\r' && visit(at, cell).is_break();
            }
        }
    });
    if let Some((at, cell)) = held.filter(|&(_, cell)| !stopped && cell != '\r') {
        let _ = visit(at, cell);
    }
}
