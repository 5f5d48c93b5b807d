//! The ST7565R's relatives, and other ways to supply their glass.

use newhaven_lcd::command::st7565r::Power;
use newhaven_lcd::sim::ViolationKind::{Address, Cycle, Overvoltage, Reset, UndefinedCommand};
use newhaven_lcd::sim::{Controller, Line, Module, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, Serial, kinds, lit_pixels, set, wait};
use crate::timing::{assert_limit, reset};

const UC1701: Module = Module::new(Controller::Uc1701);

#[test]
fn the_uc1701_is_slow_to_leave_reset_and_needs_no_pulse() {
    let write_after = |prepare: &dyn Fn(&Parallel), ns: u32| {
        let mut bus = Parallel::new(UC1701, Wiring::Parallel8080);
        set(&bus.sim, Line::Rst, true);
        prepare(&bus);
        wait(&bus.sim, ns - 1000);
        bus.write_cycle(DATA, 0);
        bus.sim
    };
    let replug = |bus: &Parallel| {
        bus.sim.unplug();
        bus.sim.plug_in();
    };
    assert_limit(Reset, 11 * MS, |ns| write_after(&replug, ns));
    assert_limit(Reset, 6 * MS, |ns| write_after(&|bus| reset(&bus.sim, 3000), ns));
    assert_limit(Reset, 3000, |ns| write_after(&|bus| reset(&bus.sim, ns), 6 * MS));
}

#[test]
fn the_uc1701_takes_a_faster_clock() {
    assert_limit(Cycle, 30, |ns| {
        let mut bus = Serial::new(UC1701);
        bus.sim.set_spi_hz(1_000_000_000_u32.div_ceil(ns));
        bus.send(DATA, &[0]);
        bus.sim
    });
}

#[test]
fn the_uc1701_reports_that_its_display_is_on() {
    let mut bus = Parallel::new(UC1701, Wiring::Parallel6800);
    for (command, status) in [(0xAF, 0x20), (0xA1, 0x60), (0xAE, 0x40), (0xAF, 0x60), (0xE2, 0x00)]
    {
        bus.send(COMMAND, &[command]);
        assert_eq!(bus.read(COMMAND), status);
    }
}

#[test]
fn the_uc1701_has_its_own_codes() {
    // Whether the code takes the next byte as its operand, and whether it may be sent.
    for (code, takes_operand, is_defined) in [
        (0xAC, false, true),
        (0xAD, true, true),
        (0xF8, true, true),
        (0xFA, true, true),
        (0xF9, false, false),
        (0xFB, true, false),
        (0xFF, true, false),
    ] {
        let mut bus = Serial::new(UC1701);
        bus.send(COMMAND, &[code, 0xA7, 0xAF]);
        let registers = bus.sim.registers();
        assert_eq!((registers.inverted, registers.display_on), (!takes_operand, true), "{code:X}");
        assert_eq!((registers.booster, registers.sleep_selected), (0, false));
        assert_eq!(kinds(&bus.sim) != [UndefinedCommand], is_defined, "{code:X}");
    }
}

#[test]
fn the_uc1701_wraps_only_when_asked_to() {
    for (control, first_columns) in [(0x90, [0, 0]), (0x92, [2, 0]), (0x93, [0, 2])] {
        let mut bus = Serial::lit(UC1701);
        assert_eq!(bus.sim.registers().advanced_control, 0x90);
        bus.send(COMMAND, &[0xFA, control, 0x18, 0x03]);
        bus.send(DATA, &[1, 2]);
        assert_eq!([0, 1].map(|page| bus.sim.ram(page)[0]), first_columns);
        assert_eq!(kinds(&bus.sim) == [Address], control == 0x90);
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
