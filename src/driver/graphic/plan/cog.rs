//! The plan's work, in the ST7565R's and ST7567's commands.

use super::Pass;
use super::lane::Lane;
use crate::buffer::source::Source;
use crate::bus::{Access, Register, Transfer};
use crate::command::sitronix::{self as opcode, Power};
use crate::command::st7565r::NORMAL_MODE;
use crate::driver::graphic::settings::{self, CONTRAST, INVERSION, START_LINE, VISIBILITY};
use crate::driver::job::Packet;
use crate::panel::Facts;

/// Column high and column low.
pub(super) const ADDRESS_BYTES: u8 = 2;

/// Harmless both as a command and as the operand that a broken transfer may have left due.
const GUARD: u8 = 0x00;

/// The set-up up to the contrast's operand. It has no software reset: that would put 8.5 V on
/// any glass that is already powered.
pub(super) const fn setup_start(facts: &Facts) -> Packet {
    let mut packet = Packet::new();
    packet.extend(&[GUARD, opcode::END_READ_MODIFY_WRITE]);
    if facts.has_sleep_mode {
        packet.extend(&[NORMAL_MODE, 0]);
    }
    packet.extend(&[
        opcode::BOOSTER,
        facts.booster,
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
pub(super) fn setup(start: &[u8], contrast: u8, packet: &mut Packet) {
    packet.extend(start);
    packet.push(contrast);
    packet.push(Power::all().command());
}

#[inline(always)]
pub(super) fn next<'a>(
    facts: &Facts,
    pass: &Pass,
    lane: &mut Lane,
    source: &'a impl Source,
    packet: &'a mut Packet,
) -> Transfer<'a> {
    if !lane.has_run() {
        show(facts, pass, lane, packet);
    } else if (lane.addressed_page, lane.addressed_column) == (lane.ram_page, lane.next) {
        let bytes: &[u8] = source
            .bytes(lane.page, lane.next..lane.end)
            .unwrap_or(packet.zeros((lane.end - lane.next).into()));
        lane.advance(bytes.len() as u8);
        return Transfer::new(Access::new(Register::Data), bytes);
    } else {
        if lane.addressed_page != lane.ram_page {
            packet.push(opcode::PAGE | lane.ram_page);
        }
        let [high, low] = opcode::column(facts.first_column + lane.next);
        packet.push(high);
        packet.push(low);
        (lane.addressed_page, lane.addressed_column) = (lane.ram_page, lane.next);
    }
    packet.commands()
}

#[inline(always)]
fn show(facts: &Facts, Pass { settings, scrolled }: &Pass, lane: &mut Lane, packet: &mut Packet) {
    let unsent: settings::Unsent = core::mem::take(&mut lane.unsent);
    if unsent & CONTRAST != 0 {
        packet.push(opcode::CONTRAST);
        packet.push(settings.contrast);
    }
    if unsent & START_LINE != 0 {
        packet.push(opcode::START_LINE | settings::start_line(facts, *scrolled));
    }
    if unsent & INVERSION != 0 {
        packet.push(opcode::INVERTED | u8::from(settings.inverted));
    }
    if unsent & VISIBILITY != 0 {
        // All-on is power save with the display off, and a black screen with it on, so the two are never on together.
        let [first, second] = if settings.display_on && !settings.power_save {
            [opcode::ALL_PIXELS_ON, opcode::DISPLAY_ON | 1]
        } else {
            [opcode::DISPLAY_ON, opcode::ALL_PIXELS_ON | u8::from(settings.power_save)]
        };
        packet.push(first);
        packet.push(second);
    }
}
