//! A pass: it fixes what one controller is to show, and then sends glyphs, cells, shift, cursor and
//! display control, each only where it differs. What changes meanwhile is left to the next pass.

use core::marker::PhantomData;

use super::cell::{SlotSet, slot_named_by};
use super::pixels::is_drawn;
use super::ram::{GLYPH_ROWS, Ram};
use super::slots::Sharing;
use super::span::Span;
use super::wanted::Wanted;
use crate::bus::Register;
use crate::controller::hd44780::command::{
    CGRAM_ADDRESS, Command, DDRAM_ADDRESS, Direction, DisplayControl,
};
use crate::spec::Packet;
use crate::spec::{CharacterPanel, RamMap};

/// What a pass works towards, besides the RAM.
#[derive(Debug)]
struct Goal {
    line_shift: u8,
    /// The place of the RAM where the cursor is to be, if it is on show.
    cursor: Option<u8>,
    control: DisplayControl,
}

/// What is known of the controller's registers.
// Aligned, it is cleared by words.
#[derive(Debug)]
#[repr(align(4))]
struct Registers {
    line_shift: u8,
    /// The places that the address counter will count through: from where it points to the end of
    /// that line, or of the glyphs. Empty if it may point anywhere.
    counter: Span,
    control: Option<DisplayControl>,
}

impl Registers {
    /// A script zeroes the shift.
    const AFTER_SCRIPT: Self = Self { line_shift: 0, counter: Span::EMPTY, control: None };

    fn points_at(&self, place: u8) -> bool {
        self.counter.start == place && !self.counter.is_empty()
    }
}

// The small fields come first, as in `CharacterLcd`.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Pass<P> {
    goal: Goal,
    sent: Registers,
    pub(super) ram: Ram,
    panel: PhantomData<fn() -> P>,
}

impl<P: CharacterPanel> Pass<P> {
    const MAP: RamMap = P::SPEC.ram_map();

    pub(super) const NEW: Self = Self {
        goal: Goal { line_shift: 0, cursor: None, control: DisplayControl::empty() },
        sent: Registers::AFTER_SCRIPT,
        ram: Ram::UNKNOWN,
        panel: PhantomData,
    };

    pub(super) fn forget(&mut self) {
        self.sent = Registers::AFTER_SCRIPT;
        self.ram.forget();
    }

    pub(super) fn forget_address(&mut self) {
        self.sent.counter = Span::EMPTY;
    }

    pub(super) fn begin<const CONTROLLERS: usize>(
        &mut self,
        wanted: &mut Wanted<P, CONTROLLERS>,
        controller: usize,
    ) {
        let line_shift = Self::MAP.line_shift(wanted.shift);
        let cursor = wanted.cursor(controller).and_then(|at| Self::MAP.ram_cell(at, line_shift));
        // Past the end of a row, the address counter could be in another row.
        let mut control =
            if cursor.is_some() { wanted.cursor_style } else { DisplayControl::empty() };
        control.set(DisplayControl::DISPLAY, !wanted.is_display_off);
        self.goal =
            Goal { line_shift, cursor: cursor.map(|ram_cell| GLYPH_ROWS + ram_cell), control };
        self.fill_ram(wanted, controller);
    }

    /// Brings the RAM in line with the cells that changed. Those off show wait until they come into view.
    fn fill_ram<const CONTROLLERS: usize>(
        &mut self,
        wanted: &mut Wanted<P, CONTROLLERS>,
        controller: usize,
    ) {
        let (drawn, line_shift) = (wanted.drawn_cells(controller), self.goal.line_shift);
        let Some(bank) = wanted.banks.get_mut(controller) else { return };
        let changes = bank.take_changes();
        let mut named: SlotSet = 0;
        let mut without_code = Span::EMPTY;
        for index in changes.cells().range() {
            let Some(ram_cell) = Self::MAP.ram_cell(index, line_shift) else { continue };
            let Some(code) = bank.get(index).as_code().filter(|_| !is_drawn(drawn, index)) else {
                without_code.cover(index, 1);
                continue;
            };
            self.ram.set_code(ram_cell, code);
            named |= slot_named_by(code);
        }
        // A change to a cell that uses a slot counts as everything. Otherwise the slots stand as they are.
        if !changes.is_everything {
            return;
        }
        let mut reserved = wanted.user_glyphs.defined | named;
        if let Some(share) = wanted.sharer {
            let mut sharing = Sharing {
                map: &Self::MAP,
                line_shift,
                reserved,
                named,
                taken: 0,
                taken_by_shapes: 0,
                without_code,
                drawn,
                pixels: &wanted.pixels,
                source: &wanted.glyph_source,
                bank,
                ram: &mut self.ram,
            };
            share(&mut sharing);
            reserved &= !sharing.taken;
        }
        for (slot, glyph) in (0..).zip(&wanted.user_glyphs.rows) {
            if reserved >> slot & 1 == 1 {
                self.ram.set_glyph(slot, glyph);
            }
        }
    }

    /// Puts the next transfer's bytes into `packet`: one, or a run if the bus `takes_runs`.
    pub(super) fn next(&mut self, takes_runs: bool, packet: &mut Packet) -> Option<Register> {
        let command = match self.ram.first_due() {
            Some(place) if self.sent.points_at(place) => {
                self.push_data(place, packet);
                while takes_runs && !packet.is_full() {
                    match self.ram.first_due() {
                        Some(place) if self.sent.points_at(place) => self.push_data(place, packet),
                        _ => break,
                    }
                }
                return Some(Register::Data);
            }
            Some(place) => self.move_counter(place),
            None => self.next_register()?,
        };
        packet.push(command);
        Some(Register::Command)
    }

    fn push_data(&mut self, place: u8, packet: &mut Packet) {
        packet.push(self.ram.take(place));
        self.sent.counter.start = place + 1;
    }

    /// The instruction that brings a register to its goal. The display comes on last.
    fn next_register(&mut self) -> Option<u8> {
        if self.sent.line_shift != self.goal.line_shift {
            Some(Command::ShiftDisplay(self.shift_once()).byte())
        } else if let Some(place) = self.goal.cursor.filter(|&place| !self.sent.points_at(place)) {
            Some(self.move_counter(place))
        } else if self.sent.control != Some(self.goal.control) {
            self.sent.control = Some(self.goal.control);
            Some(Command::DisplayControl(self.goal.control).byte())
        } else {
            None
        }
    }

    /// Takes the shift one cell towards its goal, the shorter way round the line.
    fn shift_once(&mut self) -> Direction {
        let (shift, goal, cells) =
            (self.sent.line_shift, self.goal.line_shift, Self::MAP.line_cells);
        let is_near = goal.abs_diff(shift) <= cells / 2;
        if (goal > shift) == is_near {
            self.sent.line_shift = if shift + 1 == cells { 0 } else { shift + 1 };
            Direction::Left
        } else {
            self.sent.line_shift = if shift == 0 { cells - 1 } else { shift - 1 };
            Direction::Right
        }
    }

    /// The instruction that points the address counter at a place of the RAM.
    fn move_counter(&mut self, place: u8) -> u8 {
        let (instruction, end) = match place.checked_sub(GLYPH_ROWS) {
            Some(cell) => {
                (DDRAM_ADDRESS | Self::MAP.address(cell), GLYPH_ROWS + Self::MAP.line_end(cell))
            }
            None => (CGRAM_ADDRESS | place, GLYPH_ROWS),
        };
        self.sent.counter = Span { start: place, end };
        instruction
    }
}
