//! Passing the decoded transfers on to the board, and counting who answered.

use std::collections::BTreeMap;

use super::Symbol;
use crate::sim::board::Board;
use crate::sim::replay::bench::Bench;
use crate::sim::{BackpackMap, Line};

/// How an I2C address was answered.
#[derive(Clone, Copy, Default)]
pub struct Answers {
    pub acknowledged: u64,
    pub refused: u64,
    pub first_refused_ns: Option<u64>,
}

pub struct Relay {
    pub addresses: BTreeMap<u8, Answers>,
    map: BackpackMap,
    is_addressed: bool,
}

impl Relay {
    pub fn new(map: BackpackMap) -> Self {
        Self { addresses: BTreeMap::new(), map, is_addressed: false }
    }

    pub fn pass_on(&mut self, time_ns: u64, symbol: Symbol, bench: &mut Bench) {
        match symbol {
            Symbol::Address { address, is_read, is_acknowledged } => {
                let answers = self.addresses.entry(address).or_default();
                if is_acknowledged {
                    answers.acknowledged += 1;
                } else {
                    answers.refused += 1;
                    answers.first_refused_ns.get_or_insert(time_ns);
                }
                self.is_addressed = is_acknowledged && address == self.map.address;
                bench.at(time_ns, |board| match is_acknowledged {
                    true => drop(board.i2c_start(address, is_read)),
                    false => board.i2c_stop(),
                });
            }
            Symbol::Byte { .. } if !self.is_addressed => {}
            Symbol::Byte { byte, is_read: false, period_ns, .. } => {
                bench.at(time_ns, |board| {
                    board.check_i2c_clock(period_ns);
                    board.i2c_write(byte);
                });
            }
            Symbol::Byte { byte, .. } => self.read_backpack(time_ns, byte, bench),
            Symbol::Stop => bench.at(time_ns, Board::i2c_stop),
        }
    }

    fn read_backpack(&self, time_ns: u64, byte: u8, bench: &mut Bench) {
        bench.at(time_ns, |board| _ = board.i2c_read());
        let levels = bench.sim.board.lock().levels();
        if Line::E.is_in(levels) && Line::Rw.is_in(levels) && !Line::Rs.is_in(levels) {
            bench.note_status(time_ns, byte >> self.map.data[3] << 7);
        }
    }
}
