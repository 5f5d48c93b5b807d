//! What a graphic controller should show besides pixels.

use crate::draw::Scrolled;
use crate::panel::{Facts, RAM_LINES, RAM_PAGES};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Settings {
    pub(super) contrast: u8,
    pub(super) inverted: bool,
    pub(super) display_on: bool,
    pub(super) power_save: bool,
}

/// Settings that have yet to be sent, as a set of the constants below.
pub(super) type Unsent = u8;

pub(super) const CONTRAST: Unsent = 1;
pub(super) const START_LINE: Unsent = 2;
pub(super) const INVERSION: Unsent = 4;
pub(super) const VISIBILITY: Unsent = 8;

impl Settings {
    pub(super) const fn initial(facts: &Facts) -> Self {
        Self { contrast: facts.contrast, inverted: false, display_on: true, power_save: false }
    }

    #[inline(always)]
    pub(super) fn changes_from(&self, old: &Self) -> Unsent {
        (u8::from(self.contrast != old.contrast) * CONTRAST)
            | (u8::from(self.inverted != old.inverted) * INVERSION)
            | (u8::from(self.display_on != old.display_on || self.power_save != old.power_save)
                * VISIBILITY)
    }
}

#[inline(always)]
pub(super) fn start_line(facts: &Facts, scrolled: Scrolled) -> u8 {
    scrolled.line.wrapping_sub(facts.top_line) % RAM_LINES
}

/// The RAM page for a page of the buffer, and a second one if it needs two.
///
/// On glass shorter than the RAM, the buffer's page at the seam holds both the top and the bottom
/// rows of the screen, which are in different pages of RAM.
#[inline(always)]
pub(super) fn ram_pages(facts: &Facts, scrolled: Scrolled, page: u8) -> (u8, Option<u8>) {
    if facts.pages == RAM_PAGES {
        return (page, None);
    }
    let top_page: u8 = scrolled.row / 8;
    let below_top: u8 = page.checked_sub(top_page).unwrap_or(page + facts.pages - top_page);
    let ram_page = |below_top: u8| (scrolled.line / 8 + below_top) % RAM_PAGES;
    let at_seam: bool = below_top == 0 && scrolled.line % 8 != 0;
    (ram_page(below_top), at_seam.then(|| ram_page(facts.pages)))
}
