//! From the levels of SCL and SDA to addresses and bytes.

use crate::sim::Line;
use crate::sim::replay::capture::Step;
use crate::sim::wiring::{Lines, SDA};

const SCL: Lines = Line::Scl.bit();
/// The inputs of I2C devices ignore a pulse that is shorter.
const SPIKE_NS: u64 = 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    /// The first byte after a start or a repeated start.
    Address {
        address: u8,
        is_read: bool,
        is_acknowledged: bool,
    },
    /// A later byte, with the shortest period of its clocks.
    Byte {
        byte: u8,
        is_read: bool,
        is_acknowledged: bool,
        period_ns: u64,
    },
    Stop,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Idle,
    Address,
    Data { is_read: bool },
}

pub struct Decoder {
    /// The levels without spikes; `None` before the first.
    levels: Option<Lines>,
    /// When SCL and SDA left those levels, if they have.
    moved_ns: [Option<u64>; 2],
    phase: Phase,
    bits: u16,
    count: u8,
    rose_ns: u64,
    period_ns: u64,
}

impl Decoder {
    pub fn new() -> Self {
        Self {
            levels: None,
            moved_ns: [None; 2],
            phase: Phase::Idle,
            bits: 0,
            count: 0,
            rose_ns: 0,
            period_ns: u64::MAX,
        }
    }

    /// Passes on each symbol with its time, which is a little before the step's.
    pub fn take(&mut self, step: Step, emit: &mut impl FnMut(u64, Symbol)) {
        // The bus is pulled up.
        let raw = (step.levels | !step.known) & (SCL | SDA);
        self.settle(step.time_ns, emit);
        let levels = *self.levels.get_or_insert(raw);
        for (line, moved_ns) in [SCL, SDA].into_iter().zip(&mut self.moved_ns) {
            *moved_ns = ((raw ^ levels) & line != 0).then(|| moved_ns.unwrap_or(step.time_ns));
        }
    }

    /// Accepts the changes that have lasted until `now_ns`, oldest first.
    pub fn settle(&mut self, now_ns: u64, emit: &mut impl FnMut(u64, Symbol)) {
        while let Some(time_ns) = self.moved_ns.into_iter().flatten().min() {
            if now_ns - time_ns < SPIKE_NS {
                return;
            }
            let before = self.levels.unwrap_or_default();
            let mut after = before;
            for (line, moved_ns) in [SCL, SDA].into_iter().zip(&mut self.moved_ns) {
                after ^= moved_ns.take_if(|moved_ns| *moved_ns == time_ns).map_or(0, |_| line);
            }
            self.levels = Some(after);
            if let Some(symbol) = self.react(time_ns, before, after) {
                emit(time_ns, symbol);
            }
        }
    }

    /// Where both lines move in one sample, SDA moves while SCL is low, if a transfer is under way.
    fn react(&mut self, time_ns: u64, before: Lines, after: Lines) -> Option<Symbol> {
        let (rose, fell) = (after & !before, before & !after);
        let is_clock_high = before & SCL != 0 && (after & SCL != 0 || self.phase == Phase::Idle);
        if is_clock_high && fell & SDA != 0 {
            (self.phase, self.count) = (Phase::Address, 0);
        } else if self.phase == Phase::Idle {
            return None;
        } else if is_clock_high && rose & SDA != 0 {
            self.phase = Phase::Idle;
            return Some(Symbol::Stop);
        } else if rose & SCL != 0 {
            return self.clock(time_ns, after & SDA != 0);
        }
        None
    }

    fn clock(&mut self, time_ns: u64, bit: bool) -> Option<Symbol> {
        let period_ns = time_ns - core::mem::replace(&mut self.rose_ns, time_ns);
        self.period_ns = if self.count == 0 { u64::MAX } else { self.period_ns.min(period_ns) };
        self.bits = self.bits << 1 | u16::from(bit);
        self.count = (self.count + 1) % 9;
        if self.count != 0 {
            return None;
        }
        let (byte, is_acknowledged) = ((self.bits >> 1) as u8, !bit);
        if let Phase::Data { is_read } = self.phase {
            return Some(Symbol::Byte {
                byte,
                is_read,
                is_acknowledged,
                period_ns: self.period_ns,
            });
        }
        let is_read = byte & 1 != 0;
        self.phase = Phase::Data { is_read };
        Some(Symbol::Address { address: byte >> 1, is_read, is_acknowledged })
    }
}
