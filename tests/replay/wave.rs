//! Captures drawn edge by edge, with no help from the drivers or the simulator.

use std::fmt::Write as _;
use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

pub const US: u64 = 1000;
pub const MS: u64 = 1000 * US;
pub const COMMAND: bool = false;
pub const DATA: bool = true;

/// The channels in the order that [`Wave::nibble`] takes them.
pub const FOUR_BIT: [&str; 6] = ["RS", "E", "D4", "D5", "D6", "D7"];
pub const WAKE_UP: [u8; 4] = [3, 3, 3, 2];
pub const SET_UP: [u8; 3] = [0x28, 0x0C, 0x01];

#[derive(Clone)]
pub struct Wave {
    pub names: Vec<&'static str>,
    /// Times, each with the levels from then on. Channel 0 is bit 0.
    steps: Vec<(u64, u16)>,
    pub now_ns: u64,
    /// How long E or a clock stays high.
    pub pulse_ns: u64,
}

impl Wave {
    pub fn new(names: &[&'static str], levels: u16) -> Self {
        Self { names: names.into(), steps: vec![(0, levels)], now_ns: 10 * US, pulse_ns: 10 * US }
    }

    /// Sets the channels of `mask`, and lets time pass.
    pub fn set(&mut self, mask: u16, levels: u16, wait_ns: u64) {
        let last = self.steps[self.steps.len() - 1].1;
        self.steps.push((self.now_ns, last & !mask | levels & mask));
        self.now_ns += wait_ns;
    }

    pub fn nibble(&mut self, is_data: bool, nibble: u8) {
        self.set(0b11_1101, u16::from(nibble) << 2 | u16::from(is_data), 2 * US);
        self.set(0b10, 0xFF, self.pulse_ns);
        self.set(0b10, 0, 4 * US);
    }

    pub fn bytes(&mut self, is_data: bool, bytes: &[u8], wait_ns: u64) {
        for byte in bytes {
            self.nibble(is_data, byte >> 4);
            self.nibble(is_data, byte & 15);
            self.now_ns += wait_ns;
        }
    }

    /// A careful driver on four data lines.
    pub fn showing(text: &str) -> Self {
        let mut wave = Self::new(&FOUR_BIT, 0);
        for nibble in WAKE_UP {
            wave.nibble(COMMAND, nibble);
            wave.now_ns += 5 * MS;
        }
        wave.bytes(COMMAND, &SET_UP, 3 * MS);
        wave.bytes(DATA, text.as_bytes(), 60 * US);
        wave
    }

    pub fn named(self, names: &[&'static str]) -> Self {
        Self { names: names.into(), ..self }
    }

    /// The same traffic with a channel held at one level.
    pub fn stuck(&self, channel: usize, is_high: bool) -> Self {
        let held = |&(ns, levels): &(u64, u16)| {
            (ns, levels & !(1 << channel) | u16::from(is_high) << channel)
        };
        Self { steps: self.steps.iter().map(held).collect(), ..self.clone() }
    }

    pub fn exchanged(&self, first: usize, second: usize) -> Self {
        let mut wave = self.clone();
        wave.names.swap(first, second);
        wave
    }

    pub fn idle_i2c() -> Self {
        Self { pulse_ns: 5 * US, ..Self::new(&["SCL", "SDA"], 0b11) }
    }

    /// A whole write, which a device acknowledges or not.
    pub fn i2c(&mut self, address: u8, bytes: &[u8], is_acknowledged: bool) {
        let half_ns = self.pulse_ns;
        self.set(0b10, 0, half_ns);
        let bytes = [&[address << 1][..], if is_acknowledged { bytes } else { &[] }].concat();
        let bits = |byte: u8| (0..8).rev().map(move |bit| byte >> bit & 1);
        let acknowledged = |byte| bits(byte).chain([u8::from(!is_acknowledged)]);
        for bit in bytes.into_iter().flat_map(acknowledged).chain([0]) {
            self.set(0b01, 0, half_ns / 5);
            self.set(0b10, u16::from(bit) << 1, half_ns - half_ns / 5);
            self.set(0b01, 1, half_ns);
        }
        self.set(0b10, 0b10, half_ns);
    }

    pub fn vcd(&self) -> String {
        let code = |channel: usize| char::from(b'!' + channel as u8);
        let mut text = String::from("$timescale 1 ns $end\n$scope module logic $end\n");
        for (channel, name) in self.names.iter().enumerate() {
            writeln!(text, "$var wire 1 {} {name} $end", code(channel)).unwrap();
        }
        text += "$upscope $end\n$enddefinitions $end\n";
        let mut last = !self.steps[0].1;
        for &(time_ns, levels) in &self.steps {
            writeln!(text, "#{time_ns}").unwrap();
            for channel in (0..self.names.len()).filter(|bit| (levels ^ last) >> bit & 1 != 0) {
                writeln!(text, "{}{}", levels >> channel & 1, code(channel)).unwrap();
            }
            last = levels;
        }
        text + &format!("#{}\n", self.now_ns)
    }

    /// As Saleae's Logic exports it, with the trigger a millisecond after the start.
    pub fn csv(&self) -> String {
        let mut text = format!("Time [s],{}\n", self.names.join(","));
        for &(time_ns, levels) in &self.steps {
            write!(text, "{:.9}", time_ns as f64 / 1e9 - 0.001).unwrap();
            (0..self.names.len()).for_each(|bit| write!(text, ",{}", levels >> bit & 1).unwrap());
            text.push('\n');
        }
        text
    }

    /// Of the first eight channels.
    pub fn samples(&self, hz: u64) -> Vec<u8> {
        let mut samples = Vec::new();
        let ends = self.steps[1..].iter().map(|step| step.0).chain([self.now_ns]);
        for (&(_, levels), end_ns) in self.steps.iter().zip(ends) {
            samples.resize((end_ns * hz).div_ceil(1_000_000_000) as usize, levels as u8);
        }
        samples
    }

    pub fn metadata(&self, hz: u64) -> String {
        let mut text = format!("[device 1]\ncapturefile=logic-1\nsamplerate={hz} Hz\nunitsize=1\n");
        for (number, name) in (1..).zip(&self.names) {
            writeln!(text, "probe{number}={name}").unwrap();
        }
        text
    }

    /// A sigrok session, in a dozen chunks so that their names don't sort as their numbers do.
    pub fn session(&self, hz: u64) -> Vec<u8> {
        let (metadata, samples) = (self.metadata(hz), self.samples(hz));
        let chunks = samples.chunks(samples.len().div_ceil(12)).zip(1..);
        let mut entries: Vec<(String, &[u8])> =
            chunks.map(|(chunk, number)| (format!("logic-1-{number}"), chunk)).collect();
        entries.push(("metadata".into(), metadata.as_bytes()));
        entries.sort();
        zip(&entries)
    }
}

pub fn zip(entries: &[(impl AsRef<str>, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(name.as_ref(), SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
