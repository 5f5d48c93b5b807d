//! display-interface implementations.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};

use super::{Bus, BusKind, BusType, Register, Transfer};

/// Any [display-interface](display_interface) implementation, blocking or async, as the bus of a
/// COG module.
///
/// Timing is then the implementation's business, and it erases the HAL's error.
/// display-interface-parallel-gpio's own interface never waits: use
/// [`OutputBusPort`](super::OutputBusPort) instead.
#[derive(Debug)]
pub struct Interface<DI> {
    interface: DI,
    transfer_cost: u8,
}

impl<DI> Interface<DI> {
    /// A bus over `interface`.
    pub const fn new(interface: DI) -> Self {
        Self { interface, transfer_cost: 0 }
    }

    /// As [`Spi::with_transfer_cost`](super::Spi::with_transfer_cost).
    #[must_use]
    pub const fn with_transfer_cost(mut self, bytes: u8) -> Self {
        self.transfer_cost = bytes;
        self
    }

    /// Gives the interface back.
    pub fn release(self) -> DI {
        self.interface
    }
}

impl<DI> BusType for Interface<DI> {
    type Error = DisplayError;
    const KIND: BusKind = BusKind::CogSerial;

    fn transfer_cost(&self) -> u8 {
        self.transfer_cost
    }
}

impl<DI: WriteOnlyDataCommand> Bus for Interface<DI> {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), DisplayError> {
        let bytes = DataFormat::U8(transfer.bytes);
        match transfer.access.register {
            Register::Command => self.interface.send_commands(bytes),
            Register::Data => self.interface.send_data(bytes),
        }
    }
}

#[cfg(feature = "async")]
impl<DI: display_interface::AsyncWriteOnlyDataCommand> super::AsyncBus for Interface<DI> {
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), DisplayError> {
        let bytes = DataFormat::U8(transfer.bytes);
        match transfer.access.register {
            Register::Command => self.interface.send_commands(bytes).await,
            Register::Data => self.interface.send_data(bytes).await,
        }
    }
}
