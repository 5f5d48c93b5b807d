//! A key, or a knob's contact, as an input pin.

use embedded_hal::digital::{ErrorType, InputPin};

use super::keyboard::{Contact, Keyboard};
use crate::sim::Fault;
use crate::sim::parts::Shared;

/// A read takes this long, so that time passes in a loop that only polls.
const READ_NS: u64 = 10_000;

/// An input pin from [`Simulator::button`](crate::sim::Simulator::button), or one of an
/// [`encoder`](crate::sim::Simulator::encoder). It never fails.
///
/// A press lasts 100 ms from the first read that sees it, and 60 ms pass before the next. One that
/// is not read for a second is dropped.
#[derive(Debug)]
pub struct Button {
    board: Shared,
    keyboard: Keyboard,
    contact: Contact,
    is_active_high: bool,
}

impl Button {
    pub(in crate::sim) fn new(board: Shared, keyboard: Keyboard, contact: Contact) -> Self {
        Self { board, keyboard, contact, is_active_high: false }
    }

    /// Makes the pin high while the key is pressed, and low otherwise.
    #[must_use]
    pub fn active_high(self) -> Self {
        Self { is_active_high: true, ..self }
    }

    fn level(&self) -> bool {
        #[cfg(feature = "live")]
        {
            // A program may pass its time outside the simulator, and a press must still end.
            let mut board = self.board.lock();
            let backlog = board.pace.map(|pace| pace.backlog(board.panel.log.now_ns));
            board.wait(backlog.unwrap_or_default().as_nanos() as u64);
        }
        let now_ns = self.board.spend(|board| {
            board.wait(READ_NS);
            board.panel.log.now_ns
        });
        self.keyboard.is_closed(self.contact, now_ns) == self.is_active_high
    }
}

impl ErrorType for Button {
    type Error = Fault;
}

impl InputPin for Button {
    fn is_high(&mut self) -> Result<bool, Fault> {
        Ok(self.level())
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        Ok(!self.level())
    }
}

#[cfg(feature = "async")]
impl Button {
    async fn wait_for_levels(&self, levels: &[bool]) -> Result<(), Fault> {
        for &level in levels {
            while self.level() != level {
                crate::sim::parts::suspend().await;
            }
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::digital::Wait for Button {
    async fn wait_for_high(&mut self) -> Result<(), Fault> {
        self.wait_for_levels(&[true]).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Fault> {
        self.wait_for_levels(&[false]).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Fault> {
        self.wait_for_levels(&[false, true]).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Fault> {
        self.wait_for_levels(&[true, false]).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Fault> {
        self.wait_for_levels(&[!self.level()]).await
    }
}
