//! The one place that chooses between the families of controllers.

use super::lane::Lane;
use super::{ks0108, sitronix};
use crate::buffer::source::Source;
use crate::bus::{Access, Chip, Register};
use crate::driver::graphic::settings::Settings;
use crate::driver::job::Packet;
use crate::spec::graphic::{Facts, Family};

/// An access to the left chip (0) or the right (1) that waits until it cannot be busy.
pub(in crate::driver::graphic) const fn access(
    facts: &Facts,
    chip: usize,
    register: Register,
) -> Access {
    // One select is always high and the other low, so active-low selects amount to swapped ones.
    let second = (chip == 1) ^ facts.active_low_selects ^ facts.swapped_selects;
    Access {
        chip: if second { Chip::Second } else { Chip::First },
        ..Access::new(register).after(facts.busy_us)
    }
}

/// The set-up, up to the operand of the contrast. `None` for a family that needs none.
pub(super) const fn setup_start(facts: &Facts) -> Option<Packet> {
    match facts.model.family {
        Family::Sitronix => Some(sitronix::setup_start(facts)),
        Family::Ks0108 => None,
    }
}

/// The longest gap between runs that is cheaper to send than to address past.
pub(super) const fn gap(facts: &Facts, transfer_cost: u8) -> usize {
    match facts.model.family {
        // Two bytes of column, in two more transfers.
        Family::Sitronix => 2 + 2 * transfer_cost as usize,
        Family::Ks0108 => 0,
    }
}

/// The commands that point a chip at a page of its RAM and a column of the glass.
pub(in crate::driver::graphic) fn address(facts: &Facts, ram_page: u8, column: u8) -> Packet {
    let mut packet = Packet::new();
    match facts.model.family {
        Family::Sitronix => {
            sitronix::address(Some(ram_page), facts.first_column + column, &mut packet)
        }
        Family::Ks0108 => packet.extend(&[ks0108::page(ram_page), ks0108::column(column)]),
    }
    packet
}

/// The next bytes of a lane that has work.
#[inline(always)]
pub(super) fn next<'a>(
    facts: &Facts,
    settings: Settings,
    lane: &mut Lane,
    source: &'a impl Source,
    packet: &'a mut Packet,
) -> (Register, &'a [u8]) {
    match facts.model.family {
        Family::Sitronix => sitronix::next(facts, settings, lane, source, packet),
        Family::Ks0108 => {
            let (register, byte) = ks0108::next(facts, settings, lane, source);
            (register, packet.only(byte))
        }
    }
}
