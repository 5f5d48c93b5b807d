//! Single pins, and the data lines as one port.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::{Fault, Shared};
use crate::sim::Line;
use crate::sim::wiring::DATA;

/// A push-pull output. It floats until it is first set.
#[derive(Debug)]
pub struct Pin {
    board: Shared,
    line: Line,
}

impl Pin {
    pub(in crate::sim) fn new(board: Shared, line: Line) -> Self {
        board.lock().take(line.bit());
        Self { board, line }
    }

    fn set(&self, is_high: bool) -> Result<(), Fault> {
        self.board.operate(|board| board.drive(self.line.bit(), self.line.at(is_high)))
    }
}

impl ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set(true)
    }
}

/// An open-drain data pin with a pull-up. It starts high, which leaves the line to the chip.
#[derive(Debug)]
pub struct OpenDrainPin {
    board: Shared,
    line: Line,
}

impl OpenDrainPin {
    pub(in crate::sim) fn new(board: Shared, line: Line) -> Self {
        board.lock().drive_open_drain(line.bit(), line.bit());
        Self { board, line }
    }
}

impl ErrorType for OpenDrainPin {
    type Error = Fault;
}

impl OutputPin for OpenDrainPin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.board.operate(|board| board.drive_open_drain(self.line.bit(), 0))
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.board.operate(|board| board.drive_open_drain(self.line.bit(), DATA))
    }
}

impl InputPin for OpenDrainPin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        self.board.operate(|board| self.line.is_in(board.sample(self.line.bit()).into()))
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|is_high| !is_high)
    }
}

/// D0-D7 as a push-pull port that can turn round. It starts released, and has no pull-ups.
///
/// Bit `n` is always line `Dn`, so a four-bit bus uses the high nibble.
#[derive(Debug)]
pub struct Port(pub(in crate::sim) Shared);

impl Port {
    /// Makes the port an output, with these levels.
    pub fn drive(&mut self, byte: u8) -> Result<(), Fault> {
        self.0.operate(|board| board.drive(DATA, byte.into()))
    }

    /// Makes the port an input.
    pub fn release(&mut self) -> Result<(), Fault> {
        self.0.operate(|board| board.release(DATA))
    }

    /// Reads the levels on the lines.
    pub fn sample(&mut self) -> Result<u8, Fault> {
        self.0.operate(|board| board.sample(DATA))
    }
}
