//! The displays' methods that only one family of controllers has. They sit above both the drivers
//! and the families, neither of which names the other.

mod ks0108;
mod sitronix;
mod st7032;
mod us2066;

pub use ks0108::Half;
