//! Works out the transfers that bring one controller to the wanted state. No I/O.
//!
//! From an unknown state the script runs first. A pass then turns the cells that were written into
//! codes, and sends glyphs, cells, shift, cursor and display control, each only where it differs.
//! Whatever changes meanwhile is left to the next pass.

use core::ops::Range;

use super::cell::{CELL_ROWS, FIRST_ROM_CODE, GLYPH_SLOTS, SlotSet};
use super::memory::{CGRAM_BYTES, Memory};
use super::screen::Screen;
use super::script::{self, COLD, CONTRAST, EMPTY, FAILED, Flags, Step, WAKE_UP, WARM, opcode};
use super::slots::Sharing;
use crate::bus::{Access, Register};
use crate::command::st7066u::{
    CGRAM_ADDRESS, Command, DDRAM_ADDRESS, Direction, DisplayControl, POWER_ON_US,
};
use crate::driver::job::Packet;
use crate::panel::CharacterPanel;

/// No instruction is 0.
const NONE: u8 = 0;

/// The settings that a pass works towards, or that the controller has.
#[derive(Clone, Copy, Debug)]
struct Settings {
    shift: u8,
    /// The instruction that points the address counter there.
    address: u8,
    /// The display control instruction.
    control: u8,
}

impl Settings {
    const UNKNOWN: Self = Self { shift: 0, address: NONE, control: NONE };
}

/// What the controller holds, and how far the work has come.
// The small fields come first, within the reach of a Cortex-M0's short offsets.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Plan {
    /// How long the last instruction may take.
    pub(super) busy_us: u16,
    /// Why the script is running; 0 if it is not.
    reasons: Flags,
    next_step: u8,
    /// The contrast that the script sends, or has sent.
    contrast: u8,
    in_pass: bool,
    /// The slots whose rows, and the cells that, the pass has yet to look at.
    slots: SlotSet,
    next_row: u8,
    cells: Range<u8>,
    wanted: Settings,
    sent: Settings,
    memory: Memory,
}

impl Plan {
    pub(super) const NEW: Self = Self {
        busy_us: 0,
        reasons: 0,
        next_step: 0,
        contrast: 0,
        in_pass: false,
        slots: 0,
        next_row: 0,
        cells: 0..0,
        wanted: Settings::UNKNOWN,
        sent: Settings::UNKNOWN,
        memory: Memory::UNKNOWN,
    };

    /// Has the next script wait for power first, and blank the screen.
    pub(super) fn start_cold(&mut self) {
        self.reasons = self.reasons & FAILED | COLD;
    }

    pub(super) fn forget(&mut self, after_error: bool) {
        let is_cold = self.reasons & COLD != 0;
        self.reasons |= if is_cold { 0 } else { WARM } | if after_error { FAILED } else { 0 };
        self.busy_us = if is_cold { POWER_ON_US } else { 0 };
        (self.next_step, self.in_pass, self.sent) = (0, false, Settings::UNKNOWN);
        self.memory.forget();
    }

    pub(super) fn forget_address(&mut self) {
        self.sent.address = NONE;
    }

    /// An access that waits for the last instruction, and may itself take `takes_us`.
    pub(super) fn access(&mut self, register: Register, takes_us: u16) -> Access {
        Access::new(register).after(core::mem::replace(&mut self.busy_us, takes_us))
    }

    /// Puts the next transfer's bytes into `packet`: one, or a run if the bus `takes_runs`.
    #[inline(always)]
    pub(super) fn next<P: CharacterPanel, const CONTROLLERS: usize>(
        &mut self,
        script: &[Step],
        screen: &mut Screen<CONTROLLERS>,
        controller: usize,
        takes_runs: bool,
        packet: &mut Packet,
    ) -> Option<Access> {
        let has_contrast = const { P::SPEC.model().has_contrast };
        loop {
            // Both halves of the contrast must be of one value, so a change waits for a new script.
            let contrast = screen.contrast::<P>();
            if has_contrast && contrast != self.contrast && self.next_step == 0 {
                (self.contrast, self.reasons) = (contrast, self.reasons | CONTRAST);
            }
            if self.reasons == 0 {
                break;
            }
            let Some(step) = self.next_step(script) else { continue };
            if step.flags & EMPTY == 0 {
                packet.push(if has_contrast {
                    step.with_contrast(self.contrast)
                } else {
                    step.command
                });
            }
            let access = self.access(Register::Command, step.takes_us);
            return Some(Access { wake_up: step.flags & WAKE_UP != 0, ..access });
        }
        loop {
            let is_new = !core::mem::replace(&mut self.in_pass, true);
            if is_new {
                self.begin_pass::<P, CONTROLLERS>(screen, controller);
            }
            if let Some(register) = self.next_in_pass::<P>(takes_runs, packet) {
                return Some(self.access(register, P::SPEC.busy_us));
            }
            self.in_pass = false;
            if is_new {
                return None;
            }
        }
    }

