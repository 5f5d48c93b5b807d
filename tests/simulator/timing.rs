//! Each time limit, just met and missed by a nanosecond.

use embedded_hal::spi::SpiDevice;
use newhaven_lcd::sim::ViolationKind::{self, Access, Busy, Cycle, Hold, Pulse, Reset, Setup};
use newhaven_lcd::sim::{Line, Module, Oscillator, Simulator, Violation, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, Serial, kinds, set, wait};

const BUSES: [(Module, Wiring); 4] = [
    (Module::C12864LZ, Wiring::Parallel8080),
    (Module::C12864WO, Wiring::Parallel6800),
    (Module::NHD0108CZ, Wiring::EightBit),
    (Module::NHD12864AZ, Wiring::EightBit),
];

#[track_caller]
pub fn assert_limit(kind: ViolationKind, limit_ns: u32, scenario: impl Fn(u32) -> Simulator) {
    scenario(limit_ns).assert_no_violations();
    let violations: Vec<Violation> = scenario(limit_ns - 1).violations();
    let first: &Violation = violations.first().expect("the limit is not enforced");
    assert_eq!(
        (first.kind, first.limit, first.measured + 1),
        (kind, limit_ns.into(), limit_ns.into())
    );
}

/// Checks a limit on each of [`BUSES`] that has one, with a data write ready to be strobed.
#[track_caller]
fn assert_bus_limits(kind: ViolationKind, limits_ns: [u32; 4], scenario: fn(&mut Parallel, u32)) {
    for ((module, wiring), limit_ns) in BUSES.into_iter().zip(limits_ns).filter(|(_, ns)| *ns > 0) {
        assert_limit(kind, limit_ns, |ns| {
            let mut bus = Parallel::new(module, wiring);
            bus.select(true, false);
            bus.send(DATA, &[0x55]);
            scenario(&mut bus, ns);
            bus.sim
        });
    }
}

fn pulse(bus: &Parallel, is_read: bool, asserted_ns: u32, pause_ns: u32) {
    bus.strobe(is_read, true);
    wait(&bus.sim, asserted_ns);
    bus.strobe(is_read, false);
    wait(&bus.sim, pause_ns);
}

#[test]
fn address_setup() {
    assert_bus_limits(Setup, [0, 0, 60, 140], |bus, ns| {
        set(&bus.sim, Line::Rs, COMMAND);
        wait(&bus.sim, ns);
        pulse(bus, false, 500, 0);
    });
}

#[test]
fn data_setup() {
    assert_bus_limits(Setup, [40, 40, 195, 200], |bus, ns| {
        bus.strobe(false, true);
        wait(&bus.sim, 500);
        bus.port.drive(0x54).unwrap();
        pulse(bus, false, ns, 0);
    });
}

#[test]
fn address_hold() {
    assert_bus_limits(Hold, [10, 10, 20, 10], |bus, ns| {
        pulse(bus, false, 500, ns);
        set(&bus.sim, Line::Rs, COMMAND);
    });
}

#[test]
fn data_hold() {
    assert_bus_limits(Hold, [20, 20, 10, 10], |bus, ns| {
        pulse(bus, false, 500, ns);
        bus.port.release().unwrap();
    });
}

#[test]
fn strobe_width() {
    assert_bus_limits(Pulse, [220, 220, 460, 450], |bus, ns| pulse(bus, false, ns, 0));
    assert_bus_limits(Pulse, [220, 220, 480, 450], |bus, ns| {
        bus.read(COMMAND);
        pulse(bus, true, ns, 0);
    });
}

#[test]
fn pause_between_strobes() {
    assert_bus_limits(Pulse, [180, 220, 0, 450], |bus, ns| {
        pulse(bus, false, 1000, ns);
        bus.strobe(false, true);
    });
}

#[test]
fn bus_cycle() {
    assert_bus_limits(Cycle, [0, 0, 1200, 1000], |bus, ns| {
        pulse(bus, false, 500, ns - 500);
        bus.strobe(false, true);
    });
}

