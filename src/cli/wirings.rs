//! Each way to wire a preset's driver to the simulator. The buses are write-only.

use std::boxed::Box;
use std::vec::Vec;

use super::drivers::Driver;
use crate::bus::{
    Backpack, Bus, CharacterPins, CharacterSpi, I2cBus, Parallel, Pins6800, Pins8080, Spi,
    St7920Serial, ThreeChipPins, TwoChipPins, TwoStrobePins, Us2066Serial,
};
use crate::sim::Line::{Cs, Cs1, Cs2, Cs3, E, E2, Rs, Wr};
use crate::sim::{self, Module, Simulator, Wiring};
use crate::spec::CharacterPanel;
use crate::spec::graphic::GraphicPanel;
use crate::spec::preset::{Listed, PresetList};
use crate::{CharacterLcd, GraphicLcd, Tied};

type Connect = Box<dyn Fn(&Simulator) -> Box<dyn Driver> + Send + Sync>;

pub struct Panel {
    pub name: &'static str,
    pub module: Module,
    pub is_graphic: bool,
    /// There is at least one, and the usual one is first.
    wirings: Vec<(Wiring, Connect)>,
}

impl Panel {
    pub fn buses(&self) -> impl Iterator<Item = Wiring> {
        self.wirings.iter().map(|(wiring, _)| *wiring)
    }

    pub fn usual_bus(&self) -> Wiring {
        self.wirings[0].0
    }

    /// `None` if the panel lacks that bus.
    pub fn connect(&self, bus: Wiring, sim: &Simulator) -> Option<Box<dyn Driver>> {
        self.wirings.iter().find(|(wiring, _)| *wiring == bus).map(|(_, connect)| connect(sim))
    }
}

#[derive(Default)]
pub struct Panels(pub Vec<Panel>);

impl Panels {
    /// A panel's wirings come one after another.
    fn add(&mut self, listed: Listed, module: Module, is_graphic: bool, wiring: (Wiring, Connect)) {
        match self.0.last_mut() {
            Some(panel) if panel.name == listed.name => panel.wirings.push(wiring),
            _ => self.0.push(Panel {
                name: listed.name,
                module,
                is_graphic,
                wirings: [wiring].into(),
            }),
        }
    }

    fn graphic<P: GraphicPanel + 'static, B: Bus + 'static>(
        &mut self,
        listed: Listed,
        wiring: Wiring,
        bus: impl Fn(&Simulator) -> B + Send + Sync + 'static,
    ) {
        let connect: Connect = Box::new(move |sim| Box::new(GraphicLcd::<P, B>::new(bus(sim))));
        self.add(listed, Module::graphic::<P>(), true, (wiring, connect));
    }

    fn character<P: CharacterPanel + 'static, const CONTROLLERS: usize, B: Bus + 'static>(
        &mut self,
        listed: Listed,
        wiring: Wiring,
        bus: impl Fn(&Simulator) -> B + Send + Sync + 'static,
    ) {
        let connect: Connect =
            Box::new(move |sim| Box::new(CharacterLcd::<P, B, CONTROLLERS>::new(bus(sim))));
        self.add(listed, Module::character::<P>(), false, (wiring, connect));
    }
}

fn i2c(listed: Listed) -> impl Fn(&Simulator) -> I2cBus<sim::I2c, sim::Delay> {
    let address = listed.i2c_address.expect("a preset on I2C has an address");
    move |sim| I2cBus::new(sim.i2c(), address, sim.delay())
}

fn one_strobe<const LINES: usize>(sim: &Simulator) -> impl Bus + use<LINES> {
    let pins = CharacterPins { rs: sim.pin(Rs), e: sim.pin(E), rw: Tied };
    Parallel::new(sim.data_pins::<LINES>(), pins, sim.delay())
}

fn two_strobes<const LINES: usize>(sim: &Simulator) -> impl Bus + use<LINES> {
    let pins = TwoStrobePins { rs: sim.pin(Rs), e1: sim.pin(E), e2: sim.pin(E2), rw: Tied };
    Parallel::new(sim.data_pins::<LINES>(), pins, sim.delay())
}

