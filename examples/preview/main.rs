//! Shows the five modules without hardware: `cargo run --example preview --features sim -- --help`.

mod bench;
mod demo;
mod options;
mod picture;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use bench::Bench;
use newhaven_lcd::sim::Stats;
use options::Options;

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

/// Saves the files, and returns the text for the terminal.
fn run(options: &Options) -> Result<String, Box<dyn Error>> {
    let mut report = String::new();
    for (module, bus) in options.pairs()? {
        let bench = Bench::new(module, bus, options)?;
        let sim = &bench.sim;
        if options.vcd.is_some() {
            sim.record();
        }
        bench.play(&mut || {
            let Stats { commands, data, .. } = sim.stats();
            let (bytes, ms) = (commands + data, sim.now_ns() as f64 / 1e6);
            report += &format!(
                "{module} on {bus}: {bytes} bytes and {ms:.1} ms since power-on\n{}\n\n",
                sim.glass()
            );
        })?;
        save(options.png.as_deref(), |file| sim.write_png(file))?;
        save(options.vcd.as_deref(), |file| sim.write_vcd(file))?;
        if let Some(violation) = sim.violations().first() {
            return Err(format!("the {module} broke a limit: {violation}").into());
        }
    }
    Ok(report)
}

fn main() -> ExitCode {
    let options: Options = Options::read(std::env::args_os()).unwrap_or_else(|usage| usage.exit());
    let printed =
        run(&options).and_then(|report| match io::stdout().write_all(report.as_bytes()) {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
            _ => Ok(()),
        });
    printed.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
