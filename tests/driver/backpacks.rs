//! Code over any backpack, and the backpack of a 40x4.

use std::fmt::Write;

use embedded_hal::{delay::DelayNs, i2c::I2c};
use newhaven_lcd::bus::{Backlight, Backpack, BackpackPins, Bus, I2cExpander, PinMap};
use newhaven_lcd::panel::{Cells, CharacterPanel};
use newhaven_lcd::sim::{BackpackMap, Module, Simulator, Wiring};
use newhaven_lcd::{CharacterLcd, Lcd4004};

use crate::common::buses::{backpack, simulator};

/// Knows neither the panel nor the bus.
fn mark_the_last_cell_in_the_dark<P: CharacterPanel, const N: usize>(
    sim: &Simulator,
    bus: impl Bus + Backlight,
) {
    let mut lcd = CharacterLcd::<P, _, N>::new(bus);
    lcd.init().unwrap();
    assert!(sim.backlight());
    lcd.set_position(P::SPEC.columns() - 1, P::SPEC.rows() - 1).unwrap();
    lcd.write_raw(b"!");
    lcd.set_backlight(false);
    lcd.flush().unwrap();
    assert!(sim.text().ends_with(" !") && !sim.backlight());
    sim.assert_no_violations();
}

fn clocked<I: I2c, D: DelayNs, C: I2cExpander>(bus: Backpack<I, D, C>) -> impl Bus + Backlight {
    bus.with_clock_hz(100_000)
}

#[test]
fn one_function_serves_every_backpack_and_size() {
    type Small = Cells<16, 2>;
    let small = |wiring| simulator(Module::character::<Small>(), wiring);
    let sim = small(Wiring::Backpack);
    mark_the_last_cell_in_the_dark::<Small, 1>(&sim, &mut clocked(backpack(&sim)));
    let sim = small(Wiring::Mcp23008);
    let bus = clocked(Backpack::mcp23008(sim.i2c(), 0x20, sim.delay()));
    mark_the_last_cell_in_the_dark::<Small, 1>(&sim, bus);
    let sim = small(Wiring::ShiftRegister);
    mark_the_last_cell_in_the_dark::<Small, 1>(
        &sim,
        Backpack::hc595(sim.spi_device(), sim.delay()),
    );
    let sim = simulator(Module::character::<Cells<40, 4>>(), Wiring::TwoStrobeBackpack);
    let bus = clocked(Backpack::two_strobes(sim.i2c(), 0x27, sim.delay()));
    mark_the_last_cell_in_the_dark::<Cells<40, 4>, 2>(&sim, bus);
}

#[test]
fn both_strobes_of_a_40x4_can_be_on_other_pins() {
    let sim = simulator(Module::character::<Cells<40, 4>>(), Wiring::TwoStrobeBackpack);
    sim.set_backpack(BackpackMap { e: 1, rw: Some(2), ..BackpackMap::default() });
    let pins = BackpackPins { rs: 0, e: 1, rw: 2, backlight: 3, data: [4, 5, 6, 7] };
    let bus = Backpack::two_strobes(sim.i2c(), 0x27, sim.delay());
    let mut lcd = Lcd4004::new(bus.with_pin_map(PinMap::new(pins).unwrap()));
    write!(lcd, "one\ntwo\nthree\nfour").unwrap();
    lcd.init().unwrap();
    assert!(sim.text().split_whitespace().eq(["one", "two", "three", "four"]));
    sim.assert_no_violations();
}
