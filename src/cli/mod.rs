//! The `newhaven-lcd` command. It is public only for the binary and the examples that wrap it.

mod asset_options;
mod buses;
mod choices;
mod convert;
mod drivers;
mod names;
mod panels;
mod preview;
mod printout;
mod replay;
#[cfg(test)]
mod scratch;
mod wirings;

use std::ffi::OsString;
use std::process::ExitCode;
use std::string::String;
use std::{eprintln, format};

use clap::{Command, CommandFactory, FromArgMatches};

use convert::ConvertOptions;

const PREVIEW: &str = "preview --module NHD-C12864LZ-FSW-FBW-3V3 --image logo.png";
const REPLAY: &str = "replay boot.sr --module 2004";
const CONVERT_IMAGE: &str = "convert logo.svg --name LOGO --fit 64x32 > src/logo.rs";
const CONVERT_FONT: &str = "convert title.ttf --name TITLE --size 14 --only 'Boiler 0123456789'";

fn command() -> Command {
    Command::new("newhaven-lcd")
        .version(env!("CARGO_PKG_VERSION"))
        .about(
            "Shows LCD modules without hardware, explains captures, and converts images and fonts",
        )
        .before_help(examples(&[PREVIEW, REPLAY, CONVERT_IMAGE]))
        .arg_required_else_help(true)
        .subcommand(preview::Options::command().before_help(examples(&[PREVIEW])))
        .subcommand(replay::Options::command().before_help(examples(&[REPLAY])))
        .subcommand(ConvertOptions::command().before_help(examples(&[CONVERT_IMAGE, CONVERT_FONT])))
}

fn examples(lines: &[&str]) -> String {
    format!("For example:\n  newhaven-lcd {}", lines.join("\n  newhaven-lcd "))
}

/// Runs the command, given the arguments that follow its name.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let matches = command().get_matches_from(["newhaven-lcd".into()].into_iter().chain(arguments));
    let outcome = match matches.subcommand() {
        Some(("preview", matches)) => preview::Options::from_matches(matches).map(preview::main),
        Some(("replay", matches)) => replay::Options::from_arg_matches(matches).map(replay::main),
        Some(("convert", matches)) => ConvertOptions::from_arg_matches(matches).map(convert::main),
        _ => command().print_help().map(|()| Ok(ExitCode::FAILURE)).map_err(clap::Error::from),
    };
    outcome.unwrap_or_else(|usage| usage.exit()).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}
