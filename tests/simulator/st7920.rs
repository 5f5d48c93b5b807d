//! The ST7920, and the ways in which it fails in the field.

use embedded_hal::spi::SpiBus;
use newhaven_lcd::sim::ViolationKind::{Busy, Cycle, Hold, Pulse, Reset, Setup};
use newhaven_lcd::sim::{Line, Module, Oscillator, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, kinds, lit_pixels, powered, set, wait};
use crate::timing::assert_limit;

const SET_UP: [u8; 11] = [0x32, 0x32, 0x32, 0x01, 0x06, 0x0C, 0x36, 0x36, 0x03, 0x40, 0x02];

fn stream(sim: &Simulator, is_data: bool, bytes: &[u8]) {
    let halves = bytes.iter().flat_map(|byte| [byte & 0xF0, byte << 4]);
    let sync = if is_data { 0xFA } else { 0xF8 };
    sim.spi_bus().write(&Vec::from_iter([sync].into_iter().chain(halves))).unwrap();
}

fn send(sim: &Simulator, is_data: bool, bytes: &[u8]) {
    for &byte in bytes {
        stream(sim, is_data, &[byte]);
        wait(sim, 6 * MS);
    }
}

fn blank_with(mut send: impl FnMut(bool, &[u8])) {
    send(COMMAND, &SET_UP);
    for row in (0x80..0xC0).rev() {
        send(COMMAND, &[row, 0x80]);
        send(DATA, &[0; 32]);
    }
}

/// Graphics are on and empty, and the address is at the top left.
fn blank() -> Simulator {
    let sim = Simulator::new(Module::ST7920, Wiring::Spi).unwrap();
    wait(&sim, 40 * MS);
    blank_with(|is_data, bytes| send(&sim, is_data, bytes));
    sim
}

fn lit(sim: &Simulator) -> Vec<(u32, u32)> {
    lit_pixels(&sim.glass())
}

#[test]
fn the_lower_half_of_the_screen_is_the_right_half_of_the_ram() {
    let sim = blank();
    send(&sim, COMMAND, &[0x83, 0x8F]);
    send(&sim, DATA, &[0x00, 0x01, 0x40, 0x00]);
    assert_eq!(lit(&sim), [(1, 3), (127, 35)], "the word wraps, and the row stays");
    send(&sim, COMMAND, &[0x03, 0x42]);
    assert_eq!(lit(&sim), [(1, 1), (127, 33)]);
    send(&sim, COMMAND, &[0x44]);
    assert_eq!(lit(&sim), [], "each half scrolls by itself");
    sim.assert_no_violations();
}

#[test]
fn half_a_word_or_half_an_address_is_lost() {
    let sim = blank();
    send(&sim, DATA, &[0xFF]);
    send(&sim, COMMAND, &[0x85, 0x36, 0x81, 0x82]);
    send(&sim, DATA, &[0x80, 0x00]);
    assert_eq!(lit(&sim), [(32, 1)]);
}

#[test]
fn text_is_xored_with_the_graphics() {
    let sim = blank();
    send(&sim, COMMAND, &[0x32, 0x88]);
    send(&sim, DATA, b"T");
    sim.assert_shows_at(0, 32, &[".#####..", ".#####..", "...#...."]);
    send(&sim, COMMAND, &[0x36, 0x80, 0x88]);
    send(&sim, DATA, &[0xFF, 0x00]);
    sim.assert_shows_at(0, 32, &["#.....##", ".#####.."]);
}

#[test]
fn only_a_space_is_blank() {
    let sim = blank();
    for code in 0..=0xFF {
        send(&sim, COMMAND, &[0x32, 0x80]);
        send(&sim, DATA, &[code, code]);
        assert_eq!(lit(&sim).is_empty(), code == b' ', "{code:#04X}");
    }
}

#[test]
fn basic_instructions_mean_other_things_in_the_extended_set() {
    let sim = blank();
    send(&sim, COMMAND, &[0x04]);
    assert_eq!(lit(&sim).len(), 2 * 16 * 128);
    send(&sim, COMMAND, &[0x01]);
    assert!(sim.registers().standby && lit(&sim).is_empty());
    send(&sim, COMMAND, &[0x06]);
    assert_eq!((sim.registers().standby, sim.registers().reversed_lines), (false, 0b101));
    set(&sim, Line::Rst, false);
    assert_eq!(sim.registers().reversed_lines, 0);
}

#[test]
fn the_picture_stays_until_the_graphics_are_off_too() {
    let sim = blank();
    send(&sim, DATA, &[0x80, 0x00]);
    send(&sim, COMMAND, &[0x08]);
    assert!(lit(&sim) == [(0, 0)] && !sim.is_driven_as_rated());
    let blankings = sim.stats().blankings;
    send(&sim, COMMAND, &[0x30, 0x32]);
    assert!(lit(&sim).is_empty() && sim.is_driven_as_rated());
    assert_eq!(sim.stats().blankings, blankings + 1);
}

#[test]
fn re_and_g_in_one_step_are_reported_and_taken() {
    for (commands, broken) in [([0x30, 0x36], &[Setup][..]), ([0x34, 0x36], &[])] {
        let sim = powered(Module::ST7920, Wiring::Spi);
        send(&sim, COMMAND, &commands);
        assert_eq!((kinds(&sim).as_slice(), sim.registers().graphics_on), (broken, true));
    }
}

