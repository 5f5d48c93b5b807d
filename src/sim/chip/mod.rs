//! The controllers, from the latched byte onwards.

mod aip31108u;
mod busy;
mod noise;
mod registers;
pub(super) mod scan;
mod sitronix;
mod st7066u;
mod st7920;
mod us2066;

use std::boxed::Box;
use std::vec::Vec;

pub(super) use busy::HURRIED;
pub use busy::Oscillator;
pub(super) use noise::Noise;
pub use registers::{OledRegisters, Registers};
pub(super) use st7066u::Variant;

use st7066u::St7066u;

use super::log::Log;
use super::module::Family;
use super::{Module, Picture, Wiring};

/// What a bus cycle addresses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Target {
    /// Bit 0 for the only chip or the left or upper one, and the next bits for the others.
    pub chips: u8,
    pub is_data: bool,
}

/// The chip or chips of one module.
pub(super) trait Model: Send {
    /// Takes the levels of D0-D7 at the end of a write cycle.
    fn write(&mut self, target: Target, bus: u8, oscillator: Oscillator, log: &mut Log);

    /// The levels that it puts on D0-D7 during a read cycle.
    fn answer(&self, target: Target, now_ns: u64) -> u8;

    fn finish_read(&mut self, target: Target, oscillator: Oscillator, log: &mut Log);

    /// What the reset line does.
    fn reset(&mut self);

    /// Gives everything that noise can reach a random value.
    fn scramble(&mut self, noise: &mut Noise);

    /// Ends the instruction under way.
    fn finish_executing(&mut self) {}

    /// The chips that drive their glass, with the bits of [`Target::chips`]; of an ST7920, the layers.
    fn lit_chips(&self) -> u8;

    fn registers(&self) -> Registers;

    /// Whether the settings are those that the glass is made for.
    fn suits(&self, module: &Module) -> bool;

    fn glass(&self, module: &Module) -> Picture;

    /// One page of graphic RAM, by segment.
    fn ram(&self, _page: u8) -> Vec<u8> {
        Vec::new()
    }

    /// The character controllers, from the top; none behind graphic glass.
    fn characters(&self) -> Vec<&dyn scan::CharacterChip> {
        Vec::new()
    }
}

/// A controller whose supply came up at `now_ns`: default settings, and noise in its RAM.
pub(super) fn power_up(
    module: &Module,
    wiring: Wiring,
    now_ns: u64,
    noise: &mut Noise,
) -> Box<dyn Model> {
    match module.chip.family() {
        Family::Sitronix => Box::new(sitronix::Sitronix::new(module, noise)),
        Family::Hd44780 if module.two_controllers => {
            Box::new(st7066u::Twin(core::array::from_fn(|_| St7066u::new(module, now_ns, noise))))
        }
        Family::Hd44780 => Box::new(St7066u::new(module, now_ns, noise)),
        Family::Ks0108 => Box::new(aip31108u::Strip::new(module, noise)),
        Family::St7920 => Box::new(st7920::St7920::new(wiring, noise)),
        Family::Us2066 => Box::new(us2066::Us2066::new(module, noise)),
    }
}

/// The neighbour of `position` on a ring of `length` positions.
fn step(position: u8, is_up: bool, length: u8) -> u8 {
    (position + if is_up { 1 } else { length - 1 }) % length
}

/// The data lines of a chip that may take each byte as two nibbles. Reads and writes share the phase.
#[derive(Default)]
struct Nibbles {
    /// The first half of a transfer, in bits 4-7.
    first: Option<u8>,
}

impl Nibbles {
    /// The byte that this strobe completes.
    fn assemble(&mut self, bus: u8, takes_whole_bytes: bool) -> Option<u8> {
        if takes_whole_bytes {
            return Some(bus);
        }
        let first = self.first.take();
        if first.is_none() {
            self.first = Some(bus & 0xF0);
        }
        first.map(|high| high | bus >> 4)
    }

    /// The levels that a read of this byte gets now.
    fn answer(&self, byte: u8) -> u8 {
        if self.first.is_some() { byte << 4 } else { byte }
    }

    fn scramble(&mut self, takes_whole_bytes: bool, noise: &mut Noise) {
        self.first = (!takes_whole_bytes && noise.flag()).then(|| noise.byte() & 0xF0);
    }
}

/// The 64 lines of one RAM column, with line 0 in bit 0.
#[derive(Clone, Copy, Default)]
struct RamColumn(u64);

impl RamColumn {
    fn page(self, page: u8) -> u8 {
        (self.0 >> (8 * page)) as u8
    }

    fn set_page(&mut self, page: u8, byte: u8) {
        self.0 ^= u64::from(self.page(page) ^ byte) << (8 * page);
    }

    /// The lines from `first` onwards, wrapping at 64.
    fn lines_from(self, first: u32) -> u64 {
        self.0.rotate_right(first)
    }
}
