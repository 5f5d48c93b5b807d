//! display-interface implementations.

use core::slice::Chunks;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};

use super::{Bus, BusKind, BusType, Register, Transfer};

/// Any [display-interface](display_interface) implementation, blocking or async, as the bus of a
/// COG module.
///
/// ```
/// use display_interface_spi::SPIInterface;
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{C12864LZ, Canvas, bus::Interface};
///
/// let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// let interface = SPIInterface::new(sim.spi_device(), sim.pin(Line::Rs));
///
/// let mut lcd = C12864LZ::new(Interface::new(interface));
/// lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
/// lcd.draw_test_picture();
/// lcd.flush()?;
/// # sim.assert_shows_at(0, 0, &["###"]);
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Timing is then the implementation's business, and it erases the HAL's error.
/// display-interface-parallel-gpio's own interface never waits: use
/// [`OutputBusPort`](super::OutputBusPort) instead.
#[derive(Debug)]
pub struct Interface<DI> {
    interface: DI,
    transfer_cost: u8,
    /// Whether a transfer of data broke off, and may have left bytes in a FIFO.
    data_pending: bool,
}

/// display-interface-i2c panics on more command bytes than this.
const MOST_COMMANDS: usize = 7;

impl<DI> Interface<DI> {
    /// A bus over `interface`.
    pub const fn new(interface: DI) -> Self {
        Self { interface, transfer_cost: 0, data_pending: false }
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

impl<DI> Interface<DI> {
    /// Splits a transfer into its commands, and its data if there is any to send.
    ///
    /// Coming to rest sends nothing, unless data broke off. Sending no data then drains the bus
    /// while A0 is still high. Commands that broke off need no such care: commands follow them.
    fn begin<'a>(&mut self, transfer: Transfer<'a>) -> (Chunks<'a, u8>, Option<DataFormat<'a>>) {
        let Transfer { access, bytes } = transfer;
        if !bytes.is_empty() {
            self.data_pending = access.register == Register::Data;
        }
        let commands = if self.data_pending { &[] } else { bytes };
        (commands.chunks(MOST_COMMANDS), self.data_pending.then_some(DataFormat::U8(bytes)))
    }
}

impl<DI: WriteOnlyDataCommand> Bus for Interface<DI> {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), DisplayError> {
        let (commands, data) = self.begin(transfer);
        for bytes in commands {
            self.interface.send_commands(DataFormat::U8(bytes))?;
        }
        if let Some(bytes) = data {
            self.interface.send_data(bytes)?;
        }
        self.data_pending = false;
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<DI: display_interface::AsyncWriteOnlyDataCommand> super::AsyncBus for Interface<DI> {
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), DisplayError> {
        let (commands, data) = self.begin(transfer);
        for bytes in commands {
            self.interface.send_commands(DataFormat::U8(bytes)).await?;
        }
        if let Some(bytes) = data {
            self.interface.send_data(bytes).await?;
        }
        self.data_pending = false;
        Ok(())
    }
}
