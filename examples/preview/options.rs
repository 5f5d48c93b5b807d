//! The command line.

use std::ffi::OsString;
use std::fmt::{self, Display, Formatter};
use std::path::PathBuf;

use clap::{CommandFactory, FromArgMatches, Parser, ValueEnum};
use newhaven_lcd::Rotation;

/// Drives simulated Newhaven modules through the real driver, and shows their glass.
///
/// Each --image or --text is one frame, flushed in turn. With neither, it shows a demo.
#[derive(Parser)]
#[command(name = "preview")]
pub struct Options {
    /// The module [default: c12864lz when a file is given, else all that fit the other options]
    #[arg(long)]
    module: Option<Module>,
    /// The write-only wiring [default: the module's first]
    #[arg(long)]
    bus: Option<Bus>,
    /// Turn the picture clockwise
    #[arg(long, value_name = "DEGREES", default_value = "0")]
    rotate: Degrees,
    /// Save the last frame as an image of the module
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Save the pin levels, from power-on to the last flush
    #[arg(long, value_name = "FILE")]
    pub vcd: Option<PathBuf>,
    /// Draw a PNG or PBM of the rotated screen's size over what is there; dark is a lit pixel
    #[arg(long, value_name = "FILE")]
    image: Vec<PathBuf>,
    /// Replace the picture with text
    #[arg(long, allow_hyphen_values = true)]
    text: Vec<String>,
    /// Show the orientation test picture in place of the demo
    #[arg(long, conflicts_with_all = ["image", "text"])]
    test_picture: bool,
    #[arg(skip)]
    pub frames: Vec<Frame>,
}

#[derive(Clone)]
pub enum Frame {
    Demo,
    TestPicture,
    Image(PathBuf),
    Text(String),
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Module {
    C12864lz,
    C12832a1z,
    C12864wo,
    #[value(name = "0108cz")]
    Nhd0108cz,
    #[value(name = "12864az")]
    Nhd12864az,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Bus {
    Spi,
    #[value(name = "6800")]
    Parallel6800,
    #[value(name = "8080")]
    Parallel8080,
    #[value(name = "4bit")]
    FourBit,
    #[value(name = "8bit")]
    EightBit,
}

#[derive(Clone, Copy, ValueEnum)]
enum Degrees {
    #[value(name = "0")]
    None,
    #[value(name = "90")]
    Quarter,
    #[value(name = "180")]
    Half,
    #[value(name = "270")]
    ThreeQuarters,
}

fn write_name(value: &impl ValueEnum, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str(value.to_possible_value().ok_or(fmt::Error)?.get_name())
}

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_name(self, f)
    }
}

impl Display for Bus {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_name(self, f)
    }
}

impl Module {
    fn buses(self) -> &'static [Bus] {
        match self {
            Self::C12864lz | Self::C12864wo => &[Bus::Spi, Bus::Parallel6800, Bus::Parallel8080],
            Self::C12832a1z => &[Bus::Spi],
            Self::Nhd0108cz => &[Bus::FourBit, Bus::EightBit],
            Self::Nhd12864az => &[Bus::EightBit],
        }
    }
}

impl Options {
    pub fn read(
        arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>,
    ) -> Result<Self, clap::Error> {
        let matches = Self::command().try_get_matches_from(arguments)?;
        let mut options = Self::from_arg_matches(&matches)?;
        let places = |name: &str| matches.indices_of(name).into_iter().flatten();
        let images = places("image").zip(options.image.iter().cloned().map(Frame::Image));
        let texts = places("text").zip(options.text.iter().cloned().map(Frame::Text));
        let mut frames: Vec<(usize, Frame)> = images.chain(texts).collect();
        frames.sort_by_key(|(place, _)| *place);
        options.frames = frames.into_iter().map(|(_, frame)| frame).collect();
        if options.frames.is_empty() {
            options.frames.push(if options.test_picture {
                Frame::TestPicture
            } else {
                Frame::Demo
            });
        }
        Ok(options)
    }

    pub fn rotation(&self) -> Rotation {
        [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270][self.rotate as usize]
    }

    /// The modules to show, each with its bus.
    pub fn pairs(&self) -> Result<Vec<(Module, Bus)>, String> {
        let has_files: bool = self.png.is_some() || self.vcd.is_some() || !self.image.is_empty();
        if let Some(module) = self.module.or(has_files.then_some(Module::C12864lz)) {
            return Ok(vec![self.pair(module)?]);
        }
        let pairs: Vec<(Module, Bus)> =
            Module::value_variants().iter().flat_map(|&module| self.pair(module)).collect();
        if pairs.is_empty() {
            Err("no module with that bus can be rotated".into())
        } else {
            Ok(pairs)
        }
    }

    fn pair(&self, module: Module) -> Result<(Module, Bus), String> {
        let bus: Bus = self.bus.unwrap_or(module.buses()[0]);
        if !module.buses().contains(&bus) {
            let names: Vec<String> = module.buses().iter().map(Bus::to_string).collect();
            return Err(format!("the {module} has no {bus} bus; it has {}", names.join(", ")));
        }
        if module == Module::Nhd0108cz && self.rotation() != Rotation::Deg0 {
            return Err(format!("the {module} cannot be rotated: its characters come from a ROM"));
        }
        Ok((module, bus))
    }
}
