//! The decoder, against what was sent and against sigrok's decoder.

use std::io::Write;
use std::process::Command;
use std::string::String;
use std::vec::Vec;
use std::{env, format, fs};

use fastrand::Rng;

use super::{Decoder, Symbol};
use crate::sim::Line;
use crate::sim::replay::capture::Step;
use crate::sim::wiring::SDA;

/// Samples a microsecond apart, with SCL in bit 0 and SDA in bit 1, and what they say in sigrok's
/// words.
struct Bus {
    rng: Rng,
    samples: Vec<u8>,
    said: Vec<String>,
}

fn words(what: &str, is_read: bool, value: u8, is_acknowledged: bool) -> [String; 2] {
    let direction = if is_read { "read" } else { "write" };
    [
        format!("{what} {direction}: {value:02X}"),
        if is_acknowledged { "ACK" } else { "NACK" }.into(),
    ]
}

impl Bus {
    /// Transfers with repeated starts, refusals, stretched clocks and edges that share a sample.
    fn random(seed: u64) -> Self {
        let mut bus = Self { rng: Rng::with_seed(seed), samples: std::vec![3], said: Vec::new() };
        for _ in 0..200 {
            bus.pulse(true, false);
            let (address, is_read) = (bus.rng.u8(..128), bus.rng.bool());
            let is_acknowledged = bus.byte(address << 1 | u8::from(is_read));
            bus.said.extend(words("Address", is_read, address, is_acknowledged));
            for _ in 0..bus.rng.u8(..5) {
                let byte = bus.rng.u8(..);
                let is_acknowledged = bus.byte(byte);
                bus.said.extend(words("Data", is_read, byte, is_acknowledged));
            }
            if bus.rng.u8(..3) != 0 {
                bus.pulse(false, true);
                bus.said.push("Stop".into());
            }
        }
        bus
    }

    fn hold(&mut self, scl: bool, sda: bool, least: usize) {
        let count = least + if self.rng.u8(..50) == 0 { 40 } else { self.rng.usize(..3) };
        self.samples.extend(std::iter::repeat_n(u8::from(scl) | u8::from(sda) << 1, count));
    }

    /// A clock, with SDA's level as it rises and afterwards.
    fn pulse(&mut self, before: bool, after: bool) {
        let (was, least) = (self.samples[self.samples.len() - 1] & 2 != 0, self.rng.usize(..2));
        if !(was && before && !after) {
            self.hold(false, was, least);
            self.hold(false, before, 1 - least);
        }
        self.hold(true, before, 1);
        self.hold(true, after, 1);
    }

    fn byte(&mut self, byte: u8) -> bool {
        let is_acknowledged = self.rng.u8(..4) != 0;
        for bit in (0..8).rev().map(|bit| byte >> bit & 1 != 0).chain([!is_acknowledged]) {
            self.pulse(bit, bit);
        }
        is_acknowledged
    }

    fn timed(&self) -> impl Iterator<Item = (u64, u8)> {
        (0..).step_by(1000).zip(self.samples.iter().copied())
    }
}

fn decode(samples: impl Iterator<Item = (u64, u8)>) -> Vec<String> {
    let (mut decoder, mut heard) = (Decoder::new(), Vec::new());
    let mut hear = |_, symbol| match symbol {
        Symbol::Address { address, is_read, is_acknowledged } => {
            heard.extend(words("Address", is_read, address, is_acknowledged));
        }
        Symbol::Byte { byte, is_read, is_acknowledged, .. } => {
            heard.extend(words("Data", is_read, byte, is_acknowledged));
        }
        Symbol::Stop => heard.push("Stop".into()),
    };
    for (time_ns, sample) in samples {
        let levels = Line::Scl.at(sample & 1 != 0) | if sample & 2 != 0 { SDA } else { 0 };
        decoder
            .take(Step { time_ns, known: Line::Scl.bit() | SDA, levels, progress: 0.0 }, &mut hear);
    }
    decoder.settle(u64::MAX, &mut hear);
    heard
}

#[test]
fn it_hears_what_was_sent() {
    for bus in (0..20).map(Bus::random) {
        assert_eq!(decode(bus.timed()), bus.said);
    }
}

#[test]
fn a_spike_on_either_line_is_ignored_up_to_50_ns() {
    let bus = Bus::random(1);
    for (line, spike_ns, is_ignored) in
        [(1, 49, true), (2, 49, true), (1, 50, false), (2, 50, false)]
    {
        let spiked =
            |(ns, sample)| [(ns, sample), (ns + 500, sample ^ line), (ns + 500 + spike_ns, sample)];
        assert_eq!(
            decode(bus.timed().flat_map(spiked)) == bus.said,
            is_ignored,
            "{line} {spike_ns}"
        );
    }
}

#[test]
fn a_capture_that_begins_inside_a_transfer_is_heard_from_the_next_start() {
    let bus = Bus::random(2);
    for skipped in 30..200 {
        let heard = decode(bus.timed().skip(skipped));
        let whole = bus.said.len() - 40;
        assert_eq!(heard[heard.len() - whole..], bus.said[40..]);
    }
}

#[test]
fn it_agrees_with_sigrok() {
    if Command::new("sigrok-cli").arg("--version").output().is_err() {
        // This passes by the test harness, which hides what `eprintln!` says.
        return std::io::stderr().write_all(b"SKIPPED: sigrok-cli is not installed\n").unwrap();
    }
    let path = env::temp_dir().join(format!("newhaven-lcd-i2c-{}.bin", std::process::id()));
    for bus in (100..103).map(Bus::random) {
        fs::write(&path, &bus.samples).unwrap();
        let output = Command::new("sigrok-cli")
            .args(["-I", "binary:numchannels=2:samplerate=1000000", "-P", "i2c:scl=0:sda=1", "-A"])
            .args(["i2c=address-read:address-write:data-read:data-write:ack:nack:stop", "-i"])
            .arg(&path)
            .output()
            .unwrap();
        fs::remove_file(&path).unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        let lines = text.lines().map(|line| line.trim_start_matches("i2c-1: "));
        let theirs: Vec<&str> = lines.filter(|line| !matches!(*line, "Read" | "Write")).collect();
        assert_eq!(decode(bus.timed()), theirs, "{}", String::from_utf8_lossy(&output.stderr));
    }
}
