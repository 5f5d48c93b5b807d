//! What a graphic controller should show besides pixels.

use crate::draw::Scrolled;
use crate::spec::graphic::{Facts, RAM_PAGES};

/// Settings in one word, so that an XOR finds what changed. The constants below are its fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Settings(u16);

/// Some of the bits of [`Settings`].
pub(super) type Fields = u16;

pub(super) const CONTRAST: Fields = 0x003F;
pub(super) const INVERTED: Fields = 0x0040;
pub(super) const DISPLAY_OFF: Fields = 0x0080;
pub(super) const START_LINE: Fields = 0x3F00;
pub(super) const POWER_SAVE: Fields = 0x4000;

impl Settings {
    pub(super) const ZERO: Self = Self(0);

    pub(super) const fn initial(facts: &Facts) -> Self {
        Self::ZERO.with(CONTRAST, facts.contrast)
    }

    #[inline(always)]
    pub(super) const fn get(self, field: Fields) -> u8 {
        ((self.0 & field) >> field.trailing_zeros()) as u8
    }

    /// Whether any bit of `fields` is set.
    #[inline(always)]
    pub(super) const fn has(self, fields: Fields) -> bool {
        self.0 & fields != 0
    }

    /// Bits of `value` that the field lacks are dropped, which wraps the start line as the RAM does.
    #[inline(always)]
    pub(super) const fn with(self, field: Fields, value: u8) -> Self {
        Self(self.0 & !field | ((value as u16) << field.trailing_zeros()) & field)
    }

    #[inline(always)]
    pub(super) const fn changes_from(self, old: Self) -> Fields {
        self.0 ^ old.0
    }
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
    let top_page = scrolled.row / 8;
    let below_top = page.checked_sub(top_page).unwrap_or(page + facts.pages - top_page);
    let ram_page = |below_top: u8| (scrolled.line / 8 + below_top) % RAM_PAGES;
    let at_seam = below_top == 0 && scrolled.line % 8 != 0;
    (ram_page(below_top), at_seam.then(|| ram_page(facts.pages)))
}
