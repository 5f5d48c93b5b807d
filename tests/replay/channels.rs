//! Finding the pins among a capture's channels.

use newhaven_lcd::sim::Module;
use newhaven_lcd::sim::replay::Replay;

use crate::programs::{self, Program};
use crate::wave::{US, Wave};
use crate::{assert_clean, assert_says, lcd1602, play, refusal};

fn named(names: &[&'static str]) -> String {
    Wave::showing("Hi").named(names).vcd()
}

#[test]
fn the_usual_names_work_in_any_case_and_others_are_ignored() {
    for names in [
        ["RS", "E", "DB4", "DB5", "DB6", "DB7", "ir"],
        ["a0", "en", "d4", "d5", "d6", "d7", "Channel 6"],
        ["D/C", "Enable", "db4", "Db5", "dB6", "D7", "CLK"],
        ["LCD_RS", "LCD_E", "LCD_D4", "LCD_D5", "LCD_D6", "LCD_D7", "D0"],
    ] {
        assert_clean(&play(lcd1602(), named(&names)), "Hi");
    }
}

#[test]
fn spi_works_by_its_usual_names_in_modes_0_and_3() {
    for (names, idle) in [(["SCK", "MOSI", "DC", "/CS"], 0), (["scl", "sda", "a0", "nSS"], 1)] {
        let mut wave = Wave::new(&names, 0b1000 | idle);
        for (dc, byte) in [(0, 0xB1), (0, 0x10), (0, 0x02), (4, 0xA7), (4, 0x31)] {
            wave.set(0b1100, dc, US);
            for bit in (0..8).rev() {
                wave.set(0b11, (byte >> bit & 1) << 1, US);
                wave.set(0b01, 1, US);
            }
            wave.set(0b01, idle, US);
            wave.set(0b1000, 0xFF, US);
        }
        let report = play(Replay::new(Module::C12864LZ), wave.session(4_000_000));
        assert_eq!(report.sim.ram(1)[2..4], [0xA7, 0x31]);
        assert_eq!(report.findings, []);
    }
}

#[test]
fn a_channel_that_is_given_to_a_pin_loses_the_meaning_of_its_name() {
    let pins =
        [("rs", "D0"), ("EN", "d1"), ("DB4", "D2"), ("D5", "D3"), ("d6", "D4"), ("D7", "D5")];
    let replay = pins.iter().fold(lcd1602(), |replay, (pin, name)| replay.with_channel(pin, name));
    assert_clean(&play(replay, named(&["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"])), "Hi");
}

#[test]
fn a_missing_channel_is_named_with_those_that_the_file_has() {
    let names = ["RS", "Channel 1", "D4", "D5", "D6", "D7"];
    let vcd = named(&names);
    assert_says(
        refusal(lcd1602(), Wave::new(&names, 0).vcd()),
        "no channel for E (on four data lines); the file has RS, Channel 1, D4, D5, D6, D7",
    );
    assert_says(refusal(lcd1602().with_channel("E", "1"), &vcd), "no channel is named \"1\"");
    assert_says(refusal(lcd1602().with_channel("WR", "RS"), &vcd), "no pin WR; it has RS, RW, E");
    assert_clean(&play(lcd1602().with_channel("E", "channel 1"), &vcd), "Hi");
}

#[test]
fn two_channels_of_one_name_are_told_apart_by_their_scopes() {
    let other = "$scope module other $end $var wire 1 ~ E $end $upscope $end $enddefinitions";
    let vcd = Wave::showing("Hi").vcd().replace("$enddefinitions", other);
    assert_says(refusal(lcd1602(), &vcd), "E could be any of logic.E, other.E");
    assert_clean(&play(lcd1602().with_channel("E", "logic.E"), &vcd), "Hi");
}

#[test]
fn of_two_channels_of_one_name_the_outer_is_the_pin() {
    let inner = "$scope module inner $end $var wire 1 ~ E $end $upscope $end $upscope";
    assert_clean(&play(lcd1602(), Wave::showing("Hi").vcd().replace("$upscope", inner)), "Hi");
}

#[test]
fn channels_without_useful_names_are_told_from_the_traffic() {
    let probes =
        ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "D8", "D9", "D10", "D11", "D12", "D13"];
    for Program { name, module, wave } in programs::all() {
        let expected = play(Replay::new(module), wave.vcd());
        let unnamed = wave.clone().named(&probes[..wave.names.len()]).csv();
        if ["KS0108", "40x4"].contains(&name) {
            // Nothing tells which chip is which.
            assert_says(
                refusal(Replay::new(module), unnamed),
                "the traffic fits two wirings: is it",
            );
            continue;
        }
        let report = play(Replay::new(module), unnamed);
        assert_eq!(report.sim.glass(), expected.sim.glass(), "{name}\n{report}");
        assert_says(&report, "Channels, guessed from the traffic:");
        for (pin, probe) in wave.names.iter().zip(probes) {
            let is_strapped = ["RW", "RD"].contains(pin);
            assert!(
                is_strapped || report.to_string().contains(&format!(" {pin}={probe}")),
                "{name}\n{report}"
            );
        }
    }
}

#[test]
fn four_data_lines_may_be_in_any_order_or_named_from_zero() {
    let wave = Wave::showing("Pump on");
    let report =
        play(lcd1602(), wave.clone().named(&["RS", "E", "Data2", "Data0", "Data3", "Data1"]).vcd());
    assert_clean(&report, "Pump on");
    assert_says(report, "RS=RS E=E DB4=Data2 DB5=Data0 DB6=Data3 DB7=Data1");
}

#[test]
fn one_given_channel_settles_which_chip_is_which() {
    let program = programs::all().into_iter().find(|program| program.name == "KS0108").unwrap();
    let expected = play(Replay::new(program.module), program.wave.vcd());
    let vcd = program.wave.vcd().replace("CS1", "left").replace("CS2", "right");
    assert_says(refusal(Replay::new(program.module), &vcd), "CS1=left, CS2=right; or CS1=right");
    let report = play(Replay::new(program.module).with_channel("CS1", "left"), &vcd);
    assert_eq!(report.sim.glass(), expected.sim.glass());
}

#[test]
fn odd_traffic_is_never_given_a_wrong_guess() {
    for first in (0..=0xFF_u8).step_by(16) {
        let page = |row: u8| (0..16).map(|column| first.wrapping_add(16 * row) + column).collect();
        let runs = (0..8).flat_map(|row| [(false, vec![0x80 | (row % 2) << 6]), (true, page(row))]);
        let wave = programs::sending(4, &runs.collect::<Vec<_>>());
        let unnamed = wave.clone().named(&["a", "b", "c", "d", "f", "g", "h"]).vcd();
        match lcd1602().run(std::io::Cursor::new(unnamed)) {
            Ok(report) => assert_eq!(report.sim.glass(), play(lcd1602(), wave.vcd()).sim.glass()),
            Err(error) => assert_says(error, "no channel for"),
        }
    }
}
