//! What the chips answer.

use embedded_hal::digital::{InputPin, OutputPin};
use newhaven_lcd::sim::{Line, Module, OpenDrainPin, ViolationKind, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, kinds, set, wait};

#[test]
fn sitronix_ram_needs_a_dummy_read_and_modify_mode_keeps_the_column() {
    for wiring in [Wiring::Parallel6800, Wiring::Parallel8080] {
        let mut bus = Parallel::new(Module::C12864LZ, wiring);
        bus.send(DATA, &[1, 2, 3]);
        bus.send(COMMAND, &[0x00, 0xE0]);
        for _ in 0..2 {
            bus.read(DATA);
            let byte: u8 = bus.read(DATA);
            bus.send(DATA, &[byte | 0x80]);
        }
        bus.send(COMMAND, &[0xEE]);
        assert_eq!([(); 4].map(|()| bus.read(DATA)), [0x82, 0x81, 0x82, 3]);
        assert_eq!(bus.sim.stats().reads, 8);
        bus.sim.assert_no_violations();
    }
}

#[test]
fn status_shows_display_off_and_reset() {
    let cases = [
        (Module::C12864WO, Wiring::Parallel8080, 0xAF),
        (Module::NHD12864AZ, Wiring::EightBit, 0x3F),
    ];
    for (module, wiring, display_on) in cases {
        let mut bus = Parallel::new(module, wiring);
        bus.select(false, true);
        assert_eq!(bus.read(COMMAND), 0x20);
        bus.send(COMMAND, &[display_on]);
        assert_eq!(bus.read(COMMAND), 0x00);
        set(&bus.sim, Line::Rst, false);
        assert_eq!(bus.read(COMMAND), 0x30);
    }
}

#[test]
fn each_of_two_chips_answers_for_itself() {
    let mut bus = Parallel::two_chips(Module::NHD12864AZ);
    bus.select(false, true);
    bus.send(DATA, &[7, 8]);
    bus.write_cycle(COMMAND, 0x40);
    assert_eq!(bus.read_cycle(COMMAND, 500), 0x80);
    bus.select(true, false);
    assert_eq!(bus.read(COMMAND), 0x00);
    bus.select(false, true);
    assert_eq!([(); 3].map(|()| bus.read(DATA))[1..], [7, 8]);
    bus.sim.assert_no_violations();
}

#[test]
fn the_address_counter_settles_after_the_busy_flag() {
    for wiring in [Wiring::FourBit, Wiring::EightBit] {
        let mut bus = Parallel::characters(Module::NHD0108CZ, wiring);
        bus.execution_ns = 0;
        bus.send(COMMAND, &[0x80 | 0x25]);
        assert_eq!(bus.read(COMMAND), 0x80);
        let first_idle: Option<u8> =
            (0..100).map(|_| bus.read(COMMAND)).find(|status| *status < 0x80);
        assert_eq!(first_idle, Some(0x00));
        wait(&bus.sim, 8_000);
        assert_eq!(bus.read(COMMAND), 0x25);
        bus.sim.assert_no_violations();
    }
}

#[test]
fn character_ram_reads_back_once_an_address_is_set() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::FourBit);
    for address in [0x80, 0x40] {
        bus.send(COMMAND, &[address]);
        bus.send(DATA, b"ab");
        assert_eq!(bus.read(DATA), b'b', "stale, with no address set");
        bus.send(COMMAND, &[address]);
        assert_eq!([bus.read(DATA), bus.read(DATA)], *b"ab");
    }
    bus.sim.assert_no_violations();
}

#[test]
fn open_drain_pins_read_while_high_and_an_early_sample_is_wrong() {
    let bus = Parallel::characters(Module::NHD0108CZ, Wiring::EightBit);
    let [.., mut d7]: [OpenDrainPin; 8] = bus.sim.open_drain_pins();
    assert_eq!(d7.is_high(), Ok(true));
    bus.begin(COMMAND, true);
    assert_eq!((d7.is_low(), kinds(&bus.sim)), (Ok(false), vec![ViolationKind::Access]));
    wait(&bus.sim, 360);
    assert_eq!((d7.is_low(), kinds(&bus.sim)), (Ok(true), vec![]));
    d7.set_low().unwrap();
    assert_eq!(kinds(&bus.sim), [ViolationKind::Contention]);
}
