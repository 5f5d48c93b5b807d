//! What the drivers do to the simulator, recorded and played again.

use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::{fs, io};

use fastrand::Rng;
use newhaven_lcd::sim::replay::{Replay, Report, Start};
use newhaven_lcd::sim::{Simulator, Wiring};

use crate::common::{Call, Model, Setup};
use crate::{for_every_setup, play};

fn record<M: Model>(setup: &Setup<M>) -> (Simulator, Vec<u8>) {
    let (mut rig, mut vcd) = (setup.cold(), Vec::new());
    rig.sim.record();
    rig.lcd.call(Call::Init).unwrap();
    rig.apply_random(&mut Rng::with_seed(13), 6);
    rig.lcd.call(Call::Flush).unwrap();
    rig.sim.write_vcd(&mut vcd).unwrap();
    (rig.sim, vcd)
}

#[track_caller]
fn assert_same(name: &str, report: &Report, original: &Simulator) {
    assert_eq!(report.sim.glass(), original.glass(), "{name}\n{report}");
    assert_eq!(report.findings, [], "{name}\n{report}");
    let claims = ["exchanged", "never changes", "reverse order", "contrast", "--start", "polls"];
    assert!(!claims.iter().any(|claim| report.notes.concat().contains(claim)), "{name}\n{report}");
}

#[test]
fn each_gives_the_same_screen_with_no_option() {
    for_every_setup!(|setup| {
        let (sim, vcd) = record(&setup);
        assert_same(setup.name, &play(Replay::new(setup.module), vcd), &sim);
    });
}

#[test]
fn each_gives_the_same_bytes_from_a_cold_start_on_its_own_bus() {
    for_every_setup!(|setup| {
        let (sim, vcd) = record(&setup);
        let replay = Replay::new(setup.module).with_wiring(setup.wiring).with_start(Start::Cold);
        let report = play(replay, vcd);
        assert_same(setup.name, &report, &sim);
        let seen = |sim: &Simulator| (sim.stats().commands, sim.stats().data, sim.backlight());
        assert_eq!(seen(&report.sim), seen(&sim), "{}", setup.name);
    });
}

/// `None` without sigrok-cli.
fn convert(vcd: &[u8], format: &str) -> Option<Vec<u8>> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let [from, to] = ["vcd", "out"].map(|end| folder.join(format!("own-{format}.{end}")));
    fs::write(&from, vcd).unwrap();
    let _ = fs::remove_file(&to);
    let mut command = Command::new("sigrok-cli");
    // At the file's own 1 GHz, a conversion takes many seconds.
    command.args(["-I", "vcd:downsample=20", "-O", format, "-i"]).arg(&from).arg("-o").arg(&to);
    assert!(command.output().ok()?.status.success());
    Some(fs::read(to).unwrap())
}

fn check_conversions(format: &str) {
    let mut done: Vec<(Wiring, bool)> = Vec::new();
    for_every_setup!(|setup| {
        let kind = (setup.wiring, setup.cold().sim.codes().is_empty());
        if !done.contains(&kind) {
            done.push(kind);
            let (sim, vcd) = record(&setup);
            let Some(converted) = convert(&vcd, format) else {
                // This passes by the test harness, which hides what `eprintln!` says.
                return io::stderr().write_all(b"SKIPPED: sigrok-cli is not installed\n").unwrap();
            };
            let replay = Replay::new(setup.module);
            assert_same(setup.name, &play(replay.clone(), &converted), &sim);
            // The simulator's latch pulses may take no time, and then no sample has them.
            if setup.wiring != Wiring::ShiftRegister {
                assert_same(setup.name, &play(replay.with_wiring(setup.wiring), &converted), &sim);
            }
        }
    });
}

#[test]
fn each_bus_gives_the_same_screen_as_a_session_from_sigrok() {
    check_conversions("srzip");
}

#[test]
fn each_bus_gives_the_same_screen_as_a_vcd_from_sigrok() {
    check_conversions("vcd");
}
