//! The ST7920, as a 128x64 in graphics mode: RAM in rows of 16-bit words, under a layer of text.

pub(crate) mod chip;
pub mod command;
mod family;
mod opcode;
mod pixels;
pub(crate) mod presets;
mod scripts;
