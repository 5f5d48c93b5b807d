//! The registers of an MCP23008. Its interrupt registers hold their values, and do nothing.

use super::Pins;
use crate::sim::ViolationKind;
use crate::sim::chip::Noise;
use crate::sim::log::Log;

const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTERS: usize = 11;

/// The bit of IOCON that stops the address from advancing.
const SEQOP: u8 = 0x20;

pub struct Mcp23008 {
    registers: [u8; REGISTERS],
    address: usize,
}

impl Mcp23008 {
    /// Every pin is an input.
    pub const POWERED_UP: Self =
        Self { registers: [0xFF, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], address: 0 };

    pub(super) fn pins(&self) -> Pins {
        let (inputs, latch) = (self.registers[IODIR], self.registers[OLAT]);
        Pins {
            high: !inputs & latch,
            low: !inputs & !latch,
            pulled_up: inputs & self.registers[GPPU],
        }
    }

    /// The first byte of a transfer is a register's address.
    pub fn write(&mut self, byte: u8, is_first: bool, log: &mut Log) {
        if is_first {
            self.address = byte.into();
            if self.address >= REGISTERS {
                log.report(ViolationKind::Address, "no such MCP23008 register", byte);
            }
            return;
        }
        match self.address {
            INTF | INTCAP | REGISTERS.. => {}
            GPIO => self.registers[OLAT] = byte,
            address => self.registers[address] = byte,
        }
        self.advance();
    }

    pub fn reads_pins(&self) -> bool {
        self.address == GPIO
    }

    pub fn read(&mut self, pins: u8) -> u8 {
        let byte = match self.address {
            GPIO => pins ^ self.registers[IPOL] & self.registers[IODIR],
            address => self.registers.get(address).copied().unwrap_or(0),
        };
        self.advance();
        byte
    }

    fn advance(&mut self) {
        if self.registers[IOCON] & SEQOP == 0 && self.address < REGISTERS {
            self.address = (self.address + 1) % REGISTERS;
        }
    }

    pub fn scramble(&mut self, noise: &mut Noise) {
        for address in [IODIR, IPOL, GPPU, OLAT] {
            self.registers[address] = noise.byte();
        }
        self.registers[IOCON] = noise.byte() & SEQOP;
        self.address = noise.below(REGISTERS as u8).into();
    }
}
