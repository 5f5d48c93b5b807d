//! The driver's work, in the commands of the ST7565R and its relatives.

use core::marker::PhantomData;

use super::command as opcode;
use super::st7565r::{NORMAL_MODE, SLEEP_MODE};
use super::voltage::{self, MAX_CONTRAST};
use crate::buffer::source::{Columns, Source};
use crate::bus::{Access, ReadBus, Register};
use crate::spec::Packet;
use crate::spec::graphic::{
    ChipFacts, Due, Facts, Family, GraphicPanel, Lane, Progress, RAM_LINES, SetUp, Settings,
    facts_of,
};

/// Harmless both as a command and as the operand that a broken transfer may have left due.
const GUARD: u8 = 0x00;

/// How one of the family differs from the others.
pub(crate) trait Relative {
    const CHIP: ChipFacts;
    const MAX_MILLIVOLTS: u16;
    const HAS_SLEEP_SELECT: bool = false;
    /// The command that tunes the power circuits, and its operand after a reset.
    const TUNING_COMMAND: u8 = opcode::BOOSTER;
    const RESET_TUNING: u8 = 0;
}

pub(crate) struct Sitronix<P>(PhantomData<P>);

const fn checked(mut facts: Facts, chip_millivolts: u16) -> Facts {
    let drive = facts.drive;
    assert!(
        facts.first_column as usize + facts.width as usize <= facts.chip.columns as usize,
        "the glass ends past the controller's 132 columns"
    );
    assert!(drive.ratio <= 7, "the regulator ratio's code is 0 to 7");
    assert!(drive.contrast <= MAX_CONTRAST, "the contrast is 0 to 63");
    assert!(
        voltage::millivolts(drive, drive.contrast) <= drive.rated_millivolts,
        "ratio and contrast exceed the glass's voltage rating, which `with_max_millivolts` states"
    );
    let max_contrast = voltage::max_contrast(drive, chip_millivolts);
    if drive.contrast > max_contrast {
        facts.drive.contrast = max_contrast;
    }
    if facts.turned {
        facts.segments_reversed = !facts.segments_reversed;
        facts.commons_reversed = !facts.commons_reversed;
        facts.first_column = facts.chip.columns - facts.width - facts.first_column;
        facts.top_line = (RAM_LINES - facts.top_line) % RAM_LINES;
    }
    facts
}

impl<P: GraphicPanel<Controller: Relative>> Sitronix<P> {
    /// The set-up, as far as it is constant. It has no software reset: that would put 8.5 V on any
    /// glass that is already powered.
    const SET_UP_START: Packet = Packet::of(&[
        GUARD,
        // Only this ends a test mode that noise has started.
        opcode::NOP,
        opcode::END_READ_MODIFY_WRITE,
        P::Controller::TUNING_COMMAND,
        Self::FACTS.drive.tuning,
        opcode::BIAS | Self::FACTS.drive.bias,
        opcode::SEGMENTS_REVERSED | Self::FACTS.segments_reversed as u8,
        opcode::commons_reversed(Self::FACTS.commons_reversed),
        opcode::REGULATOR_RATIO | Self::FACTS.drive.ratio,
        opcode::CONTRAST,
    ]);

    /// All pixels on is power save while the display is off, but a black screen while it is on. So
    /// the display goes off first, and comes on last.
    fn send_display_and_power_save(due: Due, settings: Settings, packet: &mut Packet) {
        let selects_sleep = P::Controller::HAS_SLEEP_SELECT && due.contains(Due::POWER_SAVE);
        let saving = settings.is_power_save();
        let on = settings.is_display_on() && !saving;
        if selects_sleep && saving {
            packet.push(SLEEP_MODE);
            packet.push(0);
        }
        if !on {
            packet.push(opcode::DISPLAY_ON);
        }
        packet.push(opcode::ALL_PIXELS_ON | u8::from(saving));
        if selects_sleep && !saving {
            packet.push(NORMAL_MODE);
            packet.push(0);
        }
        if on {
            packet.push(opcode::DISPLAY_ON | 1);
        }
    }
}

impl<P: GraphicPanel<Controller: Relative>> Family for Sitronix<P> {
    const FACTS: Facts = checked(facts_of::<P>(), P::Controller::MAX_MILLIVOLTS);

    /// Power comes last, once the voltage is set.
    fn set_up(_progress: &mut Progress, settings: Settings, packet: &mut Packet) -> SetUp {
        *packet = Self::SET_UP_START;
        packet.push(settings.contrast);
        packet.push(opcode::POWER | Self::FACTS.drive.circuits);
        SetUp::Last(Access::new(Register::Command))
    }

    /// Two bytes of column, in two more transfers.
    fn cheap_gap(transfer_cost: u8) -> usize {
        2 + 2 * usize::from(transfer_cost)
    }

    fn send_run<'a>(
        lane: &mut Lane,
        _progress: &mut Progress,
        _settings: Settings,
        source: &'a impl Source,
        packet: &'a mut Packet,
    ) -> (Register, &'a [u8]) {
        if lane.due.intersects(Due::ADDRESS) {
            if lane.due.contains(Due::PAGE) {
                packet.push(opcode::PAGE | lane.ram_page);
            }
            let [high, low] = opcode::column(lane.next);
            packet.push(high);
            packet.push(low);
            lane.due.remove(Due::ADDRESS);
            return (Register::Command, packet.bytes());
        }
        // The margin lies left of the glass, but its source has only zeros.
        let on_glass = |column: u8| column.wrapping_sub(Self::FACTS.first_column);
        let bytes = source
            .bytes(lane.page, on_glass(lane.next)..on_glass(lane.end))
            .unwrap_or_else(|| packet.zeros((lane.end - lane.next).into()));
        lane.next += bytes.len() as u8;
        (Register::Data, bytes)
    }

    fn send_settings(
        due: &mut Due,
        _progress: &mut Progress,
        settings: Settings,
        start_line: u8,
        packet: &mut Packet,
    ) {
        let due = core::mem::replace(due, Due::empty());
        if due.contains(Due::CONTRAST) {
            packet.push(opcode::CONTRAST);
            packet.push(settings.contrast);
        }
        if due.contains(Due::START_LINE) {
            packet.push(opcode::START_LINE | start_line);
        }
        if due.contains(Due::INVERTED) {
            packet.push(opcode::INVERTED | u8::from(settings.is_inverted()));
        }
        if due.intersects(Due::DISPLAY | Due::POWER_SAVE) {
            Self::send_display_and_power_save(due, settings, packet);
        }
    }

    fn address(ram_page: u8, column: u8) -> Packet {
        let [high, low] = opcode::column(Self::FACTS.first_column + column);
        Packet::of(&[opcode::PAGE | ram_page, high, low])
    }

    fn modify_page<B: ReadBus>(
        bus: &mut B,
        ram_page: u8,
        columns: Columns,
        mut modify: impl FnMut(u8, u8) -> u8,
    ) -> Result<(), B::Error> {
        let mut start = Self::address(ram_page, columns.start);
        start.push(opcode::READ_MODIFY_WRITE);
        Self::write_at(bus, 0, Register::Command, start.bytes())?;
        for column in columns {
            // A dummy read follows each write too.
            bus.read(Access::new(Register::Data))?;
            let byte = bus.read(Access::new(Register::Data))?;
            Self::write_at(bus, 0, Register::Data, &[modify(column, byte)])?;
        }
        Self::write_at(bus, 0, Register::Command, &[opcode::END_READ_MODIFY_WRITE])
    }
}
