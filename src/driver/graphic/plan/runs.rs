//! Finding each chip's next run of bytes, and where in the RAM it goes.

use crate::buffer::source::{Columns, PageSet, Source};
use crate::draw::Scrolled;
use crate::spec::graphic::{Due, Family, Lane, RAM_PAGES};

/// The RAM page for a page of the buffer, and a second one if it needs two.
///
/// On glass shorter than the RAM, the buffer's page at the seam holds both the top and the bottom
/// rows of the screen, which are in different pages of RAM.
pub(in crate::driver::graphic) fn ram_pages<C: Family>(
    scrolled: Scrolled,
    page: u8,
) -> (u8, Option<u8>) {
    let pages = C::FACTS.pages;
    if pages == RAM_PAGES {
        return (page, None);
    }
    let top_page = scrolled.row / 8;
    let below_top = page.checked_sub(top_page).unwrap_or(page + pages - top_page);
    let ram_page = |below_top: u8| (scrolled.line / 8 + below_top) % RAM_PAGES;
    let at_seam = below_top == 0 && scrolled.line % 8 != 0;
    (ram_page(below_top), at_seam.then(|| ram_page(pages)))
}

/// The same, as a set.
pub(super) fn homes<C: Family>(scrolled: Scrolled, page: u8) -> PageSet {
    let (first, twin) = ram_pages::<C>(scrolled, page);
    1 << first | 1 << twin.unwrap_or(first)
}

/// The columns of a chip's RAM.
fn ram_columns<C: Family>(chip: usize) -> Columns {
    let start = chip as u8 * C::FACTS.chip.columns;
    start..start + C::FACTS.chip.columns
}

/// The columns of the glass that a chip drives.
fn glass_columns<C: Family>(chip: usize) -> Columns {
    let ram = ram_columns::<C>(chip);
    ram.start..ram.end.min(C::FACTS.width)
}

/// A lane for [`find_change`]. Each pass addresses afresh, so noise in the address counter cannot
/// outlast a flush.
pub(super) fn lane_for_changes<C: Family>(chip: usize, settings: Due) -> Lane {
    Lane::at(C::FACTS.first_column + glass_columns::<C>(chip).start, Due::ADDRESS | settings)
}

/// A lane for [`find_margin`].
pub(super) fn lane_for_margins<C: Family>(chip: usize) -> Lane {
    Lane::at(ram_columns::<C>(chip).start, Due::ADDRESS)
}

/// Gives the lane a run, and notes which parts of the address counter must move for it.
fn begin_run<C: Family>(lane: &mut Lane, ram_page: u8, run: Columns) {
    let wraps_to_it = C::FACTS.chip.column_wraps
        && lane.next.checked_sub(run.start) == Some(C::FACTS.chip.columns);
    if ram_page != lane.ram_page {
        lane.due |= Due::PAGE;
    }
    if run.start != lane.next && !wraps_to_it {
        lane.due |= Due::COLUMN;
    }
    *lane = Lane { ram_page, start: run.start, next: run.start, end: run.end, ..*lane };
}

/// Gives a lane that has sent its run the next one among `pages`, if there is any.
// Inlined, it takes the registers that the loop over single bytes needs, and 60 bytes more.
#[inline(never)]
pub(super) fn find_change<C: Family>(
    lane: &mut Lane,
    chip: usize,
    source: &mut impl Source,
    pages: PageSet,
    scrolled: Scrolled,
    transfer_cost: u8,
) {
    let (first_column, columns) = (C::FACTS.first_column, glass_columns::<C>(chip));
    let mut from = lane.end - first_column;
    let mut sent = lane.start..lane.end;
    while lane.page < C::FACTS.pages {
        let (ram_page, twin) = ram_pages::<C>(scrolled, lane.page);
        if let Some(twin) = twin.filter(|&twin| twin != lane.ram_page && !sent.is_empty()) {
            return begin_run::<C>(lane, twin, sent);
        }
        if let Some(run) = C::take_run(source, pages, lane.page, from..columns.end, transfer_cost) {
            return begin_run::<C>(
                lane,
                ram_page,
                first_column + run.start..first_column + run.end,
            );
        }
        lane.page += 1;
        from = columns.start;
        sent = 0..0;
    }
}

/// As [`find_change`], for the RAM around the picture. The lane's page is then the RAM's own.
pub(super) fn find_margin<C: Family>(lane: &mut Lane, chip: usize, scrolled: Scrolled) {
    let columns = ram_columns::<C>(chip);
    let picture = C::FACTS.first_column..C::FACTS.first_column + C::FACTS.width;
    let shown = (0..C::FACTS.pages).fold(0, |shown, page| shown | homes::<C>(scrolled, page));
    let mut from = lane.end;
    while lane.page < C::FACTS.chip.ram_pages {
        let run = if u16::from(shown) >> lane.page & 1 == 0 {
            from..columns.end
        } else if from < picture.start {
            from..picture.start
        } else {
            from.max(picture.end)..columns.end
        };
        if !run.is_empty() {
            return begin_run::<C>(lane, lane.page, run);
        }
        lane.page += 1;
        from = columns.start;
    }
}