impl PresetList for Panels {
    fn spi<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::Spi, |sim| Spi::new(sim.spi_device(), sim.pin(Rs)));
    }

    fn parallel<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::Parallel6800, |sim| {
            let pins = Pins6800 { a0: sim.pin(Rs), e: sim.pin(E), rw: Tied, cs: sim.pin(Cs) };
            Parallel::new(sim.data_pins::<8>(), pins, sim.delay())
        });
        self.graphic::<P, _>(listed, Wiring::Parallel8080, |sim| {
            let pins = Pins8080 { a0: sim.pin(Rs), wr: sim.pin(Wr), rd: Tied, cs: sim.pin(Cs) };
            Parallel::new(sim.data_pins::<8>(), pins, sim.delay())
        });
    }

    fn i2c<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::I2c, i2c(listed));
    }

    fn two_chips<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::EightBit, |sim| {
            let [rs, e, cs1, cs2] = [Rs, E, Cs1, Cs2].map(|line| sim.pin(line));
            let pins = TwoChipPins { rs, e, rw: Tied, cs1, cs2 };
            Parallel::new(sim.data_pins::<8>(), pins, sim.delay())
        });
    }

    fn three_chips<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::EightBit, |sim| {
            let [rs, e, cs1, cs2, cs3] = [Rs, E, Cs1, Cs2, Cs3].map(|line| sim.pin(line));
            let pins = ThreeChipPins { rs, e, rw: Tied, cs1, cs2, cs3 };
            Parallel::new(sim.data_pins::<8>(), pins, sim.delay())
        });
    }

    fn st7920_serial<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::Spi, |sim| {
            St7920Serial::new(sim.spi_bus(), sim.pin(Cs), sim.delay())
        });
    }

    fn eight_bits<P: GraphicPanel + 'static>(&mut self, listed: Listed) {
        self.graphic::<P, _>(listed, Wiring::EightBit, one_strobe::<8>);
    }

    fn one_strobe<P: CharacterPanel + 'static>(&mut self, listed: Listed) {
        self.character::<P, 1, _>(listed, Wiring::FourBit, one_strobe::<4>);
        self.character::<P, 1, _>(listed, Wiring::EightBit, one_strobe::<8>);
        self.character::<P, 1, _>(listed, Wiring::Backpack, |sim| {
            Backpack::new(sim.i2c(), 0x27, sim.delay())
        });
        self.character::<P, 1, _>(listed, Wiring::Mcp23008, |sim| {
            Backpack::mcp23008(sim.i2c(), 0x20, sim.delay())
        });
        self.character::<P, 1, _>(listed, Wiring::ShiftRegister, |sim| {
            Backpack::hc595(sim.spi_device(), sim.delay())
        });
    }

    fn two_strobes<P: CharacterPanel + 'static>(&mut self, listed: Listed) {
        self.character::<P, 2, _>(listed, Wiring::FourBit, two_strobes::<4>);
        self.character::<P, 2, _>(listed, Wiring::EightBit, two_strobes::<8>);
        self.character::<P, 2, _>(listed, Wiring::TwoStrobeBackpack, |sim| {
            Backpack::two_strobes(sim.i2c(), 0x27, sim.delay())
        });
    }

    fn character_i2c<P: CharacterPanel + 'static>(&mut self, listed: Listed) {
        self.character::<P, 1, _>(listed, Wiring::I2c, i2c(listed));
    }

    fn character_spi<P: CharacterPanel + 'static>(&mut self, listed: Listed) {
        self.character::<P, 1, _>(listed, Wiring::Spi, |sim| {
            CharacterSpi::new(sim.spi_device(), sim.pin(Rs), sim.delay())
        });
    }

    fn us2066_serial<P: CharacterPanel + 'static>(&mut self, listed: Listed) {
        self.character::<P, 1, _>(listed, Wiring::Spi, |sim| {
            Us2066Serial::new(sim.spi_device(), sim.delay())
        });
    }
}
