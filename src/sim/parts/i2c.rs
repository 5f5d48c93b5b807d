//! An I2C controller.

use core::ops::Range;

use embedded_hal::i2c::{self, ErrorType, Operation};

use super::transfer::{Transfer, split_off};
use super::{Fault, Shared};
use crate::sim::board::Board;

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u64 = 9;
// What SDA does while SCL is high.
const START: [[bool; 2]; 1] = [[true, false]];
const STOP: [[bool; 2]; 1] = [[false, true]];

/// An I2C bus whose only device is the backpack or the controller. No other address is acknowledged.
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

/// Records the clocks that have just passed.
fn trace(board: &mut Board, clocks: impl Iterator<Item = [bool; 2]> + Clone) {
    let Some(trace) = &mut board.trace else { return };
    let (now_ns, period_ns) = (board.panel.log.now_ns, board.i2c_period_ns);
    for (later, sda) in (0..clocks.clone().count() as u64).rev().zip(clocks) {
        trace.note_i2c_clock(now_ns - later * period_ns, period_ns, sda);
    }
}

fn bits(byte: u8, is_acknowledged: bool) -> impl Iterator<Item = [bool; 2]> + Clone {
    (0..8).rev().map(move |bit| [byte >> bit & 1 != 0; 2]).chain([[!is_acknowledged; 2]])
}

/// The start condition and the address.
fn start(board: &mut Board, address: u8, is_read: bool) -> Result<(), Fault> {
    clock(board, 1 + CLOCKS_PER_BYTE);
    let is_acknowledged = board.i2c_start(address, is_read);
    trace(board, START.into_iter().chain(bits(address << 1 | u8::from(is_read), is_acknowledged)));
    is_acknowledged.then_some(()).ok_or(Fault::NoAcknowledge)
}

fn is_read(operation: &Operation<'_>) -> bool {
    matches!(operation, Operation::Read(_))
}

impl Transfer for Transaction<'_, '_> {
    fn steps(&self) -> usize {
        self.operations.iter().map(length).sum()
    }

    fn written(&self) -> impl Iterator<Item = &[u8]> {
        self.operations.iter().filter_map(|operation| match operation {
            Operation::Write(bytes) => Some(*bytes),
            Operation::Read(_) => None,
        })
    }

    fn open(&self, board: &mut Board) -> Result<(), Fault> {
        board.panel.log.stats.transactions += 1;
        start(board, self.address, self.operations.first().is_some_and(is_read))?;
        board.check_i2c_clock(board.i2c_period_ns);
        Ok(())
    }

    fn perform(&mut self, mut steps: Range<usize>, board: &mut Board) -> Result<(), Fault> {
        let mut was_read = self.operations.first().is_some_and(is_read);
        let mut turns_round = false;
        let mut operations = self.operations.iter_mut().peekable();
        while let Some(operation) = operations.next() {
            let reads_on = operations.peek().is_some_and(|next| is_read(next));
            turns_round |= core::mem::replace(&mut was_read, is_read(operation)) != was_read;
            for index in split_off(&mut steps, length(operation)) {
                if turns_round && index == 0 {
                    start(board, self.address, was_read)?;
                }
                // An expander samples its port before a byte, and sets it after one.
                if let Operation::Read(bytes) = operation {
                    bytes[index] = board.i2c_read();
                }
                clock(board, CLOCKS_PER_BYTE);
                match operation {
                    Operation::Write(bytes) => {
                        trace(board, bits(bytes[index], true));
                        board.i2c_write(bytes[index]);
                    }
                    // The last byte of a read is not acknowledged.
                    Operation::Read(bytes) => {
                        trace(board, bits(bytes[index], reads_on || index + 1 < bytes.len()));
                    }
                }
            }
            // An empty operation leaves its repeated start to the next.
            turns_round &= length(operation) == 0;
        }
        Ok(())
    }

    fn close(&self, board: &mut Board) {
        clock(board, 1);
        trace(board, STOP.into_iter());
        board.i2c_stop();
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
