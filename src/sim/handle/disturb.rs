//! Making things go wrong.

use crate::sim::chip::Noise;
use crate::sim::{Line, Oscillator, Simulator, When};

impl Simulator {
    /// Makes one call of a pin, port or bus fail with [`Fault::Injected`](crate::sim::Fault):
    /// the next one if `n` is 0, and so on. It replaces a failure that is still to come.
    pub fn fail_operation(&self, n: u64, when: When) {
        let mut board = self.board.lock();
        board.failure = Some((board.panel.log.stats.operations.saturating_add(n), when));
    }

    /// Gives random values to the settings, addresses and all RAM, and may leave the chip in the
    /// middle of a two-byte command, a four-bit transfer, read-modify-write mode or test mode.
    /// It also reaches an MCP23008's registers and a 74HC595's outputs.
    ///
    /// The same seed gives the same state. An overvoltage that it causes is not a violation.
    /// It is meant for a module that has been initialised: an ST7066U still wants its power-on waits.
    pub fn scramble(&self, seed: u64) {
        let (mut board, mut noise) = (self.board.lock(), Noise::new(seed));
        board.panel.disturb(|panel| panel.controller.scramble(&mut noise));
        board.scramble_expander(&mut noise);
    }

    /// Adds one strobe or serial clock, with the other lines as they are.
    ///
    /// It is not checked, counted or recorded, and leaves the chip idle. On a 40x4 it is on `E`.
    pub fn stray_strobe(&self) {
        self.board.lock().stray_strobe();
    }

    /// Holds a line at a level, for the chip and the microcontroller alike.
    pub fn stick(&self, line: Line, is_high: bool) {
        self.board.lock().stick(line, Some(is_high));
    }

    /// Frees a line that [`stick`](Self::stick) held.
    pub fn unstick(&self, line: Line) {
        self.board.lock().stick(line, None);
    }

    /// Removes the module: writes go nowhere, lines read high and nothing answers on I2C.
    pub fn unplug(&self) {
        self.board.lock().set_plugged(false);
    }

    /// Puts the module back. It has been without power, so it starts cold.
    pub fn plug_in(&self) {
        self.board.lock().set_plugged(true);
    }

    /// Sets how fast the chip executes. It starts at [`Oscillator::Slowest`].
    pub fn set_oscillator(&self, oscillator: Oscillator) {
        self.board.lock().panel.oscillator = oscillator;
    }

    /// Returns every line to its untaken state, while the module and a backpack keep running.
    ///
    /// It takes no time, and a strobe under way latches nothing. Take new parts afterwards.
    pub fn restart_mcu(&self) {
        self.board.lock().restart_mcu();
    }

    /// Rounds every delay up to a multiple of `resolution_ns`, as a coarse timer does.
    pub fn set_delay_resolution_ns(&self, resolution_ns: u32) {
        self.board.lock().delay_resolution_ns = resolution_ns.max(1).into();
    }
}
