//! The MCP23008 and the 74HC595 in front of a character controller.

use embedded_hal::i2c::I2c;
use embedded_hal::spi::{SpiBus, SpiDevice};
use newhaven_lcd::sim::ViolationKind::{Address, Contention, Cycle, Floating};
use newhaven_lcd::sim::{BackpackMap, Fault, Line, Module, Simulator, When, Wiring};

use crate::rig::{MS, kinds, powered, set, wait};
use crate::timing::assert_limit;

const MODULE: Module = Module::NHD0108CZ;
const GPIO: u8 = 0x09;
/// The WIDE.HK board, which has R/W.
const WIDE: BackpackMap = BackpackMap {
    address: 0x21,
    rs: 4,
    rw: Some(5),
    e: 7,
    backlight: 6,
    backlight_active_low: false,
    data: [0, 1, 2, 3],
};

/// Shows "A" from any state, given a way to send the three port values of RS and a nibble.
fn show_a(sim: &Simulator, mut strobe: impl FnMut(u8, u8)) {
    let commands = [3, 3, 3, 2, 2, 0, 0, 1, 0, 6, 0, 0xC].map(|nibble| (0, nibble));
    for (rs, nibble) in commands.into_iter().chain([(1, 4), (1, 1)]) {
        strobe(rs, nibble);
        wait(sim, 5 * MS);
    }
    assert_eq!((sim.text().as_str(), sim.backlight()), ("A       ", true));
}

fn set_up_mcp23008(sim: &Simulator, address: u8) {
    for write in [[0x05, 0x20], [GPIO, 0x00], [0x00, 0x00]] {
        sim.i2c().write(address, &write).unwrap();
    }
}

fn show_a_on_mcp23008(sim: &Simulator) {
    set_up_mcp23008(sim, 0x20);
    show_a(sim, |rs, nibble| {
        let port = 0x80 | nibble << 3 | rs << 1;
        sim.i2c().write(0x20, &[GPIO, port, port | 4, port]).unwrap();
    });
}

fn show_a_on_shift_register(sim: &Simulator) {
    let mut spi = sim.spi_device();
    show_a(sim, |rs, nibble| {
        let port = 0x80 | nibble.reverse_bits() >> 1 | rs << 1;
        [port, port | 4, port].iter().for_each(|&port| spi.write(&[port]).unwrap());
    });
}

fn registers(sim: &Simulator) -> [u8; 9] {
    let mut registers = [0; 9];
    sim.i2c().write_read(0x20, &[0x00], &mut registers).unwrap();
    registers
}

#[test]
fn both_show_text_when_cold_or_scrambled() {
    type Show = fn(&Simulator);
    let boards: [(Wiring, Show); 2] =
        [(Wiring::Mcp23008, show_a_on_mcp23008), (Wiring::ShiftRegister, show_a_on_shift_register)];
    for (wiring, show_a) in boards {
        // Without a recording, whole bytes take a short cut.
        for sim in [powered(MODULE, wiring), Simulator::new(MODULE, wiring).unwrap()] {
            wait(&sim, 40 * MS);
            show_a(&sim);
            sim.restart_mcu();
            assert!(sim.backlight(), "an expander keeps its outputs");
            sim.unplug();
            sim.plug_in();
            wait(&sim, 40 * MS);
            show_a(&sim);
            sim.assert_no_violations();
            let lit_after_noise = (0..20).filter(|&seed| {
                sim.scramble(seed);
                let is_lit = sim.backlight();
                show_a(&sim);
                is_lit
            });
            assert!((1..20).contains(&lit_after_noise.count()));
        }
    }
}

#[test]
fn an_mcp23008_starts_with_inputs_and_an_advancing_address() {
    let sim = powered(MODULE, Wiring::Mcp23008);
    assert_eq!((registers(&sim), sim.backlight()), ([0xFF, 0, 0, 0, 0, 0, 0, 0, 0], false));
    sim.i2c().write(0x20, &[GPIO, 0x80]).unwrap();
    assert!(!sim.backlight(), "the pin is still an input");
    // A stream of port values runs on through OLAT into IODIR and IPOL.
    sim.i2c().write(0x20, &[GPIO, 0x00, 0x80, 0x7F, 0x55]).unwrap();
    assert_eq!((&registers(&sim)[..2], sim.backlight()), (&[0x7F, 0x55][..], true));

    sim.i2c().write(0x20, &[0x05, 0x20]).unwrap();
    sim.i2c().write(0x20, &[GPIO, 0x00, 0x80, 0x00]).unwrap();
    assert_eq!((registers(&sim), sim.stats().backlight_changes), ([0x7F; 9], 4));
    sim.assert_no_violations();
    sim.unplug();
    assert_eq!(sim.i2c().write(0x20, &[]), Err(Fault::NoAcknowledge));
    sim.plug_in();
    assert_eq!(registers(&sim)[..2], [0xFF, 0x00]);
}

