//! Works out the transfers that bring a graphic controller to the wanted state. No I/O.
//!
//! Work goes in passes. A pass fixes the settings and the set of pages, sends those pages' runs,
//! then the settings that changed: the display comes on only over RAM that is written. Whatever
//! changes meanwhile is left to the next pass.

pub(super) mod runs;
mod turns;

use core::marker::PhantomData;

use turns::Turns;

use crate::buffer::NoBuffer;
use crate::buffer::source::{PageSet, Source};
use crate::bus::{Access, Register, Transfer};
use crate::draw::Scrolled;
use crate::driver::job::Job;
use crate::spec::Packet;
use crate::spec::graphic::{
    Due, Family, Lane, MOST_CHIPS, Progress, RAM_LINES, RAM_PAGES, SetUp, Settings, Visibility,
};

/// All that a pass brings the controller to, but for the pixels.
#[derive(Clone, Copy, Debug)]
pub(super) struct Goal {
    pub(super) settings: Settings,
    pub(super) scrolled: Scrolled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// Nothing is known: the lines must come to rest first.
    Rest,
    SetUp,
    /// Blanking the RAM around the picture.
    Margins,
    /// The first pass, which sends everything, is due.
    Everything,
    Passes,
}

/// How far the work has come.
// Aligned, it is cleared by words.
#[derive(Debug)]
#[repr(C, align(4))]
pub(super) struct Plan {
    stage: Stage,
    /// The pages that may have changes in the pass in hand, and its goal.
    pages: PageSet,
    goal: Goal,
    // At an odd offset, a Cortex-M0 would link a second `memclr` to start a lane.
    lanes: [Lane; MOST_CHIPS],
    pub(super) progress: Progress,
    turns: Turns,
}

impl Plan {
    /// All zeros, which is cheap to construct. The first pass trusts none of it.
    pub(super) const NEW: Self = Self {
        stage: Stage::Rest,
        pages: 0,
        goal: Goal { settings: Settings::new(0), scrolled: Scrolled::NOT },
        turns: Turns::NEW,
        progress: Progress { step: 0, visibility: Visibility::Shown },
        lanes: [Lane::at(0, Due::empty()); MOST_CHIPS],
    };
}

/// The job of sending `source`'s changes and the wanted settings to a controller of family `C`.
pub(super) struct GraphicFlush<'a, C, S> {
    pub(super) plan: &'a mut Plan,
    pub(super) source: S,
    pub(super) wanted: Goal,
    pub(super) transfer_cost: u8,
    pub(super) family: PhantomData<C>,
}

