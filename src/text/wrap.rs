//! Word wrap.

use core::mem::take;
use core::ops::ControlFlow;

use super::extent::{Extent, Stretch};
use super::flow::Flow;
use super::reading::{Cluster, Reader};
use crate::unicode::{SOFT_HYPHEN, breaks_between_words, breaks_within_word, is_space};

/// Ends a line at each `\n`, and before what would make it too wide.
pub(super) fn between_words(flow: &mut Flow<'_>) {
    let (text, join, mut open) = (flow.line.text, flow.line.metrics.join(), OpenLine::default());
    Reader::read(text, flow.next..usize::MAX, join, &mut |cluster: &Cluster| {
        open.add(flow, cluster)
    });
    open.end_word();
    let is_begun = !open.words.is_empty() || !open.spaces.is_empty();
    if is_begun && !flow.has_arrived() {
        let _ = flow.pass(open.words, usize::MAX);
    }
}

/// A line that may yet grow. Its four parts follow each other, and any may be empty.
#[derive(Default)]
struct OpenLine {
    /// The words that are complete.
    words: Stretch,
    spaces: Stretch,
    /// The word in hand, up to the last place where it may break if it is wider than a line.
    head: Stretch,
    /// The rest of that word.
    tail: Stretch,
    /// The hyphen that a break after `head` would add.
    hyphen: Option<Extent>,
    /// The end of the last cluster, as it was written.
    last: char,
}

impl OpenLine {
    fn add(&mut self, flow: &mut Flow<'_>, cluster: &Cluster) -> ControlFlow<()> {
        if cluster.character == '\n' {
            self.end_word();
            return flow.pass(take(self).words, cluster.bytes.end);
        }
        let next =
            Stretch { bytes: cluster.bytes.clone(), extent: flow.line.metrics.extent(cluster) };
        if is_space(cluster.character) {
            self.end_word();
            self.spaces.push(&next.bytes, next.extent);
            return ControlFlow::Continue(());
        }
        if breaks_between_words(cluster.previous, cluster.character) {
            self.end_word();
        } else if breaks_within_word(self.last, cluster.character) {
            self.allow_break(flow);
        }
        self.make_room(flow, &next)?;
        self.tail.push(&next.bytes, next.extent);
        self.last = cluster.last;
        ControlFlow::Continue(())
    }

    fn end_word(&mut self) {
        if !self.tail.is_empty() {
            self.words = joined(&[&self.words, &self.spaces, &self.head, &self.tail]);
            (self.spaces, self.head, self.tail) = Default::default();
        }
    }

    /// Notes that the word in hand may break here, unless that leaves no room for its hyphen.
    fn allow_break(&mut self, flow: &Flow<'_>) {
        let head = joined(&[&self.head, &self.tail]);
        let hyphen = (self.last == SOFT_HYPHEN).then(|| flow.line.extent_of("-"));
        if head.extent.then(hyphen.unwrap_or_default()).width() <= flow.line.room {
            self.head = head;
            self.tail = Stretch::default();
            self.hyphen = hyphen;
        }
    }

    /// Ends lines until `next` fits: before the word in hand, then within it, then just before `next`.
    fn make_room(&mut self, flow: &mut Flow<'_>, next: &Stretch) -> ControlFlow<()> {
        let room = flow.line.room;
        let fits = |parts: &[&Stretch]| joined(parts).extent.width() <= room;
        if fits(&[&self.words, &self.spaces, &self.head, &self.tail, next]) {
            return ControlFlow::Continue(());
        }
        self.spaces = Stretch::default();
        if !self.words.is_empty() {
            let word_start = joined(&[&self.head, &self.tail, next]).bytes.start;
            flow.pass(take(&mut self.words), word_start)?;
        }
        if !self.head.is_empty() && !fits(&[&self.head, &self.tail, next]) {
            let mut line = take(&mut self.head);
            line.extent = line.extent.then(self.hyphen.unwrap_or_default());
            let end = line.bytes.end;
            let outcome = flow.pass(line, end);
            flow.line.ending = self.hyphen.map(|_| "-");
            outcome?;
        }
        if !self.tail.is_empty() && !fits(&[&self.tail, next]) {
            flow.pass(take(&mut self.tail), next.bytes.start)?;
        }
        ControlFlow::Continue(())
    }
}

fn joined(parts: &[&Stretch]) -> Stretch {
    let mut whole = Stretch::default();
    for part in parts.iter().filter(|part| !part.is_empty()) {
        whole.push(&part.bytes, part.extent);
    }
    whole
}
