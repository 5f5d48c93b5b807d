//! Breaks init, each setter, a flush and a recovery, on every module and bus. Each set-up is a test:
//! `cargo test --test faults backpack` runs some, and `-- --nocapture` shows how many faults they met.

#[path = "../common/mod.rs"]
mod common;
mod pairs;
mod scripts;
mod single;

use common::character_model::{CharacterModel, write};
use common::graphic_model::{GraphicModel, fill};
use common::{Call, Mode, Model, Setup, is_in_ram, other_modules, setups};
use newhaven_lcd::sim::Wiring;
use pairs::{Remedy, break_and_replug};
use scripts::{Script, character_scripts, graphic_scripts, is_i2c, recoveries};
use single::{Coverage, break_everywhere};

/// A set-up, and how thoroughly it is broken.
struct Sweep<M: Model> {
    setup: Setup<M>,
    coverage: Coverage,
    /// A set-up that differs from another only by its port or buffer recovers as that one does.
    breaks_recoveries: bool,
}

fn sweeps<M: Model>(
    setups: Vec<Setup<M>>,
    is_broken_everywhere: fn(&Setup<M>) -> bool,
    breaks_recoveries: bool,
) -> impl Iterator<Item = Sweep<M>> {
    setups.into_iter().map(move |setup| Sweep {
        coverage: if is_broken_everywhere(&setup) {
            Coverage::Everywhere
        } else {
            Coverage::Sampled
        },
        setup,
        breaks_recoveries,
    })
}

fn graphic_sweeps() -> impl Iterator<Item = Sweep<GraphicModel>> {
    let others = [
        setups::graphic_boards(),
        other_modules::graphic(),
        vec![other_modules::with_icons()],
        other_modules::three_chip(),
        other_modules::st7920(),
    ];
    sweeps(setups::graphic_modules(), |setup| setup.wiring == Wiring::Spi, true)
        .chain(sweeps(setups::graphic_ports(), |_| true, false))
        .chain(sweeps(setups::graphic_variants(), |_| false, false))
        .chain(sweeps(others.concat(), |_| false, true))
}

fn character_sweeps() -> impl Iterator<Item = Sweep<CharacterModel>> {
    let others = [setups::character_boards(), other_modules::character(), other_modules::clocked()];
    sweeps(setups::character_modules(), |setup| !setup.name.contains("polled"), true).chain(sweeps(
        others.concat(),
        |_| false,
        true,
    ))
}

impl<M: Model> Sweep<M> {
    /// Returns the number of faults survived. The first of `scripts` changes the picture.
    fn run(&self, scripts: &[Script<M::Op>], shown: &[M::Op], remedy: Remedy) -> u64 {
        let Self { setup, coverage, breaks_recoveries } = self;
        assert_eq!(scripts[0].call, Call::Flush);
        let mut survived = break_and_replug(setup, &scripts[0], remedy);
        assert!(survived > 0);
        let recoveries = if *breaks_recoveries { recoveries(setup, shown) } else { Vec::new() };
        for mode in [Mode::Blocking, Mode::Async] {
            for script in scripts {
                survived += break_everywhere(setup, script, mode, *coverage);
            }
            for script in &recoveries {
                survived += break_everywhere(setup, script, mode, Coverage::Sampled);
            }
        }
        survived
    }
}

fn every_fault_is_survived(name: &str) {
    let survived = if let Some(sweep) = graphic_sweeps().find(|sweep| sweep.setup.name == name) {
        let remedy = if is_i2c(sweep.setup.wiring) { Remedy::Flush } else { Remedy::Init };
        sweep.run(&graphic_scripts(&sweep.setup), &[fill(0, 0, 3, 9)], remedy)
    } else {
        let sweep = character_sweeps().find(|sweep| sweep.setup.name == name).expect(name);
        sweep.run(&character_scripts(&sweep.setup), &[write("Ab\\°")], Remedy::Flush)
    };
    println!("{name}: {survived} faults survived");
    assert!(survived > 300);
}

/// Only a macro can make a test of each line.
macro_rules! tests {
    ($($test:ident: $name:literal,)*) => {
        const TESTED: &[&str] = &[$($name),*];
        $(
            #[test]
            fn $test() {
                every_fault_is_survived($name);
            }
        )*
    };
}

