//! The bytes that an SPI controller still holds after its transfer was dropped.

use std::collections::VecDeque;

use super::Board;
use crate::sim::Line;

const EDGES_PER_BYTE: u8 = 16;

#[derive(Default)]
pub struct Fifo {
    bytes: VecDeque<u8>,
    /// The clock edges that the first byte has had.
    edges: u8,
    next_edge_ns: u64,
}

impl Fifo {
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }
}

impl Board {
    /// Keeps as many of the unsent bytes as the FIFO has room for.
    #[cfg(feature = "async")]
    pub fn fill_fifo(&mut self, unsent: impl Iterator<Item = u8>) {
        let next_edge_ns = self.panel.log.now_ns + self.spi_period_ns.div_ceil(2);
        self.fifo = Fifo { bytes: unsent.take(self.fifo_bytes).collect(), edges: 0, next_edge_ns };
    }

    /// Clocks the FIFO out in mode 0, until it is empty or the next edge would be after `end_ns`.
    pub fn drain_fifo(&mut self, end_ns: u64) {
        while let Some(&byte) = self.fifo.bytes.front().filter(|_| self.fifo.next_edge_ns <= end_ns)
        {
            let rises = self.fifo.edges % 2 == 0;
            if rises {
                self.drive(Line::Si.bit(), Line::Si.at(byte << (self.fifo.edges / 2) & 0x80 != 0));
            }
            self.panel.wait(self.fifo.next_edge_ns.saturating_sub(self.panel.log.now_ns));
            self.drive(Line::Scl.bit(), Line::Scl.at(rises));
            let phase_ns = (self.spi_period_ns + u64::from(!rises)) / 2;
            self.fifo.next_edge_ns = self.panel.log.now_ns + phase_ns;
            self.fifo.edges = (self.fifo.edges + 1) % EDGES_PER_BYTE;
            if self.fifo.edges == 0 {
                self.fifo.bytes.pop_front();
            }
        }
    }
}
