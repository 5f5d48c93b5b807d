//! I2C: from the levels of SCL and SDA to bytes, and from those to the module among the devices.

mod decoder;
mod devices;
mod relay;
#[cfg(test)]
mod tests;

pub use decoder::{Decoder, Symbol};
pub use devices::{Device, MOST_REFUSED, OTHER_BOARDS, Traffic};
pub use relay::Relay;
