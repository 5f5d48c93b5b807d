//! Reading from an ST7066U.

use super::CharacterLcd;
use super::pixels::{CELL_COLUMNS, CELL_ROWS, GLYPH_SLOTS};
use super::plan::{Plan, longest_us};
use crate::bus::{Access, ReadBus, Register, Transfer};
use crate::command::st7066u::{CGRAM_ADDRESS, DDRAM_ADDRESS, STATUS_VALID_US, Status};
use crate::driver::ErrorOf;
use crate::driver::self_test::{self, PATTERNS, Sample};
use crate::panel::{CharacterPanel, DDRAM_CELLS};
use crate::{Defect, OutOfRange};

/// The address counter settles this long after the busy flag clears.
const ADDRESS_SETTLE_US: u16 = 8;

/// Reads and writes outside the plan, which only has to know of the waits and the lost address.
struct RamAccess<'a, B> {
    bus: &'a mut B,
    plan: &'a mut Plan,
    busy_us: u16,
}

impl<B: ReadBus> RamAccess<'_, B> {
    fn write(&mut self, register: Register, byte: u8) -> Result<(), B::Error> {
        self.plan.address = None;
        self.bus.write(Transfer::new(self.plan.access(register, self.busy_us), &[byte]))
    }

    /// Setting the address also loads the output latch, so there is no dummy read.
    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), B::Error> {
        self.write(Register::Command, address)?;
        for byte in bytes {
            *byte = self.bus.read(self.plan.access(Register::Data, self.busy_us))?;
        }
        Ok(())
    }

    fn store(&mut self, address: u8, bytes: &[u8]) -> Result<(), B::Error> {
        self.write(Register::Command, address)?;
        bytes.iter().try_for_each(|&byte| self.write(Register::Data, byte))
    }
}

impl<P: CharacterPanel, B: ReadBus> CharacterLcd<P, B> {
    /// Reads the busy flag and the address counter, once the last instruction has had its time.
    /// Nothing is flushed first.
    pub fn read_status(&mut self) -> Result<Status, ErrorOf<B>> {
        let access: Access = Access::new(Register::Command)
            .after(self.plan.busy_us.saturating_add(ADDRESS_SETTLE_US).max(STATUS_VALID_US));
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
        let shift: u8 = self.screen.shift;
        self.with_ram(|ram| {
            codes.chunks_mut(1).zip(column..).try_for_each(|(code, column)| {
                ram.read(
                    DDRAM_ADDRESS | Self::SPEC.address_of(Self::SPEC.cell_at(column, row, shift)),
                    code,
                )
            })
        })
    }

    /// Flushes, then reads the glyph in `slot` from the controller's CGRAM.
    ///
    /// # Errors
    ///
    /// Refuses a slot above 7.
    pub fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8], ErrorOf<B>> {
        if usize::from(slot) >= GLYPH_SLOTS {
            return Err(OutOfRange.into());
        }
        let mut rows: [u8; CELL_ROWS] = [0; CELL_ROWS];
        self.with_ram(|ram| ram.read(CGRAM_ADDRESS | (slot * CELL_ROWS as u8), &mut rows))?;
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
        let status: Access = Access::new(Register::Command).after(longest_us(Self::SPEC));
        let wires: Option<Defect> =
            self.link.borrow(|bus| self_test::check_wires(bus, core::iter::once(status)))?;
        self.link.condemn(wires)?;
        let address: u8 = DDRAM_ADDRESS | Self::SPEC.address_of(DDRAM_CELLS - PATTERNS.len() as u8);
        let (mut saved, mut read): (Sample, Sample) = Default::default();
        self.with_ram(|ram| {
            ram.read(address, &mut saved)?;
            ram.store(address, &PATTERNS)?;
            ram.read(address, &mut read)?;
            ram.store(address, &saved)
        })?;
        self.link.condemn(self_test::check_ram(&read))
    }

    /// Runs `action` between two flushes; the second puts the cursor back.
    fn with_ram(
        &mut self,
        action: impl FnOnce(&mut RamAccess<'_, B>) -> Result<(), B::Error>,
    ) -> Result<(), ErrorOf<B>> {
        self.flush()?;
        let plan: &mut Plan = &mut self.plan;
        self.link
            .borrow(|bus| action(&mut RamAccess { bus, plan, busy_us: Self::SPEC.busy_us }))?;
        self.flush()
    }
}
