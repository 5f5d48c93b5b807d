//! The modules as seen from their pins.
//!
//! A [`Simulator`] hands out embedded-hal pins, buses and delays, decodes what a driver does with
//! them, checks it against the datasheets' limits and shows the result. Its clock is virtual:
//! pin changes take no time, and only delays and serial clocks advance it.
//!
//! It shares no code with the drivers of this crate, and works with any other driver.
//! [`replay`] feeds it a logic analyser's capture of a real board instead.
//!
//! Start from [`Simulator`]'s example, or from [the manual](crate::manual::simulator). What follows is
//! for look-up.
//!
//! # Controllers
//!
//! | `Controller` | Also stands for | `Wiring` | Limits of its own that are checked |
//! |---|---|---|---|
//! | `St7565r` | ST7565, ST7565P | `Spi`, `Parallel6800`, `Parallel8080` | 13.5 V; a test code stops it until a NOP or reset |
//! | `St7567` | | the same | |
//! | `St7567s` | | `I2c` at `0x3F`, `Spi` | 13 V; 400 kHz |
//! | `Uc1701` | | `Spi`, `Parallel6800`, `Parallel8080` | 11.5 V; 6 ms after a reset, 11 ms after power-up without one |
//! | `Aip31108u` | KS0108 | `EightBit` | on the `LM19264`, Topway's longer times |
//! | `St7920` | | `Spi`, `EightBit` | 40 ms after power-up; 83 us a byte; 2.5 MHz at 5 V; no clock while `Cs` is low |
//! | `Us2066` | SSD1311 | `I2c` at `0x3C`, `Spi` | 400 kHz; 1 MHz; an HD44780's waits, since its datasheet gives none |
//! | `St7066u` | HD44780 | `FourBit`, `EightBit`, `Backpack`, `Mcp23008`, `ShiftRegister` | 40 ms after power-up |
//! | `Aip31068` | | `I2c` at `0x3E` | 15 ms after power-up; 400 kHz |
//! | `St7032` | | `I2c` at `0x3E`; `Spi` on the `C0216CZ` | 40 ms after power-up; 200 ms from the follower's start to display on; 400 kHz |
//! | `St7036` | | `I2c` at `0x3C`, `Spi` | the same waits; I2C at 200 kHz, or 400 from 4.5 V; on SPI, 160 ns low and holds of 350 ns, which 1 MHz meets |
//!
//! The limits for the ST7565R and ST7567 are those at 2.7 V. For the ST7066U they are the stricter of
//! its own and the HD44780's. A contrast above 63 is reported, and loses its top two bits.
//! [`ViolationKind`] lists the kinds of rule. A write to a busy chip is lost, but a US2066 takes it, and
//! so mostly does an ST7920.
//!
//! A controller is busy for a time that follows its [`Oscillator`]. The wait after power-up holds at
//! any setting.
//!
//! | `Oscillator` | An ST7066U's instruction | Its clear | Its first two instructions |
//! |---|---|---|---|
//! | `Typical` | 37 us | 1.52 ms | as any other |
//! | `Slowest` | 53 us | 2.16 ms | 4.1 ms and 160 us, in case its power-on reset has failed |
//! | `SlowClone` | 158 us | 6.48 ms | the same |
//!
//! # Parts
//!
//! | `Wiring` | Parts |
//! |---|---|
//! | `Spi` | `spi_device()`, or `spi_bus()` and `Cs`, or `Scl`, `Si` and `Cs`; `Rs`, `Rst`. An ST7920's `Cs` is active high, so not `spi_device()` |
//! | `Parallel6800`, `Parallel8080` | data; `Rs`, `Cs`, `Rst`; `E` and `Rw`, or `Wr` and `Rd` |
//! | `FourBit`, `EightBit` | data; `Rs`, `E`, `Rw`; on a 40x4 also `E2`; on an AiP31108U also `Cs1`-`Cs3`, `Rst` |
//! | `I2c` | `i2c()`, to the controller itself; on an ST7567S or US2066 also `Rst` |
//! | `Backpack` | `i2c()`: a PCF8574 at `0x27` |
//! | `TwoStrobeBackpack` | the same for a 40x4, with `E2` on the bit for R/W |
//! | `Mcp23008` | `i2c()`: Adafruit's backpack at `0x20` |
//! | `ShiftRegister` | `spi_device()`: the 74HC595 of Adafruit's backpack, latched by `Cs` |
//!
//! Control lines come from [`pin`](Simulator::pin); [`Line::Rs`] is also the pin that is called A0 or
//! DC. Data lines come from `data_pins()`, or from `open_drain_pins()` or `port()`, which can also
//! read. With the feature `async`, the buses and the delay also implement the embedded-hal-async traits.
//!
//! `set_backpack` gives an expander other pins. I2C starts at 100 kHz, and SPI at 8 MHz or less if the
//! controller needs that; `set_i2c_hz` and `set_spi_hz` change them.
//!
//! # Looking at the result
//!
//! | Call | Gives |
//! |---|---|
//! | `glass()` | the *glass*, the part that shows pixels, as a `Picture`: compare it, print it, or save it with `to_ascii()` or `write_pbm()` |
//! | `text()`, `codes()`, `cursor()`, `glyph(slot)` | what a character panel shows |
//! | `ram(page)` | a band of eight lines of a graphic controller's RAM, on the screen or not; page 8 is the icon row |
//! | `registers()`, `second_registers()`, `is_driven_as_rated()`, `backlight()` | the settings (of a 40x4, each controller's), and whether they suit the panel |
//! | `level(line)` | whether a line is high, as a probe would show |
//! | `stats()` | counts of bytes, transactions, delays, resets, blankings and backlight changes |
//! | `write_png(File::create(path)?)` | an image that looks like the module |
//! | `record()`, then `write_vcd(file)` or `writes()` | the pin levels for a waveform viewer or a replay, with SCL and SDA on I2C; or the latched bytes |
//!
//! If a module is not driven as rated, compare `registers().millivolts()` and `registers().bias` with its own.
//!
//! # Faults
//!
//! | Call | Stages |
//! |---|---|
//! | `fail_operation(n, when)` | one pin or bus call fails, before, after or partway through its effect |
//! | dropping an async call | half of its bytes or time pass, and an SPI device stays selected |
//! | `scramble(seed)`, `stray_strobe()` | noise in the registers and RAM, an MCP23008's and a 74HC595's too, or on the strobe |
//! | `stick(line, level)`, `unstick(line)` | a short circuit |
//! | `unplug()`, `plug_in()` | an absent module, which comes back cold |
//! | `restart_mcu()` | a warm start: the pins let go while the module runs on |
//!
//! # Boards that are not ideal
//!
//! Each quirk is off until it is set.
//!
//! | Call | The board then has |
//! |---|---|
//! | `set_reset_circuit(ohms, nanofarads)` | an RC circuit on a reset line that no pin drives: 10 kOhm and 1 uF hold the chip for 16 ms |
//! | `set_spi_fifo(bytes)` | a FIFO that goes on sending after an async transfer is dropped |
//! | `set_buses_hang(true)` | async SPI and I2C that hang where they would fail |
//! | `set_dma_reach(test)` | a DMA that refuses some slices, such as those in flash |
//! | `set_backlight_pin_reads_low(true)` | a backpack whose backlight transistor pulls its pin low |
//! | `set_delay_resolution_ns(n)` | a coarse timer, which rounds delays up |
//! | `set_delay_tick_ns(n)` | a timer that counts whole ticks, as embassy-time does, so that a delay is almost a tick short |

// Signals flow one way: replay, live -> handle -> parts -> board -> chip -> view.
mod adapter;
mod backpack_map;
mod board;
mod chip;
mod handle;
#[cfg(feature = "live")]
mod live;
mod log;
mod module;
mod parts;
pub mod replay;
mod snapshot;
mod view;
mod violation;
mod wiring;

pub use backpack_map::BackpackMap;
pub use chip::{OledRegisters, Oscillator, Registers};
pub use handle::{BuildError, GifRecording, Simulator};
#[cfg(feature = "live")]
pub use live::Live;
pub use log::{Stats, Write};
pub use module::{Bias, Controller, Module, Rom};
pub use parts::{Button, Delay, Fault, I2c, Key, OpenDrainPin, Pin, Port, SpiBus, SpiDevice, When};
pub use view::Picture;
pub use violation::{Violation, ViolationKind};
pub use wiring::{Line, Wiring};
