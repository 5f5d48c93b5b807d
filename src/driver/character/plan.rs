//! Works out the transfers that bring one controller to the wanted state. No I/O.
//!
//! From an unknown state the script runs first. A pass then turns the cells that were written into
//! codes, and sends glyphs, cells, shift, cursor and display control, each only where it differs.
//! Whatever changes meanwhile is left to the next pass.

use core::ops::Range;

use super::cell::{CELL_ROWS, SlotSet};
use super::memory::{CGRAM_BYTES, Memory};
use super::screen::Screen;
use super::script::{self, COLD, CONTRAST, EMPTY, FAILED, Flags, Step, WAKE_UP, WARM, opcode};
use super::slots::Sharing;
use crate::bus::{Access, POWER_ON_US, Register};
use crate::controller::hd44780::command::{
    CGRAM_ADDRESS, Command, DDRAM_ADDRESS, Direction, DisplayControl,
};
use crate::driver::job::Packet;
use crate::spec::{CharacterPanel, DDRAM_CELLS};

/// No instruction is 0.
const NONE: u8 = 0;
const FIRST_CELL: u8 = CGRAM_BYTES as u8;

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
    /// The part of the memory that the pass has yet to look at.
    places: Range<u8>,
    /// The slots that are in use.
    slots: SlotSet,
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
        places: 0..0,
        slots: 0,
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
        let mut is_new = false;
        loop {
            if self.in_pass {
                if let Some(register) = self.next_in_pass::<P>(takes_runs, packet) {
                    return Some(self.access(register, P::SPEC.busy_us));
                }
                self.in_pass = false;
                if is_new {
                    return None;
                }
            }
            let Some(step) = self.step_or_new_pass::<P, CONTROLLERS>(script, screen, controller)
            else {
                is_new = true;
                continue;
            };
            if step.flags & EMPTY == 0 {
                let has_contrast = const { P::SPEC.model().has_contrast };
                packet.push(if has_contrast {
                    step.with_contrast(self.contrast)
                } else {
                    step.command
                });
            }
            let access = self.access(Register::Command, step.takes_us);
            return Some(Access { wake_up: step.flags & WAKE_UP != 0, ..access });
        }
    }

    /// The script's next step. If it has none, begins a pass.
    #[inline(never)]
    fn step_or_new_pass<'a, P: CharacterPanel, const CONTROLLERS: usize>(
        &mut self,
        script: &'a [Step],
        screen: &mut Screen<CONTROLLERS>,
        controller: usize,
    ) -> Option<&'a Step> {
        loop {
            // Both halves of the contrast must be of one value, so a change waits for a new script.
            let contrast = screen.contrast::<P>();
            if const { P::SPEC.model().has_contrast }
                && contrast != self.contrast
                && self.next_step == 0
            {
                (self.contrast, self.reasons) = (contrast, self.reasons | CONTRAST);
            }
            if self.reasons == 0 {
                self.begin_pass::<P, CONTROLLERS>(screen, controller);
                return None;
            }
            if let Some(step) = self.next_step(script) {
                return Some(step);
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
            control: opcode(Command::DisplayControl(screen.control() & shown)),
        };
        self.in_pass = true;
        let Some(bank) = screen.banks.get_mut(controller) else { return };
        let (cells, shares_slots) = bank.take_touched();
        if cells.end != 0 {
            self.encode::<P, CONTROLLERS>(screen, controller, cells, shares_slots);
        }
    }

    /// Brings the memory in line with the pass's cells. Those off show wait until they come into view.
    fn encode<P: CharacterPanel, const CONTROLLERS: usize>(
        &mut self,
        screen: &Screen<CONTROLLERS>,
        controller: usize,
        cells: Range<u8>,
        shares_slots: bool,
    ) {
        let (layout, shift) = (const { P::SPEC.layout() }, self.wanted.shift);
        let (Some(bank), glyphs) = (screen.banks.get(controller), &screen.glyphs) else { return };
        let drawn = if controller == 0 { glyphs.pixels.drawn & layout.drawable() } else { 0 };
        // Unshifted, a cell's index is its place in RAM.
        let moved = if shift == 0 && !layout.split_row { cells.clone() } else { 0..DDRAM_CELLS };
        self.places = FIRST_CELL + moved.start..FIRST_CELL + moved.end;
        let shown = self.memory.set_codes::<P>(bank, cells, shift, drawn);
        if !shares_slots {
            return;
        }
        let (memory, supply) = (&mut self.memory, &screen.supply);
        let mut sharing = Sharing {
            layout,
            shift,
            shown,
            taken: 0,
            has_shapes: false,
            shapes: 0,
            drawn,
            glyphs,
            supply,
            bank,
            memory,
        };
        if let Some(loader) = supply.loader {
            (loader.share)(&mut sharing);
        }
        let taken = sharing.taken;
        self.slots = glyphs.defined | shown | taken;
        self.places.start = 0;
        for (slot, glyph) in glyphs.users.iter().enumerate() {
            if (self.slots & !taken) >> slot & 1 == 1 {
                self.memory.load(slot, glyph);
            }
        }
    }

    /// Moves on to the first byte of the memory that is due. Returns its index and its address.
    #[inline(always)]
    fn first_due<P: CharacterPanel>(&mut self) -> Option<(usize, u8)> {
        let layout = const { P::SPEC.layout() };
        while self.places.start < self.places.end {
            let index = usize::from(self.places.start);
            if self.memory.is_due(index) {
                match index.checked_sub(CGRAM_BYTES) {
                    Some(cell) if layout.shows(cell, self.wanted.shift) => {
                        return Some((index, DDRAM_ADDRESS + layout.address_of(cell)));
                    }
                    None if self.slots >> (index / CELL_ROWS) & 1 == 1 => {
                        return Some((index, CGRAM_ADDRESS + index as u8));
                    }
                    None => self.places.start |= CELL_ROWS as u8 - 1,
                    _ => {}
                }
            }
            self.places.start += 1;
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
            self.places.start += 1;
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
