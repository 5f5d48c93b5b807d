//! The controllers, from the latched byte onwards.

mod aip31108u;
mod busy;
mod noise;
mod registers;
mod sitronix;
mod st7066u;

use std::boxed::Box;
use std::vec::Vec;

pub use busy::Oscillator;
pub(super) use noise::Noise;
pub use registers::Registers;
pub(super) use st7066u::{St7066u, Variant, scan};

use super::log::Log;
use super::module::Family;
use super::{Module, Picture};

/// What a bus cycle addresses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Target {
    /// Bit 0 for the only chip or the left or upper one, bit 1 for the other.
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

    /// The chips that drive their glass, with the bits of [`Target::chips`].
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
    fn characters(&self) -> &[St7066u] {
        &[]
    }
}

/// A controller whose supply came up at `now_ns`: default settings, and noise in its RAM.
pub(super) fn power_up(module: &Module, now_ns: u64) -> Box<dyn Model> {
    let noise: &mut Noise = &mut Noise::new(now_ns);
    match module.chip.family() {
        Family::Sitronix => Box::new(sitronix::Sitronix::new(module, noise)),
        Family::Hd44780 if module.two_controllers => {
            Box::new(st7066u::Twin(core::array::from_fn(|_| St7066u::new(module, now_ns, noise))))
        }
        Family::Hd44780 => Box::new(St7066u::new(module, now_ns, noise)),
        Family::Ks0108 => Box::new(aip31108u::Pair::new(noise)),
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
