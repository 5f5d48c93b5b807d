//! The command line.

use std::path::PathBuf;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{ArgMatches, FromArgMatches, Parser, ValueEnum};

use crate::Rotation;
use crate::cli::asset_options::{FontChoice, FontOptions, ImageOptions};
use crate::cli::buses::{BUSES, bus_name};
use crate::cli::choices::one_of;
use crate::cli::panels::{self, PANELS, Panel};
use crate::sim::Wiring;

/// The panels that show when none is named. They lead the list.
const NEWHAVEN_FIVE: usize = 5;

/// Drives simulated LCD modules through the real driver, and shows their screens.
///
/// Each --image or --text is one frame, flushed in turn. With neither, it shows a demo.
#[derive(Parser)]
#[command(name = "preview")]
#[command(mut_group("ImageOptions", |group| group.requires("image")))]
#[command(mut_group("FontOptions", |group| group.requires("text")))]
pub struct Options {
    /// List the modules, with their sizes and buses
    #[arg(long, exclusive = true)]
    pub list: bool,
    /// The module [default: c12864lz when a file is given, else those of the first five that fit]
    #[arg(long, value_parser = panels::find)]
    module: Option<&'static Panel>,
    /// The write-only wiring [default: the module's first]
    #[arg(long, value_parser = one_of(&BUSES))]
    bus: Option<Wiring>,
    /// Turn the picture clockwise
    #[arg(long, value_name = "DEGREES", default_value = "0")]
    rotate: Degrees,
    /// Save the last frame as an image of the module
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Save the last frame pixel for pixel, as the upright module shows it
    #[arg(long, value_name = "FILE")]
    pub pbm: Option<PathBuf>,
    /// Save the pin levels, from power-on to the last flush
    #[arg(long, value_name = "FILE")]
    pub vcd: Option<PathBuf>,
    /// Draw a PNG, BMP, GIF, JPEG, PBM, XBM, ICO or SVG over what is there, centred and shrunk to fit; dark is lit
    #[arg(long, value_name = "FILE")]
    image: Vec<PathBuf>,
    #[command(flatten)]
    pub image_options: ImageOptions,
    /// Replace the picture with text; a newline character starts a row
    #[arg(long, allow_hyphen_values = true)]
    pub text: Vec<String>,
    /// The font for --text: a BDF, TTF or OTF file, or 5x7, european (5x7 with all glyph sets), sans, digits16 or digits24
    #[arg(long, value_name = "FILE", default_value = "5x7", requires = "text")]
    #[arg(value_parser = OsStringValueParser::new().map(FontChoice::named))]
    pub font: FontChoice,
    #[command(flatten)]
    pub font_options: FontOptions,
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

pub fn bus_names(panel: &Panel) -> String {
    panel.buses().map(bus_name).collect::<Vec<&str>>().join(", ")
}

impl Options {
    /// Also puts the frames in the order of the command line.
    pub fn from_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut options = Self::from_arg_matches(matches)?;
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

    /// The panels to show, each with its bus.
    pub fn pairs(&self) -> Result<Vec<(&'static Panel, Wiring)>, String> {
        let has_files = [&self.png, &self.pbm, &self.vcd].iter().any(|path| path.is_some())
            || !self.image.is_empty()
            || matches!(self.font, FontChoice::File(_));
        if let Some(panel) = self.module.or(has_files.then_some(&PANELS[0])) {
            return Ok(vec![self.pair(panel)?]);
        }
        let fitting = |panels: &'static [Panel]| panels.iter().flat_map(|panel| self.pair(panel));
        let mut pairs: Vec<(&Panel, Wiring)> = fitting(&PANELS[..NEWHAVEN_FIVE]).collect();
        if pairs.is_empty() {
            pairs.push(
                fitting(&PANELS)
                    .next()
                    .ok_or("no module with that bus can be rotated or take that font")?,
            );
        }
        Ok(pairs)
    }

    fn pair(&self, panel: &'static Panel) -> Result<(&'static Panel, Wiring), String> {
        let (name, wanted) = (panel.name, bus_name(self.bus.unwrap_or(panel.usual_bus())));
        let Some(bus) = panel.buses().find(|&bus| bus_name(bus) == wanted) else {
            return Err(format!("the {name} has no {wanted} bus; it has {}", bus_names(panel)));
        };
        let refusal = match panel.is_graphic {
            false if self.rotation() != Rotation::Deg0 => "be rotated",
            false if self.font.glyph_sets().is_none() => "take that font",
            _ => return Ok((panel, bus)),
        };
        Err(format!("the {name} cannot {refusal}: its characters come from a ROM"))
    }
}
