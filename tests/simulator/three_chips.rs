//! 192x64 pixels on three KS0108.

use newhaven_lcd::sim::ViolationKind::{Contention, Cycle, Pulse, Reset, Setup};
use newhaven_lcd::sim::{Line, Module, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, kinds, lit_pixels, set, wait};
use crate::timing::assert_limit;

/// Sets CS1 from bit 0, CS2 from bit 1 and CS3 from bit 2.
fn select(bus: &Parallel, levels: u8) {
    for (bit, line) in [Line::Cs1, Line::Cs2, Line::Cs3].into_iter().enumerate() {
        set(&bus.sim, line, levels >> bit & 1 != 0);
    }
}

fn blank(module: Module) -> Parallel {
    let mut bus = Parallel::new(module, Wiring::EightBit);
    for levels in 0..3 {
        select(&bus, levels);
        for page in (0xB8..=0xBF).rev() {
            bus.send(COMMAND, &[page, 0x40, 0x3F]);
            bus.send(DATA, &[0; 64]);
        }
    }
    bus
}

#[test]
fn each_level_of_the_selects_reaches_its_thirds() {
    let swapped = Module::with_swapped_selects;
    for (module, levels, columns) in [
        (Module::ERM19264, 0b110, &[0][..]),
        (Module::ERM19264, 0b101, &[64]),
        (Module::ERM19264, 0b011, &[128]),
        (Module::ERM19264, 0b001, &[64, 128]),
        (Module::ERM19264, 0b111, &[]),
        (swapped(Module::ERM19264), 0b110, &[128]),
        (Module::LM19264, 0b00, &[0]),
        (Module::LM19264, 0b01, &[64]),
        (Module::LM19264, 0b10, &[128]),
        (Module::LM19264, 0b11, &[]),
        (swapped(Module::LM19264), 0b01, &[128]),
    ] {
        let mut bus = blank(module);
        select(&bus, levels);
        bus.send(DATA, &[0x02]);
        assert_eq!(lit_pixels(&bus.sim.glass()), Vec::from_iter(columns.iter().map(|&x| (x, 1))));
    }
}

#[test]
fn each_chip_has_settings_and_answers_of_its_own() {
    let mut bus = blank(Module::ERM19264);
    select(&bus, 0b101);
    bus.send(COMMAND, &[0xC5, 0x3E]);
    let set = bus.sim.registers();
    assert_eq!((set.middle_start_line, set.middle_display_on), (Some(5), Some(false)));
    assert_eq!((set.start_line, set.right_start_line), (0, Some(0)));
    assert_eq!(bus.read(COMMAND), 0x20);
    select(&bus, 0b011);
    assert_eq!(bus.read(COMMAND), 0x00);
    bus.sim.assert_no_violations();

    select(&bus, 0b010);
    bus.read(COMMAND);
    assert_eq!(kinds(&bus.sim), [Contention]);
}

#[test]
fn topway_asks_for_longer_times() {
    let pulse = |line: Line, setup_ns: u32, pulse_ns: u32| {
        let mut bus = Parallel::new(Module::LM19264, Wiring::EightBit);
        bus.port.drive(0x3F).unwrap();
        set(&bus.sim, Line::Rs, false);
        set(&bus.sim, Line::Rst, true);
        for (is_active, ns) in [(true, setup_ns), (false, pulse_ns)] {
            wait(&bus.sim, ns);
            set(&bus.sim, line, is_active == (line == Line::E));
        }
        bus
    };
    assert_limit(Setup, 210, |ns| pulse(Line::E, ns, 700).sim);
    assert_limit(Pulse, 700, |ns| pulse(Line::E, 210, ns).sim);
    assert_limit(Reset, 2000, |ns| pulse(Line::Rst, 0, ns).sim);
    assert_limit(Cycle, 1500, |ns| {
        let bus = pulse(Line::E, 210, 700);
        wait(&bus.sim, ns - 700);
        bus.strobe(false, true);
        bus.sim
    });
}
