//! A controller's own I2C input, on the ST7567S.

use embedded_hal::i2c::I2c;
use newhaven_lcd::sim::ViolationKind::{Cycle, Overvoltage, Reset, UndefinedCommand};
use newhaven_lcd::sim::{Controller, Fault, Line, Module, Simulator, When, Wiring};

use crate::rig::{MS, kinds, powered, set, wait};
use crate::timing::assert_limit;

const ST7567S: Module = Module::new(Controller::St7567s);

fn send(sim: &Simulator, bytes: &[u8]) {
    sim.i2c().write(0x3F, bytes).unwrap();
}

#[test]
fn control_bytes_announce_one_byte_or_the_rest() {
    let sim = powered(ST7567S, Wiring::I2c);
    send(&sim, &[0x00, 0x2F, 0xAF, 0xC8, 0x81]);
    send(&sim, &[0x80, 0x11, 0x80, 0xB0, 0xC0, 0x01, 0x80, 0x02, 0x40, 0x80, 0x00]);
    send(&sim, &[0x40, 0x03]);
    assert_eq!((sim.ram(0)[0], &sim.ram(0)[2..5]), (0x01, &[0x80, 0x00, 0x03][..]));
    assert_eq!(sim.registers().contrast, 0x11, "a stop may fall before an operand");
    sim.assert_shows_at(3, 0, &[".#", ".#", ".."]);
    sim.assert_no_violations();
    send(&sim, &[0xAE, 0xE3]);
    assert_eq!(kinds(&sim), [UndefinedCommand]);
}

#[test]
fn the_column_wraps() {
    let sim = powered(ST7567S, Wiring::I2c);
    send(&sim, &[0x80, 0x18, 0x80, 0x03, 0x40, 1, 2]);
    assert_eq!((sim.ram(0)[131], sim.ram(0)[0], kinds(&sim)), (1, 2, vec![]));
}

#[test]
fn a_scan_finds_the_one_device() {
    for (module, wiring, address, is_readable) in [
        (ST7567S, Wiring::I2c, 0x3F, false),
        (ST7567S.with_i2c_address(0x3C), Wiring::I2c, 0x3C, false),
        (Module::NHD0108CZ, Wiring::Backpack, 0x27, true),
        (Module::NHD0108CZ, Wiring::Mcp23008, 0x20, true),
    ] {
        let sim = powered(module, wiring);
        let found = Vec::from_iter((0..128).filter(|&at| sim.i2c().write(at, &[]).is_ok()));
        assert_eq!(found, [address]);
        assert_eq!(sim.i2c().read(address, &mut [0]).is_ok(), is_readable);
        assert_eq!(sim.i2c().write_read(address, &[0], &mut [0]).is_ok(), is_readable);
        sim.assert_no_violations();
    }
}

#[test]
fn the_st7567s_has_limits() {
    assert_limit(Cycle, 2500, |ns| {
        let sim = powered(ST7567S, Wiring::I2c);
        sim.set_i2c_hz(1_000_000_000_u32.div_ceil(ns));
        send(&sim, &[0x00, 0xE3]);
        sim
    });
    let sim = powered(ST7567S, Wiring::I2c);
    for (contrast, expected) in [(55, &[][..]), (56, &[Overvoltage])] {
        send(&sim, &[0x00, 0x27, 0x81, contrast, 0x2F]);
        wait(&sim, MS);
        assert_eq!(kinds(&sim), expected);
    }
    set(&sim, Line::Rst, false);
    send(&sim, &[0x00, 0xAF]);
    assert_eq!((sim.registers().display_on, kinds(&sim)), (false, vec![Reset]));
}

#[test]
fn a_broken_transfer_ends_what_its_control_byte_announced() {
    let sim = powered(ST7567S, Wiring::I2c);
    sim.fail_operation(0, When::Partway);
    assert_eq!(sim.i2c().write(0x3F, &[0x40, 1, 2, 3]), Err(Fault::Injected));
    send(&sim, &[0x00, 0xA7]);
    assert_eq!((sim.stats().data, sim.registers().inverted), (1, true));

    sim.unplug();
    assert_eq!(sim.i2c().write(0x3F, &[0x00, 0xA7]), Err(Fault::NoAcknowledge));
    sim.plug_in();
    send(&sim, &[0x00, 0xA7]);
    assert_eq!((sim.registers().inverted, kinds(&sim)), (false, vec![Reset]));
}
