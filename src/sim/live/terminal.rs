//! Taking the terminal over, and giving it back however the program ends.

use core::cell::Cell;
use core::marker::PhantomData;
use std::boxed::Box;
use std::io::{self, IsTerminal, Write};
use std::panic;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock, Once};

use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// It changes only under the lock of standard output, so nothing is drawn after the end.
static IS_FREE: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| Arc::new(AtomicBool::new(true)));
/// The signal that asks the process to end, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

std::thread_local! {
    /// `process::exit` drops no variable, but on Unix it does drop its thread's locals.
    static RESTORER: Cell<Option<Restorer>> = const { Cell::new(None) };
}

struct Restorer;

impl Drop for Restorer {
    fn drop(&mut self) {
        restore();
    }
}

/// The use of the terminal. It stays on its thread, with the [`Restorer`].
#[derive(Debug)]
pub struct Lease(PhantomData<*const ()>);

impl Lease {
    pub fn take() -> io::Result<Self> {
        install_hooks()?;
        let mut output = io::stdout().lock();
        if !IS_FREE.swap(false, SeqCst) {
            return Err(io::Error::other("the terminal already shows a live display"));
        }
        let lease = Self(PhantomData);
        // One that a panic has overtaken must not restore this lease's terminal.
        core::mem::forget(RESTORER.replace(Some(Restorer)));
        terminal::enable_raw_mode()?;
        execute!(output, EnterAlternateScreen, cursor::Hide)?;
        Ok(lease)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        // If the thread's locals are gone, so is the restorer.
        let _ = RESTORER.try_with(Cell::take);
    }
}

/// Columns and rows.
pub fn size() -> io::Result<(u16, u16)> {
    if !(io::stdin().is_terminal() && io::stdout().is_terminal()) {
        return Err(io::Error::other(
            "a live display needs a terminal, and standard input or output is not one; \
             without a terminal, use record_gif or assert_snapshot",
        ));
    }
    terminal::size()
}

/// Writes to the terminal, unless it has been given back. Returns whether it wrote.
pub fn draw(bytes: &[u8]) -> io::Result<bool> {
    let mut output = io::stdout().lock();
    if IS_FREE.load(SeqCst) {
        return Ok(false);
    }
    output.write_all(bytes).and_then(|()| output.flush()).map(|()| true)
}

/// Gives the terminal back, if it is taken. Returns whether it was.
pub fn restore() -> bool {
    if IS_FREE.load(SeqCst) {
        return false;
    }
    let mut output = io::stdout().lock();
    let was_taken = !IS_FREE.load(SeqCst);
    if was_taken {
        // There is nowhere to report that the terminal itself has failed.
        let _ = execute!(output, style::ResetColor, LeaveAlternateScreen, cursor::Show);
        let _ = terminal::disable_raw_mode();
        IS_FREE.store(true, SeqCst);
    }
    was_taken
}

/// The signal that has asked the process to end, if one has.
pub fn signal() -> Option<i32> {
    Some(SIGNAL.load(SeqCst) as i32).filter(|&signal| signal != 0)
}

/// Neither kind can be removed, so they do nothing of their own while the terminal is free.
fn install_hooks() -> io::Result<()> {
    static ONCE: Once = Once::new();
    let mut result = Ok(());
    ONCE.call_once(|| {
        // The message must go to the screen that stays.
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        result = [SIGINT, SIGTERM].into_iter().try_for_each(|signal| {
            flag::register_conditional_default(signal, IS_FREE.clone())?;
            flag::register_usize(signal, SIGNAL.clone(), signal as usize).map(drop)
        });
    });
    result
}
