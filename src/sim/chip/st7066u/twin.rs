//! Two ST7066U, one above the other.

use std::vec::Vec;

use super::St7066u;
use crate::sim::chip::scan::{self, CharacterChip};
use crate::sim::chip::{Model, Noise, Oscillator, Registers, Target};
use crate::sim::log::Log;
use crate::sim::{Module, Picture};

pub struct Twin(pub [St7066u; 2]);

/// Each has its own strobe, so a bus cycle addresses one of them.
fn index(target: Target) -> usize {
    usize::from(target.chips >> 1)
}

impl Model for Twin {
    fn write(&mut self, target: Target, bus: u8, oscillator: Oscillator, log: &mut Log) {
        self.0[index(target)].write(target, bus, oscillator, log);
    }

    fn answer(&self, target: Target, now_ns: u64) -> u8 {
        self.0[index(target)].answer(target, now_ns)
    }

    fn finish_read(&mut self, target: Target, oscillator: Oscillator, log: &mut Log) {
        self.0[index(target)].finish_read(target, oscillator, log);
    }

    fn reset(&mut self) {}

    fn scramble(&mut self, noise: &mut Noise) {
        self.0.iter_mut().for_each(|chip| chip.scramble(noise));
    }

    fn finish_executing(&mut self) {
        self.0.iter_mut().for_each(St7066u::finish_executing);
    }

    fn lit_chips(&self) -> u8 {
        self.0[0].lit_chips() | self.0[1].lit_chips() << 1
    }

    fn registers(&self) -> Registers {
        self.0[0].registers()
    }

    fn suits(&self, module: &Module) -> bool {
        self.0.iter().all(|chip| chip.suits(module))
    }

    fn glass(&self, module: &Module) -> Picture {
        scan::draw(self, module, |_| {})
    }

    fn characters(&self) -> Vec<&dyn CharacterChip> {
        std::vec![&self.0[0], &self.0[1]]
    }
}
