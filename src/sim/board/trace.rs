//! The recorded levels, and their form as a value change dump.

use std::string::String;
use std::vec::Vec;
use std::{format, io};

use vcd::{IdCode, TimescaleUnit, Writer};

use crate::sim::Line;
use crate::sim::wiring::{Lines, SDA, SPI};

const LAST_LATCH_NS: u64 = 1000;

#[derive(Clone, Copy, Default)]
struct Sample {
    time_ns: u64,
    /// The lines that have had a level so far. A line that floats keeps its last one.
    known: Lines,
    levels: Lines,
}

#[derive(Clone, Default)]
pub struct Trace(Vec<Sample>);

impl Trace {
    pub fn note(&mut self, time_ns: u64, defined: Lines, levels: Lines) {
        let last: Sample = self.last();
        let known: Lines = last.known | defined;
        let levels: Lines = levels & defined | last.levels & !defined;
        if (known, levels) != (last.known, last.levels) {
            self.0.push(Sample { time_ns, known, levels });
        }
    }

    /// Draws the clock period that ends at `end_ns`, with SDA's level as SCL rises and after that.
    pub fn note_i2c_clock(&mut self, end_ns: u64, period_ns: u64, sda: [bool; 2]) {
        let (scl, last) = (Line::Scl.bit(), self.last());
        let [before, after] = sda.map(|is_high| if is_high { SDA } else { 0 });
        let at = |quarter: u64| end_ns - period_ns + period_ns * quarter / 4;
        // A start needs no clock while SDA is high.
        if before > after && (last.levels | !last.known) & SDA != 0 {
            self.note(at(0), scl | SDA, scl | SDA);
        } else {
            self.note(at(0), scl, 0);
            self.note(at(1), SDA, before);
            self.note(at(2), scl, scl);
        }
        self.note(at(3), SDA, after);
    }

    fn last(&self) -> Sample {
        self.0.last().copied().unwrap_or_default()
    }

    fn is_of_backpack(&self) -> bool {
        [Line::Scl, Line::E].iter().all(|line| line.is_in(self.last().known))
    }

    /// Controls come first, so that a strobe precedes the answer that it causes.
    fn names(&self) -> impl Iterator<Item = (Lines, String)> {
        let known = self.last().known;
        // Beside the module's own pins, a backpack's inputs would pass for some of them.
        let inputs = if self.is_of_backpack() { SPI | SDA } else { 0 };
        let bus = if known & SDA != 0 { "i2c" } else { "spi" };
        let lines = Line::ALL[8..].iter().chain(&Line::ALL[..8]);
        let names = lines.map(|line| (line.bit(), format!("{line:?}").to_lowercase()));
        let names = names.chain([(SDA, "sda".into())]).filter(move |(line, _)| line & known != 0);
        names.map(move |(line, name)| match line & inputs != 0 {
            true => (line, format!("{bus}_{name}")),
            false => (line, name),
        })
    }

    pub fn write_vcd(&self, end_ns: u64, output: impl io::Write) -> io::Result<()> {
        let mut vcd = Writer::new(io::BufWriter::new(output));
        vcd.timescale(1, TimescaleUnit::NS)?;
        vcd.add_module("lcd")?;
        let mut signals: Vec<(Lines, IdCode)> = Vec::new();
        for (line, name) in self.names() {
            signals.push((line, vcd.add_wire(1, &name)?));
        }
        vcd.upscope()?;
        vcd.enddefinitions()?;

        let mut previous = Sample::default();
        vcd.timestamp(previous.time_ns)?;
        for &sample in &self.0 {
            if sample.time_ns != previous.time_ns {
                vcd.timestamp(sample.time_ns)?;
            }
            let changed: Lines =
                (sample.levels ^ previous.levels) | (sample.known ^ previous.known);
            for (line, id) in signals.iter().filter(|(line, _)| line & changed != 0) {
                vcd.change_scalar(*id, line & sample.levels != 0)?;
            }
            previous = sample;
        }
        // sigrok drops the changes at the last time stamp, and a shift register's latch is one.
        let is_latched = self.is_of_backpack() && Line::Si.is_in(previous.known);
        let end_ns = end_ns.max(previous.time_ns + if is_latched { LAST_LATCH_NS } else { 0 });
        if end_ns != previous.time_ns {
            vcd.timestamp(end_ns)?;
        }
        vcd.flush()
    }
}