#[test]
fn read_access() {
    assert_bus_limits(Access, [140, 140, 360, 320], |bus, ns| {
        bus.read_cycle(COMMAND, ns);
    });
}

#[test]
fn execution_time() {
    let cases: [(Module, Oscillator, bool, u8, u32); 8] = [
        (Module::NHD0108CZ, Oscillator::Typical, COMMAND, 0x80, 37_000),
        (Module::NHD0108CZ, Oscillator::Slowest, COMMAND, 0x80, 52_579),
        (Module::NHD0108CZ, Oscillator::Slowest, DATA, 0x01, 61_106),
        (Module::NHD0108CZ, Oscillator::Slowest, COMMAND, 0x01, 2_160_000),
        (Module::NHD0108CZ, Oscillator::SlowClone, COMMAND, 0x02, 6_480_000),
        (Module::NHD12864AZ, Oscillator::Typical, DATA, 0x00, 12_000),
        (Module::NHD12864AZ, Oscillator::Slowest, COMMAND, 0x3F, 19_000),
        (Module::NHD12864AZ, Oscillator::SlowClone, DATA, 0x00, 57_000),
    ];
    for (module, oscillator, is_data, byte, limit_ns) in cases {
        assert_limit(Busy, limit_ns, |ns| {
            let mut bus = Parallel::new(module, Wiring::EightBit);
            bus.send(COMMAND, &[0x3F, 0x3F]);
            bus.sim.set_oscillator(oscillator);
            write_twice(&mut bus, is_data, byte, ns);
            bus.sim
        });
    }
}

fn write_twice(bus: &mut Parallel, is_data: bool, byte: u8, apart_ns: u32) {
    // A cycle of the rig takes 1500 ns.
    bus.execution_ns = apart_ns - 1500;
    bus.send(is_data, &[byte, byte]);
}

#[test]
fn wake_up_of_the_character_controller() {
    for (earlier, limit_ns) in [(&[][..], 4_100_000), (&[0x30], 160_000)] {
        assert_limit(Busy, limit_ns, |ns| {
            let mut bus = Parallel::new(Module::NHD0108CZ, Wiring::EightBit);
            bus.send(COMMAND, earlier);
            write_twice(&mut bus, COMMAND, 0x30, ns);
            bus.sim
        });
    }
}

#[test]
fn power_up() {
    for ((module, wiring), limit_ns) in [(BUSES[0], MS), (BUSES[2], 40 * MS)] {
        assert_limit(Reset, limit_ns, |ns| {
            let mut bus = Parallel::new(module, wiring);
            bus.sim.unplug();
            bus.sim.plug_in();
            wait(&bus.sim, ns - 1000);
            bus.write_cycle(DATA, 0);
            bus.sim
        });
    }
}

pub fn reset(sim: &Simulator, low_ns: u32) {
    set(sim, Line::Rst, false);
    wait(sim, low_ns);
    set(sim, Line::Rst, true);
}

#[test]
fn reset_sequence() {
    assert_bus_limits(Reset, [5000, 5000, 0, 1000], |bus, ns| reset(&bus.sim, ns));
    assert_bus_limits(Reset, [5000, 5000, 0, 0], |bus, ns| {
        reset(&bus.sim, 5000);
        wait(&bus.sim, ns - 500);
        pulse(bus, false, 500, 0);
    });
    assert_limit(Reset, MS, |ns| {
        let sim: Simulator = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
        reset(&sim, ns);
        sim
    });
}

#[test]
fn serial_clock() {
    assert_limit(Cycle, 100, |ns| {
        let mut bus = Serial::new(Module::C12864LZ);
        set(&bus.sim, Line::Rs, DATA);
        bus.sim.set_spi_hz(1_000_000_000_u32.div_ceil(ns));
        bus.spi.write(&[0]).unwrap();
        bus.sim
    });
    assert_limit(Pulse, 25, |ns| {
        let sim: Simulator = Serial::new(Module::C12864LZ).sim;
        set(&sim, Line::Cs, false);
        set(&sim, Line::Scl, true);
        wait(&sim, ns);
        set(&sim, Line::Scl, false);
        sim
    });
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