#[test]
fn an_mcp23008_has_limits() {
    let sim = powered(MODULE, Wiring::Mcp23008);
    sim.i2c().write(0x20, &[0x0B, 0x00]).unwrap();
    assert_eq!(kinds(&sim), [Address]);
    for write in [[0x00, 0xFB], [GPIO, 0x04], [GPIO, 0x00]] {
        sim.i2c().write(0x20, &write).unwrap();
    }
    assert_eq!(kinds(&sim), [Floating], "only E is an output");

    for (supply_mv, limit_ns) in [(3300, 2500), (5000, 589)] {
        assert_limit(Cycle, limit_ns, |ns| {
            let sim = powered(MODULE.with_supply_millivolts(supply_mv), Wiring::Mcp23008);
            sim.set_i2c_hz(1_000_000_000_u32.div_ceil(ns));
            sim.i2c().write(0x20, &[]).unwrap();
            sim
        });
    }
}

#[test]
fn another_mcp23008_board_reads_once_its_data_pins_are_inputs() {
    let sim = powered(MODULE, Wiring::Mcp23008);
    sim.set_backpack(WIDE);
    set_up_mcp23008(&sim, 0x21);
    show_a(&sim, |rs, nibble| {
        let port = 0x40 | rs << 4 | nibble;
        sim.i2c().write(0x21, &[GPIO, port, port | 0x80, port]).unwrap();
    });
    sim.i2c().write(0x21, &[0x00, 0x0F]).unwrap();
    for expected in [0xE0, 0xE1] {
        let mut port = [0];
        sim.i2c().write_read(0x21, &[GPIO, 0x60, 0xE0], &mut port).unwrap();
        assert_eq!(port, [expected]);
    }
    assert_eq!(kinds(&sim), []);
    sim.i2c().write(0x21, &[0x00, 0x00]).unwrap();
    assert_eq!(kinds(&sim), [Contention]);
}

#[test]
fn a_shift_register_shows_its_last_byte_as_the_select_rises() {
    let sim = powered(MODULE, Wiring::ShiftRegister);
    let mut spi = sim.spi_device();
    spi.write(&[0x80, 0x00]).unwrap();
    let changes = sim.stats().backlight_changes;
    sim.spi_bus().write(&[0x82]).unwrap();
    set(&sim, Line::Cs, false);
    assert!(!sim.backlight() && !sim.level(Line::Rs));
    set(&sim, Line::Cs, true);
    assert!(sim.backlight() && sim.level(Line::Rs), "it shifts whatever the select does");

    sim.fail_operation(0, When::Partway);
    assert_eq!(spi.write(&[0x00, 0x80]), Err(Fault::Injected));
    assert_eq!((sim.backlight(), sim.stats().backlight_changes), (false, changes + 2));
    assert_eq!(sim.i2c().write(0x20, &[]), Err(Fault::NoAcknowledge));
    sim.assert_no_violations();
}

#[test]
fn a_shift_register_powers_up_at_random_and_takes_another_map() {
    let sim = powered(MODULE, Wiring::ShiftRegister);
    let lit_at_power_on = (0..20).filter(|_| {
        wait(&sim, 1);
        sim.unplug();
        sim.plug_in();
        sim.backlight()
    });
    assert!((1..20).contains(&lit_at_power_on.count()));

    sim.set_backpack(WIDE);
    wait(&sim, 40 * MS);
    let mut spi = sim.spi_device();
    show_a(&sim, |rs, nibble| {
        let port = 0x40 | rs << 4 | nibble;
        [port, port | 0x80, port].iter().for_each(|&port| spi.write(&[port]).unwrap());
    });
    sim.assert_no_violations();
}

#[test]
fn a_backpack_answers_at_its_module_s_address() {
    for (wiring, usual) in [(Wiring::Backpack, 0x27), (Wiring::Mcp23008, 0x20)] {
        let mut i2c = Simulator::new(MODULE.with_i2c_address(0x24), wiring).unwrap().i2c();
        assert!(i2c.write(0x24, &[]).is_ok() && i2c.write(usual, &[]).is_err());
    }
}
