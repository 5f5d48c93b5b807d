//! The plan's work, in the KS0108's commands: one byte at a time.

use super::lane::Lane;
use crate::buffer::source::Source;
use crate::bus::Register;
use crate::command::aip31108u as opcode;
use crate::driver::graphic::settings::{DISPLAY_OFF, INVERTED, START_LINE, Settings};
use crate::spec::graphic::Facts;

const COLUMNS: u8 = 64;

pub(super) const fn page(page: u8) -> u8 {
    opcode::PAGE | page
}

pub(super) const fn column(column: u8) -> u8 {
    opcode::COLUMN | (column % COLUMNS)
}

#[inline(always)]
pub(super) fn next(
    facts: &Facts,
    settings: Settings,
    lane: &mut Lane,
    source: &impl Source,
) -> (Register, u8) {
    let command = if !lane.has_run() {
        if lane.unsent & START_LINE != 0 {
            lane.unsent &= DISPLAY_OFF;
            opcode::START_LINE | settings.get(START_LINE)
        } else {
            lane.unsent = 0;
            opcode::DISPLAY_ON | u8::from(!settings.has(DISPLAY_OFF))
        }
    } else if lane.addressed_page != lane.ram_page {
        lane.addressed_page = lane.ram_page;
        page(lane.ram_page)
    } else if lane.addressed_column != lane.next {
        lane.addressed_column = lane.next;
        column(lane.next)
    } else {
        let byte = source.bytes(lane.page, lane.next..lane.next + 1).and_then(<[u8]>::first);
        let byte = byte.map_or(0, |byte| *byte) ^ facts.inversion_mask(settings.has(INVERTED));
        lane.advance(1);
        if lane.next % COLUMNS == 0 {
            // The column counter wraps, which saves addressing the next page's first column.
            lane.addressed_column -= COLUMNS;
        }
        return (Register::Data, byte);
    };
    (Register::Command, command)
}
