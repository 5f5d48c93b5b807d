//! The pins that a module has on each bus, and what their levels select.

use super::{Family, Module};
use crate::sim::wiring::{DATA, HIGH_NIBBLE, Lines, SELECTS, SPI};
use crate::sim::{Controller, Line, Wiring};

impl Module {
    /// The lines that reach the module, and those of a shift register in front of it.
    pub(in crate::sim) fn lines(&self, wiring: Wiring) -> Lines {
        let [rs, rw, cs] = [Line::Rs, Line::Rw, Line::Cs].map(Line::bit);
        let strobed = rs | rw | Line::E.bit() | Line::E2.at(self.two_controllers);
        let bus = match wiring {
            Wiring::Spi => SPI | Line::Rs.at(!self.has_framed_serial()),
            Wiring::I2c => 0,
            Wiring::Parallel6800 => DATA | strobed | cs,
            Wiring::Parallel8080 => DATA | rs | cs | Line::Wr.bit() | Line::Rd.bit(),
            Wiring::EightBit => DATA | strobed | self.select_lines(),
            Wiring::ShiftRegister => HIGH_NIBBLE | strobed | SPI,
            Wiring::FourBit | Wiring::Backpack | Wiring::Mcp23008 | Wiring::TwoStrobeBackpack => {
                HIGH_NIBBLE | strobed
            }
        };
        let has_reset = self.chip.family() != Family::Hd44780
            || (self.chip, wiring) == (Controller::St7032, Wiring::Spi);
        bus | Line::Rst.at(has_reset)
    }

    /// Whether its serial input takes RS from a sync byte, and each byte as two.
    pub(in crate::sim) fn has_framed_serial(&self) -> bool {
        matches!(self.chip.family(), Family::St7920 | Family::Us2066)
    }

    /// The selects that are high in a strapped, and so selected, module.
    pub(in crate::sim) fn active_high_selects(&self) -> Lines {
        match self.chip.family() {
            Family::St7920 => Line::Cs.bit(),
            Family::Ks0108 if !self.active_low_selects && !self.coded_selects => SELECTS,
            _ => 0,
        }
    }

    fn select_lines(&self) -> Lines {
        match self.chip.family() {
            Family::Ks0108 => SELECTS & !Line::Cs3.at(self.chips < 3 || self.coded_selects),
            _ => 0,
        }
    }

    /// The KS0108 that these levels select, with the left one in bit 0.
    pub(in crate::sim) fn selected_chips(&self, levels: Lines) -> u8 {
        let count = if self.coded_selects { 2 } else { self.chips };
        let lines = [Line::Cs1, Line::Cs2, Line::Cs3].into_iter().zip(0..count);
        let high = lines.fold(0_u8, |high, (line, index)| {
            let place = if self.swapped_selects { count - 1 - index } else { index };
            high | u8::from(line.is_in(levels)) << place
        });
        let all = self.all_chips();
        match (self.coded_selects, self.active_low_selects) {
            (true, _) => 1 << high & all,
            (false, true) => !high & all,
            (false, false) => high,
        }
    }
}
