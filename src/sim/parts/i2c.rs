//! An I2C controller.

use core::ops::Range;

use embedded_hal::i2c::{self, ErrorType, Operation};

use super::transfer::{Transfer, split_off};
use super::{Fault, Shared};
use crate::sim::board::Board;

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u64 = 9;

/// An I2C bus whose only device is the backpack.
///
/// An async transaction that is dropped transfers half of its bytes.
#[derive(Debug)]
pub struct I2c(pub(in crate::sim) Shared);

struct Transaction<'a, 'b> {
    address: u8,
    operations: &'a mut [Operation<'b>],
}

fn length(operation: &Operation<'_>) -> usize {
    match operation {
        Operation::Read(bytes) => bytes.len(),
        Operation::Write(bytes) => bytes.len(),
    }
}

fn clock(board: &mut Board, clocks: u64) {
    board.panel.wait(clocks * board.i2c_period_ns);
}

/// The start condition and the address.
fn clock_address(board: &mut Board) {
    clock(board, 1 + CLOCKS_PER_BYTE);
}

impl Transfer for Transaction<'_, '_> {
    fn steps(&self) -> usize {
        self.operations.iter().map(length).sum()
    }

    fn open(&self, board: &mut Board) -> Result<(), Fault> {
        board.panel.log.stats.transactions += 1;
        clock_address(board);
        board.acknowledges(self.address).then_some(()).ok_or(Fault::NoAcknowledge)
    }

    fn perform(&mut self, mut steps: Range<usize>, board: &mut Board) {
        let mut was_read: Option<bool> = None;
        for operation in self.operations.iter_mut() {
            let is_read: bool = matches!(operation, Operation::Read(_));
            let turns_round: bool = was_read.replace(is_read) == Some(!is_read);
            for index in split_off(&mut steps, length(operation)) {
                if turns_round && index == 0 {
                    clock_address(board);
                }
                // A PCF8574 samples its port before a byte, and sets it after one.
                if let Operation::Read(bytes) = operation {
                    bytes[index] = board.read_expander();
                }
                clock(board, CLOCKS_PER_BYTE);
                if let Operation::Write(bytes) = operation {
                    board.write_expander(bytes[index]);
                }
            }
        }
    }

    /// The stop condition.
    fn close(&self, board: &mut Board) {
        clock(board, 1);
    }
}

impl ErrorType for I2c {
    type Error = Fault;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        Transaction { address, operations }.run(&self.0)
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        super::transfer::run_async(Transaction { address, operations }, &self.0).await
    }
}
