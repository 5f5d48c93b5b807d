//! Backpacks and controllers on a bus that others share.

use newhaven_lcd::sim::replay::Replay;
use newhaven_lcd::sim::{BackpackMap, Controller, Module};

use crate::wave::{MS, SET_UP, US, WAKE_UP, Wave};
use crate::{assert_clean, assert_says, lcd1602, play};

/// A driver that shows `text` through a PCF8574, with the light on if the map's is active high.
pub fn backpack(wave: &mut Wave, map: BackpackMap, text: &str) {
    let halves = |rs: u8, byte: u8| [(rs, byte >> 4), (rs, byte & 15)];
    let commands = SET_UP.into_iter().flat_map(|byte| halves(0, byte));
    let data = text.bytes().flat_map(|byte| halves(1, byte));
    for (rs, nibble) in WAKE_UP.map(|nibble| (0, nibble)).into_iter().chain(commands).chain(data) {
        let data: u8 = (0..4).map(|bit| (nibble >> bit & 1) << map.data[bit]).sum();
        let port = data | rs << map.rs | 1 << map.backlight;
        wave.i2c(map.address, &[port, port | 1 << map.e, port], true);
        wave.now_ns += if rs == 0 { 5 * MS } else { 0 };
    }
}

fn at(address: u8) -> BackpackMap {
    BackpackMap { address, ..BackpackMap::default() }
}

#[test]
fn a_backpack_is_found_among_other_devices() {
    let mut wave = Wave::idle_i2c();
    (0x08..0x78).for_each(|address| wave.i2c(address, &[], [0x38, 0x3F, 0x68].contains(&address)));
    wave.i2c(0x38, &[0xAC, 0x33, 0x00], true);
    backpack(&mut wave, at(0x3F), "Hi");
    wave.i2c(0x68, &[0x0D, 0x09, 0x0D, 0x09], true);
    for file in [wave.vcd().into_bytes(), wave.session(1_000_000)] {
        let report = play(lcd1602(), file);
        assert_clean(&report, "Hi");
        assert_says(&report, "on a PCF8574 backpack at 0x3F");
        assert_eq!(report.notes, [""; 0]);
    }
}

#[test]
fn of_two_screens_the_address_picks_one() {
    let mut wave = Wave::idle_i2c();
    backpack(&mut wave, at(0x26), "left");
    backpack(&mut wave, at(0x27), "right");
    assert_clean(&play(lcd1602().with_i2c_address(0x26), wave.vcd()), "left");
    assert_clean(&play(lcd1602().with_i2c_address(0x27), wave.vcd()), "right");
    assert_says(play(lcd1602().with_i2c_address(0x20), wave.vcd()), "do answer: 0x26, 0x27");
}

#[test]
fn an_address_that_nobody_acknowledges_is_named() {
    let mut wave = Wave::idle_i2c();
    wave.i2c(0x3F, &[], false);
    assert_says(play(lcd1602(), wave.vcd()), "nothing acknowledges 0x3F, first at 0.000100 s");
    backpack(&mut wave, at(0x3F), "Hi");
    assert_says(play(lcd1602(), wave.vcd()), "0x3F did not acknowledge 1 of its transfers");
    assert_says(play(lcd1602(), Wave::idle_i2c().vcd()), "there is no I2C transfer");
}

#[test]
fn another_boards_pins_are_found_or_given() {
    let known =
        BackpackMap { rs: 6, rw: Some(5), e: 4, backlight: 7, data: [0, 1, 2, 3], ..at(0x20) };
    let mut wave = Wave::idle_i2c();
    backpack(&mut wave, known, "Hi");
    let report = play(lcd1602(), wave.vcd());
    assert_clean(&report, "Hi");
    assert_says(&report, "the driver has RS on P6, E on P4");
    assert_says(&report, "the backlight is off");

    let own = BackpackMap { rs: 7, rw: None, e: 0, backlight: 1, data: [5, 4, 3, 2], ..at(0x27) };
    let mut wave = Wave::idle_i2c();
    backpack(&mut wave, own, "Hi");
    assert_clean(&play(lcd1602().with_backpack(own), wave.vcd()), "Hi");
}

fn with_control_bytes(clock_ns: u64) -> String {
    let mut wave = Wave::idle_i2c();
    wave.pulse_ns = clock_ns / 2;
    for bytes in [[0, 0x38], [0, 0x0C], [0, 0x01], [0x40, b'H'], [0x40, b'i']] {
        wave.i2c(0x3E, &bytes, true);
        wave.now_ns += 3 * MS;
    }
    wave.vcd()
}

#[test]
fn a_controller_with_its_own_input_has_a_limit_to_its_clock() {
    let grove = || Replay::new(Module::new(Controller::Aip31068));
    assert_clean(&play(grove(), with_control_bytes(10 * US)), "Hi");
    assert_says(play(grove(), with_control_bytes(US)), "I2C clock period was 1000 ns");
}

#[test]
fn a_driver_for_the_other_kind_of_module_is_recognised() {
    assert_says(play(lcd1602(), with_control_bytes(10 * US)), "with its own I2C input");
    let mut wave = Wave::idle_i2c();
    backpack(&mut wave, at(0x3E), "Hi");
    let report = play(Replay::new(Module::new(Controller::Aip31068)), wave.vcd());
    assert_says(report, "it may be one for a backpack");
}
