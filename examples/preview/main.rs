//! Shows any panel without hardware: `cargo run --example preview --features sim -- --help`.

// Compiled from its source, so that the preview needs no feature but `sim`.
#[allow(dead_code, unused_imports, reason = "the preview is no build script")]
#[path = "../../src/assets/mod.rs"]
mod assets;
mod bench;
#[path = "../common/mod.rs"]
mod common;
mod demo;
mod drivers;
mod options;
mod picture;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use assets::FontSource;
use common::panels::PANELS;
// `assets` looks for these at the crate's root.
use newhaven_lcd::{Bitmap, Font, GlyphEntry};
use options::{FontChoice, Options};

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

fn main() -> ExitCode {
    let options = Options::read(std::env::args_os()).unwrap_or_else(|usage| usage.exit());
    match run(&options).and_then(print) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
