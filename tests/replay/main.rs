//! Captures, from their files to the report.

#[path = "../common/mod.rs"]
mod common;

mod bad_files;
mod causes;
mod channels;
mod findings;
mod formats;
mod i2c;
mod miswiring;
mod own_traces;
mod programs;
mod streaming;
mod wave;

use std::io::Cursor;

use newhaven_lcd::sim::replay::{Replay, Report};
use newhaven_lcd::sim::{Controller, Module};

const LCD1602: Module = Module::new(Controller::St7066u);

fn lcd1602() -> Replay {
    Replay::new(LCD1602)
}

#[track_caller]
fn play(replay: Replay, file: impl AsRef<[u8]>) -> Report {
    replay.run(Cursor::new(file.as_ref())).unwrap()
}

#[track_caller]
fn refusal(replay: Replay, file: impl AsRef<[u8]>) -> String {
    replay.run(Cursor::new(file.as_ref())).unwrap_err().to_string()
}

/// Checks that the screen has this text and no other, and that no limit was broken.
#[track_caller]
fn assert_clean(report: &Report, text: &str) {
    assert!(report.sim.text().trim_end() == text && report.findings.is_empty(), "{report}");
}

#[track_caller]
fn assert_says(text: impl ToString, part: &str) {
    let text = text.to_string();
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}
