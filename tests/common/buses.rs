//! The crate's buses on the simulator's pins.

use newhaven_lcd::bus::*;
use newhaven_lcd::sim::{self, Delay, Line, Module, Pin, Simulator, Wiring};

pub type SpiBus = Spi<sim::SpiDevice, Pin>;

pub fn simulator(module: Module, wiring: Wiring) -> Simulator {
    Simulator::new(module, wiring).unwrap()
}

pub fn spi(sim: &Simulator) -> SpiBus {
    Spi::new(sim.spi_device(), sim.pin(Line::Rs))
}

pub fn m6800<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, Pins6800<Pin, Pin, Pin, Pin>, Delay> {
    let [a0, e, rw, cs] = [Line::Rs, Line::E, Line::Rw, Line::Cs].map(|line| sim.pin(line));
    Parallel::new(data, Pins6800 { a0, e, rw, cs }, sim.delay())
}

pub fn i8080<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, Pins8080<Pin, Pin, Pin, Pin>, Delay> {
    let [a0, wr, rd, cs] = [Line::Rs, Line::Wr, Line::Rd, Line::Cs].map(|line| sim.pin(line));
    Parallel::new(data, Pins8080 { a0, wr, rd, cs }, sim.delay())
}

pub fn two_chip<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, TwoChipPins<Pin, Pin, Pin, Pin, Pin>, Delay> {
    let [rs, e, rw, cs1, cs2] =
        [Line::Rs, Line::E, Line::Rw, Line::Cs1, Line::Cs2].map(|line| sim.pin(line));
    Parallel::new(data, TwoChipPins { rs, e, rw, cs1, cs2 }, sim.delay())
}

pub fn character<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, CharacterPins<Pin, Pin, Pin>, Delay> {
    let [rs, e, rw] = [Line::Rs, Line::E, Line::Rw].map(|line| sim.pin(line));
    Parallel::new(data, CharacterPins { rs, e, rw }, sim.delay())
}

pub fn backpack(sim: &Simulator) -> Backpack<sim::I2c, Delay> {
    Backpack::new(sim.i2c(), 0x27, sim.delay())
}

pub fn two_strobes<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, TwoStrobePins<Pin, Pin, Pin, Pin>, Delay> {
    let [rs, e1, e2, rw] = [Line::Rs, Line::E, Line::E2, Line::Rw].map(|line| sim.pin(line));
    Parallel::new(data, TwoStrobePins { rs, e1, e2, rw }, sim.delay())
}

pub fn i2c(sim: &Simulator, address: u8) -> I2cBus<sim::I2c, Delay> {
    I2cBus::new(sim.i2c(), address, sim.delay())
}

pub fn character_spi(sim: &Simulator) -> CharacterSpi<sim::SpiDevice, Pin, Delay> {
    sim.set_spi_hz(1_000_000);
    CharacterSpi::new(sim.spi_device(), sim.pin(Line::Rs), sim.delay())
}

pub fn three_chips<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, ThreeChipPins<Pin, Pin, Pin, Pin, Pin, Pin>, Delay> {
    let [rs, e, rw] = [Line::Rs, Line::E, Line::Rw].map(|line| sim.pin(line));
    let [cs1, cs2, cs3] = [Line::Cs1, Line::Cs2, Line::Cs3].map(|line| sim.pin(line));
    Parallel::new(data, ThreeChipPins { rs, e, rw, cs1, cs2, cs3 }, sim.delay())
}

pub fn coded_chips<D: DataPort>(
    sim: &Simulator,
    data: D,
) -> Parallel<D, CodedChipPins<Pin, Pin, Pin, Pin, Pin>, Delay> {
    let [rs, e, rw, middle, right] =
        [Line::Rs, Line::E, Line::Rw, Line::Cs1, Line::Cs2].map(|line| sim.pin(line));
    Parallel::new(data, CodedChipPins { rs, e, rw, middle, right }, sim.delay())
}

pub fn st7920_spi(sim: &Simulator) -> St7920Serial<sim::SpiBus, Pin, Delay> {
    St7920Serial::new(sim.spi_bus(), sim.pin(Line::Cs), sim.delay())
}

pub fn st7920_pins(sim: &Simulator) -> St7920Serial<SerialPins<Pin, Pin>, Pin, Delay> {
    let pins = SerialPins { scl: sim.pin(Line::Scl), si: sim.pin(Line::Si) };
    St7920Serial::new(pins, sim.pin(Line::Cs), sim.delay())
}
