//! The recorded levels, and their form as a value change dump.

use std::vec::Vec;
use std::{format, io};

use vcd::{IdCode, TimescaleUnit, Writer};

use crate::sim::Line;
use crate::sim::wiring::Lines;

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

    fn last(&self) -> Sample {
        self.0.last().copied().unwrap_or_default()
    }

    pub fn write_vcd(&self, end_ns: u64, output: impl io::Write) -> io::Result<()> {
        let mut vcd = Writer::new(io::BufWriter::new(output));
        vcd.timescale(1, TimescaleUnit::NS)?;
        vcd.add_module("lcd")?;
        let mut signals: Vec<(Line, IdCode)> = Vec::new();
        // Controls come first, so that a strobe precedes the answer that it causes.
        for line in Line::ALL[8..].iter().chain(&Line::ALL[..8]) {
            if line.is_in(self.last().known) {
                signals.push((*line, vcd.add_wire(1, &format!("{line:?}").to_lowercase())?));
            }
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
            for (line, id) in signals.iter().filter(|(line, _)| line.is_in(changed)) {
                vcd.change_scalar(*id, line.is_in(sample.levels))?;
            }
            previous = sample;
        }
        if end_ns != previous.time_ns {
            vcd.timestamp(end_ns)?;
        }
        vcd.flush()
    }
}
