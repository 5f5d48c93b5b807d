//! Every single stuck line and every exchange of two, on each bus.
//!
//! `cargo test --test replay miswiring -- --nocapture` prints the shares that are named rightly.

use newhaven_lcd::sim::replay::Replay;

use crate::play;
use crate::programs::{self, Program};
use crate::wave::Wave;

#[derive(Debug, Default)]
struct Score {
    right: usize,
    /// The fault is named, beside others that fit as well.
    shared: usize,
    /// No line is named.
    missed: Vec<String>,
    wrong: Vec<String>,
}

fn claims(notes: &[String]) -> Vec<&str> {
    let names_lines = |claim: &&str| {
        ["exchanged", "never changes", "reverse order"].iter().any(|word| claim.contains(word))
    };
    let sentences = notes.iter().filter_map(|note| note.split(". ").next());
    sentences.flat_map(|sentence| sentence.split("; or ")).filter(names_lines).collect()
}

/// Each fault comes with the words that name it, in either order.
fn score(program: &Program, faults: impl Iterator<Item = (Wave, [String; 2])>) -> Score {
    let sound = play(Replay::new(program.module), program.wave.vcd());
    assert!(
        sound.notes.iter().all(|note| note.contains("single sample")) && !sound.has_fault(),
        "{}\n{sound}",
        program.name
    );
    let mut score = Score::default();
    for (wave, names) in faults {
        let report = play(Replay::new(program.module), wave.vcd());
        let claims = claims(&report.notes);
        let is_true = |claim: &&str| names.iter().any(|name| claim.starts_with(name));
        match claims.as_slice() {
            // A line may be strapped so, or carry the same as the other.
            [] if report.sim.glass() == sound.sim.glass() => {}
            [] => score.missed.push(names[0].clone()),
            [only] if is_true(only) && report.notes[0].starts_with(only) => score.right += 1,
            _ if claims.iter().any(is_true) => score.shared += 1,
            _ => score.wrong.push(format!("{} as {claims:?}", names[0])),
        }
    }
    score
}

/// Checks the share of all faults that matter, in percent, that is named rightly and alone.
fn assert_shares(least_right: usize, most_wrong: usize, score: impl Fn(&Program) -> Score) {
    let (mut right, mut wrong, mut all) = (0, 0, 0);
    for program in programs::all() {
        let score = score(&program);
        let count = score.right + score.shared + score.missed.len() + score.wrong.len();
        println!("{}: {count} faults, {score:?}", program.name);
        assert!(2 * score.right > count, "{}", program.name);
        (right, wrong, all) = (right + score.right, wrong + score.wrong.len(), all + count);
    }
    println!("in all: {right} of {all} named rightly, and {wrong} wrongly");
    assert!(100 * right >= least_right * all && 100 * wrong <= most_wrong * all);
}

#[test]
fn a_stuck_line_is_named() {
    assert_shares(98, 1, |program| {
        let lines = program.wave.names.iter().enumerate();
        let faults = lines.flat_map(|(channel, name)| {
            [(false, "low"), (true, "high")].map(|(is_high, level)| {
                let words = format!("{name} never changes: it is stuck {level}");
                (program.wave.stuck(channel, is_high), [words.clone(), words])
            })
        });
        score(program, faults)
    });
}

#[test]
fn two_exchanged_lines_are_named() {
    assert_shares(95, 1, |program| {
        let names = &program.wave.names;
        let pairs = (0..names.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let words = |(a, b): (usize, usize)| format!("{} and {} are exchanged", names[a], names[b]);
        score(
            program,
            pairs.map(|(a, b)| (program.wave.exchanged(a, b), [(b, a), (a, b)].map(words))),
        )
    });
}
