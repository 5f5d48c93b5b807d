//! Reading from the controller, which takes a parallel bus.

use super::cell::{CELL_COLUMNS, CELL_ROWS, GLYPH_SLOTS};
use super::flush::Plans;
use super::lcd::CharacterLcd;
use super::wanted::{FlushState, Wanted};
use crate::OutOfRange;
use crate::bus::{Access, Chip, ReadBus, Register, STATUS_VALID_US, Transfer};
use crate::controller::hd44780::command::{CGRAM_ADDRESS, DDRAM_ADDRESS, Status};
use crate::controller::hd44780::longest_us;
use crate::driver::ErrorOf;
use crate::driver::self_test::{self, PATTERNS, Sample};
use crate::spec::{CharacterPanel, DDRAM_CELLS};

/// The address counter settles this long after the busy flag clears.
const ADDRESS_SETTLE_US: u16 = 8;

/// Reads and writes outside the plan, which only has to know of the waits and the lost address.
struct RamAccess<'a, P, B, const CONTROLLERS: usize> {
    bus: &'a mut B,
    plans: &'a mut Plans<P, CONTROLLERS>,
    controller: usize,
}

impl<P: CharacterPanel, B: ReadBus, const CONTROLLERS: usize> RamAccess<'_, P, B, CONTROLLERS> {
    fn access(&mut self, register: Register) -> Access {
        self.plans.each.iter_mut().for_each(|plan| plan.pass.forget_address());
        self.plans.access(self.controller, register, P::SPEC.busy_us)
    }

    fn write(&mut self, register: Register, byte: u8) -> Result<(), B::Error> {
        let access = self.access(register);
        self.bus.write(Transfer::new(access, &[byte]))
    }

    /// Setting the address also loads the output latch, so there is no dummy read.
    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), B::Error> {
        self.write(Register::Command, address)?;
        for byte in bytes {
            let access = self.access(Register::Data);
            *byte = self.bus.read(access)?;
        }
        Ok(())
    }

    fn store(&mut self, address: u8, bytes: &[u8]) -> Result<(), B::Error> {
        self.write(Register::Command, address)?;
        bytes.iter().try_for_each(|&byte| self.write(Register::Data, byte))
    }
}

impl<P: CharacterPanel, B: ReadBus, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// Reads the busy flag and the address counter, once the last instruction has had its time.
    /// Nothing is flushed first. On a 40x4, it reads the upper controller.
    pub fn read_status(&mut self) -> Result<Status, ErrorOf<B>> {
        let wait_us = self.plans.each[0].busy_us.saturating_add(ADDRESS_SETTLE_US);
        let access = Access::new(Register::Command).after(wait_us.max(STATUS_VALID_US));
        self.link.borrow(|bus| bus.read(access)).map(Status::from_bits_retain)
    }

    /// Flushes, then reads the codes on show in `row`, from `column` on, from the controller's DDRAM.
    ///
    /// # Errors
    ///
    /// Refuses cells that are not all on screen.
    pub fn read_codes(&mut self, column: u8, row: u8, codes: &mut [u8]) -> Result<(), ErrorOf<B>> {
        if row >= self.rows()
            || column >= self.columns()
            || codes.len() > (self.columns() - column).into()
        {
            return Err(OutOfRange.into());
        }
        let map = P::SPEC.ram_map();
        let (controller, first) = Wanted::<P, CONTROLLERS>::locate(column, row);
        let line_shift = map.line_shift(self.wanted.shift);
        let cells = (first..).map_while(|index| map.ram_cell(index, line_shift));
        self.with_ram(controller, |ram| {
            let addresses = cells.map(|cell| DDRAM_ADDRESS | map.address(cell));
            codes
                .chunks_mut(1)
                .zip(addresses)
                .try_for_each(|(code, address)| ram.read(address, code))
        })
    }

    /// Flushes, then reads the glyph in `slot` from the controller's CGRAM.
    ///
    /// # Errors
    ///
    /// On a 40x4, it reads the upper controller. Refuses a slot above 7.
    pub fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8], ErrorOf<B>> {
        if usize::from(slot) >= GLYPH_SLOTS {
            return Err(OutOfRange.into());
        }
        let mut rows = [0; CELL_ROWS];
        self.with_ram(0, |ram| ram.read(CGRAM_ADDRESS | (slot * CELL_ROWS as u8), &mut rows))?;
        Ok(rows.map(|row| row & !(0xFF << CELL_COLUMNS)))
    }

    /// Tests the data lines, then the last few cells of DDRAM, which it puts back.
    ///
    /// It is meant to follow `init`, even one that failed. It tells an absent panel from a stuck
    /// line best if the data lines have pull-ups.
    ///
    /// # Errors
    ///
    /// [`Error::SelfTest`](crate::Error::SelfTest) names the defect.
    pub fn self_test(&mut self) -> Result<(), ErrorOf<B>> {
        let status = Access::new(Register::Command).after(longest_us(&P::SPEC));
        let statuses = [Chip::First, Chip::Second].map(|chip| Access { chip, ..status });
        let wires = self
            .link
            .borrow(|bus| self_test::check_wires(bus, statuses.into_iter().take(CONTROLLERS)))?;
        self.link.condemn(wires)?;
        let address = DDRAM_ADDRESS | P::SPEC.ram_map().address(DDRAM_CELLS - PATTERNS.len() as u8);
        for controller in 0..CONTROLLERS {
            let (mut saved, mut read): (Sample, Sample) = Default::default();
            self.with_ram(controller, |ram| {
                ram.read(address, &mut saved)?;
                ram.store(address, &PATTERNS)?;
                ram.read(address, &mut read)?;
                ram.store(address, &saved)
            })?;
            self.link.condemn(self_test::check_ram(&read))?;
        }
        Ok(())
    }

    /// Runs `action` between two flushes; the second puts the cursor back.
    fn with_ram(
        &mut self,
        controller: usize,
        action: impl FnOnce(&mut RamAccess<'_, P, B, CONTROLLERS>) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B>> {
        self.flush()?;
        self.wanted.flush_state = FlushState::Changed;
        let plans = &mut self.plans;
        self.link.borrow(|bus| action(&mut RamAccess { bus, plans, controller }))?;
        self.flush()
    }
}
