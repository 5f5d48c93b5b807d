//! The simulator, driven through its pins without this crate's drivers.

mod animation;
mod asynchronous;
mod backpack;
mod buttons;
mod characters;
mod expanders;
mod faults;
mod foreign_driver;
mod graphics;
mod i2c;
mod oscillator;
mod output;
mod quirks;
mod reads;
mod rig;
mod rules;
mod serial_characters;
mod snapshots;
mod st7920;
mod three_chips;
mod timing;
mod two_controllers;
mod uc1701;
mod us2066;
mod voltage;
