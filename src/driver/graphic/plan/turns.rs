//! Chips side by side take turns, so that each is written while the others are busy.
//!
//! A round goes through the chips from the left, and one wait before it serves them all.

use crate::spec::graphic::Family;

#[derive(Clone, Copy, Debug)]
pub(super) struct Turns {
    last_chip: u8,
}

/// A Cortex-M0 cannot divide, so this is no remainder.
fn chip_after<C: Family>(chip: usize) -> usize {
    if chip + 1 < const { C::FACTS.chips() } { chip + 1 } else { 0 }
}

impl Turns {
    pub(super) const NEW: Self = Self { last_chip: 0 };

    /// The chip whose turn it is.
    pub(super) fn next_chip<C: Family>(self) -> usize {
        chip_after::<C>(self.last_chip.into())
    }

    /// All chips, from that one on.
    pub(super) fn order<C: Family>(self) -> impl Iterator<Item = usize> + use<C> {
        let mut chip = usize::from(self.last_chip);
        (0..const { C::FACTS.chips() }).map(move |_| {
            chip = chip_after::<C>(chip);
            chip
        })
    }

    /// Has the next write wait, whichever chip it is for.
    pub(super) fn end_round<C: Family>(&mut self) {
        self.take::<C>(const { C::FACTS.chips() - 1 });
    }

    /// Gives `chip` its turn. Returns whether that begins a round, and so must wait.
    pub(super) fn take<C: Family>(&mut self, chip: usize) -> bool {
        if const { C::FACTS.chips() == 1 } {
            return true;
        }
        let begins_round = chip <= self.last_chip.into();
        self.last_chip = chip as u8;
        begins_round
    }
}
