//! `preview`: shows any panel without hardware.

mod bench;
mod demo;
mod drivers;
mod options;
mod picture;
#[cfg(test)]
mod tests;

use std::boxed::Box;
use std::error::Error;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;
use std::string::String;
use std::vec::Vec;
use std::{eprintln, format};

use super::panels::PANELS;
use crate::assets::FontSource;
use options::FontChoice;
pub use options::Options;

/// What goes to the terminal.
#[derive(Debug, Default)]
struct Report {
    text: String,
    warnings: Vec<String>,
}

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
    for panel in PANELS {
        let size = bench::size(panel)?;
        let unit = if drivers::is_graphic(panel) { "pixels" } else { "cells" };
        let size = format!("{}x{} {unit}", size.width, size.height);
        text += &format!("{:<18}{size:<15}{}\n", panel.name, options::bus_names(panel));
    }
    Ok(text)
}

/// Saves the files, and returns what to print.
fn run(options: &Options) -> Result<Report, Box<dyn Error>> {
    let mut report = Report::default();
    if options.list {
        return Ok(Report { text: list()?, ..report });
    }
    let pairs = options.pairs()?;
    let loaded;
    let font = match &options.font {
        FontChoice::BuiltIn(font) => **font,
        FontChoice::File(path) => {
            loaded = FontSource::file(path).load()?;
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

fn print(report: Report) -> Result<(), Box<dyn Error>> {
    report.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    match io::stdout().write_all(report.text.as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
        _ => Ok(()),
    }
}

pub fn main(options: Options) -> Result<ExitCode, Box<dyn Error>> {
    print(run(&options)?)?;
    Ok(ExitCode::SUCCESS)
}
