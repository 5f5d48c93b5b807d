//! Reading from a graphic controller.

use core::ops::Range;

use bitflags::Flags;

use super::plan::family;
use super::settings::ram_pages;
use super::{GraphicLcd, Half};
use crate::Defect;
use crate::buffer::{Buffer, NoBuffer};
use crate::bus::{ReadBus, Register, Transfer};
use crate::command::aip31108u;
use crate::controller::sitronix::command as sitronix;
use crate::driver::ErrorOf;
use crate::driver::self_test::{self, PATTERNS, Sample};
use crate::spec::graphic::{Aip31108u, GraphicController, GraphicPanel, PanelSize};

impl<P: GraphicPanel, B: ReadBus, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    /// Reads the status, as it is: nothing is flushed first. On the NHD12864AZ, a flag is set if it
    /// is set in either chip.
    pub fn read_status(
        &mut self,
    ) -> Result<<P::Controller as GraphicController>::Status, ErrorOf<B>> {
        self.status_of(Self::all_chips()).map(Flags::from_bits_retain)
    }

    /// Flushes, then reads page-format bytes from the controller's RAM, from `column` on. Page and
    /// column are the glass's, whatever the rotation; after scrolling, pages are as the ring holds them.
    ///
    /// # Errors
    ///
    /// Refuses bytes that are not all on the glass.
    pub fn read_page(&mut self, page: u8, column: u8, bytes: &mut [u8]) -> Result<(), ErrorOf<B>> {
        Self::check_span(page, column, bytes.len())?;
        self.flush()?;
        let (ram_page, _) = ram_pages(&Self::FACTS, self.view.scrolled, page);
        self.link.borrow(|bus| Self::read_ram(bus, ram_page, column, bytes))?;
        let mask = Self::FACTS.inversion_mask(self.is_inverted());
        bytes.iter_mut().for_each(|byte| *byte ^= mask);
        Ok(())
    }

    /// Tests the data lines, then a few bytes of each chip's RAM, which it puts back.
    ///
    /// It is meant to follow `init`, even one that failed. It tells an absent panel from a stuck
    /// line best if the data lines have pull-ups.
    ///
    /// # Errors
    ///
    /// [`Error::SelfTest`](crate::Error::SelfTest) names the defect.
    pub fn self_test(&mut self) -> Result<(), ErrorOf<B>> {
        let status = Self::all_chips().map(|chip| Self::access(chip, Register::Command));
        let wires = self.link.borrow(|bus| self_test::check_wires(bus, status))?;
        self.link.condemn(wires)?;
        self.flush()?;
        for chip in Self::all_chips() {
            let ram = self
                .link
                .borrow(|bus| Self::test_ram(bus, chip as u8 * Self::FACTS.model.chip_columns))?;
            self.link.condemn(ram)?;
        }
        Ok(())
    }

    fn status_of(&mut self, mut chips: Range<usize>) -> Result<u8, ErrorOf<B>> {
        self.link.borrow(|bus| {
            chips.try_fold(0, |flags, chip| {
                Ok(flags | bus.read(Self::access(chip, Register::Command))?)
            })
        })
    }

    fn test_ram(bus: &mut B, column: u8) -> Result<Option<Defect>, B::Error> {
        let (mut saved, mut read): (Sample, Sample) = Default::default();
        Self::read_ram(bus, 0, column, &mut saved)?;
        Self::write_ram(bus, 0, column, &PATTERNS)?;
        Self::read_ram(bus, 0, column, &mut read)?;
        Self::write_ram(bus, 0, column, &saved)?;
        Ok(self_test::check_ram(&read))
    }

    fn chip_at(column: u8) -> usize {
        (column / Self::FACTS.model.chip_columns).into()
    }

    fn write_at(bus: &mut B, column: u8, register: Register, byte: u8) -> Result<(), B::Error> {
        bus.write(Transfer::new(Self::access(Self::chip_at(column), register), &[byte]))
    }

    fn read_at(bus: &mut B, column: u8) -> Result<u8, B::Error> {
        bus.read(Self::access(Self::chip_at(column), Register::Data))
    }

    fn address(bus: &mut B, ram_page: u8, column: u8) -> Result<(), B::Error> {
        family::address(&Self::FACTS, ram_page, column)
            .bytes()
            .iter()
            .try_for_each(|&command| Self::write_at(bus, column, Register::Command, command))
    }

    fn read_ram(bus: &mut B, ram_page: u8, start: u8, bytes: &mut [u8]) -> Result<(), B::Error> {
        for (byte, column) in bytes.iter_mut().zip(start..) {
            if column == start || Self::chip_at(column) != Self::chip_at(column - 1) {
                Self::address(bus, ram_page, column)?;
                // The first read after an address only loads the output latch.
                Self::read_at(bus, column)?;
            }
            *byte = Self::read_at(bus, column)?;
        }
        Ok(())
    }

    /// The bytes must lie in one chip.
    fn write_ram(bus: &mut B, ram_page: u8, column: u8, bytes: &[u8]) -> Result<(), B::Error> {
        Self::address(bus, ram_page, column)?;
        bytes.iter().try_for_each(|&byte| Self::write_at(bus, column, Register::Data, byte))
    }
}

impl<P: GraphicPanel<Controller = Aip31108u>, B: ReadBus, F: Buffer<Size = P::Size>>
    GraphicLcd<P, B, F>
{
    /// As [`read_status`](Self::read_status), of one chip.
    pub fn read_status_of(&mut self, half: Half) -> Result<aip31108u::Status, ErrorOf<B>> {
        self.status_of(Self::chip(half)?).map(Flags::from_bits_retain)
    }
}

impl<P, B, F, const WIDTH: usize, const PAGES: usize> GraphicLcd<P, B, F>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: ReadBus,
    F: Buffer<Size = P::Size, Storage = NoBuffer<WIDTH, PAGES>>,
{
    /// Read-modify-write: replaces each byte in `columns` of `page` with what `modify` makes of its
    /// column and value. The controller's RAM thus stands in for a framebuffer.
    ///
    /// # Errors
    ///
    /// As [`write_page`](Self::write_page).
    pub fn modify_page(
        &mut self,
        page: u8,
        columns: Range<u8>,
        mut modify: impl FnMut(u8, u8) -> u8,
    ) -> Result<(), ErrorOf<B>> {
        Self::check_span(page, columns.start, columns.len())?;
        self.flush()?;
        let mask = Self::FACTS.inversion_mask(self.is_inverted());
        self.link.borrow(|bus| {
            if !Self::FACTS.model.has_read_modify_write {
                // Every read advances the column.
                return columns.into_iter().try_for_each(|column| {
                    let mut byte: [u8; 1] = [0];
                    Self::read_ram(bus, page, column, &mut byte)?;
                    Self::write_ram(bus, page, column, &[modify(column, byte[0] ^ mask) ^ mask])
                });
            }
            Self::address(bus, page, columns.start)?;
            Self::write_at(bus, 0, Register::Command, sitronix::READ_MODIFY_WRITE)?;
            for column in columns {
                // A dummy read follows each write too.
                Self::read_at(bus, column)?;
                let byte = Self::read_at(bus, column)?;
                Self::write_at(bus, column, Register::Data, modify(column, byte))?;
            }
            Self::write_at(bus, 0, Register::Command, sitronix::END_READ_MODIFY_WRITE)
        })
    }
}
