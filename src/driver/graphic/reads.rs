//! Reading from a graphic controller.

use core::ops::Range;

use bitflags::Flags;

use super::GraphicLcd;
use super::plan::runs::ram_pages;
use crate::Defect;
use crate::buffer::{Buffer, NoBuffer};
use crate::bus::{Access, ReadBus, Register};
use crate::driver::ErrorOf;
use crate::driver::self_test::{self, PATTERNS, Sample};
use crate::spec::graphic::{Family, FamilyOf, GraphicController, GraphicPanel, PanelSize};

type Status<P> = <<P as GraphicPanel>::Controller as GraphicController>::Status;

impl<P: GraphicPanel, B: ReadBus, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    /// Reads the status, as it is: nothing is flushed first. With several chips, a flag is set if it
    /// is set in any.
    pub fn read_status(
        &mut self,
    ) -> Result<<P::Controller as GraphicController>::Status, ErrorOf<B>> {
        self.status_of(Self::all_chips())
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
        let (ram_page, _) = ram_pages::<FamilyOf<P>>(self.view.scrolled, page);
        self.link.borrow(|bus| FamilyOf::<P>::read_page(bus, ram_page, column, bytes))?;
        let mask = Self::FACTS.inversion_mask(self.settings);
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
        let status = Self::all_chips().map(Self::status_access);
        let wires = self.link.borrow(|bus| self_test::check_wires(bus, status))?;
        self.link.condemn(wires)?;
        self.flush()?;
        for chip in Self::all_chips() {
            let ram = self
                .link
                .borrow(|bus| Self::test_ram(bus, chip as u8 * Self::FACTS.chip.columns))?;
            self.link.condemn(ram)?;
        }
        Ok(())
    }

    fn status_access(chip: usize) -> Access {
        FamilyOf::<P>::access(chip, Register::Command)
    }

    pub(crate) fn status_of(&mut self, mut chips: Range<usize>) -> Result<Status<P>, ErrorOf<B>> {
        let flags = self.link.borrow(|bus| {
            chips.try_fold(0, |flags, chip| Ok(flags | bus.read(Self::status_access(chip))?))
        })?;
        Ok(Flags::from_bits_retain(flags))
    }

    fn test_ram(bus: &mut B, column: u8) -> Result<Option<Defect>, B::Error> {
        let (mut saved, mut read): (Sample, Sample) = Default::default();
        FamilyOf::<P>::read_ram(bus, 0, column, &mut saved)?;
        FamilyOf::<P>::write_ram(bus, 0, column, &PATTERNS)?;
        FamilyOf::<P>::read_ram(bus, 0, column, &mut read)?;
        FamilyOf::<P>::write_ram(bus, 0, column, &saved)?;
        Ok(self_test::check_ram(&read))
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
        let mask = Self::FACTS.inversion_mask(self.settings);
        let modify = |column, byte| modify(column, byte ^ mask) ^ mask;
        self.link.borrow(|bus| FamilyOf::<P>::modify_page(bus, page, columns, modify))
    }
}
