//! The character controllers with a serial bus of their own.

use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use newhaven_lcd::panel::{C0216CiZ, DOGM162};
use newhaven_lcd::sim::ViolationKind::{
    Busy, Cycle, Hold, Overvoltage, Pulse, Reset, UndefinedCommand,
};
use newhaven_lcd::sim::{Controller, Line, Module, Oscillator, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, MS, kinds, powered, set, wait};
use crate::timing::assert_limit;

const AIP31068: Bus = Bus(Module::new(Controller::Aip31068), Some(0x3E));
const ST7032: Bus = Bus(Module::new(Controller::St7032), Some(0x3E));
const ST7036: Bus = Bus(Module::new(Controller::St7036), Some(0x3C));
const ST7036_SPI: Bus = Bus(Module::new(Controller::St7036), None);
const C0216CZ: Bus = Bus(Module::C0216CZ, None);
/// Table 1, bias, contrast, power and follower, for 3.3 V.
const POWER_UP: [u8; 5] = [0x39, 0x14, 0x78, 0x55, 0x6D];
const DISPLAY_ON: [u8; 4] = [0x38, 0x0C, 0x01, 0x06];

/// A module, with its I2C address or on SPI.
#[derive(Clone, Copy)]
struct Bus(Module, Option<u8>);

impl Bus {
    fn powered(self) -> Simulator {
        powered(self.0, if self.1.is_some() { Wiring::I2c } else { Wiring::Spi })
    }

    fn at_five_volts(self) -> Self {
        Self(self.0.with_supply_millivolts(5000), self.1)
    }

    fn stream(self, sim: &Simulator, is_data: bool, bytes: &[u8]) {
        if let Some(address) = self.1 {
            sim.i2c().write(address, &[&[u8::from(is_data) << 6], bytes].concat()).unwrap();
        } else {
            set(sim, Line::Rs, is_data);
            sim.spi_device().write(bytes).unwrap();
        }
    }

    fn send(self, sim: &Simulator, is_data: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.stream(sim, is_data, &[byte]);
            wait(sim, 3 * MS);
        }
    }

    fn init(self, sim: &Simulator) {
        if self.0 != AIP31068.0 {
            self.send(sim, COMMAND, &POWER_UP);
            wait(sim, 200 * MS);
        }
        self.send(sim, COMMAND, &DISPLAY_ON);
    }

    /// Writes a byte twice, with the second latched `ns` after the first.
    fn send_twice(self, sim: &Simulator, is_data: bool, byte: u8, ns: u32) {
        self.send_at(sim, is_data, byte, sim.now_ns() + u64::from(MS));
        self.send_at(sim, is_data, byte, sim.writes().last().unwrap().time_ns + u64::from(ns));
    }

    fn send_at(self, sim: &Simulator, is_data: bool, byte: u8, latched_ns: u64) {
        sim.set_i2c_hz(200_000);
        sim.set_spi_hz(1_000_000);
        // The start and three bytes, or seven and a half clocks.
        let lead_ns = if self.1.is_some() { 28 * 5000 } else { 7500 };
        wait(sim, (latched_ns - lead_ns - sim.now_ns()) as u32);
        self.stream(sim, is_data, &[byte]);
    }
}

#[test]
fn each_shows_text_when_cold_or_scrambled() {
    for bus in [AIP31068, ST7032, ST7036, ST7036_SPI, C0216CZ] {
        let sim = bus.powered();
        bus.init(&sim);
        let initialised = sim.registers();
        for seed in 0..30 {
            bus.send(&sim, DATA, b"a");
            bus.send(&sim, COMMAND, &[0xC1]);
            bus.send(&sim, DATA, b"b");
            assert_eq!(sim.text(), format!("{:16}\n{:16}", "a", " b"));
            assert!(sim.is_driven_as_rated() && sim.registers() == initialised);
            sim.scramble(seed);
            assert_ne!(sim.registers(), initialised);
            sim.restart_mcu();
            bus.init(&sim);
        }
        sim.assert_no_violations();
    }
}

#[test]
fn noise_reaches_the_tables_and_the_supply() {
    let sim = ST7036.powered();
    let mut states = Vec::from_iter((0..200).map(|seed| {
        sim.scramble(seed);
        (sim.registers().instruction_table, sim.registers().power)
    }));
    states.sort_unstable();
    states.dedup();
    assert_eq!(states.len(), 3 * 4);
}

#[test]
fn bytes_stay_whole_whatever_the_function_set_says() {
    for (bus, eight_bit) in [(AIP31068, true), (ST7032, false)] {
        let sim = bus.powered();
        bus.send(&sim, COMMAND, &[0x28, 0x0F]);
        assert_eq!((sim.registers().blink, sim.registers().eight_bit), (true, eight_bit));
    }
}

