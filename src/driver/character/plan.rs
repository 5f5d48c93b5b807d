//! Works out the transfers that bring an ST7066U to the wanted state. No I/O.
//!
//! A pass turns the screen into codes, then sends glyphs, cells, shift, cursor and display control,
//! each only where it differs. Whatever changes meanwhile is left to the next pass.

use super::pixels::{CELL_ROWS, Tracked};
use super::screen::Screen;
use super::slots::{CGRAM_BYTES, Memory, cells_on_show};
use crate::bus::{Access, Register, Transfer};
use crate::command::st7066u::{
    CGRAM_ADDRESS, Command, DDRAM_ADDRESS, Direction, DisplayControl, EntryMode, Function,
    POWER_ON_US,
};
use crate::driver::job::{Job, Packet};
use crate::panel::CharacterSpec;

const FIRST_WAKE_UP_US: u16 = 4_100;
const SECOND_WAKE_UP_US: u16 = 160;

/// The steps from an unknown state, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Rest,
    /// Three times "8-bit mode" gets there from either mode and either nibble.
    FirstWakeUp,
    SecondWakeUp,
    ThirdWakeUp,
    FourBitMode,
    FunctionSet,
    DisplayOff,
    ClearOrHome,
    EntryMode,
    Passes,
}

/// The settings that a pass works towards.
#[derive(Clone, Copy, Debug)]
struct Pass {
    shift: u8,
    cursor_cell: Option<u8>,
    control: DisplayControl,
}

/// What the controller holds, and how far the work has come.
#[derive(Debug)]
pub(super) struct Plan {
    stage: Stage,
    /// Whether the stages are `init`'s, which may blank the screen, and wait for power first.
    pub(super) cold: bool,
    failed: bool,
    /// Whether the bus has a change of its own to carry out.
    pub(super) bus_changed: bool,
    pub(super) memory: Memory,
    pass: Option<Pass>,
    /// The command that would set the address counter to where it is.
    pub(super) address: Option<u8>,
    pub(super) shift: u8,
    control: Option<DisplayControl>,
    /// How long the last instruction may take.
    pub(super) busy_us: u16,
}

impl Plan {
    pub(super) const fn new() -> Self {
        Self {
            stage: Stage::Rest,
            cold: false,
            failed: false,
            bus_changed: false,
            memory: Memory::new(),
            pass: None,
            address: None,
            shift: 0,
            control: None,
            busy_us: 0,
        }
    }

    /// An access that waits for the last instruction, and may itself take `takes_us`.
    pub(super) fn access(&mut self, register: Register, takes_us: u16) -> Access {
        Access::new(register).after(core::mem::replace(&mut self.busy_us, takes_us))
    }
}

/// The longest that any instruction takes, the first after power-on included.
pub(super) fn longest_us(spec: &CharacterSpec) -> u16 {
    FIRST_WAKE_UP_US.max(spec.home_us)
}

const fn opcode(command: Command) -> u8 {
    command.encode().bytes()[0]
}

/// The job of sending `screen`'s changes.
pub(super) struct Flush<'a> {
    pub(super) plan: &'a mut Plan,
    pub(super) screen: &'a Screen,
    pub(super) spec: &'static CharacterSpec,
    pub(super) four_bit: bool,
}

