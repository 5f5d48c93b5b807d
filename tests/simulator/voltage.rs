//! Contrast, and the voltage that it puts on graphic glass.

use newhaven_lcd::command::st7565r::Power;
use newhaven_lcd::sim::ViolationKind::{Overvoltage, UndefinedCommand};
use newhaven_lcd::sim::{Controller, Module};

use crate::rig::{COMMAND, MS, Serial, kinds, lit_pixels, wait};

#[test]
fn a_contrast_above_63_is_reported_and_loses_its_top_bits() {
    let mut bus = Serial::new(Module::C12864LZ);
    bus.send(COMMAND, &[0x81, 0xAA]);
    assert_eq!((bus.sim.registers().contrast, kinds(&bus.sim)), (0x2A, vec![UndefinedCommand]));
}

#[test]
fn the_rated_contrasts_are_those_of_the_datasheets() {
    for (module, ratio, rated) in [
        (Module::C12864LZ, 0x25, 0x10..=0x18),
        (Module::C12832A1Z, 0x21, 0x1D..=0x25),
        (Module::C12864WO, 0x25, 0x20..=0x25),
    ] {
        let mut bus = Serial::new(module);
        for contrast in 0..64 {
            bus.send(COMMAND, &[ratio, 0x81, contrast, 0x2F]);
            assert_eq!(bus.sim.is_driven_as_rated(), rated.contains(&contrast), "{contrast}");
        }
    }
}

#[test]
fn each_controller_has_its_own_voltage_limit() {
    for (chip, ratio, highest, limit_mv) in [
        (Controller::St7565r, 7, 61, 13_500),
        (Controller::Uc1701, 5, 62, 11_500),
        (Controller::Uc1701, 6, 48, 11_500),
        (Controller::Uc1701, 7, 37, 11_500),
    ] {
        let mut bus = Serial::new(Module::new(chip));
        for contrast in [0, highest, highest + 1] {
            bus.sim.assert_no_violations();
            bus.send(COMMAND, &[0x20 + ratio, 0x81, contrast, 0x2F]);
            wait(&bus.sim, MS);
            assert_eq!(bus.sim.is_driven_as_rated(), contrast <= highest);
        }
        assert_eq!(bus.sim.violations()[0].limit, limit_mv);
        assert_eq!(kinds(&bus.sim), [Overvoltage]);
    }
}

#[test]
fn the_controllers_limit_is_reported_after_the_glasss() {
    let mut bus = Serial::new(Module::C12864LZ);
    for contrast in [40, 63] {
        bus.send(COMMAND, &[0x27, 0x81, contrast, 0x2F]);
        wait(&bus.sim, 2 * MS);
    }
    assert_eq!(Vec::from_iter(bus.sim.violations().iter().map(|v| v.limit)), [8800, 13_500]);
}

#[test]
fn glass_with_an_external_supply_needs_only_its_own_circuits() {
    for (circuits, power, is_lit, is_rated, millivolts) in [
        (0b111, 0x2B, false, false, 0),
        (0b011, 0x2B, true, true, 5094),
        (0b011, 0x29, false, false, 0),
        (0b011, 0x2F, true, false, 5094),
        (0b001, 0x29, true, true, 0),
    ] {
        let mut bus = Serial::lit(
            Module::new(Controller::St7565r).with_power(Power::from_bits_truncate(circuits)),
        );
        bus.send(COMMAND, &[0xA5, power]);
        assert_eq!(!lit_pixels(&bus.sim.glass()).is_empty(), is_lit);
        assert_eq!(bus.sim.is_driven_as_rated(), is_rated);
        assert_eq!(bus.sim.registers().millivolts(), millivolts);
    }
}
