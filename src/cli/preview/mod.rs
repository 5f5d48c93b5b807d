//! `preview`: shows any panel without hardware.

mod bench;
mod demo;
mod options;
mod picture;
#[cfg(test)]
mod tests;

use std::boxed::Box;
use std::error::Error;
use std::format;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;
use std::string::String;

use super::asset_options::{FontChoice, FontOptions};
use super::panels::PANELS;
use super::printout::Printout;
pub use options::Options;

fn save(
    path: Option<&Path>,
    write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
) -> Result<(), String> {
    let Some(path) = path else { return Ok(()) };
    File::create(path)
        .map(BufWriter::new)
        .and_then(|mut file| write(&mut file).and_then(|()| file.flush()))
        .map_err(|cause| format!("cannot write {path:?}: {cause}"))
}

fn list() -> Result<String, Box<dyn Error>> {
    let mut text = String::new();
    for panel in PANELS.iter() {
        let size = bench::size(panel)?;
        let unit = if panel.is_graphic { "pixels" } else { "cells" };
        let size = format!("{}x{} {unit}", size.width, size.height);
        text += &format!("{:<18}{size:<15}{}\n", panel.name, options::bus_names(panel));
    }
    Ok(text)
}

/// Saves the files, and returns what to print.
fn run(options: &Options) -> Result<Printout, Box<dyn Error>> {
    let mut report = Printout::default();
    if options.list {
        return Ok(Printout { text: list()?, ..report });
    }
    let pairs = options.pairs()?;
    let loaded;
    let font = match &options.font {
        FontChoice::BuiltIn(_) if options.font_options != FontOptions::default() => {
            return Err("--size, --weight and --keep-height are for a font file".into());
        }
        FontChoice::BuiltIn(font) => **font,
        file @ FontChoice::File(_) => {
            // An outline font has thousands of glyphs, and some would make every line tall.
            let only = options.font_options.size.map(|_| options.text.join("\n"));
            loaded = options.font_options.source(file, only.as_deref()).load()?;
            report.warnings.extend_from_slice(loaded.warnings());
            loaded.font()
        }
    };
    for pair @ (panel, _) in pairs {
        let sim = bench::play(pair, options, &font, &mut report)?;
        save(options.png.as_deref(), |file| sim.write_png(file))?;
        save(options.pbm.as_deref(), |file| sim.glass().write_pbm(file))?;
        save(options.vcd.as_deref(), |file| sim.write_vcd(file))?;
        if let Some(violation) = sim.violations().first() {
            return Err(format!("the {} broke a limit: {violation}", panel.name).into());
        }
    }
    Ok(report)
}

pub fn main(options: Options) -> Result<ExitCode, Box<dyn Error>> {
    run(&options)?.print()?;
    Ok(ExitCode::SUCCESS)
}
