//! Works out the transfers that bring a graphic controller to the wanted state. No I/O.
//!
//! Work goes in passes. A pass fixes the settings and the set of pages, sends those pages' runs,
//! then the settings that changed: the display comes on only over RAM that is written. Whatever
//! changes meanwhile is left to the next pass.

pub(super) mod family;
mod ks0108;
mod lane;
mod sitronix;

use core::marker::PhantomData;

use lane::Lane;

use super::settings::{self, CONTRAST, INVERTED, Settings};
use crate::buffer::NoBuffer;
use crate::buffer::source::{Columns, PageSet, Source};
use crate::bus::{Access, Transfer};
use crate::draw::Scrolled;
use crate::driver::job::{Job, Packet};
use crate::spec::graphic::{Facts, GraphicPanel, RAM_PAGES};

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
    /// Blanking the RAM around the picture.
    Margins,
    /// The first pass, which sends everything, is due.
    Everything,
    Passes,
}

/// How far the work has come.
// Aligned, it is cleared by words.
#[derive(Debug)]
#[repr(align(4))]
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
    const SETUP_START: Option<Packet> = family::setup_start(&Self::FACTS);
    const CHIPS: usize = Self::FACTS.chips();

    const AFTER_SETUP: Stage =
        if Self::FACTS.blanks_all_ram { Stage::Margins } else { Stage::Everything };

    fn ram_columns(chip: usize) -> Columns {
        let chip_columns = Self::FACTS.model.chip_columns;
        chip as u8 * chip_columns..(chip as u8 + 1) * chip_columns
    }

    fn columns(chip: usize) -> Columns {
        Self::ram_columns(chip).start..Self::ram_columns(chip).end.min(Self::FACTS.width)
    }

    fn begin_margins(&mut self) {
        (self.plan.pass.settings, self.plan.busy_chips) = (self.wanted.settings, u8::MAX);
        for (chip, lane) in self.plan.lanes.iter_mut().enumerate().take(Self::CHIPS) {
            *lane = Lane::new(0, Self::ram_columns(chip).start, 0);
        }
    }

    fn chip_with_margin(&mut self) -> Option<usize> {
        let turns = [0, 1].map(|later| self.turn(later));
        turns.into_iter().find(|&chip| {
            let columns = Self::ram_columns(chip);
            self.plan.lanes[chip].find_margin(&Self::FACTS, self.wanted.scrolled, columns)
        })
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
        let all_pages = PageSet::MAX >> (RAM_PAGES - Self::FACTS.pages);
        let mut stale = if Self::FACTS.pages < RAM_PAGES { self.scrolled_in() } else { 0 };
        let mut unsent = self.wanted.settings.changes_from(self.plan.pass.settings);
        if core::mem::replace(&mut self.plan.stage, Stage::Passes) == Stage::Everything {
            // The set-up has sent the contrast.
            unsent |= !CONTRAST;
            stale = all_pages;
        }
        if !Self::FACTS.model.has_inversion && unsent & INVERTED != 0 {
            unsent ^= INVERTED;
            stale = all_pages;
        }
        if Self::FACTS.busy_us > 0 {
            // Time may not have passed since the last write to either.
            self.plan.busy_chips = u8::MAX;
        }
        let pages = self.source.begin_pass(stale) & all_pages;
        self.plan.pass = self.wanted;
        for (chip, lane) in self.plan.lanes.iter_mut().enumerate().take(Self::CHIPS) {
            *lane = Lane::new(pages, Self::columns(chip).start, unsent);
        }
        pages != 0 || unsent != 0
    }

    /// The chips take turns, so each is written while the other is busy.
    #[inline(always)]
    fn turn(&self, later: usize) -> usize {
        (usize::from(self.plan.last_chip) + 1 + later) % Self::CHIPS
    }

    /// The chip whose turn it is among those with work, from a new pass if need be.
    #[inline(always)]
    fn chip_with_work(&mut self) -> Option<usize> {
        let gap = family::gap(&Self::FACTS, self.transfer_cost);
        loop {
            if self.plan.stage == Stage::Passes {
                for later in 0..Self::CHIPS {
                    let (chip, scrolled) = (self.turn(later), self.plan.pass.scrolled);
                    let (lane, columns) = (&mut self.plan.lanes[chip], Self::columns(chip));
                    if lane.find_work(&Self::FACTS, scrolled, &mut self.source, columns, gap) {
                        return Some(chip);
                    }
                }
            }
            if !self.begin_pass() {
                return None;
            }
        }
    }
}

impl Plan {
    /// The next transfer of a chip that has work.
    #[inline(always)]
    fn next<'a>(
        &mut self,
        facts: &Facts,
        chip: usize,
        source: &'a impl Source,
        packet: &'a mut Packet,
    ) -> Transfer<'a> {
        let (register, bytes) =
            family::next(facts, self.pass.settings, &mut self.lanes[chip], source, packet);
        Transfer::new(self.paced(facts, chip, family::access(facts, chip, register)), bytes)
    }

    /// Waits only if `chip` was written since the last wait, which served both.
    #[inline(always)]
    fn paced(&mut self, facts: &Facts, chip: usize, access: Access) -> Access {
        if facts.model.most_chips == 1 {
            return access;
        }
        let this_chip = 1 << chip;
        self.last_chip = chip as u8;
        if self.busy_chips & this_chip != 0 {
            self.busy_chips = this_chip;
            access
        } else {
            self.busy_chips |= this_chip;
            access.after(0)
        }
    }
}

impl<P: GraphicPanel, S: Source> Job for Flush<'_, P, S> {
    fn forget(&mut self, _after_error: bool) {
        self.plan.stage = Stage::Rest;
    }

    #[inline(always)]
    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        // Two chips take a byte each in turn, so nearly every transfer goes on with a run in hand.
        let chip = self.turn(0);
        if Self::CHIPS > 1 && self.plan.stage == Stage::Passes && self.plan.lanes[chip].has_run() {
            return Some(self.plan.next(&Self::FACTS, chip, &self.source, packet));
        }
        match (self.plan.stage, Self::SETUP_START) {
            (Stage::Rest, setup) => {
                self.plan.stage = if setup.is_some() { Stage::Setup } else { Self::AFTER_SETUP };
                if Self::FACTS.blanks_all_ram {
                    self.begin_margins();
                }
                return Some(packet.commands());
            }
            (Stage::Setup, Some(start)) => {
                (self.plan.stage, self.plan.pass.settings) =
                    (Self::AFTER_SETUP, self.wanted.settings);
                sitronix::setup(&Self::FACTS, start, self.wanted.settings.get(CONTRAST), packet);
                return Some(packet.commands());
            }
            (Stage::Margins, _) if Self::FACTS.blanks_all_ram => match self.chip_with_margin() {
                Some(chip) => {
                    let ram = const { &Facts { first_column: 0, ..Self::FACTS } };
                    return Some(self.plan.next(
                        ram,
                        chip,
                        const { &NoBuffer::<0, 0>::new() },
                        packet,
                    ));
                }
                None => self.plan.stage = Stage::Everything,
            },
            _ => {}
        }
        let chip = self.chip_with_work()?;
        Some(self.plan.next(&Self::FACTS, chip, &self.source, packet))
    }
}
