//! The PCF8574 in front of a character controller.

use embedded_hal::i2c::I2c;
use newhaven_lcd::sim::{BackpackMap, Fault, Module, Simulator, ViolationKind, Wiring};

use crate::rig::{MS, kinds, powered, wait};

/// Shows "A", given the port byte for RS, E and a nibble.
fn show_a(sim: &Simulator, address: u8, port: fn(u8, u8, u8) -> u8) {
    let commands = [3, 3, 3, 2, 2, 0, 0, 1, 0, 0xC].map(|nibble| (0, nibble));
    for (rs, nibble) in commands.into_iter().chain([(1, 4), (1, 1)]) {
        sim.i2c().write(address, &[0, 1, 0].map(|e| port(rs, e, nibble))).unwrap();
        wait(sim, 5 * MS);
    }
    assert_eq!(sim.text(), "A       ");
    sim.assert_no_violations();
}

#[test]
fn the_common_board_writes_reads_and_switches_the_backlight() {
    let sim: Simulator = powered(Module::NHD0108CZ, Wiring::Backpack);
    let mut port: [u8; 1] = [0];
    sim.i2c().read(0x27, &mut port).unwrap();
    assert_eq!((port, sim.backlight()), ([0xFF], true));

    show_a(&sim, 0x27, |rs, e, nibble| rs | e << 2 | nibble << 4);
    assert!(!sim.backlight());
    for expected in [0x06, 0x16] {
        sim.i2c().write_read(0x27, &[0xF2, 0xF6], &mut port).unwrap();
        assert_eq!(port, [expected]);
    }
    sim.assert_no_violations();
}

#[test]
fn another_board_has_its_own_address_and_map() {
    let sim: Simulator = powered(Module::NHD0108CZ, Wiring::Backpack);
    sim.set_backpack(BackpackMap {
        address: 0x20,
        rs: 6,
        rw: None,
        e: 4,
        backlight: 7,
        backlight_active_low: true,
        data: [0, 1, 2, 3],
    });
    assert_eq!(sim.i2c().write(0x27, &[0]), Err(Fault::NoAcknowledge));
    show_a(&sim, 0x20, |rs, e, nibble| rs << 6 | e << 4 | nibble);
    assert!(sim.backlight());
}

#[test]
fn outputs_that_change_together_break_setup_and_hold() {
    for (bytes, kind) in
        [([0x30, 0x35, 0x31], ViolationKind::Setup), ([0x30, 0x34, 0x00], ViolationKind::Hold)]
    {
        let sim: Simulator = powered(Module::NHD0108CZ, Wiring::Backpack);
        sim.i2c().write(0x27, &bytes).unwrap();
        assert_eq!(kinds(&sim), [kind]);
    }
}

#[test]
fn a_transaction_takes_nine_clocks_a_byte() {
    let sim: Simulator = Simulator::new(Module::NHD0108CZ, Wiring::Backpack).unwrap();
    sim.set_i2c_hz(400_000);
    sim.i2c().write(0x27, &[0, 0]).unwrap();
    assert_eq!(sim.now_ns(), (1 + 3 * 9 + 1) * 2500);
    sim.unplug();
    assert_eq!(sim.i2c().write(0x27, &[0]), Err(Fault::NoAcknowledge));
}
