//! The simulator's port as eight data lines. It is here because the simulator knows no driver.

use super::{BidirectionalPort, DataPort};
use crate::sim::{Fault, Port};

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
