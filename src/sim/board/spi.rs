//! The edges that an SPI controller makes, or their effect where nothing needs to see them.

use super::Board;
use super::expander::Expander;
use crate::sim::Line;

impl Board {
    /// One byte from a hardware SPI controller in mode 0.
    pub fn clock_out(&mut self, byte: u8) {
        let high_ns: u64 = self.spi_period_ns / 2;
        let low_ns: u64 = self.spi_period_ns - high_ns;
        if let (Some(serial), None) = (&mut self.serial, &self.trace) {
            if serial.can_skip_edges(self.spi_period_ns, &self.wires) {
                self.wires.drive(Line::Si.bit(), Line::Si.at(byte & 1 != 0));
                self.wires.settle();
                self.panel.wait(8 * self.spi_period_ns - high_ns);
                serial.take_whole_byte(byte, high_ns, &self.wires, &mut self.panel);
                return self.panel.wait(high_ns);
            }
        }
        if let (Some(shifted), None) =
            (self.expander.as_mut().and_then(Expander::shifted), &self.trace)
        {
            if self.wires.is_serial_clock_idle() {
                *shifted = byte;
                self.wires.drive(Line::Si.bit(), Line::Si.at(byte & 1 != 0));
                self.wires.settle();
                return self.panel.wait(8 * self.spi_period_ns);
            }
        }
        for bit in (0..8).rev() {
            self.drive(Line::Si.bit(), Line::Si.at(byte >> bit & 1 != 0));
            self.panel.wait(low_ns);
            self.drive(Line::Scl.bit(), Line::Scl.bit());
            self.panel.wait(high_ns);
            self.drive(Line::Scl.bit(), 0);
        }
    }
}
