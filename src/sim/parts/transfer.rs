//! A transfer in two halves, so that a fault or a cancellation can fall between them.

use core::ops::Range;

use super::{Fault, Shared, When};
use crate::sim::board::Board;

pub trait Transfer: Sized {
    /// The number of steps: bytes, and delays within the transfer.
    fn steps(&self) -> usize;

    /// The slices that it sends.
    fn written(&self) -> impl Iterator<Item = &[u8]>;

    fn open(&self, board: &mut Board) -> Result<(), Fault>;

    fn perform(&mut self, steps: Range<usize>, board: &mut Board) -> Result<(), Fault>;

    fn close(&self, board: &mut Board);

    /// What happens when the transfer is dropped after its first `done` steps.
    #[cfg(feature = "async")]
    fn abandon(&self, _done: usize, _board: &mut Board) {}

    fn run(mut self, shared: &Shared) -> Result<(), Fault> {
        shared.spend(|board| {
            let failure = first_half(&mut self, board)?;
            second_half(&mut self, failure, board)
        })
    }
}

/// Abandons a transfer if it is dropped while it holds one.
#[cfg(feature = "async")]
struct Suspended<'a, T: Transfer>(Option<&'a mut T>, &'a Shared);

#[cfg(feature = "async")]
impl<T: Transfer> Drop for Suspended<'_, T> {
    fn drop(&mut self) {
        if let Some(transfer) = &self.0 {
            transfer.abandon(transfer.steps() / 2, &mut self.1.lock());
        }
    }
}

#[cfg(feature = "async")]
pub async fn run_async(mut transfer: impl Transfer, shared: &Shared) -> Result<(), Fault> {
    let begun = shared.spend(|board| first_half(&mut transfer, board));
    let mut suspended = Suspended(begun.is_ok().then_some(&mut transfer), shared);
    super::suspend().await;
    suspended.0 = None;
    drop(suspended);
    let outcome = shared.spend(|board| second_half(&mut transfer, begun?, board));
    if outcome.is_err() && shared.lock().buses_hang {
        core::future::pending::<()>().await;
    }
    outcome
}

fn first_half(transfer: &mut impl Transfer, board: &mut Board) -> Result<Option<When>, Fault> {
    let failure: Option<When> = board.begin_operation();
    if failure == Some(When::Before) {
        return Err(Fault::Injected);
    }
    if !transfer.written().all(board.dma_reaches) {
        return Err(Fault::OutOfDmaReach);
    }
    transfer.open(board)?;
    transfer.perform(0..transfer.steps() / 2, board)?;
    Ok(failure)
}

fn second_half(
    transfer: &mut impl Transfer,
    failure: Option<When>,
    board: &mut Board,
) -> Result<(), Fault> {
    if failure != Some(When::Partway) {
        transfer.perform(transfer.steps() / 2..transfer.steps(), board)?;
    }
    transfer.close(board);
    failure.map_or(Ok(()), |_| Err(Fault::Injected))
}

/// Takes an operation of `length` steps off the front of `steps`, and returns its share of them.
pub fn split_off(steps: &mut Range<usize>, length: usize) -> Range<usize> {
    let share: Range<usize> = steps.start.min(length)..steps.end.min(length);
    *steps = steps.start - share.start..steps.end - share.end;
    share
}