#[test]
fn nothing_shows_without_the_power_circuits() {
    for (bus, power, is_shown) in [
        (ST7032, &[][..], false),
        (ST7032, &[0x38, 0x55, 0x6D], false),
        (ST7032, &[0x39, 0x55], false),
        (ST7032, &[0x39, 0x51, 0x6D], false),
        (ST7032, &[0x39, 0x55, 0x6D], true),
        (ST7036.at_five_volts(), &[0x39, 0x51, 0x6A], true),
    ] {
        let sim = bus.powered();
        bus.send(&sim, COMMAND, power);
        wait(&sim, 200 * MS);
        bus.send(&sim, COMMAND, &DISPLAY_ON);
        bus.send(&sim, DATA, b"a");
        assert_eq!((sim.text().starts_with('a'), sim.is_driven_as_rated()), (is_shown, is_shown));
        assert_eq!(sim.glass().to_ascii().contains('#'), is_shown);
    }
}

#[test]
fn the_voltage_follows_the_supply() {
    for (supply_mv, commands, millivolts) in [
        (3300, [0x14, 0x5D, 0x6D, 0x78], 4950),
        (3000, [0x14, 0x5E, 0x6D, 0x78], 5700),
        (3300, [0x14, 0x55, 0x6E, 0x72], 5346),
        (5000, [0x1C, 0x52, 0x69, 0x74], 4500),
        (3300, [0x14, 0x57, 0x6F, 0x7F], 6600),
        (3300, [0x14, 0x53, 0x6F, 0x7F], 3300),
    ] {
        let bus =
            Bus(ST7032.0.with_supply_millivolts(supply_mv).with_voltage(4000, 6000), ST7032.1);
        let sim = bus.powered();
        bus.send(&sim, COMMAND, &[0x39]);
        bus.send(&sim, COMMAND, &commands);
        assert_eq!(sim.registers().millivolts(), millivolts);
        assert_eq!(sim.is_driven_as_rated(), (4000..6000).contains(&millivolts));
        assert_eq!(kinds(&sim) == [Overvoltage], millivolts > 6000);
    }
}

#[test]
fn table_1_replaces_the_shifts_and_the_glyph_address() {
    let sim = ST7032.powered();
    let cold = sim.registers();
    assert_eq!((cold.contrast, cold.ratio, cold.power, cold.frequency), (32, 2, 0, 4));
    let glyph = sim.glyph(0);
    ST7032.send(&sim, COMMAND, &[0x39, 0x1B, 0x5E, 0x75, 0x40]);
    ST7032.send(&sim, DATA, &[!glyph[0]; 17]);
    let set = sim.registers();
    assert_eq!(
        (set.quarter_bias, set.frequency, set.icons_on, set.contrast),
        (true, 3, true, 0x25)
    );
    assert_eq!((set.shift, sim.glyph(0)), (0, glyph));

    ST7032.send(&sim, COMMAND, &[0x38, 0x1B, 0x40]);
    ST7032.send(&sim, DATA, &[0x15; 8]);
    assert_eq!((sim.registers().shift, sim.glyph(0)), (1, [0x15; 8]));
    sim.assert_no_violations();
}

#[test]
fn the_st7036_has_other_tables() {
    for (commands, on_st7032, on_st7036) in [
        ([0x39, 0x1D], true, true),
        ([0x39, 0x10], true, false),
        ([0x3A, 0x18], true, true),
        ([0x3A, 0x40], true, false),
        ([0x3B, 0x0C], true, false),
    ] {
        for (bus, is_defined) in [(ST7032, on_st7032), (ST7036, on_st7036)] {
            let sim = bus.powered();
            bus.send(&sim, COMMAND, &commands);
            assert_eq!(kinds(&sim) != [UndefinedCommand], is_defined, "{commands:02X?}");
        }
    }
    for commands in [&[0x39, 0x15][..], &[0x3C]] {
        let sim = ST7036.powered();
        ST7036.init(&sim);
        ST7036.send(&sim, COMMAND, commands);
        assert!(!sim.is_driven_as_rated(), "three lines, or double height");
    }
}

#[test]
fn the_supply_and_the_follower_need_time() {
    for (bus, limit_ms) in [(AIP31068, 15), (ST7032, 40), (ST7036_SPI, 40)] {
        assert_limit(Reset, limit_ms * MS, |ns| {
            let sim = bus.powered();
            sim.unplug();
            sim.plug_in();
            bus.send_at(&sim, COMMAND, 0x38, sim.now_ns() + u64::from(ns));
            sim
        });
    }
    for bus in [ST7032, ST7036_SPI] {
        assert_limit(Reset, 200 * MS, |ns| {
            let sim = bus.powered();
            bus.send(&sim, COMMAND, &POWER_UP);
            let started_ns = sim.writes().last().unwrap().time_ns;
            bus.send(&sim, COMMAND, &POWER_UP);
            bus.send_at(&sim, COMMAND, 0x0C, started_ns + u64::from(ns));
            sim
        });
    }
}

