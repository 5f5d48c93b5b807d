//! Exact bytes and pin sequences, on embedded-hal-mock. These need no feature.

mod buses;
mod commands;
