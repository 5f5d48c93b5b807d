//! The driver's work, in the KS0108's commands: one byte at a time.

use core::marker::PhantomData;

use super::command as opcode;
use crate::buffer::source::Source;
use crate::bus::{BusKind, Chip, Register};
use crate::spec::Packet;
use crate::spec::graphic::{
    Due, Facts, Family, GraphicPanel, Lane, MOST_CHIPS, Progress, Settings, facts_of,
};

pub(crate) struct Ks0108<P>(PhantomData<P>);

const fn checked(mut facts: Facts) -> Facts {
    assert!(facts.chips() <= MOST_CHIPS, "the glass ends past the 192 columns of three KS0108");
    if facts.chips() == 3 {
        assert!(
            !facts.active_low_selects && !facts.swapped_selects,
            "with three chips, `ThreeChipPins` or `CodedChipPins` settle the selects' levels and order"
        );
        facts.chip.buses = &[BusKind::ThreeChip];
        facts.chip.wrong_bus =
            "this module needs `Parallel` with `ThreeChipPins` or `CodedChipPins`";
    }
    facts
}

impl<P: GraphicPanel> Ks0108<P> {
    const fn column_command(column: u8) -> u8 {
        opcode::COLUMN | (column % Self::FACTS.chip.columns)
    }
}

impl<P: GraphicPanel> Family for Ks0108<P> {
    const FACTS: Facts = checked(facts_of::<P>());

    fn select(chip: usize) -> Chip {
        // Of two selects one is high and the other low, so active-low ones amount to swapped ones.
        let is_swapped = Self::FACTS.active_low_selects ^ Self::FACTS.swapped_selects;
        if const { Self::FACTS.chips() == 3 } && chip == 2 {
            Chip::Third
        } else if (chip == 1) ^ is_swapped {
            Chip::Second
        } else {
            Chip::First
        }
    }

    // It runs for every byte, and a call would add an eighth to a frame's instructions.
    #[inline(always)]
    fn send_run<'a>(
        lane: &mut Lane,
        _progress: &mut Progress,
        settings: Settings,
        source: &'a impl Source,
        packet: &'a mut Packet,
    ) -> (Register, &'a [u8]) {
        let (register, byte) = if !lane.due.intersects(Due::ADDRESS) {
            let byte = source.bytes(lane.page, lane.next..lane.next + 1).and_then(<[u8]>::first);
            lane.next += 1;
            (Register::Data, byte.unwrap_or(&0) ^ Self::FACTS.inversion_mask(settings))
        } else if lane.due.take(Due::PAGE) {
            (Register::Command, opcode::PAGE | lane.ram_page)
        } else {
            lane.due.remove(Due::COLUMN);
            (Register::Command, Self::column_command(lane.next))
        };
        (register, packet.only(byte))
    }

    fn send_settings(
        due: &mut Due,
        _progress: &mut Progress,
        settings: Settings,
        start_line: u8,
        packet: &mut Packet,
    ) {
        if due.take(Due::START_LINE) {
            packet.push(opcode::START_LINE | start_line);
        } else {
            due.remove(Due::DISPLAY);
            packet.push(opcode::DISPLAY_ON | u8::from(settings.is_display_on()));
        }
    }

    fn address(ram_page: u8, column: u8) -> Packet {
        Packet::of(&[opcode::PAGE | ram_page, Self::column_command(column)])
    }
}
