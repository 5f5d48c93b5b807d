//! The embedded-hal implementations that a driver is given.

mod button;
mod delay;
mod fault;
mod i2c;
mod keyboard;
mod pin;
mod spi;
mod transfer;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use button::Button;
pub use delay::Delay;
pub use fault::{Fault, When};
pub use i2c::I2c;
pub use keyboard::{Contact, Key, Keyboard};
pub use pin::{OpenDrainPin, Pin, Port};
pub use spi::{SpiBus, SpiDevice};

use super::board::Board;

/// The board that a simulator and its parts have in common.
#[derive(Clone)]
pub(super) struct Shared(Arc<Mutex<Board>>);

impl Shared {
    pub fn new(board: Board) -> Self {
        Self(Arc::new(Mutex::new(board)))
    }

    /// A test that panicked elsewhere must not hide the state from the one that reports it.
    #[inline]
    pub fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs something that takes time. In a live run, that much real time passes too.
    #[inline]
    pub fn spend<T>(&self, work: impl FnOnce(&mut Board) -> T) -> T {
        let mut board = self.lock();
        #[cfg(feature = "live")]
        if let Some(pace) = board.pace {
            let pace = pace.without_backlog(board.panel.log.now_ns);
            board.pace = Some(pace);
            let result = work(&mut board);
            let now_ns = board.panel.log.now_ns;
            drop(board);
            pace.sleep_until(now_ns);
            return result;
        }
        work(&mut board)
    }

    /// Runs a fallible operation that has no parts.
    #[inline]
    fn operate<T>(&self, operation: impl FnOnce(&mut Board) -> T) -> Result<T, Fault> {
        let mut board = self.lock();
        match board.begin_operation() {
            None => Ok(operation(&mut board)),
            Some(When::Before | When::Partway) => Err(Fault::Injected),
            Some(When::After) => {
                operation(&mut board);
                Err(Fault::Injected)
            }
        }
    }
}

impl core::fmt::Debug for Shared {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let name: &str = self.lock().panel.module.name;
        f.write_str(name)
    }
}

/// Is pending once, which is where a cancelled operation stops.
#[cfg(feature = "async")]
pub(super) async fn suspend() {
    use core::task::Poll;
    let mut has_yielded: bool = false;
    core::future::poll_fn(|context| {
        if core::mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