impl<C: Family, S: Source> GraphicFlush<'_, C, S> {
    const CHIPS: usize = C::FACTS.chips();
    const ALL_PAGES: PageSet = PageSet::MAX >> (RAM_PAGES - C::FACTS.pages);

    fn end_set_up(&mut self) {
        self.plan.stage = Stage::Everything;
        if C::FACTS.blanks_all_ram {
            self.plan.stage = Stage::Margins;
            self.plan.turns.end_round::<C>();
            for chip in 0..Self::CHIPS {
                self.plan.lanes[chip] = runs::lane_for_margins::<C>(chip);
            }
        }
    }

    /// The chip whose turn it is among those with a margin left to blank.
    fn chip_with_margin(&mut self) -> Option<usize> {
        self.plan.turns.order::<C>().find(|&chip| {
            let lane = &mut self.plan.lanes[chip];
            if !lane.has_run() {
                runs::find_margin::<C>(lane, chip, self.wanted.scrolled);
            }
            lane.has_run()
        })
    }

    /// The pages that scrolling has moved into RAM which does not hold them.
    fn scrolled_in(&self) -> PageSet {
        let (old, new) = (self.plan.goal.scrolled, self.wanted.scrolled);
        (0..C::FACTS.pages)
            .filter(|&page| runs::homes::<C>(new, page) & !runs::homes::<C>(old, page) != 0)
            .fold(0, |pages, page| pages | 1 << page)
    }

    /// Returns false if there is nothing to do.
    fn begin_pass(&mut self) -> bool {
        let mut due = Due::between(self.plan.goal.settings, self.wanted.settings);
        due.set(Due::START_LINE, self.plan.goal.scrolled.line != self.wanted.scrolled.line);
        let mut stale = if C::FACTS.pages < RAM_PAGES { self.scrolled_in() } else { 0 };
        if self.plan.stage == Stage::Everything {
            // The set-up has sent the contrast.
            due |= Due::SETTINGS.difference(Due::CONTRAST);
            stale = Self::ALL_PAGES;
        }
        let inverts_pixels =
            due.contains(Due::INVERTED) && !C::FACTS.has_command_for(Due::INVERTED);
        if C::needs_all_pixels(&mut self.plan.progress) || inverts_pixels {
            stale = Self::ALL_PAGES;
        }
        due &= C::FACTS.chip.settings;

        self.plan.stage = Stage::Passes;
        self.plan.pages = self.source.begin_pass(stale) & Self::ALL_PAGES;
        self.plan.goal = self.wanted;
        self.plan.turns.end_round::<C>();
        let has_work = self.plan.pages != 0 || !due.is_empty();
        for chip in 0..Self::CHIPS {
            self.plan.lanes[chip] = runs::lane_for_changes::<C>(chip, due);
        }
        has_work
    }

    fn has_work(&mut self, chip: usize) -> bool {
        let Plan { lanes, pages, goal, .. } = self.plan;
        let (lane, source) = (&mut lanes[chip], &mut self.source);
        if !lane.has_run() && *pages != 0 {
            runs::find_change::<C>(lane, chip, source, *pages, goal.scrolled, self.transfer_cost);
        }
        lane.has_run() || lane.due.intersects(Due::SETTINGS)
    }

    /// The chip whose turn it is among those with work, from a new pass if need be.
    fn chip_with_work(&mut self) -> Option<usize> {
        loop {
            if self.plan.stage == Stage::Passes {
                let chip = self.plan.turns.order::<C>().find(|&chip| self.has_work(chip));
                if chip.is_some() {
                    return chip;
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
    // Inlined, the transfer never has to be laid out in memory.
    #[inline(always)]
    fn next<'a, C: Family>(
        &mut self,
        chip: usize,
        source: &'a impl Source,
        packet: &'a mut Packet,
    ) -> Transfer<'a> {
        let (lane, Goal { settings, scrolled }) = (&mut self.lanes[chip], self.goal);
        let (register, bytes) = if lane.has_run() {
            C::send_run(lane, &mut self.progress, settings, source, packet)
        } else {
            let start_line = scrolled.line.wrapping_sub(C::FACTS.top_line) % RAM_LINES;
            C::send_settings(&mut lane.due, &mut self.progress, settings, start_line, packet);
            (Register::Command, packet.bytes())
        };
        let wait_us = if self.turns.take::<C>(chip) { C::FACTS.chip.busy_us } else { 0 };
        Transfer::new(Access { chip: C::select(chip), register, wait_us, wake_up: false }, bytes)
    }
}

impl<C: Family, S: Source> Job for GraphicFlush<'_, C, S> {
    fn forget(&mut self, _after_error: bool) {
        self.plan.stage = Stage::Rest;
    }

    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        // Several chips take a byte each in turn, so nearly every transfer goes on with a run in hand.
        let chip = self.plan.turns.next_chip::<C>();
        if Self::CHIPS > 1 && self.plan.stage == Stage::Passes && self.plan.lanes[chip].has_run() {
            return Some(self.plan.next::<C>(chip, &self.source, packet));
        }
        if self.plan.stage == Stage::Rest {
            self.plan.stage = Stage::SetUp;
            self.plan.progress.step = 0;
            self.plan.goal.settings = self.wanted.settings;
            return Some(packet.commands());
        }
        if self.plan.stage == Stage::SetUp {
            match C::set_up(&mut self.plan.progress, self.plan.goal.settings, packet) {
                SetUp::Next(access) => return Some(Transfer::new(access, packet.bytes())),
                SetUp::Last(access) => {
                    self.end_set_up();
                    return Some(Transfer::new(access, packet.bytes()));
                }
                SetUp::Done => self.end_set_up(),
            }
        }
        if C::FACTS.blanks_all_ram && self.plan.stage == Stage::Margins {
            if let Some(chip) = self.chip_with_margin() {
                let zeros = const { &NoBuffer::<0, 0>::new() };
                return Some(self.plan.next::<C>(chip, zeros, packet));
            }
            self.plan.stage = Stage::Everything;
        }
        let chip = self.chip_with_work()?;
        Some(self.plan.next::<C>(chip, &self.source, packet))
    }
}
