//! The rules that are not about bus timing.

use newhaven_lcd::sim::ViolationKind::{
    Address, Busy, Contention, Floating, Hold, Overvoltage, Reset, UndefinedCommand,
};
use newhaven_lcd::sim::{Bias, BuildError, Line, Module, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, Serial, kinds, set, wait};

#[test]
fn a_missing_bus_or_impossible_glass_is_refused() {
    let error: BuildError = Simulator::new(Module::C12832A1Z, Wiring::Parallel8080).unwrap_err();
    assert_eq!(error.to_string(), "the C12832A1Z has no Parallel8080 bus");
    for (module, wiring) in [
        (Module::C12864LZ.with_first_column(5), Wiring::Spi),
        (Module::C12864LZ.with_size(128, 0), Wiring::Spi),
        (Module::C12864LZ.with_top_line(64), Wiring::Spi),
        (Module::NHD12864AZ.with_size(192, 64), Wiring::EightBit),
        (Module::NHD0108CZ.with_cells(40, 4), Wiring::FourBit),
        (Module::NHD0108CZ.with_cells(8, 0), Wiring::FourBit),
        (Module::NHD0108CZ.with_cells(1, 1).with_split_row(), Wiring::FourBit),
    ] {
        assert_eq!(Simulator::new(module, wiring).unwrap_err(), BuildError::GlassDoesNotFit);
    }
}

#[test]
fn a_write_to_a_busy_chip_is_lost() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::EightBit);
    bus.execution_ns = 40_000;
    bus.send(DATA, b"ABC");
    assert_eq!(bus.sim.text(), "AC      ");
    let message: String = bus.sim.violations()[0].to_string();
    assert_eq!(
        message,
        "at 65050000 ns: wait for the busy chip was 41500 ns, the minimum is 61106 ns"
    );
}

#[test]
fn the_two_chips_are_busy_independently() {
    let mut bus = Parallel::two_chips(Module::NHD12864AZ);
    for (is_left, expected) in [(true, &[][..]), (false, &[]), (true, &[Busy])] {
        bus.select(is_left, !is_left);
        bus.write_cycle(DATA, 1);
        assert_eq!(kinds(&bus.sim), expected);
    }
}

#[test]
fn driving_the_bus_during_a_read_is_contention() {
    let mut bus = Parallel::new(Module::C12864LZ, Wiring::Parallel6800);
    bus.begin(COMMAND, true);
    assert_eq!(kinds(&bus.sim), []);
    bus.port.drive(0).unwrap();
    assert_eq!(kinds(&bus.sim), [Contention]);
    wait(&bus.sim, 500);
    bus.strobe(true, false);
    bus.begin(COMMAND, true);
    assert_eq!(kinds(&bus.sim), [Contention]);
}

#[test]
fn two_chips_or_two_strobes_at_once_are_contention() {
    let mut bus = Parallel::two_chips(Module::NHD12864AZ);
    bus.read(COMMAND);
    assert_eq!(kinds(&bus.sim), [Contention]);

    let bus = Parallel::new(Module::C12864LZ, Wiring::Parallel8080);
    bus.begin(COMMAND, false);
    bus.begin(COMMAND, true);
    assert_eq!(kinds(&bus.sim), [Contention]);
}

#[test]
fn the_address_must_hold_during_a_strobe_unless_the_chip_is_deselected() {
    for (is_deselected, expected) in [(true, &[][..]), (false, &[Hold])] {
        let bus = Parallel::new(Module::C12864LZ, Wiring::Parallel8080);
        set(&bus.sim, Line::Cs, is_deselected);
        bus.begin(COMMAND, false);
        set(&bus.sim, Line::Rs, DATA);
        assert_eq!(kinds(&bus.sim), expected);
    }
}

#[test]
fn floating_lines_may_not_be_latched_or_sampled() {
    let mut bus = Parallel::new(Module::C12864LZ, Wiring::Parallel8080);
    bus.begin(DATA, false);
    wait(&bus.sim, 500);
    bus.strobe(false, false);
    assert_eq!(kinds(&bus.sim), [Floating]);
    bus.port.sample().unwrap();
    assert_eq!(kinds(&bus.sim), [Floating]);

    wait(&bus.sim, 500);
    bus.send(DATA, &[0]);
    assert_eq!(kinds(&bus.sim), []);
    let _never_set = bus.sim.pin(Line::Cs);
    bus.send(DATA, &[0]);
    assert_eq!(kinds(&bus.sim), [Floating]);
}

