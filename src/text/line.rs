//! One line of text in a space of some width. Rows and plain fields need no more than this.

use core::fmt::{self, Debug, Formatter};

use super::extent::{Extent, Metrics, Stretch};
use super::reading::{Cluster, Reader, Text, Visitor, stop_if};

/// Where something goes in its space, along one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Align {
    // The halves of the spare room that go before it.
    Start = 0,
    Center = 1,
    End = 2,
}

impl Align {
    /// How far from the start it goes, given the room that is left over, which may be negative.
    pub fn offset(self, spare: i32) -> i32 {
        (spare * self as i32) >> 1
    }
}

/// What becomes of a line that does not fit. As a value, it lets firmware link only the kinds that
/// it asks for.
pub(crate) type FitLine = fn(&mut TextLine<'_>);

#[derive(Clone, Copy)]
pub(crate) struct LineStyle {
    pub align: Align,
    /// With none, what does not fit is cut off.
    pub fit: Option<FitLine>,
    /// How far a marquee has run.
    pub step: u32,
}

impl LineStyle {
    pub const PLAIN: Self = Self { align: Align::Start, fit: None, step: 0 };

    pub const fn new(align: Align, fit: FitLine) -> Self {
        Self { align, fit: Some(fit), step: 0 }
    }
}

impl Debug for LineStyle {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("LineStyle").field("align", &self.align).finish_non_exhaustive()
    }
}

/// A line of a text, and how it shows.
pub(crate) struct TextLine<'a> {
    /// The text does not show, and a mark fills the line's width in its place.
    pub is_marked: bool,
    /// Its digits would be cut at the bottom.
    pub is_too_tall: bool,
    /// It is the last to show, and more of the text follows.
    pub(super) is_cut_short: bool,
    pub(super) text: &'a dyn Text,
    pub(super) metrics: &'a dyn Metrics,
    pub(super) style: &'a LineStyle,
    pub room: i32,
    /// Its extent includes the ending's.
    pub(super) shown: Stretch,
    /// A hyphen or an ellipsis.
    pub(super) ending: Option<&'static str>,
    /// How far a marquee has moved it to the left.
    pub(super) moved: i32,
    /// How far to the right a marquee's line comes again; otherwise 0.
    pub(super) period: i32,
}

impl<'a> TextLine<'a> {
    /// A line of `text` that has nothing in it yet. `room` is 0 to [`FAR`](super::FAR).
    pub fn new(
        text: &'a dyn Text,
        metrics: &'a dyn Metrics,
        style: &'a LineStyle,
        room: i32,
    ) -> Self {
        let shown = Stretch::default();
        Self {
            is_marked: false,
            is_too_tall: false,
            is_cut_short: false,
            text,
            metrics,
            style,
            room,
            shown,
            ending: None,
            moved: 0,
            period: 0,
        }
    }

    /// Makes it the text's first line, fitted to its room.
    pub fn take_first(&mut self) {
        self.shown.bytes = 0..usize::MAX;
        self.keep_start(i32::MAX, Extent::default(), |_| false);
        self.fit();
    }

    pub(super) fn fit(&mut self) {
        if let Some(fit) = self.style.fit {
            fit(self);
        }
    }

    /// Keeps the longest start of it that fits in `room` with `ending`, less an end that `is_trimmed`.
    #[inline(never)]
    pub(super) fn keep_start(&mut self, room: i32, ending: Extent, is_trimmed: fn(char) -> bool) {
        let Stretch { bytes, extent: _ } = core::mem::take(&mut self.shown);
        let mut seen = Stretch::default();
        Reader::read(self.text, bytes, self.metrics.join(), &mut |cluster: &Cluster| {
            seen.push(&cluster.bytes, self.metrics.extent(cluster));
            let fits = cluster.character != '\n' && seen.extent.then(ending).width() <= room;
            if fits && !is_trimmed(cluster.character) {
                self.shown = seen.clone();
            }
            stop_if(!fits)
        });
    }

    /// The room that something takes which is added to the text, such as a hyphen.
    pub(super) fn extent_of(&self, addition: &str) -> Extent {
        let text = addition.as_bytes();
        let mut line = TextLine::new(&text, self.metrics, &LineStyle::PLAIN, 0);
        line.take_first();
        line.shown.extent
    }

    pub fn width(&self) -> i32 {
        self.shown.extent.width()
    }

    pub(super) fn is_too_wide(&self) -> bool {
        self.width() > self.room
    }

    /// The first column that it covers.
    pub fn left(&self) -> i32 {
        self.left_of(self.width())
    }

    pub(super) fn left_of(&self, width: i32) -> i32 {
        // A reading that lost its start would look like another number.
        self.style.align.offset((self.room - width).max(0))
    }

    /// How far its first character reaches to the left of the pen.
    pub fn overhang(&self) -> i32 {
        -self.shown.extent.left
    }

    /// The left edge of its text: once, or twice in a marquee.
    pub fn starts(&self) -> impl Iterator<Item = i32> {
        let (start, period) = (self.left() - self.moved, self.period);
        (0..if period > 0 { 2 } else { 1 }).map(move |again| start + again * period)
    }

    /// Visits the clusters that show.
    pub fn read(&self, visitor: &mut dyn Visitor) {
        Reader::read(self.text, self.shown.bytes.clone(), self.metrics.join(), visitor);
        if let Some(ending) = self.ending {
            Reader::read(&ending.as_bytes(), 0..usize::MAX, None, visitor);
        }
    }
}
