//! A run in real time, with the glass in the terminal and keys for buttons.

mod drawing;
mod terminal;
mod watcher;

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, JoinHandle};

use super::Simulator;
use super::board::Pace;
use terminal::Lease;
use watcher::Watcher;

impl Simulator {
    /// Shows the glass in the terminal as it changes, and makes delays and transfers take real time,
    /// until the result is dropped. Meanwhile the keys press the [buttons](Self::button).
    ///
    /// Ctrl-C ends the process with status 130, after it has finished any GIF.
    ///
    /// ```no_run
    /// use embedded_hal::{delay::DelayNs, digital::InputPin};
    /// use newhaven_lcd::sim::{Key, Module, Simulator, Wiring};
    ///
    /// let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
    /// let _live = sim.live()?;
    /// let mut ok = sim.button(Key::Enter);
    /// while ok.is_high()? {
    ///     sim.delay().delay_ms(10);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # The terminal
    ///
    /// The picture follows a resize, and has the backlight and a blinking cursor. Up to 16 key strokes
    /// wait their turn, and a held key gives repeated presses.
    ///
    /// | Panel | Solid pixels need | Braille dots need |
    /// |---|---|---|
    /// | 128x64 | 130x34 characters | 66x18 |
    /// | 128x32 | 130x18 | 66x10 |
    /// | 16x2 | 97x11 | 50x7 |
    /// | 20x4 | 121x20 | 62x11 |
    ///
    /// | Ending | What happens |
    /// |---|---|
    /// | the result is dropped | the terminal is restored, and the last screen is printed |
    /// | Ctrl-C, SIGINT, SIGTERM | the same; then any GIF is finished, and the process exits with 130, or 143 for SIGTERM |
    /// | a panic | the terminal is restored before the message is printed |
    /// | `process::exit` on the thread that called `live()` | the terminal is restored |
    /// | an abort, SIGKILL, `process::exit` on another thread | nothing can run: type `reset` |
    ///
    /// # Errors
    ///
    /// If standard input or output is not a terminal, or the terminal is too small for the glass or
    /// already shows one. The message says which.
    pub fn live(&self) -> io::Result<Live> {
        let size = terminal::size()?;
        let module = self.board.lock().panel.module;
        drawing::choose(&module, size).map_err(io::Error::other)?;

        let lease = Lease::take()?;
        let is_over = Arc::new(AtomicBool::new(false));
        let watcher = Watcher::new(self.clone(), is_over.clone());
        let thread = thread::Builder::new().name("live".into()).spawn(|| watcher.run())?;
        let mut board = self.board.lock();
        board.pace = Some(Pace::starting_at(board.panel.log.now_ns));
        Ok(Live { sim: self.clone(), is_over, thread: Some(thread), _lease: lease })
    }
}

/// The terminal, while [`Simulator::live`] shows the glass in it.
///
/// Dropping it restores the terminal, and prints the last screen there.
#[derive(Debug)]
#[must_use = "the terminal shows the glass only until this is dropped"]
pub struct Live {
    sim: Simulator,
    is_over: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
    _lease: Lease,
}

impl Drop for Live {
    fn drop(&mut self) {
        self.sim.board.lock().pace = None;
        self.is_over.store(true, Ordering::Relaxed);
        // If the thread panicked, that has been reported already.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
