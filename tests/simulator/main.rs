//! The simulator, driven through its pins without this crate's drivers.
#![cfg(feature = "sim")]

mod animation;
#[cfg(feature = "async")]
mod asynchronous;
mod backpack;
mod buttons;
mod characters;
mod corrections;
mod expanders;
mod faults;
mod foreign_driver;
mod graphics;
mod i2c;
mod output;
mod quirks;
mod reads;
mod relatives;
mod rig;
mod rules;
mod serial_characters;
mod snapshots;
mod timing;
mod two_controllers;
