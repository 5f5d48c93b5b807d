//! The plan's work, in the commands of the ST7565R and its relatives.

use super::lane::Lane;
use crate::buffer::source::Source;
use crate::bus::Register;
use crate::command::st7565r::{NORMAL_MODE, SLEEP_MODE};
use crate::controller::sitronix::command as opcode;
use crate::driver::graphic::settings::{
    CONTRAST, DISPLAY_OFF, Fields, INVERTED, POWER_SAVE, START_LINE, Settings,
};
use crate::driver::job::Packet;
use crate::spec::graphic::Facts;

/// Harmless both as a command and as the operand that a broken transfer may have left due.
const GUARD: u8 = 0x00;

/// The set-up but for its last two bytes. It has no software reset: that would put 8.5 V on any
/// glass that is already powered.
pub(super) const fn setup_start(facts: &Facts) -> Packet {
    let mut packet = Packet::new();
    // Only the NOP ends a test mode that noise has started.
    packet.extend(&[GUARD, opcode::NOP, opcode::END_READ_MODIFY_WRITE]);
    packet.extend(&[
        facts.model.tuning[0],
        facts.tuning,
        opcode::BIAS | facts.bias as u8,
        opcode::SEGMENTS_REVERSED | facts.segments_reversed as u8,
        opcode::commons_reversed(facts.commons_reversed),
        opcode::REGULATOR_RATIO | facts.ratio,
        opcode::CONTRAST,
    ]);
    packet
}

/// Power comes last, once the voltage is set.
#[inline(always)]
pub(super) fn setup(facts: &Facts, start: Packet, contrast: u8, packet: &mut Packet) {
    *packet = start;
    packet.push(contrast);
    packet.push(facts.power.command());
}

#[inline(always)]
pub(super) fn address(page: Option<u8>, column: u8, packet: &mut Packet) {
    if let Some(page) = page {
        packet.push(opcode::PAGE | page);
    }
    let [high, low] = opcode::column(column);
    packet.push(high);
    packet.push(low);
}

#[inline(always)]
pub(super) fn next<'a>(
    facts: &Facts,
    settings: Settings,
    lane: &mut Lane,
    source: &'a impl Source,
    packet: &'a mut Packet,
) -> (Register, &'a [u8]) {
    if !lane.has_run() {
        show(facts, settings, core::mem::take(&mut lane.unsent), packet);
    } else if (lane.addressed_page, lane.addressed_column) == (lane.ram_page, lane.next) {
        let bytes = source
            .bytes(lane.page, lane.next..lane.end)
            .unwrap_or_else(|| packet.zeros((lane.end - lane.next).into()));
        lane.advance(bytes.len() as u8);
        return (Register::Data, bytes);
    } else {
        let page = (lane.addressed_page != lane.ram_page).then_some(lane.ram_page);
        address(page, facts.first_column + lane.next, packet);
        (lane.addressed_page, lane.addressed_column) = (lane.ram_page, lane.next);
    }
    (Register::Command, packet.bytes())
}

#[inline(always)]
fn show(facts: &Facts, settings: Settings, unsent: Fields, packet: &mut Packet) {
    if unsent & CONTRAST != 0 {
        packet.push(opcode::CONTRAST);
        packet.push(settings.get(CONTRAST));
    }
    if unsent & START_LINE != 0 {
        packet.push(opcode::START_LINE | settings.get(START_LINE));
    }
    if unsent & INVERTED != 0 {
        packet.push(opcode::INVERTED | settings.get(INVERTED));
    }
    if unsent & (DISPLAY_OFF | POWER_SAVE) != 0 {
        let selects_sleep = facts.model.has_sleep_select && unsent & POWER_SAVE != 0;
        let saving = settings.has(POWER_SAVE);
        if selects_sleep && saving {
            packet.push(SLEEP_MODE);
            packet.push(0);
        }
        // All-on is power save while the display is off, but a black screen while it is on.
        let off = settings.has(DISPLAY_OFF | POWER_SAVE);
        if off {
            packet.push(opcode::DISPLAY_ON);
        }
        packet.push(opcode::ALL_PIXELS_ON | u8::from(saving));
        if selects_sleep && !saving {
            packet.push(NORMAL_MODE);
            packet.push(0);
        }
        if !off {
            packet.push(opcode::DISPLAY_ON | 1);
        }
    }
}