    fn next_step<'a>(&mut self, script: &'a [Step]) -> Option<&'a Step> {
        while let Some(step) = script.get(usize::from(self.next_step)) {
            self.next_step += 1;
            if step.flags & self.reasons != 0 {
                if step.command == script::CLEAR {
                    self.memory.blank_cells();
                }
                return Some(step);
            }
        }
        (self.reasons, self.next_step) = (0, 0);
        None
    }

    #[inline(always)]
    fn begin_pass<P: CharacterPanel, const CONTROLLERS: usize>(
        &mut self,
        screen: &mut Screen<CONTROLLERS>,
        controller: usize,
    ) {
        let layout = const { P::SPEC.layout() };
        let shift = layout.line_shift(screen.shift);
        let cursor = screen.cursor::<P>().filter(|&(holder, _)| holder == controller);
        let cursor = cursor.and_then(|(_, index)| layout.ram_cell(index.into(), shift));
        // Past the end of a row, the address counter could be in another row.
        let shown = if cursor.is_some() { DisplayControl::all() } else { DisplayControl::DISPLAY };
        self.wanted = Settings {
            shift,
            address: cursor.map_or(NONE, |cell| DDRAM_ADDRESS | layout.address_of(cell)),
            control: opcode(Command::DisplayControl(screen.control & shown)),
        };
        let Some(bank) = screen.banks.get_mut(controller) else { return };
        let (cells, shares_slots) = bank.take_touched();
        (self.cells, self.slots) = (cells, 0);
        if self.cells.end != 0 {
            self.encode::<P, CONTROLLERS>(screen, controller, shares_slots);
        }
    }

    /// Brings the memory in line with the pass's cells. Those off show wait until they come into view.
    #[inline(never)]
    fn encode<P: CharacterPanel, const CONTROLLERS: usize>(
        &mut self,
        screen: &Screen<CONTROLLERS>,
        controller: usize,
        shares_slots: bool,
    ) {
        let (layout, shift) = (const { P::SPEC.layout() }, self.wanted.shift);
        let (Some(bank), glyphs) = (screen.banks.get(controller), &screen.glyphs) else { return };
        let drawn = if controller == 0 { glyphs.pixels.drawn & layout.drawable() } else { 0 };
        let mut shown = 0;
        for index in usize::from(self.cells.start)..self.cells.end.into() {
            let is_drawn = index < GLYPH_SLOTS && drawn >> index & 1 == 1;
            if let (Some(code), Some(cell), false) =
                (bank.get(index).as_code(), layout.ram_cell(index, shift), is_drawn)
            {
                self.memory.set(CGRAM_BYTES + cell, code);
                if code < FIRST_ROM_CODE {
                    shown |= 1 << (code % GLYPH_SLOTS as u8);
                }
            }
        }
        if !shares_slots {
            return;
        }
        let memory = &mut self.memory;
        let taken = glyphs.sharer.map_or(0, |share| {
            share(&mut Sharing { layout, shift, shown, drawn, glyphs, bank, memory })
        });
        (self.slots, self.next_row) = (glyphs.defined | shown | taken, 0);
        for (slot, glyph) in glyphs.users.iter().enumerate() {
            if (self.slots & !taken) >> slot & 1 == 1 {
                self.memory.load(slot, glyph);
            }
        }
    }

    /// Moves on to the first byte of the memory that is due. Returns its index and its address.
    #[inline(always)]
    fn first_due<P: CharacterPanel>(&mut self) -> Option<(usize, u8)> {
        while self.slots != 0 {
            let row = self.next_row;
            if self.slots & 1 == 1 && self.memory.is_due(row.into()) {
                return Some((row.into(), CGRAM_ADDRESS | row));
            }
            self.next_row += 1;
            self.slots >>= u8::from(self.next_row % CELL_ROWS as u8 == 0);
        }
        let layout = const { P::SPEC.layout() };
        while self.cells.start < self.cells.end {
            if let Some(cell) = layout.ram_cell(self.cells.start.into(), self.wanted.shift) {
                if self.memory.is_due(CGRAM_BYTES + cell) {
                    return Some((CGRAM_BYTES + cell, DDRAM_ADDRESS | layout.address_of(cell)));
                }
            }
            self.cells.start += 1;
        }
        None
    }

    #[inline(always)]
    fn next_in_pass<P: CharacterPanel>(
        &mut self,
        takes_runs: bool,
        packet: &mut Packet,
    ) -> Option<Register> {
        let mut due = None;
        while let Some((index, address)) = self.first_due::<P>() {
            if self.sent.address != address {
                due = Some(address);
                break;
            }
            packet.push(self.memory.take(index));
            // Where the counter wraps, the next address does not match and is set again.
            self.sent.address = if address + 1 == DDRAM_ADDRESS { NONE } else { address + 1 };
            if !takes_runs || packet.is_full() {
                return Some(Register::Data);
            }
        }
        if takes_runs && !packet.bytes().is_empty() {
            return Some(Register::Data);
        }
        let (wanted, sent) = (self.wanted, &mut self.sent);
        let command = if let Some(address) = due {
            sent.address = address;
            address
        } else if sent.shift != wanted.shift {
            step_towards(&mut sent.shift, wanted.shift, const { P::SPEC.layout().line_cells() })
        } else if wanted.address != NONE && sent.address != wanted.address {
            sent.address = wanted.address;
            wanted.address
        } else if sent.control != wanted.control {
            sent.control = wanted.control;
            wanted.control
        } else {
            return None;
        };
        packet.push(command);
        Some(Register::Command)
    }
}

/// One shift instruction, the shorter way round the line.
fn step_towards(shift: &mut u8, wanted: u8, line: u8) -> u8 {
    if (wanted > *shift) == (wanted.abs_diff(*shift) <= line / 2) {
        *shift = if *shift + 1 == line { 0 } else { *shift + 1 };
        const { opcode(Command::ShiftDisplay(Direction::Left)) }
    } else {
        *shift = shift.checked_sub(1).unwrap_or(line - 1);
        const { opcode(Command::ShiftDisplay(Direction::Right)) }
    }
}
