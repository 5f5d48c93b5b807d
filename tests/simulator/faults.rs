//! The tools that make things go wrong.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiDevice};
use newhaven_lcd::sim::{Fault, Line, Module, Picture, Pin, Registers, Simulator, When, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, Serial, powered, set, wait};

#[test]
fn a_transfer_fails_once_with_none_half_or_all_of_its_effect() {
    for (when, bytes) in [(When::Before, 0), (When::Partway, 3), (When::After, 6)] {
        let mut bus = Serial::new(Module::C12864LZ);
        bus.sim.fail_operation(1, when);
        set(&bus.sim, Line::Rs, DATA);
        let operations = &mut [Operation::Write(&[1, 2]), Operation::Write(&[3, 4, 5, 6])];
        assert_eq!(bus.spi.transaction(operations), Err(Fault::Injected));
        assert_eq!(bus.spi.write(&[9]), Ok(()));
        let written: Vec<u8> = bus.sim.writes().iter().map(|write| write.byte).collect();
        assert_eq!(written, (1..=bytes).chain([9]).collect::<Vec<u8>>());
        assert_eq!(bus.sim.stats().operations, 3);
    }
}

#[test]
fn a_pin_fails_before_or_after_it_changes() {
    for (when, resets) in [(When::Before, 0), (When::Partway, 0), (When::After, 1)] {
        let sim: Simulator = powered(Module::C12864LZ, Wiring::Spi);
        sim.fail_operation(0, when);
        assert_eq!(sim.pin(Line::Rst).set_low(), Err(Fault::Injected));
        assert_eq!(sim.stats().resets, resets);
    }
}

#[test]
fn scrambling_is_repeatable_and_blameless() {
    for (module, wiring) in [
        (Module::C12832A1Z, Wiring::Spi),
        (Module::NHD0108CZ, Wiring::FourBit),
        (Module::NHD12864AZ, Wiring::EightBit),
    ] {
        let scrambled = |seed: u64| -> (Registers, Picture) {
            let sim: Simulator = powered(module, wiring);
            sim.scramble(seed);
            wait(&sim, 10 * MS);
            sim.assert_no_violations();
            (sim.registers(), sim.glass())
        };
        for seed in 0..20 {
            assert_eq!(scrambled(seed), scrambled(seed));
            assert_ne!(scrambled(seed), scrambled(seed + 1));
        }
    }
}

#[test]
fn scrambling_can_leave_a_command_waiting_for_its_operand() {
    let swallows_a_command = |seed: u64| {
        let mut bus = Serial::new(Module::C12864WO);
        bus.sim.scramble(seed);
        bus.send(COMMAND, &[0x21]);
        bus.sim.registers().contrast == 0x21
    };
    assert!((10..40).contains(&(0..100).filter(|&seed| swallows_a_command(seed)).count()));
}

#[test]
fn scrambling_reaches_test_mode_and_sleep_on_the_st7565r_only() {
    for (module, is_reached) in [(Module::C12864LZ, true), (Module::C12864WO, false)] {
        let sim = powered(module, Wiring::Spi);
        let states = Vec::from_iter((0..40).map(|seed| {
            sim.scramble(seed);
            sim.registers()
        }));
        assert_eq!(states.iter().any(|registers| registers.test_mode), is_reached);
        assert_eq!(states.iter().any(|registers| registers.sleep_selected), is_reached);
    }
}

#[test]
fn a_stray_strobe_swaps_the_nibbles() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::FourBit);
    bus.send(DATA, b"D");
    bus.sim.stray_strobe();
    bus.write_cycle(DATA, 0x10);
    assert_eq!(bus.sim.text(), "DA      ");
    bus.sim.assert_no_violations();
}

#[test]
fn both_sides_see_a_stuck_line() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::EightBit);
    bus.sim.stick(Line::D7, true);
    bus.send(DATA, b"1");
    assert_eq!(bus.read(COMMAND), 0x81);
    bus.sim.unstick(Line::D7);
    bus.send(DATA, b"1");
    assert_eq!(bus.read(COMMAND), 0x02);
    assert_eq!(bus.sim.codes()[..2], [0xB1, 0x31]);
}

#[test]
fn an_absent_module_reads_high_and_comes_back_cold() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::EightBit);
    bus.sim.unplug();
    bus.send(COMMAND, &[0x0C]);
    assert_eq!(bus.read(COMMAND), 0xFF);
    bus.sim.plug_in();
    assert_eq!(bus.read(COMMAND), 0x80);
    assert!(!bus.sim.registers().display_on);
    bus.sim.assert_no_violations();
}

#[test]
fn the_module_keeps_its_nibble_through_a_restart() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::FourBit);
    bus.write_cycle(DATA, 0x40);
    bus.begin(DATA, false);
    bus.sim.restart_mcu();

    for (mut pin, is_high) in bus.sim.data_pins::<4>().into_iter().zip([false, true, false, false])
    {
        pin.set_state(is_high.into()).unwrap();
    }
    bus.strobe(false, false);
    bus.begin(DATA, false);
    wait(&bus.sim, 500);
    bus.strobe(false, false);
    assert_eq!(bus.sim.text(), "B       ");
    bus.sim.assert_no_violations();
}

#[test]
fn a_coarse_timer_rounds_each_delay_up() {
    let sim: Simulator = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    sim.set_delay_resolution_ns(30_500);
    sim.delay().delay_ns(1);
    sim.delay().delay_us(31);
    assert_eq!((sim.now_ns(), sim.stats().delays), (3 * 30_500, 2));
}

#[test]
fn parts_work_from_another_thread() {
    let sim: Simulator = powered(Module::C12864LZ, Wiring::Spi);
    let mut reset: Pin = sim.pin(Line::Rst);
    std::thread::spawn(move || reset.set_low()).join().unwrap().unwrap();
    assert_eq!(sim.stats().resets, 1);
}
