//! What a display asks of a buffer.

use core::ops::Range;

/// Bit `n` stands for page `n`.
pub(crate) type PageSet = u8;

/// Columns of the glass.
pub(crate) type Columns = Range<u8>;

/// Bytes to be sent.
///
/// Taking a change forgets it. That is safe because a failed transfer makes every page stale.
pub(crate) trait Source {
    /// Starts a pass. Returns the pages that may have runs; those in `stale` must be sent whole.
    fn begin_pass(&mut self, stale: PageSet) -> PageSet;

    /// Takes the first run of changes within `columns`, joining runs at most `gap` apart.
    fn take_run(&mut self, page: u8, columns: Columns, gap: usize) -> Option<Columns>;

    /// The bytes of a run that was taken, or `None` if they are all zero.
    fn bytes(&self, page: u8, columns: Columns) -> Option<&[u8]>;

    /// Has the glass blank after the next flush.
    fn blank(&mut self) {}

    /// Called by `init`, when the controller's RAM may be noise.
    fn power_on(&mut self) {}

    /// Turns the ring of rows so that `top_row` is first, as a new driver expects.
    fn unscroll(&mut self, _top_row: u8) {}
}

impl<T: Source> Source for &mut T {
    fn begin_pass(&mut self, stale: PageSet) -> PageSet {
        T::begin_pass(self, stale)
    }

    fn take_run(&mut self, page: u8, columns: Columns, gap: usize) -> Option<Columns> {
        T::take_run(self, page, columns, gap)
    }

    fn bytes(&self, page: u8, columns: Columns) -> Option<&[u8]> {
        T::bytes(self, page, columns)
    }

    fn blank(&mut self) {
        T::blank(self);
    }

    fn power_on(&mut self) {
        T::power_on(self);
    }

    fn unscroll(&mut self, top_row: u8) {
        T::unscroll(self, top_row);
    }
}

pub(super) fn slice(bytes: &[u8], columns: Columns) -> Option<&[u8]> {
    bytes.get(widen(columns))
}

/// The run at the start of `columns`, whose first has changed unless there is none.
///
/// If a column has changed, `take` forgets that and returns the next one to look at. It may take
/// more of the run, as long as the last column that it takes has changed too.
pub(super) fn take_run(
    columns: Range<usize>,
    gap: usize,
    mut take: impl FnMut(usize) -> Option<usize>,
) -> Option<Columns> {
    let (mut column, mut end) = (columns.start, columns.start);
    while column < columns.end {
        match take(column) {
            Some(next) => (column, end) = (next, next),
            None if column - end < gap => column += 1,
            None => break,
        }
    }
    (!columns.is_empty()).then_some(columns.start as u8..end as u8)
}

pub(super) fn widen(columns: Columns) -> Range<usize> {
    columns.start.into()..columns.end.into()
}
