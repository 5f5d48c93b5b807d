//! The plan's work, in the AiP31108U's commands.

use super::lane::Lane;
use crate::buffer::source::Source;
use crate::bus::{Access, Chip, Register};
use crate::command::aip31108u as opcode;
use crate::driver::graphic::settings::{DISPLAY_OFF, INVERTED, START_LINE, Settings};
use crate::panel::{CHIP_COLUMNS, Facts};

/// An access to the left chip (0) or the right (1) that waits until it cannot be busy.
pub(in crate::driver::graphic) fn access(facts: &Facts, chip: usize, register: Register) -> Access {
    // One select is always high and the other low, so active-low selects amount to swapped ones.
    let second: bool = (chip == 1) ^ facts.active_low_selects ^ facts.swapped_selects;
    Access {
        chip: if second { Chip::Second } else { Chip::First },
        ..Access::new(register).after(facts.busy_us)
    }
}

/// The chips have no inversion of their own, so bytes are inverted on their way.
pub(in crate::driver::graphic) fn inversion_mask(facts: &Facts, inverted: bool) -> u8 {
    if facts.two_chip && inverted { 0xFF } else { 0 }
}

pub(super) fn next(
    facts: &Facts,
    settings: Settings,
    lane: &mut Lane,
    source: &impl Source,
) -> (Register, u8) {
    let command: u8 = if !lane.has_run() {
        if lane.unsent & START_LINE != 0 {
            lane.unsent &= !START_LINE;
            opcode::START_LINE | settings.get(START_LINE)
        } else {
            lane.unsent = 0;
            opcode::DISPLAY_ON | u8::from(!settings.has(DISPLAY_OFF))
        }
    } else if lane.addressed_page != lane.ram_page {
        lane.addressed_page = lane.ram_page;
        opcode::PAGE | lane.ram_page
    } else if lane.addressed_column != lane.next {
        lane.addressed_column = lane.next;
        opcode::COLUMN | (lane.next % CHIP_COLUMNS)
    } else {
        let byte: u8 = source
            .bytes(lane.page, lane.next..lane.end)
            .and_then(<[u8]>::first)
            .map_or(0, |byte| *byte);
        lane.advance(1);
        if lane.next % CHIP_COLUMNS == 0 {
            // The column counter wraps, which saves addressing the next page's first column.
            lane.addressed_column -= CHIP_COLUMNS;
        }
        return (Register::Data, byte ^ inversion_mask(facts, settings.has(INVERTED)));
    };
    (Register::Command, command)
}
