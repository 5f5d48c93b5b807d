//! Bare buses with adjustable timing.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice as _;
use newhaven_lcd::sim::{Line, Module, Picture, Port, Simulator, SpiDevice, ViolationKind, Wiring};

pub const COMMAND: bool = false;
pub const DATA: bool = true;
pub const MS: u32 = 1_000_000;

pub fn set(sim: &Simulator, line: Line, is_high: bool) {
    sim.pin(line).set_state(is_high.into()).unwrap();
}

pub fn wait(sim: &Simulator, ns: u32) {
    sim.delay().delay_ns(ns);
}

/// A module that has had time to power up.
pub fn powered(module: Module, wiring: Wiring) -> Simulator {
    let sim: Simulator = Simulator::new(module, wiring).unwrap();
    sim.record();
    wait(&sim, 40 * MS);
    sim
}

/// The kinds of the violations since the last call, without repeats.
pub fn kinds(sim: &Simulator) -> Vec<ViolationKind> {
    let mut kinds: Vec<ViolationKind> = sim.take_violations().iter().map(|v| v.kind).collect();
    kinds.dedup();
    kinds
}

pub fn lit_pixels(glass: &Picture) -> Vec<(u32, u32)> {
    let all = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
    all.filter(|&(x, y)| glass.pixel(x, y)).collect()
}

pub struct Serial {
    pub sim: Simulator,
    pub spi: SpiDevice,
}

impl Serial {
    pub fn new(module: Module) -> Self {
        let sim: Simulator = powered(module, Wiring::Spi);
        Self { spi: sim.spi_device(), sim }
    }

    /// Blank and on, at a voltage that no glass minds.
    pub fn lit(module: Module) -> Self {
        let mut bus = Self::new(module);
        for page in 0xB0..0xB8 {
            bus.send(COMMAND, &[page, 0x10, 0x00]);
            bus.send(DATA, &[0; 132]);
        }
        bus.send(COMMAND, &[0x20, 0x2F, 0xAF, 0xB0, 0x10, 0x00]);
        bus
    }

    pub fn send(&mut self, is_data: bool, bytes: &[u8]) {
        set(&self.sim, Line::Rs, is_data);
        self.spi.write(bytes).unwrap();
    }
}

pub struct Parallel {
    pub sim: Simulator,
    pub port: Port,
    wiring: Wiring,
    /// The lines that a strobe raises, where it is not `Wr` or `Rd`.
    pub enables: &'static [Line],
    /// The wait after each byte.
    pub execution_ns: u32,
}

impl Parallel {
    pub fn new(module: Module, wiring: Wiring) -> Self {
        let sim: Simulator = powered(module, wiring);
        let enables = &[Line::E, Line::E2];
        let bus = Self { port: sim.port(), sim, wiring, enables, execution_ns: 5 * MS };
        bus.strobe(false, false);
        bus.strobe(true, false);
        set(&bus.sim, Line::Rw, false);
        bus
    }

    /// Character glass that is blank and on.
    pub fn characters(module: Module, wiring: Wiring) -> Self {
        let mut bus = Self::new(module, wiring);
        for wake_up in [0x30; 3] {
            bus.write_cycle(COMMAND, wake_up);
            wait(&bus.sim, 5 * MS);
        }
        if wiring == Wiring::FourBit {
            bus.write_cycle(COMMAND, 0x20);
            wait(&bus.sim, 5 * MS);
            bus.send(COMMAND, &[0x20]);
        }
        bus.send(COMMAND, &[0x01, 0x0C]);
        bus
    }

    /// Two-chip glass that is blank and on, with both chips selected.
    pub fn two_chips(module: Module) -> Self {
        let mut bus = Self::new(module, Wiring::EightBit);
        for page in (0xB8..=0xBF).rev() {
            bus.send(COMMAND, &[page, 0x40, 0x3F]);
            bus.send(DATA, &[0; 64]);
        }
        bus
    }

    pub fn select(&self, cs1: bool, cs2: bool) {
        set(&self.sim, Line::Cs1, cs1);
        set(&self.sim, Line::Cs2, cs2);
    }

    pub fn strobe(&self, is_read: bool, is_asserted: bool) {
        match (self.wiring, is_read) {
            (Wiring::Parallel8080, true) => set(&self.sim, Line::Rd, !is_asserted),
            (Wiring::Parallel8080, false) => set(&self.sim, Line::Wr, !is_asserted),
            _ => self.enables.iter().for_each(|&line| set(&self.sim, line, is_asserted)),
        }
    }

    pub fn begin(&self, is_data: bool, is_read: bool) {
        set(&self.sim, Line::Rs, is_data);
        set(&self.sim, Line::Rw, is_read);
        wait(&self.sim, 500);
        self.strobe(is_read, true);
    }

    pub fn write_cycle(&mut self, is_data: bool, levels: u8) {
        self.port.drive(levels).unwrap();
        self.begin(is_data, false);
        wait(&self.sim, 500);
        self.strobe(false, false);
        wait(&self.sim, 500);
    }

    pub fn read_cycle(&mut self, is_data: bool, access_ns: u32) -> u8 {
        self.port.release().unwrap();
        self.begin(is_data, true);
        wait(&self.sim, access_ns);
        let levels: u8 = self.port.sample().unwrap();
        wait(&self.sim, 500 - access_ns);
        self.strobe(true, false);
        wait(&self.sim, 500);
        levels
    }

    pub fn send(&mut self, is_data: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.write_cycle(is_data, byte);
            if self.wiring == Wiring::FourBit {
                self.write_cycle(is_data, byte << 4);
            }
            wait(&self.sim, self.execution_ns);
        }
    }

    pub fn read(&mut self, is_data: bool) -> u8 {
        let mut byte: u8 = self.read_cycle(is_data, 500);
        if self.wiring == Wiring::FourBit {
            byte = byte & 0xF0 | self.read_cycle(is_data, 500) >> 4;
        }
        wait(&self.sim, self.execution_ns);
        byte
    }
}
