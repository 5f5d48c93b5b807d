//! The pass that draws a page. It writes each pixel once, so only what really changes is sent.

use core::ops::Range;

use super::item::{Item, ItemVisitor, Order};
use super::item_row::{ItemRow, SCROLL_BAR_WIDTH};
use super::state::{Mode, State};
use super::survey::Survey;
use crate::text::{Align, Grid, LineStyle, Medium, Patch, RowPen, Unit, divide, fit};

pub(super) struct PageView<'a> {
    medium: &'a mut dyn Medium,
    grid: Grid,
    state: &'a State,
    count: u16,
    /// The last of these is the one that shows.
    titles_left: u8,
    /// Where the items start.
    top: i32,
    rows: u16,
    /// The first item on show.
    first: u16,
}

impl<'a> PageView<'a> {
    pub fn new(medium: &'a mut dyn Medium, state: &'a State, found: &Survey) -> Self {
        let grid = medium.grid();
        // On pixels a title is underlined.
        let title_height = grid.row_height + i32::from(grid.unit == Unit::Pixel);
        let has_title = found.titles > 0 && grid.height - title_height >= 2 * grid.row_height;
        let top = if has_title { title_height } else { 0 };
        let (rows, spare) = divide((grid.height - top) as u32, grid.row_height as u32);
        let rows = rows as u16;
        let row = u16::from(state.rows[state.level()]).min(rows.saturating_sub(1));
        Self {
            medium,
            grid,
            state,
            count: found.count,
            titles_left: if has_title { found.titles } else { 0 },
            top: top + i32::from(has_title && spare > 0),
            rows,
            first: found.index.saturating_sub(row).min(found.count.saturating_sub(rows)),
        }
    }

    /// Draws what is around the items. Returns the highlight's row.
    pub fn finish(mut self) -> u8 {
        let Grid { width, height, row_height, .. } = self.grid;
        let end = self.top + i32::from(self.rows.min(self.count)) * row_height;
        self.fill(0..width, end..height, false);
        if self.grid.unit == Unit::Pixel && self.scrolls() {
            self.draw_scroll_bar(end - self.top);
        }
        (self.highlighted() - self.first) as u8
    }

    fn highlighted(&self) -> u16 {
        self.state.highlights[self.state.level()]
    }

    fn scrolls(&self) -> bool {
        self.count > self.rows
    }

    fn draw_scroll_bar(&mut self, length: i32) {
        let share = |items: u16, of: u16, length: i32| {
            divide(u32::from(items) * length as u32, of.into()).0 as i32
        };
        let thumb = share(self.rows, self.count, length).max(3).min(length);
        let (top, bottom) = (self.top, self.top + length);
        let upper = top + share(self.first, self.count - self.rows, length - thumb);
        let (left, right) = (self.grid.width - SCROLL_BAR_WIDTH, self.grid.width - 1);
        self.fill(left..left + 1, top..bottom, false);
        self.fill(left + 1..right, top..upper, false);
        self.fill(left + 1..right, upper..upper + thumb, true);
        self.fill(left + 1..right, upper + thumb..bottom, false);
        self.fill(right..right + 1, top..bottom, true);
    }

    /// What tells, in the last cell of the row of item `index`, that the list goes on.
    fn scroll_mark(&self, index: u16) -> &'static str {
        let [up, down] = if self.grid.unit == Unit::Cell { ["▲", "▼"] } else { ["^", "v"] };
        if index + 1 == self.first + self.rows && index + 1 < self.count {
            down
        } else if index == self.first && index > 0 {
            up
        } else {
            ""
        }
    }

    #[inline(never)]
    fn fill(&mut self, columns: Range<i32>, rows: Range<i32>, is_lit: bool) {
        self.medium.fill(&Patch { columns, rows, is_lit });
    }

    fn pen(&mut self, top: i32) -> RowPen<'_> {
        RowPen::new(self.medium, &self.grid, self.grid.width, top)
    }

    fn draw_title(&mut self, title: &str) {
        let Grid { width, row_height, .. } = self.grid;
        self.pen(0)
            .finish(&title.as_bytes(), const { &LineStyle::new(Align::Center, fit::shorten) });
        let line_end = self.top.min(row_height + 1);
        self.fill(0..width, row_height..line_end, true);
        self.fill(0..width, line_end..self.top, false);
    }
}

impl ItemVisitor for PageView<'_> {
    fn title(&mut self, title: &str) {
        if self.titles_left == 1 && self.state.mode == Mode::Browsing {
            self.draw_title(title);
        }
        self.titles_left = self.titles_left.saturating_sub(1);
    }

    fn item(&mut self, index: u16, item: &Item<'_>) -> Option<Order> {
        let place = index.checked_sub(self.first).filter(|&place| place < self.rows)?;
        let is_highlighted = index == self.highlighted();
        let is_open = is_highlighted && self.state.mode != Mode::Browsing;
        // An open value leaves its label little room. As the title, that shows whole and need not run.
        let is_title = is_open && self.top > 0;
        if is_title {
            self.draw_title(item.label);
        }
        let row = ItemRow {
            is_highlighted,
            is_open,
            is_alone: self.rows == 1,
            idle_ms: if is_title { 0 } else { self.state.idle_ms },
            scroll_mark: self.scrolls().then(|| self.scroll_mark(index)),
        };
        row.draw(&mut self.pen(self.top + i32::from(place) * self.grid.row_height), item);
        None
    }
}
