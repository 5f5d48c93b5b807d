//! The driver's work, in the ST7920's commands: one byte at a time.
//!
//! A run is whole words of the folded RAM, and so may go on from an upper page into the page four
//! below it. It is sent eight times, once for each row of the page, which `progress.step` counts.

use core::marker::PhantomData;

use super::opcode::{CLEAR_US, GRAPHICS_ADDRESS};
use super::pixels::{self, RAM_ROW_BYTES, UPPER_PAGES, WORD_BYTES, WORD_COLUMNS};
use super::scripts::{self, WAKE_UP_STEPS};
use crate::buffer::source::{Columns, PageSet, Source};
use crate::bus::{ReadBus, Register};
use crate::spec::Packet;
use crate::spec::graphic::{
    Due, Facts, Family, GraphicPanel, Lane, Progress, SetUp, Settings, Visibility, facts_of,
};

pub(crate) struct St7920Family<P>(PhantomData<P>);

/// The page-format bytes that one word of each of a page's rows covers.
type Tile = [u8; WORD_COLUMNS as usize];

const fn checked(facts: Facts) -> Facts {
    assert!(
        facts.width == 128 && facts.pages == 8,
        "an ST7920 is driven as 128 columns by 8 pages"
    );
    assert!(facts.chip.busy_us >= 1, "an ST7920 is busy after every write");
    facts
}

impl<P: GraphicPanel> St7920Family<P> {
    /// Reads the tile that starts at `column`, a row at a time.
    fn read_tile<B: ReadBus>(bus: &mut B, page: u8, column: u8) -> Result<Tile, B::Error> {
        let mut tile = Tile::default();
        for row in 0..8 {
            let mut word = [0; 2];
            Self::read_ram(bus, 8 * page + row, column, &mut word)?;
            pixels::put_row(&mut tile, row, u16::from_be_bytes(word));
        }
        Ok(tile)
    }
}

/// The first column of each tile that `columns` touch.
fn tiles(columns: Columns) -> impl Iterator<Item = u8> {
    let first = columns.start;
    columns
        .filter(move |&column| column == first || column % WORD_COLUMNS == 0)
        .map(|column| column - column % WORD_COLUMNS)
}

impl<P: GraphicPanel> Family for St7920Family<P> {
    const FACTS: Facts = checked(facts_of::<P>());

    fn set_up(progress: &mut Progress, settings: Settings, packet: &mut Packet) -> SetUp {
        if !settings.is_display_on() {
            progress.visibility = Visibility::Hidden;
        }
        let script = match progress.visibility {
            Visibility::Hidden => scripts::SET_UP_HIDDEN,
            Visibility::Shown | Visibility::JustShown => scripts::SET_UP_SHOWN,
        };
        let Some(encoded) = script.step(progress.step) else {
            progress.step = 0;
            return SetUp::Done;
        };
        packet.extend(encoded.bytes());
        let mut access = Self::access(0, encoded.register());
        access.wake_up = progress.step < WAKE_UP_STEPS;
        if progress.step == 0 {
            // Whoever wrote last may have sent a clear.
            access.wait_us = access.wait_us.max(CLEAR_US);
        }
        progress.step += 1;
        SetUp::Next(access)
    }

    /// The datasheet lets graphics be written while they are hidden. But no known program relies on
    /// that, and touch screens that imitate the chip drop such writes.
    fn needs_all_pixels(progress: &mut Progress) -> bool {
        let was_hidden = progress.visibility == Visibility::JustShown;
        if was_hidden {
            progress.visibility = Visibility::Shown;
        }
        was_hidden
    }

