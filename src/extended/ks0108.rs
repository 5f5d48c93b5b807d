//! Speaking to one chip of a module that has several.

use crate::buffer::Buffer;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Bus, BusType, ReadBus};
use crate::controller::ks0108::chip::Aip31108u;
use crate::controller::ks0108::command::{Command, Status};
use crate::driver::{ErrorOf, GraphicLcd};
use crate::spec::graphic::GraphicPanel;

/// One of the NHD12864AZ's chips, by the side of the glass that it drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Half {
    /// Columns 0 to 63.
    Left = 0,
    /// Columns 64 to 127.
    Right = 1,
}

impl<P: GraphicPanel<Controller = Aip31108u>, B: BusType, F: Buffer<Size = P::Size>>
    GraphicLcd<P, B, F>
{
    /// As [`send_command`](Self::send_command), to one chip of two.
    pub fn send_command_to(&mut self, half: Half, command: Command) -> Result<(), ErrorOf<B>>
    where
        B: Bus,
    {
        self.send_command_to_chip(half as u8, command)
    }

    /// As [`send_command_to`](Self::send_command_to).
    #[cfg(feature = "async")]
    pub async fn send_command_to_async(
        &mut self,
        half: Half,
        command: Command,
    ) -> Result<(), ErrorOf<B>>
    where
        B: AsyncBus,
    {
        self.send_command_to_chip_async(half as u8, command).await
    }

    /// As [`read_status`](Self::read_status), of one chip of two.
    pub fn read_status_of(&mut self, half: Half) -> Result<Status, ErrorOf<B>>
    where
        B: ReadBus,
    {
        self.read_status_of_chip(half as u8)
    }

    /// As [`send_command`](Self::send_command), to one chip of any number. The left one is 0.
    ///
    /// # Errors
    ///
    /// Refuses a chip that the module lacks.
    pub fn send_command_to_chip(&mut self, chip: u8, command: Command) -> Result<(), ErrorOf<B>>
    where
        B: Bus,
    {
        self.send_to(Self::one_chip(chip)?, command)
    }

    /// As [`send_command_to_chip`](Self::send_command_to_chip).
    #[cfg(feature = "async")]
    pub async fn send_command_to_chip_async(
        &mut self,
        chip: u8,
        command: Command,
    ) -> Result<(), ErrorOf<B>>
    where
        B: AsyncBus,
    {
        self.send_to_async(Self::one_chip(chip)?, command).await
    }

    /// As [`read_status`](Self::read_status), of one chip of any number. The left one is 0.
    pub fn read_status_of_chip(&mut self, chip: u8) -> Result<Status, ErrorOf<B>>
    where
        B: ReadBus,
    {
        self.status_of(Self::one_chip(chip)?)
    }
}