#[test]
fn a_reset_line_must_be_pulsed_and_released() {
    let mut bus = Serial::new(Module::C12864LZ);
    for is_high in [true, false] {
        set(&bus.sim, Line::Rst, is_high);
        bus.send(COMMAND, &[0xA7]);
        assert_eq!(kinds(&bus.sim), [Reset]);
        assert_eq!(bus.sim.registers().inverted, is_high);
    }
}

#[test]
fn each_controller_has_its_own_commands() {
    let cases: [(&[u8], bool, bool); 6] = [
        (&[0xE3, 0xF8, 0x01, 0x81, 0x3F], true, true),
        (&[0xAC, 0x00], true, false),
        (&[0xF8, 0x03], true, false),
        (&[0x81, 0x40], false, false),
        (&[0xB9], false, false),
        (&[0xFF], false, false),
    ];
    for (bytes, on_st7565r, on_st7567) in cases {
        for (module, is_defined) in [(Module::C12864LZ, on_st7565r), (Module::C12864WO, on_st7567)]
        {
            let mut bus = Serial::new(module);
            bus.send(COMMAND, bytes);
            assert_eq!(kinds(&bus.sim) != [UndefinedCommand], is_defined, "{bytes:02X?}");
        }
    }
    for module in [Module::NHD0108CZ, Module::NHD12864AZ] {
        let mut bus = Parallel::new(module, Wiring::EightBit);
        bus.send(COMMAND, &[0x00]);
        assert_eq!(kinds(&bus.sim), [UndefinedCommand]);
    }
}

#[test]
fn data_needs_ram_at_its_address() {
    let mut bus = Serial::new(Module::C12864LZ);
    bus.send(DATA, &[0; 132]);
    assert_eq!(kinds(&bus.sim), []);
    bus.send(DATA, &[0; 2000]);
    assert_eq!(bus.sim.violations().len(), 1000);
    assert_eq!(kinds(&bus.sim), [Address]);

    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::FourBit);
    for (address, expected) in [(0x4F, &[][..]), (0x50, &[Address])] {
        bus.send(COMMAND, &[0x80 | address]);
        bus.send(DATA, b"x");
        assert_eq!(kinds(&bus.sim), expected);
    }
}

#[test]
fn overvoltage_counts_after_a_millisecond() {
    let mut bus = Serial::new(Module::C12832A1Z);
    bus.send(COMMAND, &[0x21, 0x81, 0x25, 0x2F]);
    wait(&bus.sim, 10 * MS);
    assert!(bus.sim.is_driven_as_rated());

    bus.send(COMMAND, &[0x81, 0x26]);
    let latched_ns: u64 = bus.sim.writes().last().unwrap().time_ns;
    wait(&bus.sim, MS - 1 - (bus.sim.now_ns() - latched_ns) as u32);
    assert_eq!(kinds(&bus.sim), []);
    wait(&bus.sim, 1);
    assert!(
        bus.sim.violations()[0]
            .to_string()
            .ends_with("LCD voltage was 6215 mV, the maximum is 6200 mV")
    );
    assert_eq!(kinds(&bus.sim), [Overvoltage]);
}

#[test]
fn the_rating_includes_the_bias() {
    let mut bus = Serial::new(Module::C12864LZ.with_bias(Bias::OneSeventh));
    bus.send(COMMAND, &[0x25, 0x81, 0x14, 0x2F]);
    assert!(!bus.sim.is_driven_as_rated());
    bus.send(COMMAND, &[0xA3]);
    assert!(bus.sim.is_driven_as_rated());
}

#[test]
#[should_panic(expected = "undefined command (0xFF)")]
fn the_assertion_names_the_violation() {
    let mut bus = Serial::new(Module::C12864LZ);
    bus.send(COMMAND, &[0xFF]);
    bus.sim.assert_no_violations();
}
