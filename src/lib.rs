//! Drivers for five Newhaven LCD modules.
#![no_std]
#![deny(missing_docs)]

#[cfg(feature = "sim")]
extern crate std;

#[cfg(feature = "sim")]
pub mod sim;
