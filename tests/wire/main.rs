//! Exact bytes and pin sequences, on embedded-hal-mock.

mod buses;
mod commands;
