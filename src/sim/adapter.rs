//! The one place where the simulator meets the rest of the crate.

use super::{Fault, Port};
use crate::bus::{BidirectionalPort, DataPort};

impl DataPort for Port {
    type Error = Fault;
    const LINES: u8 = 8;

    fn drive(&mut self, value: u8) -> Result<(), Fault> {
        Port::drive(self, value)
    }
}

impl BidirectionalPort for Port {
    fn release(&mut self) -> Result<(), Fault> {
        Port::release(self)
    }

    fn sample(&mut self) -> Result<u8, Fault> {
        Port::sample(self)
    }
}