#[test]
fn an_early_byte_is_lost_only_when_very_early_or_on_a_slow_clone() {
    for (oscillator, hz, taken) in [
        (Oscillator::Slowest, 1_000_000, 4),
        (Oscillator::Slowest, 2_500_000, 2),
        (Oscillator::SlowClone, 1_000_000, 1),
    ] {
        let sim = powered(Module::ST7920, Wiring::Spi);
        sim.set_oscillator(oscillator);
        sim.set_spi_hz(hz);
        stream(&sim, DATA, b"abcd");
        assert_eq!((sim.stats().data, kinds(&sim)), (taken, vec![Busy]));
    }
}

#[test]
fn execution_time() {
    const FRAME_NS: u32 = 24 * 400;
    for (oscillator, byte, limit_ns) in [
        (Oscillator::Typical, 0x80, 72_000),
        (Oscillator::Slowest, 0x80, 82_724),
        (Oscillator::Slowest, 0x01, 1_838_298),
    ] {
        assert_limit(Busy, limit_ns, |ns| {
            let sim = powered(Module::ST7920, Wiring::Spi);
            sim.set_oscillator(oscillator);
            stream(&sim, COMMAND, &[byte]);
            wait(&sim, ns - FRAME_NS);
            stream(&sim, COMMAND, &[byte]);
            sim
        });
    }
}

#[test]
fn a_reset_does_not_shorten_the_wait_after_power_up() {
    let sim = Simulator::new(Module::ST7920, Wiring::Spi).unwrap();
    set(&sim, Line::Rst, false);
    wait(&sim, 10_000);
    set(&sim, Line::Rst, true);
    sim.assert_no_violations();
    send(&sim, COMMAND, &[0x0C; 8]);
    assert_eq!((sim.stats().commands, kinds(&sim)), (1, vec![Reset]));
}

#[test]
fn traffic_for_another_device_is_reported_and_draws_rubbish() {
    let sim = blank();
    set(&sim, Line::Cs, true);
    set(&sim, Line::Cs, false);
    set(&sim, Line::Scl, true);
    sim.assert_no_violations();
    send(&sim, DATA, &[0x80, 0x00]);
    assert_eq!((lit(&sim), kinds(&sim)), (vec![(0, 0)], vec![Hold]));
}

#[test]
fn a_sync_or_the_select_ends_a_frame_that_was_cut_at_any_bit() {
    for (bits, moves_select) in (0..24).flat_map(|bits| [(bits, false), (bits, true)]) {
        let sim = powered(Module::ST7920, Wiring::Spi);
        set(&sim, Line::Scl, false);
        for bit in 0..bits {
            set(&sim, Line::Si, 0xFA_A0_50 << bit & 0x80_00_00_u64 != 0);
            for level in [true, false] {
                wait(&sim, 500);
                set(&sim, Line::Scl, level);
            }
        }
        set(&sim, Line::Cs, !moves_select);
        set(&sim, Line::Cs, true);
        sim.set_spi_hz(100_000);
        send(&sim, COMMAND, &[0x0C]);
        assert!(sim.registers().display_on, "{bits}");
        // The ones of the next sync complete the padding.
        assert_eq!(sim.stats().data, u64::from(bits > 20 && !moves_select), "{bits}");
    }
}

#[test]
fn serial_times() {
    let clock = |module: Module, [select, setup, hold, high]: [u32; 4]| {
        let sim = powered(module, Wiring::Spi);
        [Line::Cs, Line::Scl, Line::Si].iter().for_each(|&line| set(&sim, line, false));
        let edges = [(Line::Cs, true, select - setup), (Line::Si, true, setup)];
        let later =
            [(Line::Scl, true, hold), (Line::Si, false, high - hold), (Line::Scl, false, 0)];
        for (line, level, ns) in edges.into_iter().chain(later) {
            set(&sim, line, level);
            wait(&sim, ns);
        }
        sim
    };
    let module = Module::ST7920;
    assert_limit(Setup, 60, |ns| clock(module, [ns, 40, 40, 200]));
    assert_limit(Setup, 40, |ns| clock(module, [60, ns, 40, 200]));
    assert_limit(Hold, 40, |ns| clock(module, [60, 40, ns, 200]));
    assert_limit(Pulse, 200, |ns| clock(module, [60, 40, 40, ns]));
    assert_limit(Pulse, 300, |ns| clock(module.with_supply_millivolts(3300), [60, 40, 40, ns]));
}

#[test]
fn the_parallel_bus_is_slower_at_three_volts() {
    for (supply_mv, limit_ns) in [(5000, 1200), (3300, 1800)] {
        assert_limit(Cycle, limit_ns, |ns| {
            let module = Module::ST7920.with_supply_millivolts(supply_mv);
            let bus = Parallel::new(module, Wiring::EightBit);
            bus.begin(COMMAND, true);
            wait(&bus.sim, 500);
            bus.strobe(true, false);
            wait(&bus.sim, ns - 500);
            bus.strobe(true, true);
            bus.sim
        });
    }
}

#[test]
fn it_recovers_from_noise_and_reads_back_after_a_dummy() {
    let mut bus = Parallel::new(Module::ST7920, Wiring::EightBit);
    for seed in 0..12 {
        bus.sim.scramble(seed);
        blank_with(|is_data, bytes| bus.send(is_data, bytes));
        bus.send(DATA, &[0x80, 0x01]);
        assert_eq!(lit(&bus.sim), [(0, 0), (15, 0)], "seed {seed}");
    }
    assert_eq!(bus.read(COMMAND), 1);
    bus.send(COMMAND, &[0x80, 0x80]);
    assert_eq!([bus.read(DATA), bus.read(DATA), bus.read(DATA)][1..], [0x80, 0x01]);
}
