//! Text that can be read more than once without being stored: a string, a number, or what `write!`
//! formats.

use core::ops::{ControlFlow, Range};

use super::characters::Utf8;
use crate::unicode::Join;

pub(crate) trait Text {
    /// Hands all of it to `reader`, in pieces.
    fn read(&self, reader: &mut Reader<'_>);

    /// False for a reading that is missing.
    fn has_value(&self) -> bool {
        true
    }
}

/// Bytes of UTF-8.
impl Text for &[u8] {
    fn read(&self, reader: &mut Reader<'_>) {
        reader.take(self);
    }
}

/// A character that takes room, with the accents and invisible marks that follow it.
#[derive(Clone, Debug)]
pub(crate) struct Cluster {
    /// Its place in the text.
    pub bytes: Range<usize>,
    /// What shows: the letter with its accents.
    pub character: char,
    /// The last of it as it was written, which tells whether a line may break after it.
    pub last: char,
    /// The character before it, or a line break.
    pub previous: char,
}

/// What is done with each cluster. As a `dyn FnMut`, every closure would be linked twice.
pub(crate) trait Visitor {
    fn visit(&mut self, cluster: &Cluster) -> ControlFlow<()>;
}

impl<F: FnMut(&Cluster) -> ControlFlow<()>> Visitor for F {
    fn visit(&mut self, cluster: &Cluster) -> ControlFlow<()> {
        self(cluster)
    }
}

pub(crate) fn stop_if(done: bool) -> ControlFlow<()> {
    if done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

pub(crate) fn contains(text: &dyn Text, character: char) -> bool {
    let mut is_found = false;
    Reader::read(text, 0..usize::MAX, None, &mut |cluster: &Cluster| {
        is_found = cluster.character == character;
        stop_if(is_found)
    });
    is_found
}

/// Turns the pieces of a text into clusters.
pub(crate) struct Reader<'a> {
    /// How many bytes have come.
    at: usize,
    wanted: Range<usize>,
    join: Option<Join>,
    /// The last cluster is held back, as the next piece may start with its accent.
    held: Cluster,
    visitor: &'a mut dyn Visitor,
}

impl Reader<'_> {
    /// Visits the clusters in the `wanted` bytes of `text`. `\r` is passed over.
    pub(super) fn read(
        text: &dyn Text,
        wanted: Range<usize>,
        join: Option<Join>,
        visitor: &mut dyn Visitor,
    ) {
        let held = Cluster { bytes: 0..0, character: '\r', last: '\r', previous: '\n' };
        let mut reader = Reader { at: 0, wanted, join, held, visitor };
        text.read(&mut reader);
        reader.release();
    }

    /// Takes the next piece, which is whole characters.
    #[inline(never)]
    pub fn take(&mut self, piece: &[u8]) {
        let end = self.at.wrapping_add(piece.len());
        let skipped = self.wanted.start.saturating_sub(self.at);
        let mut characters = Utf8(piece.get(skipped..).unwrap_or_default());
        self.at = self.at.wrapping_add(skipped);
        while self.at < self.wanted.end {
            let Some(next) = characters.next() else { break };
            let join = self.join.filter(|_| !next.is_ascii());
            match join.and_then(|join| join(self.held.character, next)) {
                Some(joined) => self.held.character = joined,
                None => {
                    self.release();
                    self.held.bytes.start = self.at;
                    self.held.character = next;
                }
            }
            self.at = end.wrapping_sub(characters.0.len());
            self.held.bytes.end = self.at;
            self.held.last = next;
        }
        self.at = end;
    }

    /// Visits the cluster in hand, unless the visitor has had enough.
    fn release(&mut self) {
        if self.held.character != '\r' && self.wanted.end > 0 {
            if self.visitor.visit(&self.held).is_break() {
                self.wanted.end = 0;
            }
            self.held.previous = self.held.character;
        }
    }
}
