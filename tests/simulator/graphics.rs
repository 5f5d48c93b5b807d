//! Where RAM lands on graphic glass.

use embedded_hal::spi::SpiBus;
use newhaven_lcd::sim::{Line, Module, Picture, Registers, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, Serial, lit_pixels, powered, set, wait};

#[test]
fn directions_offsets_and_start_line_place_a_pixel() {
    let odd: Module = Module::C12864LZ.with_top_line(32).with_first_column(2);
    let cases: [(Module, &[u8], (u32, u32)); 9] = [
        (Module::C12864LZ, &[0xA0, 0xC8], (0, 0)),
        (Module::C12864LZ, &[0xA0, 0xC0], (0, 63)),
        (Module::C12864LZ, &[0xA1, 0xC0, 0x04], (127, 63)),
        (Module::C12864LZ, &[0xC8, 0x41], (0, 63)),
        (Module::C12832A1Z, &[0xA1, 0xC0, 0x04], (127, 31)),
        (Module::C12832A1Z, &[0xC8, 0x60, 0xB4], (0, 0)),
        (Module::C12864WO, &[0xA1, 0xC0, 0x04], (0, 0)),
        (Module::C12864WO, &[0xA0, 0xC8], (127, 63)),
        (odd, &[0xC8, 0xB4, 0x02], (0, 0)),
    ];
    for (module, commands, place) in cases {
        let mut bus = Serial::lit(module);
        bus.send(COMMAND, commands);
        bus.send(DATA, &[1]);
        assert_eq!(lit_pixels(&bus.sim.glass()), [place], "{commands:02X?}");
        bus.sim.assert_no_violations();
    }
}

#[test]
fn display_modes_cover_the_ram() {
    let mut bus = Serial::lit(Module::C12832A1Z);
    bus.send(DATA, &[1]);
    for (command, lit) in
        [(0xA7, 4095), (0xA5, 4096), (0xAE, 0), (0xA4, 0), (0xAF, 4095), (0x28, 0)]
    {
        bus.send(COMMAND, &[command]);
        assert_eq!(lit_pixels(&bus.sim.glass()).len(), lit);
        assert_eq!(bus.sim.registers().power_save(), command == 0xAE);
    }
    assert_eq!(bus.sim.stats().blankings, 2);
}

#[test]
fn software_reset_does_less_than_the_reset_line() {
    let mut bus = Serial::lit(Module::C12864LZ);
    bus.send(COMMAND, &[0xA1, 0xA7, 0xC8, 0x45, 0xE2]);
    let registers: Registers = bus.sim.registers();
    assert!(registers.display_on && registers.segments_reversed && registers.inverted);
    assert_eq!(
        (registers.commons_reversed, registers.start_line, registers.millivolts()),
        (false, 0, 8490)
    );

    set(&bus.sim, Line::Rst, false);
    assert_eq!(bus.sim.registers(), powered(Module::C12864LZ, Wiring::Spi).registers());
    assert_eq!((bus.sim.stats().resets, bus.sim.stats().blankings), (1, 1));
}

#[test]
fn ram_starts_as_noise() {
    let mut bus = Serial::new(Module::C12864LZ);
    bus.send(COMMAND, &[0x2F, 0xAF]);
    assert!((3800..4400).contains(&lit_pixels(&bus.sim.glass()).len()));
}

#[test]
fn the_selects_pick_a_half_whose_column_wraps() {
    let plain: Module = Module::NHD12864AZ;
    for (module, left) in
        [(plain, 0), (plain.with_swapped_selects(), 64), (plain.with_active_low_selects(), 64)]
    {
        let mut bus = Parallel::two_chips(module);
        bus.select(true, false);
        bus.send(COMMAND, &[0x7F, 0xC1]);
        bus.send(DATA, &[2, 4]);
        assert_eq!(lit_pixels(&bus.sim.glass()), [(left + 63, 0), (left, 1)]);
        assert_eq!(u32::from(bus.sim.writes().last().unwrap().chip), left / 64);
        bus.sim.assert_no_violations();
    }
}