#[test]
fn execution_time() {
    for (bus, oscillator, is_data, byte, limit_ns) in [
        (ST7036_SPI, Oscillator::Slowest, DATA, 0x01, 28_555),
        (ST7036_SPI, Oscillator::Typical, COMMAND, 0x80, 26_300),
        (ST7032, Oscillator::Typical, COMMAND, 0x01, 1_080_000),
        (ST7032, Oscillator::Slowest, COMMAND, 0x01, 1_172_572),
        (AIP31068, Oscillator::Typical, COMMAND, 0x02, 1_530_000),
        (AIP31068, Oscillator::Slowest, COMMAND, 0x01, 2_174_211),
        (AIP31068, Oscillator::SlowClone, COMMAND, 0x80, 3 * 55_422),
    ] {
        assert_limit(Busy, limit_ns, |ns| {
            let sim = bus.powered();
            sim.set_oscillator(oscillator);
            bus.send_twice(&sim, is_data, byte, ns);
            sim
        });
    }
}

#[test]
fn a_stream_at_400_khz_outruns_them_but_single_bytes_do_not() {
    for bus in [AIP31068, ST7032, ST7036.at_five_volts()] {
        for (hz, length, is_lost) in [(100_000, 4, false), (400_000, 1, false), (400_000, 4, true)]
        {
            let sim = bus.powered();
            sim.set_i2c_hz(hz);
            b"abcd".chunks(length).for_each(|bytes| bus.stream(&sim, DATA, bytes));
            assert_eq!((sim.stats().data < 4, kinds(&sim) == [Busy]), (is_lost, is_lost));
        }
    }
}

#[test]
fn clock_limits() {
    for (bus, limit_ns) in
        [(AIP31068, 2500), (ST7032, 2500), (ST7036, 5000), (ST7036.at_five_volts(), 2500)]
    {
        assert_limit(Cycle, limit_ns, |ns| {
            let sim = bus.powered();
            sim.set_i2c_hz(1_000_000_000_u32.div_ceil(ns));
            bus.send(&sim, COMMAND, &[0x38]);
            sim
        });
    }
}

/// Clocks a command in by hand, and leaves the clock high after its last edge.
fn clock_in(bus: Bus, low_ns: u32, high_ns: u32) -> Simulator {
    let sim = bus.powered();
    [Line::Rs, Line::Scl, Line::Cs].iter().for_each(|&line| set(&sim, line, false));
    for bit in (0..8).rev() {
        wait(&sim, high_ns);
        set(&sim, Line::Scl, false);
        set(&sim, Line::Si, 0x38 >> bit & 1 != 0);
        wait(&sim, low_ns);
        set(&sim, Line::Scl, true);
    }
    sim
}

#[test]
fn spi_needs_a_long_low_phase_and_long_holds() {
    for (bus, low_ns, rs_ns, cs_ns) in [
        (ST7036_SPI, 160, 250, 350),
        (C0216CZ, 160, 250, 350),
        (ST7036_SPI.at_five_volts(), 120, 150, 200),
    ] {
        assert_limit(Pulse, low_ns, |ns| clock_in(bus, ns, 500));
        for (line, limit_ns) in [(Line::Rs, rs_ns), (Line::Cs, cs_ns)] {
            assert_limit(Hold, limit_ns, |ns| {
                let sim = clock_in(bus, 500, 500);
                wait(&sim, ns);
                set(&sim, line, true);
                sim
            });
        }
    }
    assert_limit(Cycle, 200, |ns| clock_in(ST7036_SPI, 160, ns - 160));
}

#[test]
fn an_spi_controller_suits_an_st7036_at_1_mhz_but_not_at_5() {
    for (hz, broken) in [(1_000_000, &[][..]), (3_000_000, &[Hold]), (5_000_000, &[Pulse, Hold])] {
        let sim = ST7036_SPI.powered();
        sim.set_spi_hz(hz);
        ST7036_SPI.send(&sim, COMMAND, &[0x38]);
        assert_eq!((kinds(&sim).as_slice(), sim.stats().commands), (broken, 1));
    }
}

#[test]
fn a_dogm162_has_rom_characters_where_others_repeat_the_glyphs() {
    for (bus, shown) in [
        (Bus(Module::character::<DOGM162>(), None), "\u{7}←©"),
        (Bus(Module::character::<C0216CiZ>(), ST7032.1), "\u{7}\u{0}\u{7}"),
    ] {
        let sim = bus.powered();
        bus.init(&sim);
        bus.send(&sim, DATA, &[0x07, 0x08, 0x0F]);
        assert!(sim.text().starts_with(shown), "{:?}", sim.text());
        assert_eq!(sim.snapshot().contains('←'), shown.contains('←'));
    }
}

#[test]
fn a_c0216cz_has_a_reset_line() {
    assert_limit(Reset, 100_000, |ns| {
        let sim = C0216CZ.powered();
        let cold = sim.registers();
        C0216CZ.init(&sim);
        set(&sim, Line::Rst, false);
        wait(&sim, ns);
        set(&sim, Line::Rst, true);
        assert_eq!(sim.registers(), cold);
        sim
    });
}
