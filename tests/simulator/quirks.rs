//! The ways in which real boards differ from ideal ones.

use embedded_hal::i2c::I2c;
use newhaven_lcd::sim::ViolationKind::Reset;
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};

use crate::rig::{COMMAND, MS, Parallel, kinds, powered, set, wait};

#[test]
fn a_reset_circuit_holds_the_chip_from_each_power_up() {
    for (module, wiring, display_on) in [
        (Module::C12864LZ, Wiring::Parallel8080, 0xAF),
        (Module::NHD12864AZ, Wiring::EightBit, 0x3F),
    ] {
        let mut bus = Parallel::new(module, wiring);
        bus.execution_ns = 0;
        bus.select(true, false);
        bus.sim.set_reset_circuit(10_000, 1_000);
        for _ in 0..2 {
            bus.sim.unplug();
            bus.sim.plug_in();
            wait(&bus.sim, 16 * MS);
            bus.send(COMMAND, &[display_on]);
            assert_eq!((bus.read(COMMAND), kinds(&bus.sim)), (0x30, vec![Reset]));
            assert!(!bus.sim.level(Line::Rst));
            wait(&bus.sim, MS / 10);
            bus.send(COMMAND, &[display_on]);
            assert!(bus.sim.registers().display_on && bus.sim.level(Line::Rst));
            bus.sim.assert_no_violations();
        }
    }
}

#[test]
fn a_pin_overrides_the_reset_circuit() {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    sim.set_reset_circuit(u32::MAX, u32::MAX);
    assert!(!sim.level(Line::Rst));
    set(&sim, Line::Rst, true);
    assert!(sim.level(Line::Rst));
}

#[test]
fn the_backlight_pin_can_read_low_and_its_changes_are_counted() {
    let sim = powered(Module::NHD0108CZ, Wiring::Backpack);
    for (reads_low, expected) in [(false, 0xF8), (true, 0xF0)] {
        sim.set_backlight_pin_reads_low(reads_low);
        let mut port = [0];
        sim.i2c().write_read(0x27, &[0xF8], &mut port).unwrap();
        assert_eq!((port, sim.backlight(), sim.stats().backlight_changes), ([expected], true, 0));
    }
    sim.i2c().write(0x27, &[0xF0, 0xF0, 0xF8]).unwrap();
    assert_eq!(sim.stats().backlight_changes, 2);
}

#[test]
fn a_ticking_delay_lasts_almost_a_tick_less() {
    for (asked_ns, lasts_ns) in [(0, 0), (220, 1), (1000, 1), (1001, 1001), (5000, 4001)] {
        let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
        sim.set_delay_tick_ns(1000);
        wait(&sim, asked_ns);
        assert_eq!(sim.now_ns(), lasts_ns);
    }
}
