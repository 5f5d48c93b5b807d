//! The thread that reads the keys and redraws the glass.

use std::io::{self, Write};
use std::process;
use std::string::String;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};
use std::vec::Vec;

use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal::{Clear, ClearType};
use crossterm::{cursor, queue, style};
use signal_hook::consts::SIGINT;

use super::drawing::{self, Subject};
use super::terminal;
use crate::sim::{Key, Simulator};

const FRAME: Duration = Duration::from_millis(20);
/// Shells report a process that a signal ended as this plus the signal.
const SIGNAL_STATUS: i32 = 128;

pub struct Watcher {
    sim: Simulator,
    is_over: Arc<AtomicBool>,
    started: Instant,
    /// What the terminal shows, and at which size.
    shown: Option<(Subject, (u16, u16))>,
}

impl Watcher {
    pub fn new(sim: Simulator, is_over: Arc<AtomicBool>) -> Self {
        Self { sim, is_over, started: Instant::now(), shown: None }
    }

    pub fn run(mut self) {
        let ending = self.watch();
        if terminal::restore() {
            // A terminal that has failed can't be told so.
            let _ = self.print_last_screen();
        }
        match ending {
            Ok(None) => {}
            Ok(Some(signal)) => {
                let board = self.sim.board.lock();
                board.panel.cameras.stop(&board.panel.scene());
                process::exit(SIGNAL_STATUS + signal);
            }
            Err(error) => std::eprintln!("the live display has stopped: {error}"),
        }
    }

    /// Returns the signal that ends the process, unless only the display is over.
    fn watch(&mut self) -> io::Result<Option<i32>> {
        while !self.is_over.load(Ordering::Relaxed) && self.redraw()? {
            if let Some(signal) = self.read_keys()?.or_else(terminal::signal) {
                return Ok(Some(signal));
            }
        }
        Ok(terminal::signal())
    }

    /// Takes one frame's time. In raw mode, Ctrl-C comes as a key and not as a signal.
    fn read_keys(&self) -> io::Result<Option<i32>> {
        let end = Instant::now() + FRAME;
        while let Some(left) = end.checked_duration_since(Instant::now()) {
            if !event::poll(left)? {
                break;
            }
            let Some(KeyEvent { code, modifiers, .. }) = event::read()?.as_key_press_event() else {
                continue;
            };
            match (code, modifiers == KeyModifiers::CONTROL) {
                (KeyCode::Char('c'), true) => return Ok(Some(SIGINT)),
                // A line feed, which is what a script sends for Enter.
                (KeyCode::Char('j'), true) => self.sim.keyboard.strike(Key::Enter),
                (KeyCode::Char(_), true) => {}
                _ => key(code).into_iter().for_each(|key| self.sim.keyboard.strike(key)),
            }
        }
        Ok(None)
    }

    /// Returns whether the terminal is still ours.
    fn redraw(&mut self) -> io::Result<bool> {
        let (subject, size) = (self.subject(self.started.elapsed()), terminal::size()?);
        let mut bytes: Vec<u8> = Vec::new();
        let shown = self.shown.as_ref().filter(|(_, shown_size)| *shown_size == size);
        if shown.is_none_or(|(shown, _)| shown.first_violation != subject.first_violation) {
            queue!(bytes, Clear(ClearType::All))?;
        }
        if shown.is_none_or(|(shown, _)| *shown != subject) {
            for (row, line) in (0..size.1).zip(drawing::draw(&subject, size)) {
                queue!(bytes, cursor::MoveTo(0, row), style::Print(line))?;
            }
        }
        self.shown = Some((subject, size));
        terminal::draw(&bytes)
    }

    fn print_last_screen(&self) -> io::Result<()> {
        let lines: Vec<String> = drawing::draw(&self.subject(Duration::ZERO), terminal::size()?);
        writeln!(io::stdout(), "{}", lines.join("\n"))
    }

    fn subject(&self, elapsed: Duration) -> Subject {
        let panel = &self.sim.board.lock().panel;
        Subject {
            module: panel.module,
            scene: panel.scene().at(elapsed.as_nanos() as u64),
            violations: panel.log.violations.len(),
            first_violation: panel.log.violations.first().copied(),
        }
    }
}

fn key(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Escape,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Char(character) => Key::Char(character),
        _ => return None,
    })
}
