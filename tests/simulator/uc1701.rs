//! Where the UC1701 differs from the ST7565R.

use newhaven_lcd::sim::ViolationKind::{Address, Cycle, Reset, UndefinedCommand};
use newhaven_lcd::sim::{Controller, Line, Module, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, Serial, kinds, set, wait};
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
