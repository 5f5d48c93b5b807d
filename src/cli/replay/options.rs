//! The command line.

use std::format;
use std::path::PathBuf;
use std::string::String;
use std::vec::Vec;

use clap::Parser;

use crate::cli::buses::BUSES;
use crate::cli::choices::one_of;
use crate::cli::panels;
use crate::sim::replay::{Replay, Start};
use crate::sim::{BackpackMap, Module, Oscillator, Wiring};

const STARTS: [(&str, Start); 3] =
    [("cold", Start::Cold), ("powered", Start::Powered), ("running", Start::Running)];
const TURNS: [(&str, u8); 4] = [("0", 0), ("90", 1), ("180", 2), ("270", 3)];
const OSCILLATORS: [(&str, Oscillator); 3] = [
    ("typical", Oscillator::Typical),
    ("slowest", Oscillator::Slowest),
    ("slow-clone", Oscillator::SlowClone),
];

/// Feeds a logic analyser's capture to the simulator, and shows the screen and the broken limits.
#[derive(Parser)]
#[command(name = "replay")]
pub struct Options {
    /// A sigrok session (.sr), a VCD, or a Saleae's or Kingst's CSV, of SPI, I2C or a parallel bus
    pub file: PathBuf,
    /// The module, such as 16x2 or c12864lz; an unknown name lists them all
    #[arg(long, value_name = "NAME", value_parser = module)]
    module: Module,
    /// The channel on a pin, where neither its name nor the traffic tells: --channel RS=D0,E=D1
    #[arg(long, value_name = "PIN=CHANNEL", value_delimiter = ',', value_parser = channel)]
    channel: Vec<(String, String)>,
    /// List the commands and data that the controller accepts
    #[arg(long)]
    pub commands: bool,
    /// Exit with status 3 if a fault is found; harmless remarks do not count
    #[arg(long)]
    pub check: bool,
    /// Save the last screen as an image of the module
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Save the last screen pixel for pixel
    #[arg(long, value_name = "FILE")]
    pub pbm: Option<PathBuf>,
    /// Save the whole capture as an animation
    #[arg(long, value_name = "FILE")]
    pub gif: Option<PathBuf>,
    /// Stop at this time, to show an earlier screen
    #[arg(long, value_name = "SECONDS", value_parser = nanoseconds, allow_negative_numbers = true)]
    until: Option<u64>,
    /// Turn the picture and the saved images clockwise
    #[arg(long, value_name = "DEGREES", value_parser = one_of(&TURNS), default_value = "0")]
    rotate: u8,
    /// The module as the capture begins: just switched on, long powered, or also set up
    #[arg(long, value_parser = one_of(&STARTS), default_value = "powered")]
    start: Start,
    /// The bus [default: found from the channels and the traffic]
    #[arg(long, value_parser = one_of(&BUSES))]
    bus: Option<Wiring>,
    /// The module's I2C address, in hex [default: found from the traffic]
    #[arg(long, value_name = "HEX", value_parser = address)]
    address: Option<u8>,
    /// A backpack's port bits, with - for a tied R/W and ! before an active-low backlight
    #[arg(long, value_name = "RS,RW,E,LIGHT,D4,D5,D6,D7", value_parser = backpack)]
    backpack: Option<BackpackMap>,
    /// The controller's speed [default: show a typical one, and check the slowest too]
    #[arg(long, value_parser = one_of(&OSCILLATORS))]
    oscillator: Option<Oscillator>,
    /// The time between samples [default: found from the file]
    #[arg(long, value_name = "NS")]
    sample_period: Option<u32>,
}

fn module(name: &str) -> Result<Module, String> {
    panels::find(name).map(|panel| panel.module)
}

fn channel(text: &str) -> Result<(String, String), &'static str> {
    let (pin, channel) = text.split_once('=').ok_or("write PIN=CHANNEL, as in RS=D0")?;
    Ok((pin.into(), channel.into()))
}

fn nanoseconds(text: &str) -> Result<u64, &'static str> {
    let seconds = text.replace(',', ".").parse::<f64>().ok().filter(|seconds| *seconds >= 0.0);
    let seconds = seconds.ok_or("write the seconds since the capture began, as in 0.25")?;
    Ok((seconds * 1e9).round() as u64)
}

fn address(text: &str) -> Result<u8, &'static str> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
    u8::from_str_radix(digits, 16).or(Err("write it in hex, as in 0x27"))
}

fn backpack(text: &str) -> Result<BackpackMap, &'static str> {
    const USAGE: &str = "write eight port bits, as in 0,1,2,3,4,5,6,7";
    let fields: Vec<&str> = text.split(',').map(str::trim).collect();
    let &[rs, rw, e, light, d4, d5, d6, d7] = fields.as_slice() else { return Err(USAGE) };
    let bit = |field: &str| field.parse::<u8>().or(Err(USAGE));
    Ok(BackpackMap {
        rs: bit(rs)?,
        rw: (rw != "-").then(|| bit(rw)).transpose()?,
        e: bit(e)?,
        backlight: bit(light.trim_start_matches('!'))?,
        backlight_active_low: light.starts_with('!'),
        data: [bit(d4)?, bit(d5)?, bit(d6)?, bit(d7)?],
        ..BackpackMap::default()
    })
}

impl Options {
    pub fn replay(&self) -> Replay {
        fn with<T>(replay: Replay, value: Option<T>, set: fn(Replay, T) -> Replay) -> Replay {
            value.into_iter().fold(replay, set)
        }
        let mut replay =
            Replay::new(self.module).with_start(self.start).with_quarter_turns(self.rotate);
        for (pin, channel) in &self.channel {
            replay = replay.with_channel(pin, channel);
        }
        replay = with(replay, self.bus, Replay::with_wiring);
        replay = with(replay, self.until, Replay::with_end_ns);
        replay = with(replay, self.address, Replay::with_i2c_address);
        replay = with(replay, self.backpack, Replay::with_backpack);
        replay = with(replay, self.oscillator, Replay::with_oscillator);
        with(replay, self.sample_period, Replay::with_sample_period_ns)
    }

    /// A slip of tab completion must not cost the user the capture.
    pub fn protect_capture(&self) -> Result<(), String> {
        let Ok(capture) = self.file.canonicalize() else { return Ok(()) };
        let mut outputs = [&self.png, &self.pbm, &self.gif].into_iter().flatten();
        match outputs.find(|path| path.canonicalize().is_ok_and(|path| path == capture)) {
            Some(path) => Err(format!("{path:?} is the capture itself; save the image elsewhere")),
            None => Ok(()),
        }
    }
}