impl Flush<'_> {
    /// The command of the present stage and how long it takes, if this stage has one.
    fn stage_command(&mut self) -> Option<(u8, u16)> {
        let CharacterSpec { busy_us, home_us, .. } = *self.spec;
        let lines: Function =
            if self.spec.two_lines() { Function::TWO_LINES } else { Function::empty() };
        let (narrow, wide) = (
            opcode(Command::FunctionSet(lines)),
            opcode(Command::FunctionSet(lines | Function::EIGHT_BIT)),
        );
        let (next, command): (Stage, Option<(u8, u16)>) = match self.plan.stage {
            Stage::Rest | Stage::Passes => (self.plan.stage, None),
            // This nibble may complete a byte that was half sent, at worst to a home.
            Stage::FirstWakeUp => (Stage::SecondWakeUp, Some((wide, longest_us(self.spec)))),
            Stage::SecondWakeUp => {
                (Stage::ThirdWakeUp, Some((wide, SECOND_WAKE_UP_US.max(busy_us))))
            }
            Stage::ThirdWakeUp => (Stage::FourBitMode, Some((wide, busy_us))),
            Stage::FourBitMode => (Stage::FunctionSet, self.four_bit.then_some((narrow, busy_us))),
            Stage::FunctionSet => {
                (Stage::DisplayOff, Some((if self.four_bit { narrow } else { wide }, busy_us)))
            }
            Stage::DisplayOff => {
                let off: u8 = const { opcode(Command::DisplayControl(DisplayControl::empty())) };
                (Stage::ClearOrHome, self.plan.cold.then_some((off, busy_us)))
            }
            Stage::ClearOrHome if self.plan.cold => {
                self.plan.memory.ddram = Tracked::clean(b' ');
                (Stage::EntryMode, Some((const { opcode(Command::Clear) }, home_us)))
            }
            // Only home zeroes the shift without blanking the screen.
            Stage::ClearOrHome => {
                (Stage::EntryMode, Some((const { opcode(Command::Home) }, home_us)))
            }
            Stage::EntryMode => {
                (self.plan.cold, self.plan.failed) = (false, false);
                (
                    Stage::Passes,
                    Some((const { opcode(Command::EntryMode(EntryMode::INCREMENT)) }, busy_us)),
                )
            }
        };
        self.plan.stage = next;
        command
    }

    fn begin_pass(&mut self) -> Pass {
        self.plan.memory.resolve(self.spec, self.screen);
        let cursor_cell: Option<u8> = self.screen.cursor_cell(self.spec);
        // Past the end of a row, the address counter could be in another row.
        let shown: DisplayControl =
            if cursor_cell.is_some() { DisplayControl::all() } else { DisplayControl::DISPLAY };
        Pass { shift: self.screen.shift, cursor_cell, control: self.screen.control & shown }
    }

    /// The command that sets the address counter, unless it is there already.
    fn seek(&mut self, address: u8) -> Option<(Register, u8)> {
        (self.plan.address.replace(address) != Some(address))
            .then_some((Register::Command, address))
    }

    /// A data write. Where the counter wraps, the next address does not match and is set again.
    fn store(&mut self, address: u8, byte: u8) -> (Register, u8) {
        self.plan.address = Some(address + 1).filter(|&next| next != DDRAM_ADDRESS);
        (Register::Data, byte)
    }

    fn next_in_pass(&mut self, pass: Pass) -> Option<(Register, u8)> {
        let memory: &Memory = &self.plan.memory;
        let in_use = |row: &u8| memory.slots_in_use >> (row / CELL_ROWS as u8) & 1 == 1;
        if let Some(row) = (0..CGRAM_BYTES).filter(in_use).find(|&row| memory.cgram.is_dirty(row)) {
            return self.seek(CGRAM_ADDRESS | row).or_else(|| {
                let byte: u8 = self.plan.memory.cgram.take(row);
                Some(self.store(CGRAM_ADDRESS | row, byte))
            });
        }
        if let Some((_, cell)) =
            cells_on_show(self.spec, pass.shift).find(|&(_, cell)| memory.ddram.is_dirty(cell))
        {
            let address: u8 = DDRAM_ADDRESS | self.spec.address_of(cell);
            return self.seek(address).or_else(|| {
                let code: u8 = self.plan.memory.ddram.take(cell);
                Some(self.store(address, code))
            });
        }
        if self.plan.shift != pass.shift {
            return Some((Register::Command, self.shift_towards(pass.shift)));
        }
        let cursor: Option<u8> =
            pass.cursor_cell.map(|cell| DDRAM_ADDRESS | self.spec.address_of(cell));
        cursor.and_then(|address| self.seek(address)).or_else(|| {
            let changed: bool = self.plan.control.replace(pass.control) != Some(pass.control);
            changed.then_some((Register::Command, opcode(Command::DisplayControl(pass.control))))
        })
    }

    /// One step, the shorter way round the line.
    fn shift_towards(&mut self, shift: u8) -> u8 {
        let (line, now) = (self.spec.line_cells(), self.plan.shift);
        if (shift > now) == (shift.abs_diff(now) <= line / 2) {
            self.plan.shift = if now + 1 == line { 0 } else { now + 1 };
            const { opcode(Command::ShiftDisplay(Direction::Left)) }
        } else {
            self.plan.shift = now.checked_sub(1).unwrap_or(line - 1);
            const { opcode(Command::ShiftDisplay(Direction::Right)) }
        }
    }
}

impl Job for Flush<'_> {
    fn forget(&mut self, after_error: bool) {
        let plan: &mut Plan = self.plan;
        plan.failed |= after_error;
        (plan.stage, plan.pass, plan.address, plan.shift, plan.control) =
            (Stage::Rest, None, None, 0, None);
        plan.memory.ddram.mark_all();
        plan.memory.cgram.mark_all();
    }

    fn next<'a>(&'a mut self, packet: &'a mut Packet) -> Option<Transfer<'a>> {
        if self.plan.stage == Stage::Rest {
            (self.plan.stage, self.plan.bus_changed) = (Stage::FirstWakeUp, false);
            // Coming to rest may finish a strobe, and so start any instruction.
            self.plan.busy_us = if self.plan.failed { POWER_ON_US } else { longest_us(self.spec) };
            let access: Access =
                Access::new(Register::Command).after(if self.plan.cold { POWER_ON_US } else { 0 });
            return Some(Transfer::new(access, packet.bytes()));
        }
        if core::mem::take(&mut self.plan.bus_changed) {
            return Some(packet.commands());
        }
        while self.plan.stage != Stage::Passes {
            let wake_up: bool = (self.plan.stage as u8) < Stage::FunctionSet as u8;
            if let Some((command, takes_us)) = self.stage_command() {
                return Some(packet.single(
                    Access { wake_up, ..self.plan.access(Register::Command, takes_us) },
                    command,
                ));
            }
        }
        let (register, byte) =
            self.plan.pass.and_then(|pass| self.next_in_pass(pass)).or_else(|| {
                let pass: Pass = self.begin_pass();
                self.plan.pass = Some(pass);
                self.next_in_pass(pass)
            })?;
        Some(packet.single(self.plan.access(register, self.spec.busy_us), byte))
    }
}
