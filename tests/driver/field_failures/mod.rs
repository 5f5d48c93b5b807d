//! How other drivers for these controllers failed their users, one test for each way.

mod bad_input;
mod boards;
mod noise;
mod starting;
mod timing;
mod wiring;