#[test]
fn bit_banged_spi_works_in_mode_3_and_the_select_resets_the_bit_count() {
    let sim: Simulator = powered(Module::C12864LZ, Wiring::Spi);
    set(&sim, Line::Rs, COMMAND);
    set(&sim, Line::Scl, true);
    for bits in [&[1, 1, 1][..], &[1, 0, 1, 0, 0, 1, 1, 1]] {
        set(&sim, Line::Cs, false);
        for &bit in bits {
            set(&sim, Line::Scl, false);
            set(&sim, Line::Si, bit == 1);
            wait(&sim, 50);
            set(&sim, Line::Scl, true);
            wait(&sim, 50);
        }
        set(&sim, Line::Cs, true);
    }
    assert!(sim.registers().inverted);
    assert_eq!(sim.stats().commands, 1);
    sim.assert_no_violations();
}

#[test]
fn recording_does_not_change_the_outcome() {
    let run = |is_recorded: bool| -> (Picture, u64, Vec<_>) {
        let sim: Simulator = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
        if is_recorded {
            sim.record();
        }
        wait(&sim, 1_000_000);
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            set(&sim, Line::Cs, random.u8(..8) == 0);
            set(&sim, Line::Rs, random.bool());
            sim.spi_bus().write(&[random.u8(..), 0x2F, 0xAF, 0xA4]).unwrap();
        }
        (sim.glass(), sim.now_ns(), sim.violations())
    };
    assert_eq!(run(false), run(true));
}

#[test]
fn ram_shows_what_lies_outside_the_picture() {
    let mut bus = Serial::lit(Module::C12832A1Z);
    assert!(bus.sim.ram(8).contains(&1), "the icon row starts as noise");
    for (page, stored) in [(7, 0xFF), (8, 0x01)] {
        bus.send(COMMAND, &[0xA1, 0xB0 + page, 0x10, 0x00]);
        bus.send(DATA, &[0xFF]);
        bus.send(DATA, &[0; 131]);
        assert_eq!(bus.sim.ram(page), [&[0; 131][..], &[stored]].concat());
    }
    assert_eq!((lit_pixels(&bus.sim.glass()), bus.sim.ram(9)), (vec![], vec![]));

    let mut bus = Parallel::two_chips(Module::NHD12864AZ);
    bus.select(false, true);
    bus.send(DATA, &[7]);
    assert_eq!(bus.sim.ram(0), [&[0; 64][..], &[7], &[0; 63]].concat());
    assert_eq!(bus.sim.ram(8), []);
}

#[test]
fn only_a_reset_or_the_nop_ends_test_mode() {
    let cures: [fn(&mut Serial); 3] = [
        |bus| bus.send(COMMAND, &[0xE3]),
        |bus| bus.send(COMMAND, &[0xE2]),
        |bus| set(&bus.sim, Line::Rst, false),
    ];
    for code in (0xF0..=0xFF).filter(|&code| code != 0xF8) {
        for cure in cures {
            let mut bus = Serial::lit(Module::C12864LZ);
            bus.send(COMMAND, &[code, 0xA7, 0x81]);
            bus.send(DATA, &[0xE3]);
            assert!(bus.sim.registers().test_mode && !bus.sim.registers().inverted);
            assert_ne!(lit_pixels(&bus.sim.glass()), []);
            cure(&mut bus);
            assert_eq!((bus.sim.registers().test_mode, bus.sim.ram(0)[0]), (false, 0));
            assert_eq!(lit_pixels(&bus.sim.glass()), []);
        }
    }
}

#[test]
fn sleep_is_selected_until_normal_mode_is() {
    let mut bus = Serial::lit(Module::C12864LZ);
    for (commands, is_asleep) in
        [([0xAC, 0x00, 0xAE, 0xA5], true), ([0xA4, 0xAD, 0x00, 0xAF], false)]
    {
        bus.send(COMMAND, &commands);
        let registers = bus.sim.registers();
        assert_eq!((registers.sleep_selected, registers.power_save()), (is_asleep, is_asleep));
    }
    bus.sim.assert_no_violations();
}
