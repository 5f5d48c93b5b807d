//! Works out the transfers that bring a graphic controller to the wanted state. No I/O.
//!
//! Work goes in passes. A pass fixes the settings and the set of pages, sends those pages' runs,
//! then the settings that changed: the display comes on only over RAM that is written. Whatever
//! changes meanwhile is left to the next pass.

mod cog;
mod lane;
pub(super) mod two_chip;

use core::marker::PhantomData;

use lane::Lane;

use super::settings::{self, CONTRAST, DISPLAY_OFF, Fields, INVERTED, START_LINE, Settings};
use crate::buffer::source::{Columns, PageSet, Source};
use crate::bus::{Access, Transfer};
use crate::draw::Scrolled;
use crate::driver::job::{Job, Packet};
use crate::panel::{CHIP_COLUMNS, Facts, GraphicPanel, RAM_PAGES};

#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    pub(super) settings: Settings,
    pub(super) scrolled: Scrolled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// Nothing is known: the lines must come to rest first.
    Rest,
    Setup,
    Passes,
}

/// How far the work has come.
#[derive(Debug)]
pub(super) struct Plan {
    stage: Stage,
    pass: Pass,
    lanes: [Lane; 2],
    /// Bit `n`: chip `n` was written since the last wait.
    busy_chips: u8,
    last_chip: u8,
}

impl Plan {
    /// All zeros, which is cheap to construct. The first pass trusts none of it.
    pub(super) const NEW: Self = Self {
        stage: Stage::Rest,
        pass: Pass { settings: Settings::ZERO, scrolled: Scrolled::NOT },
        lanes: [Lane::IDLE; 2],
        busy_chips: 0,
        last_chip: 0,
    };
}

/// The job of sending `source`'s changes and the wanted settings to panel `P`.
pub(super) struct Flush<'a, P, S> {
    pub(super) plan: &'a mut Plan,
    pub(super) source: S,
    pub(super) wanted: Pass,
    pub(super) transfer_cost: u8,
    pub(super) panel: PhantomData<P>,
}

impl<P: GraphicPanel, S: Source> Flush<'_, P, S> {
    const FACTS: Facts = Facts::of::<P>();
    const SETUP_START: Packet = cog::setup_start(&Self::FACTS);

    fn columns(chip: usize) -> Columns {
        let Facts { two_chip, width, .. } = Self::FACTS;
        let start: u8 = chip as u8 * CHIP_COLUMNS;
        start..if two_chip { width.min(start + CHIP_COLUMNS) } else { width }
    }

    /// The longest gap that is cheaper to send than to address past, which takes two more transfers.
    fn gap(&self) -> usize {
        if Self::FACTS.two_chip {
            0
        } else {
            cog::ADDRESS_BYTES + 2 * usize::from(self.transfer_cost)
        }
    }

    /// The pages that scrolling has moved into RAM which does not hold them.
    fn scrolled_in(&self) -> PageSet {
        let homes = |scrolled: Scrolled, page: u8| {
            let (first, twin) = settings::ram_pages(&Self::FACTS, scrolled, page);
            1u8 << first | 1 << twin.unwrap_or(first)
        };
        (0..Self::FACTS.pages)
            .filter(|&page| {
                homes(self.wanted.scrolled, page) & !homes(self.plan.pass.scrolled, page) != 0
            })
            .fold(0, |pages, page| pages | 1 << page)
    }

    /// Returns false if there is nothing to do.
    fn begin_pass(&mut self) -> bool {
        let all_pages: PageSet = PageSet::MAX >> (RAM_PAGES - Self::FACTS.pages);
        let mut stale: PageSet = if Self::FACTS.pages < RAM_PAGES { self.scrolled_in() } else { 0 };
        let mut unsent: Fields = self.wanted.settings.changes_from(self.plan.pass.settings);
        if self.plan.stage == Stage::Rest {
            // The set-up sends the contrast.
            unsent = !CONTRAST;
            stale = all_pages;
        }
        if Self::FACTS.two_chip {
            if unsent & INVERTED != 0 {
                stale = all_pages;
            }
            unsent &= START_LINE | DISPLAY_OFF;
            // Time may not have passed since the last write to either.
            self.plan.busy_chips = u8::MAX;
        }
        let pages: PageSet = self.source.begin_pass(stale) & all_pages;
        self.plan.pass = self.wanted;
        for (chip, lane) in self.plan.lanes.iter_mut().enumerate().take(Self::FACTS.chips()) {
            *lane = Lane::new(pages, Self::columns(chip).start, unsent);
        }
        pages != 0 || unsent != 0
    }

    /// The chips take turns, so each is written while the other is busy.
    #[inline(always)]
    fn chip_with_work(&mut self) -> Option<usize> {
        let (chips, gap) = (Self::FACTS.chips(), self.gap());
        (1..=chips).map(|turn| (usize::from(self.plan.last_chip) + turn) % chips).find(|&chip| {
            self.plan.lanes[chip].find_work(
                &Self::FACTS,
                self.plan.pass.scrolled,
                &mut self.source,
                Self::columns(chip),
                gap,
            )
        })
    }

    /// Waits only if `chip` was written since the last wait, which served both.
    fn paced(&mut self, chip: usize, access: Access) -> Access {
        let must_wait: bool = self.plan.busy_chips >> chip & 1 == 1;
        self.plan.busy_chips = 1 << chip | if must_wait { 0 } else { self.plan.busy_chips };
        self.plan.last_chip = chip as u8;
        if must_wait { access } else { access.after(0) }
    }
}

impl<P: GraphicPanel, S: Source> Job for Flush<'_, P, S> {
    fn forget(&mut self) {
        self.plan.stage = Stage::Rest;
    }

    #[inline(always)]
    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        match self.plan.stage {
            Stage::Rest => {
                self.begin_pass();
                self.plan.stage = if Self::FACTS.two_chip { Stage::Passes } else { Stage::Setup };
                return Some(packet.commands());
            }
            Stage::Setup => {
                self.plan.stage = Stage::Passes;
                cog::setup(Self::SETUP_START, self.plan.pass.settings.get(CONTRAST), packet);
                return Some(packet.commands());
            }
            Stage::Passes => {}
        }
        let chip: usize = loop {
            match self.chip_with_work() {
                Some(chip) => break chip,
                None if self.begin_pass() => {}
                None => return None,
            }
        };
        let Plan { pass, lanes, .. } = &mut *self.plan;
        if !Self::FACTS.two_chip {
            return Some(cog::next(
                &Self::FACTS,
                pass.settings,
                &mut lanes[0],
                &self.source,
                packet,
            ));
        }
        let (register, byte) =
            two_chip::next(&Self::FACTS, pass.settings, &mut lanes[chip], &self.source);
        let access: Access = self.paced(chip, two_chip::access(&Self::FACTS, chip, register));
        Some(packet.single(access, byte))
    }
}
