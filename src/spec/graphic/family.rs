//! What a family of graphic controllers supplies.

use super::facts::Facts;
use super::lane::{Due, Lane, Progress, Visibility};
use super::settings::Settings;
use crate::buffer::source::{Columns, PageSet, Source};
use crate::bus::{Access, Chip, ReadBus, Register, Transfer};
use crate::spec::command::Encoded;
use crate::spec::packet::Packet;

/// One transfer of a user's command.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub encoded: Encoded,
    /// The wait before it, where the step before takes longer than the chip's usual time.
    pub wait_us: Option<u16>,
}

impl Step {
    pub(crate) const fn new(encoded: Encoded) -> Self {
        Self { encoded, wait_us: None }
    }

    /// The steps of a command that has just one.
    pub(crate) fn only(encoded: Encoded, index: u8) -> Option<Self> {
        (index == 0).then_some(Self::new(encoded))
    }
}

/// A command as a user sends it.
pub(crate) trait Instruction: Copy {
    /// Its steps, from 0 until there is none.
    fn step(self, index: u8, visibility: Visibility) -> Option<Step>;

    /// Whether it changes what flushing relies on.
    fn overrides(self) -> bool {
        false
    }
}

/// What [`Family::set_up`] has put into the packet.
pub(crate) enum SetUp {
    /// A transfer that more may follow.
    Next(Access),
    Last(Access),
    /// Nothing: the chip is set up.
    Done,
}

/// A family's code for one panel. The driver decides what to send, and this says it in the family's
/// commands. The provided methods suit RAM that is laid out as the buffer is, in pages.
pub(crate) trait Family {
    /// The panel's description, checked and completed. A failed check is a compile error.
    const FACTS: Facts;

    /// How the bus knows a chip, counted from the left.
    fn select(_chip: usize) -> Chip {
        Chip::First
    }

    /// An access to a chip that waits until the chip cannot be busy.
    fn access(chip: usize, register: Register) -> Access {
        Access { chip: Self::select(chip), ..Access::new(register).after(Self::FACTS.chip.busy_us) }
    }

    /// Brings a chip from any state to one that takes pixels, with the contrast set and no blink.
    /// `progress.step` starts at 0.
    fn set_up(_progress: &mut Progress, _settings: Settings, _packet: &mut Packet) -> SetUp {
        SetUp::Done
    }

    /// Asked as each pass begins: whether it must send every pixel, changed or not.
    fn needs_all_pixels(_progress: &mut Progress) -> bool {
        false
    }

    /// Takes the first run of changes within `columns` of `page`. Only `pages` may have any.
    fn take_run(
        source: &mut impl Source,
        pages: PageSet,
        page: u8,
        columns: Columns,
        transfer_cost: u8,
    ) -> Option<Columns> {
        let gap = Self::cheap_gap(transfer_cost);
        if pages >> page & 1 == 1 { source.take_run(page, columns, gap) } else { None }
    }

    /// The longest gap between runs that is cheaper to send than to address past.
    fn cheap_gap(_transfer_cost: u8) -> usize {
        0
    }

    /// The next transfer of the run in hand: its address while that is due, then its bytes.
    fn send_run<'a>(
        lane: &mut Lane,
        progress: &mut Progress,
        settings: Settings,
        source: &'a impl Source,
        packet: &'a mut Packet,
    ) -> (Register, &'a [u8]);

    /// The next commands for the settings that are due. It strikes off those that it has finished.
    fn send_settings(
        due: &mut Due,
        progress: &mut Progress,
        settings: Settings,
        start_line: u8,
        packet: &mut Packet,
    );

    /// The commands that point a chip at a page of its RAM and a column of the glass.
    fn address(ram_page: u8, column: u8) -> Packet;

    /// Writes single bytes to the chip that has `column`.
    fn write_at<B: ReadBus>(
        bus: &mut B,
        column: u8,
        register: Register,
        bytes: &[u8],
    ) -> Result<(), B::Error> {
        let access = Self::access(Self::FACTS.chip_at(column), register);
        bytes.iter().try_for_each(|&byte| bus.write(Transfer::new(access, &[byte])))
    }

    /// Writes the RAM's own bytes, which must lie in one chip.
    fn write_ram<B: ReadBus>(
        bus: &mut B,
        ram_page: u8,
        column: u8,
        bytes: &[u8],
    ) -> Result<(), B::Error> {
        Self::write_at(bus, column, Register::Command, Self::address(ram_page, column).bytes())?;
        Self::write_at(bus, column, Register::Data, bytes)
    }

    /// Reads the RAM's own bytes, which must lie in one chip.
    fn read_ram<B: ReadBus>(
        bus: &mut B,
        ram_page: u8,
        column: u8,
        bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        Self::write_at(bus, column, Register::Command, Self::address(ram_page, column).bytes())?;
        let access = Self::access(Self::FACTS.chip_at(column), Register::Data);
        // The first read after an address only loads the output latch.
        bus.read(access)?;
        bytes.iter_mut().try_for_each(|byte| bus.read(access).map(|read| *byte = read))
    }

    /// Reads page-format bytes from `column` on.
    fn read_page<B: ReadBus>(
        bus: &mut B,
        ram_page: u8,
        mut column: u8,
        mut bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        while !bytes.is_empty() {
            let left_in_chip = Self::FACTS.chip.columns - column % Self::FACTS.chip.columns;
            let (in_chip, rest) = bytes.split_at_mut(bytes.len().min(left_in_chip.into()));
            Self::read_ram(bus, ram_page, column, in_chip)?;
            column += in_chip.len() as u8;
            bytes = rest;
        }
        Ok(())
    }

    /// Replaces each page-format byte with what `modify` makes of its column and value.
    fn modify_page<B: ReadBus>(
        bus: &mut B,
        ram_page: u8,
        columns: Columns,
        mut modify: impl FnMut(u8, u8) -> u8,
    ) -> Result<(), B::Error> {
        // Every read advances the column, so each byte needs its address twice.
        for column in columns {
            let mut byte = [0];
            Self::read_ram(bus, ram_page, column, &mut byte)?;
            Self::write_ram(bus, ram_page, column, &[modify(column, byte[0])])?;
        }
        Ok(())
    }
}