    /// Addressing past a word costs as much as sending it, so a run has no gaps.
    fn take_run(
        source: &mut impl Source,
        pages: PageSet,
        upper_page: u8,
        bytes: Columns,
        _transfer_cost: u8,
    ) -> Option<Columns> {
        if upper_page >= UPPER_PAGES {
            return None;
        }
        let mut take_word = |byte: u8| {
            let (page, column) = pixels::on_glass(upper_page, byte);
            let (columns, any_gap) = (column..column + WORD_COLUMNS, WORD_COLUMNS.into());
            pages >> page & 1 == 1 && source.take_run(page, columns, any_gap).is_some()
        };
        let mut words =
            (bytes.start / WORD_BYTES..RAM_ROW_BYTES / WORD_BYTES).map(|word| word * WORD_BYTES);
        let start = words.find(|&byte| take_word(byte))?;
        Some(start..words.find(|&byte| !take_word(byte)).unwrap_or(RAM_ROW_BYTES))
    }

    fn send_run<'a>(
        lane: &mut Lane,
        progress: &mut Progress,
        settings: Settings,
        source: &'a impl Source,
        packet: &'a mut Packet,
    ) -> (Register, &'a [u8]) {
        let row = progress.step;
        if lane.due.take(Due::PAGE) {
            return (Register::Command, packet.only(GRAPHICS_ADDRESS | (8 * lane.page + row)));
        }
        if lane.due.take(Due::COLUMN) {
            return (Register::Command, packet.only(GRAPHICS_ADDRESS | (lane.next / WORD_BYTES)));
        }
        let (page, column) = pixels::on_glass(lane.page, lane.next);
        let columns = source.bytes(page, column..column + 8).unwrap_or_default();
        let byte = pixels::row_of(columns, row) as u8 ^ Self::FACTS.inversion_mask(settings);
        lane.next += 1;
        if !lane.has_run() {
            // The row never steps by itself.
            lane.due |= Due::ADDRESS;
            progress.step = (row + 1) % 8;
            if progress.step > 0 {
                lane.next = lane.start;
            }
        }
        (Register::Data, packet.only(byte))
    }

    fn send_settings(
        due: &mut Due,
        progress: &mut Progress,
        settings: Settings,
        _start_line: u8,
        packet: &mut Packet,
    ) {
        if !settings.is_display_on() {
            progress.visibility = Visibility::Hidden;
        }
        let (script, afterwards) = match (settings.is_display_on(), progress.visibility) {
            (false, _) => (scripts::HIDE, Visibility::Hidden),
            (true, Visibility::Hidden) => (scripts::SHOW, Visibility::JustShown),
            (true, shown) => (scripts::KEEP_SHOWING, shown),
        };
        let mut rest = script.iter().skip(progress.step.into());
        packet.push(rest.next().copied().unwrap_or_default());
        progress.step += 1;
        if rest.next().is_none() {
            *progress = Progress { step: 0, visibility: afterwards };
            due.remove(Due::DISPLAY);
        }
    }

    /// A page of this RAM is one row of the glass.
    fn address(row: u8, column: u8) -> Packet {
        let (ram_row, word) = pixels::in_ram(row, column);
        Packet::of(&[GRAPHICS_ADDRESS | ram_row, GRAPHICS_ADDRESS | word])
    }

    fn read_page<B: ReadBus>(
        bus: &mut B,
        page: u8,
        start: u8,
        bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        for first in tiles(start..start + bytes.len() as u8) {
            let tile = Self::read_tile(bus, page, first)?;
            let wanted = tile.into_iter().skip(start.saturating_sub(first).into());
            let places = bytes.iter_mut().skip(first.saturating_sub(start).into());
            places.zip(wanted).for_each(|(place, byte)| *place = byte);
        }
        Ok(())
    }

    fn modify_page<B: ReadBus>(
        bus: &mut B,
        page: u8,
        columns: Columns,
        mut modify: impl FnMut(u8, u8) -> u8,
    ) -> Result<(), B::Error> {
        for first in tiles(columns.clone()) {
            let mut tile = Self::read_tile(bus, page, first)?;
            for (byte, column) in tile.iter_mut().zip(first..) {
                if columns.contains(&column) {
                    *byte = modify(column, *byte);
                }
            }
            for row in 0..8 {
                let word = pixels::row_of(&tile, row).to_be_bytes();
                Self::write_ram(bus, 8 * page + row, first, &word)?;
            }
        }
        Ok(())
    }
}
