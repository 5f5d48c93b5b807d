//! The ways in which real boards differ from ideal ones. Each is off until it is set.

use crate::sim::Simulator;

/// An RC circuit reaches the chips' threshold, 0.8 of the supply, after ln 5 time constants.
const THRESHOLD_PER_MILLE: u128 = 1609;

impl Simulator {
    /// Puts a resistor and a capacitor on the reset line. Unless a pin drives the line, they hold
    /// the chip in reset from each power-up: 10 kOhm and 1 uF for 16 ms. Writes meanwhile are lost.
    pub fn set_reset_circuit(&self, ohms: u32, nanofarads: u32) {
        let held_ns = u128::from(ohms) * u128::from(nanofarads) * THRESHOLD_PER_MILLE / 1000;
        self.board.lock().panel.reset_circuit_ns = held_ns.min(i64::MAX as u128) as u64;
    }

    /// Gives the SPI controller a FIFO, which holds up to `bytes` more of a dropped async transfer.
    ///
    /// They go out as time passes, or before the next SPI operation or flush, with `Rs` as it is
    /// then. Moving `Rs` while they wait is a violation.
    pub fn set_spi_fifo(&self, bytes: usize) {
        self.board.lock().fifo_bytes = bytes;
    }

    /// Makes an async SPI or I2C transfer hang where it would fail, as on a HAL that waits for an
    /// acknowledge with no timeout. It stays pending until it is dropped. Blocking ones still fail.
    pub fn set_buses_hang(&self, hang: bool) {
        self.board.lock().buses_hang = hang;
    }

    /// Gives SPI and I2C a DMA that can read only the bytes which `reaches` accepts: on many MCUs,
    /// those in RAM. Writing others sends nothing, and fails with
    /// [`Fault::OutOfDmaReach`](crate::sim::Fault).
    pub fn set_dma_reach(&self, reaches: fn(&[u8]) -> bool) {
        self.board.lock().dma_reaches = reaches;
    }

    /// Makes a PCF8574's backlight pin read low even while it is set, as it does on the base of a
    /// transistor.
    pub fn set_backlight_pin_reads_low(&self, reads_low: bool) {
        self.board.lock().backlight_pin_reads_low = reads_low;
    }

    /// Makes delays count whole ticks from the very end of one, the worst case of embassy-time's.
    ///
    /// A delay is rounded up to ticks and lasts almost one less, so one of a single tick ends at once.
    pub fn set_delay_tick_ns(&self, ns: u32) {
        self.board.lock().delay_tick_ns = ns.into();
    }
}
