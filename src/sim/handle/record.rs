//! Recording the levels and bytes of a run.

use std::io;
use std::vec::Vec;

use crate::sim::board::Trace;
use crate::sim::{Simulator, Write};

impl Simulator {
    /// Starts to record pin levels and bytes, and discards any earlier recording.
    /// A recording grows without bound.
    pub fn record(&self) {
        self.board.lock().record();
    }

    /// The bytes that the chips accepted since [`record`](Self::record).
    pub fn writes(&self) -> Vec<Write> {
        self.board.lock().panel.log.writes.clone().unwrap_or_default()
    }

    /// Writes the pin levels since [`record`](Self::record) as a value change dump.
    ///
    /// Each signal is a [`Line`](crate::sim::Line) in lower case. Strapped lines are left out,
    /// but for `cs1` to `cs3`. Changes with one time stamp keep their order.
    ///
    /// A controller's own I2C input gives `scl` and `sda`. A backpack gives the lines on the
    /// module's side, and its own inputs with `i2c_` or `spi_` before their names.
    ///
    /// # Errors
    ///
    /// Those of `output`, and one if nothing is being recorded.
    pub fn write_vcd(&self, output: impl io::Write) -> io::Result<()> {
        let trace: Option<Trace> = self.board.lock().trace.clone();
        trace
            .ok_or_else(|| io::Error::other("nothing is recorded: call record() first"))?
            .write_vcd(self.now_ns(), output)
    }
}
