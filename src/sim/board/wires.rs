//! The level of each line, from all that acts on it.

use crate::sim::wiring::{DATA, Lines, SPI};
use crate::sim::{Line, Module, Wiring};

/// The lines that differ since the wires last settled.
#[derive(Clone, Copy)]
pub struct Change {
    pub levels: Lines,
    /// The lines that began or ceased to be driven.
    pub floating: Lines,
}

pub struct Wires {
    pub connected: Lines,
    pub taken: Lines,
    pub driven: Lines,
    pub stuck: Lines,
    /// What the chip sees.
    pub levels: Lines,
    outputs: Lines,
    pulled_up: Lines,
    stuck_levels: Lines,
    /// The levels of undriven lines: selected, writing, out of reset, and no strobe.
    resting: Lines,
    /// The lines that play no part in the controller's bus cycles.
    unlatched: Lines,
    was_held: Lines,
}

impl Wires {
    pub fn new(module: &Module, wiring: Wiring) -> Self {
        let inactive = Line::Rst.bit() | Line::Wr.bit() | Line::Rd.bit();
        let resting = DATA | inactive | module.active_high_selects();
        Self {
            connected: module.lines(wiring),
            taken: 0,
            driven: 0,
            stuck: 0,
            levels: resting,
            outputs: 0,
            pulled_up: 0,
            stuck_levels: 0,
            resting,
            unlatched: if wiring == Wiring::ShiftRegister { SPI } else { Line::Rst.bit() },
            was_held: 0,
        }
    }

    #[inline]
    pub fn drive(&mut self, lines: Lines, levels: Lines) {
        self.taken |= lines;
        self.driven |= lines & self.connected;
        self.outputs = self.outputs & !lines | levels & lines;
    }

    pub fn drive_open_drain(&mut self, lines: Lines, levels: Lines) {
        self.drive(lines, levels);
        self.driven &= !(lines & levels);
        self.pulled_up |= lines;
    }

    /// Drives those of `lines` that are in `driven`, and lets the others be pulled up or float.
    #[inline]
    pub fn configure(&mut self, lines: Lines, levels: Lines, driven: Lines, pulled_up: Lines) {
        self.drive(lines, levels);
        self.driven &= driven | !lines;
        self.pulled_up = self.pulled_up & !lines | pulled_up & lines;
    }

    pub fn stick(&mut self, line: Line, level: Option<bool>) {
        self.stuck = (self.stuck & !line.bit() | line.at(level.is_some())) & self.connected;
        self.stuck_levels = self.stuck_levels & !line.bit() | line.at(level == Some(true));
    }

    pub fn let_go(&mut self, lines: Lines) {
        self.taken &= !lines;
        self.driven &= !lines;
        self.pulled_up &= !lines;
        self.settle();
    }

    #[inline]
    pub fn settle(&mut self) -> Change {
        let levels: Lines = self.resolve(self.resting);
        let held: Lines = self.driven | self.stuck;
        let change = Change { levels: levels ^ self.levels, floating: held ^ self.was_held };
        (self.levels, self.was_held) = (levels, held);
        change
    }

    /// The levels with the chip's answer, if it gives one, on the data lines.
    pub fn with_answer(&self, answer: Option<u8>) -> Lines {
        answer.map_or(self.levels, |byte| {
            self.resolve(self.resting & !(Lines::from(!byte) & self.connected))
        })
    }

    #[inline]
    fn resolve(&self, undriven: Lines) -> Lines {
        let levels: Lines = self.outputs & self.driven | undriven & !self.driven;
        self.stuck_levels & self.stuck | levels & !self.stuck
    }

    /// The lines that something on the microcontroller's side gives a level.
    #[inline]
    pub fn defined(&self) -> Lines {
        self.driven | self.pulled_up | self.stuck
    }

    /// Whether the serial clock rests low, and no stuck line could change a byte.
    #[inline]
    pub fn is_serial_clock_idle(&self) -> bool {
        Line::Scl.is_in(self.driven & !self.levels) && self.stuck == 0
    }

    /// The lines whose level is anyone's guess. Data and RS can't be strapped.
    #[inline]
    pub fn floating(&self) -> Lines {
        let unstrapped: Lines = self.taken | DATA | Line::Rs.bit() | Line::Si.bit();
        unstrapped & self.connected & !self.defined() & !self.unlatched
    }
}
