//! The 40x4, whose halves have a controller each.

use newhaven_lcd::sim::ViolationKind::{Busy, Contention, Pulse};
use newhaven_lcd::sim::{BuildError, Line, Module, Simulator, Wiring};

use crate::output::vcd;
use crate::rig::{COMMAND, DATA, Parallel, kinds, lit_pixels, powered, set, wait};

const MODULE: Module = Module::NHD0108CZ.with_cells(40, 4).with_two_controllers();
const UPPER: &[Line] = &[Line::E];
const LOWER: &[Line] = &[Line::E2];

/// Blank and on, after writes to both controllers at once.
fn lit(wiring: Wiring) -> Parallel {
    let mut bus = Parallel::characters(MODULE, wiring);
    bus.send(COMMAND, &[if wiring == Wiring::FourBit { 0x28 } else { 0x38 }]);
    bus
}

#[test]
fn each_strobe_has_two_rows() {
    for wiring in [Wiring::FourBit, Wiring::EightBit] {
        let mut bus = lit(wiring);
        for (enables, address, letter) in
            [(UPPER, 0x80, b"a"), (UPPER, 0xE7, b"b"), (LOWER, 0x81, b"c"), (LOWER, 0xC2, b"d")]
        {
            bus.enables = enables;
            bus.send(COMMAND, &[address]);
            bus.send(DATA, letter);
        }
        bus.send(COMMAND, &[0x0E]);
        assert_eq!(bus.sim.text(), format!("{:40}\n{:>40}\n{:40}\n{:40}", "a", "b", " c", "  d"));
        assert_eq!((bus.sim.codes()[122], bus.sim.cursor()), (b'd', Some((3, 3))));
        assert_eq!((bus.read(COMMAND), bus.sim.writes().last().unwrap().chip), (0x43, 1));
        assert!(!bus.sim.registers().cursor && bus.sim.second_registers().unwrap().cursor);
        assert!(bus.sim.is_driven_as_rated() && vcd(&bus.sim).contains(" e2 "));
        bus.sim.assert_no_violations();
    }
}

#[test]
fn each_controller_has_its_own_glyphs_and_cursor() {
    let mut bus = lit(Wiring::EightBit);
    for (enables, dots) in [(UPPER, 0x10), (LOWER, 0x01)] {
        bus.enables = enables;
        bus.send(COMMAND, &[0x40]);
        bus.send(DATA, &[dots, 0, 0, 0, 0, 0, 0, 0]);
        bus.send(COMMAND, &[0x80]);
        bus.send(DATA, &[0]);
    }
    assert_eq!(lit_pixels(&bus.sim.glass()), [(0, 0), (4, 16)]);
    bus.enables = &[Line::E, Line::E2];
    bus.send(COMMAND, &[0x0E]);
    assert_eq!(lit_pixels(&bus.sim.glass()).len(), 2 + 2 * 5);
}

#[test]
fn they_are_busy_and_timed_independently_and_never_read_together() {
    let mut bus = lit(Wiring::EightBit);
    bus.read(COMMAND);
    assert_eq!(kinds(&bus.sim), [Contention]);
    for (enables, expected) in [(UPPER, &[][..]), (LOWER, &[]), (LOWER, &[Busy])] {
        bus.enables = enables;
        bus.write_cycle(DATA, b'x');
        assert_eq!(kinds(&bus.sim), expected);
    }

    wait(&bus.sim, 100_000);
    for (line, is_high) in [(Line::E, true), (Line::E2, true), (Line::E2, false), (Line::E, false)]
    {
        set(&bus.sim, line, is_high);
        wait(&bus.sim, 459);
    }
    assert_eq!(Vec::from_iter(bus.sim.violations().iter().map(|v| v.kind)), [Pulse]);
}

#[test]
fn noise_and_a_lost_supply_reach_both() {
    let sim = powered(MODULE, Wiring::FourBit);
    let cold = sim.registers();
    sim.scramble(1);
    let (upper, lower) = (sim.registers(), sim.second_registers().unwrap());
    assert!(upper != cold && lower != cold && upper != lower);
    sim.unplug();
    sim.plug_in();
    assert_eq!((sim.registers(), sim.second_registers()), (cold, Some(cold)));
}

#[test]
fn they_need_four_rows_and_two_strobes() {
    for module in [MODULE.with_cells(41, 4), MODULE.with_cells(40, 2)] {
        let error = Simulator::new(module, Wiring::FourBit).unwrap_err();
        assert_eq!(error, BuildError::GlassDoesNotFit);
    }
    let error = Simulator::new(MODULE, Wiring::Backpack).unwrap_err();
    assert!(matches!(error, BuildError::NoSuchBus { .. }));
    assert_eq!(powered(Module::NHD0108CZ, Wiring::FourBit).second_registers(), None);
}

#[test]
fn their_backpack_has_the_second_strobe_in_the_place_of_rw() {
    use embedded_hal::i2c::I2c;
    use newhaven_lcd::sim::BackpackMap;

    for (e1, e2) in [(2, 1), (1, 2)] {
        let sim = powered(MODULE, Wiring::TwoStrobeBackpack);
        sim.set_backpack(BackpackMap { e: e1, rw: Some(e2), ..BackpackMap::default() });
        let strobe = |enables: u8, rs: u8, nibbles: &[u8]| {
            for port in nibbles.iter().map(|nibble| nibble << 4 | 0x08 | rs) {
                sim.i2c().write(0x27, &[port, port | enables, port]).unwrap();
                crate::rig::wait(&sim, 5 * crate::rig::MS);
            }
        };
        strobe(1 << e1 | 1 << e2, 0, &[3, 3, 3, 2, 2, 8, 0, 1, 0, 0xC]);
        strobe(1 << e1, 1, &[4, 1]);
        strobe(1 << e2, 1, &[4, 2]);
        assert_eq!(sim.text(), ["A", "", "B", ""].map(|row| format!("{row:40}")).join("\n"));
        assert!(sim.backlight() && !sim.level(Line::Rw));
        sim.assert_no_violations();
    }
}
