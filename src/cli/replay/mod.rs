//! `replay`: shows what a logic analyser's capture does to a module.

mod listing;
mod options;
mod progress;
#[cfg(test)]
mod tests;

use std::boxed::Box;
use std::fmt::Display;
use std::format;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;
use std::string::{String, ToString};
use std::vec::Vec;

use crate::sim::replay::{Error, Event, Report};
use listing::Listing;
pub use options::Options;
use progress::ProgressBar;

/// 1 is for a file that can't be played, and 2 for a wrong command line.
const FAULT_FOUND: u8 = 3;

fn unwritable(path: &Path, cause: impl Display) -> String {
    format!("cannot write {path:?}: {cause}")
}

fn explain(path: &Path, error: Error) -> String {
    match error {
        Error::Io(cause) if cause.kind() == io::ErrorKind::NotSeekable => {
            format!("{path:?} is a pipe; save the capture to a file first")
        }
        Error::Io(cause) => format!("cannot read {path:?}: {cause}"),
        Error::Channel(message) => {
            format!("{message}\nSay which channel is on which pin with --channel PIN=CHANNEL.")
        }
        Error::Setting(message) => message,
        error => format!("{path:?}: {error}"),
    }
}

/// Plays the file, and meanwhile lists its commands and records its GIF.
fn play(options: &Options, listing: &mut Listing<impl Write>) -> Result<Report, String> {
    let file = File::open(&options.file).map_err(|cause| explain(&options.file, cause.into()))?;
    let mut bar = ProgressBar::on_terminal(options.commands);
    let mut gif = None;
    let report = options.replay().run_with(file, |event| match event {
        Event::Ready(sim) => {
            let record = |path| File::create(path).and_then(|file| sim.record_gif(file));
            gif = options.gif.as_deref().map(|path| (path, record(path)));
        }
        Event::Write { write, meaning } if options.commands => listing.add(write, meaning),
        Event::Progress(share) => bar.show(share),
        _ => {}
    });
    let report = report.map_err(|error| explain(&options.file, error))?;
    if let Some((path, gif)) = gif {
        gif.and_then(|gif| gif.finish()).map_err(|cause| unwritable(path, cause))?;
    }
    Ok(report)
}

fn run(options: &Options, output: impl Write) -> Result<ExitCode, String> {
    options.protect_capture()?;
    let mut listing = Listing::new(BufWriter::new(output));
    let report = play(options, &mut listing);
    let output = listing.finish();
    let report = report?;
    match output.and_then(|mut output| writeln!(output, "{report}").and_then(|()| output.flush())) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => return Err(cause.to_string()),
        _ => {}
    }
    save(options.png.as_deref(), |bytes| report.sim.write_png(bytes))?;
    save(options.pbm.as_deref(), |bytes| report.picture().write_pbm(bytes))?;
    Ok(if options.check && report.has_fault() { FAULT_FOUND.into() } else { ExitCode::SUCCESS })
}

fn save(
    path: Option<&Path>,
    encode: impl Fn(&mut Vec<u8>) -> io::Result<()>,
) -> Result<(), String> {
    let Some(path) = path else { return Ok(()) };
    let mut bytes = Vec::new();
    let saved = encode(&mut bytes).and_then(|()| std::fs::write(path, bytes));
    saved.map_err(|cause| unwritable(path, cause))
}

pub fn main(options: Options) -> Result<ExitCode, Box<dyn std::error::Error>> {
    Ok(run(&options, io::stdout().lock())?)
}
