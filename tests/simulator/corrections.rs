//! What working firmware does, though the datasheets' examples don't.

use newhaven_lcd::sim::ViolationKind::{Address, Busy, Pulse, UndefinedCommand};
use newhaven_lcd::sim::{Line, Module, Oscillator, Rom, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, Serial, kinds, set, wait};

#[test]
fn a_contrast_above_63_is_reported_and_loses_its_top_bits() {
    let mut bus = Serial::new(Module::C12864LZ);
    bus.send(COMMAND, &[0x81, 0xAA]);
    assert_eq!((bus.sim.registers().contrast, kinds(&bus.sim)), (0x2A, vec![UndefinedCommand]));
}

#[test]
fn the_select_may_begin_and_end_a_write() {
    for wiring in [Wiring::Parallel8080, Wiring::Parallel6800] {
        for (selected_ns, expected) in [(220, &[][..]), (219, &[Pulse])] {
            let mut bus = Parallel::new(Module::C12864LZ, wiring);
            set(&bus.sim, Line::Cs, true);
            bus.begin(DATA, false);
            bus.port.drive(0x5A).unwrap();
            wait(&bus.sim, 500);
            set(&bus.sim, Line::Cs, false);
            wait(&bus.sim, selected_ns);
            set(&bus.sim, Line::Cs, true);
            wait(&bus.sim, 20);
            bus.port.drive(0).unwrap();
            bus.strobe(false, false);
            assert_eq!(bus.sim.writes().iter().map(|write| write.byte).collect::<Vec<_>>(), [0x5A]);
            assert_eq!(kinds(&bus.sim), expected);
        }
    }
}

#[test]
fn the_address_past_the_first_line_starts_the_second() {
    let mut bus = Parallel::characters(Module::NHD0108CZ.with_cells(2, 2), Wiring::FourBit);
    bus.send(COMMAND, &[0x28, 0x80 | 0x28]);
    bus.send(DATA, b"ab");
    assert_eq!((bus.sim.text().as_str(), kinds(&bus.sim)), ("  \nab", vec![]));
    bus.send(COMMAND, &[0x80 | 0x29]);
    bus.send(DATA, b"c");
    assert_eq!(kinds(&bus.sim), [Address]);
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
fn a_typical_chip_needs_no_long_wake_up() {
    for (oscillator, expected) in [(Oscillator::Typical, &[][..]), (Oscillator::Slowest, &[Busy])] {
        let mut bus = Parallel::new(Module::NHD0108CZ, Wiring::EightBit);
        bus.sim.set_oscillator(oscillator);
        bus.execution_ns = 60_000;
        bus.send(COMMAND, &[0x30, 0x30, 0x0C]);
        assert_eq!(kinds(&bus.sim), expected);
    }
}

/// The waits of Arduino's LiquidCrystal, which leave a clear 2.1 ms.
#[test]
fn arduino_timing_passes_at_a_typical_oscillator() {
    for (oscillator, expected) in [(Oscillator::Typical, &[][..]), (Oscillator::Slowest, &[Busy])] {
        let mut bus = Parallel::new(Module::NHD0108CZ, Wiring::FourBit);
        bus.sim.set_oscillator(oscillator);
        let mut send = |is_data: bool, nibbles: &[u8], extra_us: u32| {
            for nibble in nibbles {
                bus.write_cycle(is_data, nibble << 4);
                wait(&bus.sim, 100_000);
            }
            wait(&bus.sim, extra_us * 1000);
        };
        for (nibble, extra_us) in [(3, 4500), (3, 4500), (3, 150), (2, 0)] {
            send(COMMAND, &[nibble], extra_us);
        }
        send(COMMAND, &[0x2, 0x0, 0x0, 0xC, 0x0, 0x1], 2000);
        send(COMMAND, &[0x0, 0x6], 0);
        send(DATA, &[0x4, 0x8, 0x6, 0x9], 0);
        assert_eq!(kinds(&bus.sim), expected);
        assert_eq!(bus.sim.text().trim() == "Hi", expected.is_empty());
    }
}

#[test]
fn the_european_rom_has_phi_in_place_of_the_slashed_o() {
    let mut bus = Parallel::characters(Module::NHD0108CZ.with_rom(Rom::A02), Wiring::FourBit);
    bus.send(DATA, &[0xD8]);
    assert_eq!(bus.sim.text().trim(), "Φ");
}