tests! {
    c12864lz_on_spi: "C12864LZ on SPI",
    c12864lz_on_6800: "C12864LZ on 6800",
    c12864lz_on_8080: "C12864LZ on 8080",
    c12864wo_on_spi: "C12864WO on SPI",
    c12864wo_on_6800: "C12864WO on 6800",
    c12864wo_on_8080: "C12864WO on 8080",
    c12832a1z: "C12832A1Z",
    nhd12864az: "NHD12864AZ",
    c12864lz_on_a_6800_port: "C12864LZ on a 6800 port",
    c12864lz_on_an_8080_port: "C12864LZ on an 8080 port",
    c12864wo_on_a_6800_port: "C12864WO on a 6800 port",
    c12864wo_on_an_8080_port: "C12864WO on an 8080 port",
    nhd12864az_on_a_port: "NHD12864AZ on a port",
    display_interface: "display-interface",
    dear_transfers: "dear transfers",
    outputbus: "OutputBus",
    shadow_c12864lz: "shadow C12864LZ",
    shadow_c12832a1z: "shadow C12832A1Z",
    shadow_nhd12864az_polled: "shadow NHD12864AZ, polled",
    strip_c12864wo: "strip C12864WO",
    strip_c12832a1z: "strip C12832A1Z",
    strip_nhd12864az: "strip NHD12864AZ",
    c12864lz_with_an_rc_reset_and_a_fifo: "C12864LZ with an RC reset and a FIFO",
    c12864wo_with_a_fifo: "C12864WO with a FIFO",
    c12864wo_on_6800_with_an_rc_reset: "C12864WO on 6800 with an RC reset",
    nhd12864az_with_an_rc_reset: "NHD12864AZ with an RC reset",
    a_backlight_pin_that_reads_low: "a backlight pin that reads low",
    hc595_with_a_fifo: "74HC595 with a FIFO",
    uc1701_on_spi: "UC1701 on SPI",
    uc1701_on_an_8080_port: "UC1701 on an 8080 port",
    st7567s: "ST7567S",
    cfag12864u3: "CFAG12864U3",
    ks0108_192x64_with_three_selects: "192x64 with three selects",
    ks0108_192x64_with_coded_selects: "192x64 with coded selects",
    strip_ks0108_192x64: "strip 192x64",
    st7920_on_spi: "ST7920 on SPI",
    shadow_st7920_on_8_bits: "shadow ST7920 on 8 bits",
    strip_st7920: "strip ST7920",
    mcp23008: "MCP23008",
    hc595: "74HC595",
    lcd4004_on_4_bits: "40x4 on 4 bits",
    lcd4004_polled: "40x4, polled",
    lcd4004_on_a_backpack: "40x4 on a backpack",
    lcd4004_at_100_khz: "40x4 at 100 kHz",
    st7032: "ST7032",
    us2066_20x4_on_i2c: "US2066 20x4 on I2C",
    us2066_16x2_on_spi: "US2066 16x2 on SPI",
    us2066_at_100_khz: "US2066 at 100 kHz",
    us2066_with_a_fifo: "US2066 with a FIFO",
    aip31068: "AiP31068",
    st7032i: "ST7032i",
    st7036: "ST7036",
    pcf8574_at_100_khz: "PCF8574 at 100 kHz",
    mcp23008_at_400_khz: "MCP23008 at 400 kHz",
    st7036i_at_200_khz: "ST7036i at 200 kHz",
    nhd0108cz_on_4_bits: "NHD0108CZ on 4 bits",
    nhd0108cz_on_8_bits: "NHD0108CZ on 8 bits",
    nhd0108cz_on_a_backpack: "NHD0108CZ on a backpack",
    nhd0108cz_polled: "NHD0108CZ, polled",
}

#[test]
fn each_setup_has_a_test() {
    let graphic = graphic_sweeps().map(|sweep| sweep.setup.name);
    for name in graphic.chain(character_sweeps().map(|sweep| sweep.setup.name)) {
        assert!(TESTED.contains(&name), "add {name:?} to the list in this file");
    }
}

#[test]
fn the_dma_check_tells_constants_from_ram() {
    let (on_the_stack, on_the_heap) = (std::hint::black_box([1, 2]), vec![1, 2]);
    assert!(!is_in_ram(&[1, 2]) && is_in_ram(&on_the_stack) && is_in_ram(&on_the_heap));
}
