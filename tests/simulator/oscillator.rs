//! Waits that are enough for a typical character controller, and not for the slowest.

use newhaven_lcd::sim::ViolationKind::Busy;
use newhaven_lcd::sim::{Module, Oscillator, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, kinds, wait};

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
