//! Broken limits, and the notes that explain a blank screen.

use std::io::Cursor;

use newhaven_lcd::sim::replay::{Event, Report, Start};
use newhaven_lcd::sim::{Oscillator, ViolationKind};

use crate::wave::{COMMAND, DATA, FOUR_BIT, MS, US, Wave};
use crate::{assert_clean, assert_says, lcd1602, play};

fn kinds(report: &Report) -> Vec<ViolationKind> {
    report.findings.iter().map(|finding| finding.first.kind).collect()
}

fn with_strobes_of(pulse_ns: u64) -> Wave {
    let mut wave = Wave::showing("");
    wave.pulse_ns = pulse_ns;
    wave.bytes(DATA, b"Hi", 60 * US);
    wave
}

#[test]
fn each_rule_is_reported_once_with_its_first_time_its_count_and_its_cause() {
    let mut wave = with_strobes_of(100);
    wave.bytes(COMMAND, &[0x01], 500 * US);
    wave.bytes(DATA, b"lost", 60 * US);
    let report = play(lcd1602(), wave.session(50_000_000));

    assert_eq!(kinds(&report), [ViolationKind::Pulse, ViolationKind::Busy]);
    let strobe = report.findings[0];
    assert_eq!((strobe.first.time_ns, strobe.count), (Wave::showing("").now_ns + 2100, 14));
    assert_says(&report, "at 0.029172 s: write strobe was 100 ns, the minimum is 460 ns (14 times");
    assert_says(report.findings[1], "Likely cause: the delay after a clear");
    assert_eq!(report.sim.violations(), [strobe.first, report.findings[1].first]);
}

#[test]
fn a_limit_is_broken_only_if_the_samples_prove_it() {
    // The limit is 460 ns. These strobes are one sample long, or two at 8 MHz.
    for (pulse_ns, hz, is_broken) in
        [(1000, 1_000_000, false), (250, 4_000_000, false), (250, 8_000_000, true)]
    {
        let wave = with_strobes_of(pulse_ns);
        let report = play(lcd1602(), wave.session(hz));
        assert_eq!(kinds(&report) == [ViolationKind::Pulse], is_broken, "{report}");
        let period_ns = (1_000_000_000 / hz) as u32;
        let stated = play(lcd1602().with_sample_period_ns(period_ns), wave.vcd());
        assert_eq!(stated.findings, report.findings);
    }
}

#[test]
fn edges_that_share_a_sample_break_nothing() {
    let mut wave = Wave::showing("");
    for nibble in [4, 8, 6, 9] {
        wave.set(0xFF, nibble << 2 | 0b11, 5 * US);
        wave.set(0xFF, !nibble << 2, 60 * US);
    }
    assert_clean(&play(lcd1602(), wave.session(200_000)), "Hi");
    // A VCD that states no rate shows it by its times.
    let report = play(lcd1602(), wave.vcd());
    assert_clean(&report, "Hi");
    assert_says(report, "samples 1000 ns apart");
}

#[test]
fn the_module_has_long_had_power_unless_it_is_said_to_be_cold() {
    let vcd = Wave::showing("Hi").vcd();
    assert_clean(&play(lcd1602(), &vcd), "Hi");
    assert_says(play(lcd1602().with_start(Start::Cold), &vcd), "starts before the module is up");
}

#[test]
fn a_capture_from_after_the_set_up_needs_a_running_module() {
    let mut wave = Wave::new(&FOUR_BIT, 0);
    wave.bytes(DATA, b"Hi", 60 * US);
    assert_says(play(lcd1602(), wave.vcd()), "the display is never turned on");
    assert_clean(&play(lcd1602().with_start(Start::Running), wave.vcd()), "Hi");
}

#[test]
fn a_wait_that_only_a_slow_chip_minds_is_reported_beside_the_right_screen() {
    let mut wave = Wave::showing("");
    wave.bytes(COMMAND, &[0x01], 2 * MS);
    wave.bytes(DATA, b"Hi", 100 * US);
    let report = play(lcd1602(), wave.vcd());
    assert!(report.sim.text().starts_with("Hi") && kinds(&report) == [ViolationKind::Busy]);
    assert_says(report, "not the slowest");
    assert_clean(&play(lcd1602().with_oscillator(Oscillator::Typical), wave.vcd()), "Hi");
    let slow = play(lcd1602().with_oscillator(Oscillator::Slowest), wave.vcd());
    assert!(!slow.sim.text().contains('H'), "{slow}");
}

#[test]
fn a_screen_that_breaks_no_limit_is_explained() {
    for (command, note) in [(0x08, "the display is off at the end"), (0x20, "set for one line")] {
        let mut wave = Wave::showing("Hi");
        wave.bytes(COMMAND, &[command], MS);
        assert_says(play(lcd1602(), wave.vcd()).notes.concat(), note);
    }
    assert_says(play(lcd1602(), Wave::new(&FOUR_BIT, 0).vcd()), "no byte reached the controller");
    assert_eq!(play(lcd1602(), Wave::showing("Hi").vcd()).notes, [""; 0]);
}

#[test]
fn each_byte_is_told_with_its_meaning() {
    let mut told = Vec::new();
    let observer = |event: Event| {
        if let Event::Write { write, meaning } = event {
            told.push(format!("{:02X} {meaning}", write.byte));
        }
    };
    lcd1602().run_with(Cursor::new(Wave::showing("H").vcd()), observer).unwrap();
    let expected = [
        "28 function set: 4 bits, 2 lines",
        "0C display on, cursor off, blink off",
        "01 clear",
        "48 H",
    ];
    assert_eq!(told[4..], expected);
}
