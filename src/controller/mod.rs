//! All that is known of each family of controllers, a folder for each. No I/O.

pub(crate) mod character;
pub(crate) mod hd44780;
pub(crate) mod ks0108;
pub(crate) mod sitronix;
pub(crate) mod st7032;
pub(crate) mod st7920;
pub(crate) mod with_rom;
