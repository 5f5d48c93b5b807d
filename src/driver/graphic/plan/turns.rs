//! Chips side by side take turns, so that each is written while the others are busy.

use crate::spec::graphic::Family;

#[derive(Clone, Copy, Debug)]
pub(super) struct Turns {
    last_chip: u8,
    /// Bit `n`: chip `n` was written since the last wait.
    busy_chips: u8,
}

fn chip_after<C: Family>(chip: usize) -> usize {
    if chip + 1 < const { C::FACTS.chips() } { chip + 1 } else { 0 }
}

impl Turns {
    pub(super) const NEW: Self = Self { last_chip: 0, busy_chips: 0 };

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

    /// For the start of a pass: time may not have gone by since the last write.
    pub(super) fn assume_all_busy<C: Family>(&mut self) {
        if const { C::FACTS.chips() > 1 } {
            self.busy_chips = u8::MAX;
        }
    }

    /// Gives `chip` its turn. Returns whether it must wait: only if it was written since the last
    /// wait, which served all chips.
    pub(super) fn take<C: Family>(&mut self, chip: usize) -> bool {
        if const { C::FACTS.chips() == 1 } {
            return true;
        }
        let this_chip = 1 << chip;
        let must_wait = self.busy_chips & this_chip != 0;
        self.busy_chips = if must_wait { this_chip } else { self.busy_chips | this_chip };
        self.last_chip = chip as u8;
        must_wait
    }
}
