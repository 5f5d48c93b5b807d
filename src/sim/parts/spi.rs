//! A hardware SPI controller in mode 0.

use core::ops::Range;

use embedded_hal::spi::{self, ErrorType, Operation};

use super::transfer::{Transfer, split_off};
use super::{Fault, Shared};
use crate::sim::Line;
use crate::sim::board::Board;

const CLOCK_AND_DATA: u32 = Line::Scl.bit() | Line::Si.bit();
/// The modules have no serial output, so the input rests high.
const IDLE_INPUT: u8 = 0xFF;

/// An SPI device that owns the chip select.
///
/// A failed transaction raises the select. An async one that is dropped leaves it low, after
/// half of its bytes.
#[derive(Debug)]
pub struct SpiDevice(Shared);

/// An SPI bus without the chip select.
///
/// An async transfer that is dropped sends half of its bytes.
#[derive(Debug)]
pub struct SpiBus(Shared);

impl SpiDevice {
    pub(in crate::sim) fn new(board: Shared) -> Self {
        board.lock().drive(CLOCK_AND_DATA | Line::Cs.bit(), Line::Cs.bit());
        Self(board)
    }
}

impl SpiBus {
    pub(in crate::sim) fn new(board: Shared) -> Self {
        board.lock().drive(CLOCK_AND_DATA, 0);
        Self(board)
    }
}

struct Transaction<'a, 'b> {
    operations: &'a mut [Operation<'b, u8>],
    owns_select: bool,
}

impl<'a, 'b> Transaction<'a, 'b> {
    fn selecting(operations: &'a mut [Operation<'b, u8>]) -> Self {
        Self { operations, owns_select: true }
    }

    fn bare(operations: &'a mut [Operation<'b, u8>]) -> Self {
        Self { operations, owns_select: false }
    }
}

fn length(operation: &Operation<'_, u8>) -> usize {
    match operation {
        Operation::Write(bytes) => bytes.len(),
        Operation::Read(bytes) | Operation::TransferInPlace(bytes) => bytes.len(),
        Operation::Transfer(read, write) => read.len().max(write.len()),
        Operation::DelayNs(_) => 1,
    }
}

/// The byte that a step sends; `None` for a delay.
fn sent(operation: &Operation<'_, u8>, index: usize) -> Option<u8> {
    match operation {
        Operation::Write(bytes) => Some(bytes[index]),
        Operation::TransferInPlace(bytes) => Some(bytes[index]),
        Operation::Read(_) => Some(0),
        Operation::Transfer(_, write) => Some(write.get(index).copied().unwrap_or(0)),
        Operation::DelayNs(_) => None,
    }
}

fn perform_step(operation: &mut Operation<'_, u8>, index: usize, board: &mut Board) {
    if let Some(byte) = sent(operation, index) {
        board.clock_out(byte);
    }
    let received = match operation {
        Operation::Write(_) => None,
        Operation::Read(bytes)
        | Operation::TransferInPlace(bytes)
        | Operation::Transfer(bytes, _) => bytes.get_mut(index),
        Operation::DelayNs(ns) => return board.wait((*ns).into()),
    };
    if let Some(received) = received {
        *received = IDLE_INPUT;
    }
}

impl Transfer for Transaction<'_, '_> {
    fn steps(&self) -> usize {
        self.operations.iter().map(length).sum()
    }

    fn written(&self) -> impl Iterator<Item = &[u8]> {
        self.operations.iter().filter_map(|operation| match operation {
            Operation::Write(bytes) | Operation::Transfer(_, bytes) => Some(*bytes),
            _ => None,
        })
    }

    fn open(&self, board: &mut Board) -> Result<(), Fault> {
        board.drain_fifo(u64::MAX);
        let is_flush: bool = !self.owns_select && self.operations.is_empty();
        board.panel.log.stats.transactions += u64::from(!is_flush);
        if self.owns_select {
            board.drive(Line::Cs.bit(), 0);
        }
        Ok(())
    }

    fn perform(&mut self, mut steps: Range<usize>, board: &mut Board) -> Result<(), Fault> {
        for operation in self.operations.iter_mut() {
            for index in split_off(&mut steps, length(operation)) {
                perform_step(operation, index, board);
            }
        }
        Ok(())
    }

    #[cfg(feature = "async")]
    fn abandon(&self, done: usize, board: &mut Board) {
        let steps = self
            .operations
            .iter()
            .flat_map(|operation| (0..length(operation)).map(|index| sent(operation, index)));
        board.fill_fifo(steps.skip(done).map_while(|byte| byte));
    }

    fn close(&self, board: &mut Board) {
        if self.owns_select {
            board.drive(Line::Cs.bit(), Line::Cs.bit());
        }
    }
}

impl ErrorType for SpiDevice {
    type Error = Fault;
}

impl spi::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        Transaction::selecting(operations).run(&self.0)
    }
}

impl ErrorType for SpiBus {
    type Error = Fault;
}

impl spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        Transaction::bare(&mut [Operation::Read(words)]).run(&self.0)
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        Transaction::bare(&mut [Operation::Write(words)]).run(&self.0)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        Transaction::bare(&mut [Operation::Transfer(read, write)]).run(&self.0)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        Transaction::bare(&mut [Operation::TransferInPlace(words)]).run(&self.0)
    }

    fn flush(&mut self) -> Result<(), Fault> {
        Transaction::bare(&mut []).run(&self.0)
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::spi;

    use super::{Fault, Operation, SpiBus, SpiDevice, Transaction};
    use crate::sim::parts::transfer::run_async;

    impl spi::SpiDevice for SpiDevice {
        async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
            run_async(Transaction::selecting(operations), &self.0).await
        }
    }

    impl spi::SpiBus for SpiBus {
        async fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
            run_async(Transaction::bare(&mut [Operation::Read(words)]), &self.0).await
        }

        async fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
            run_async(Transaction::bare(&mut [Operation::Write(words)]), &self.0).await
        }

        async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
            run_async(Transaction::bare(&mut [Operation::Transfer(read, write)]), &self.0).await
        }

        async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
            run_async(Transaction::bare(&mut [Operation::TransferInPlace(words)]), &self.0).await
        }

        async fn flush(&mut self) -> Result<(), Fault> {
            run_async(Transaction::bare(&mut []), &self.0).await
        }
    }
}
