//! What explains a capture's screen, from the likeliest cause to the merest remark.

mod activity;
mod backpack;
mod causes;
mod miswiring;
mod screen;
mod stuck;

use std::format;
use std::string::String;
use std::vec::Vec;

pub use activity::Activity;

use super::bench::Bench;
use super::capture::{Capture, Opening};
use super::channels::Hookup;
use super::i2c::Relay;
use super::report::{Diagnosis, seconds};
use super::session::Verdict;
use super::survey::Survey;
use super::trial::Trial;
use super::{Error, Replay};
use crate::sim::Line;
use crate::sim::wiring::{DATA, Lines};

/// All that is known once a capture has been played.
pub struct Evidence<'a> {
    pub replay: &'a Replay,
    pub hookup: &'a Hookup,
    pub survey: &'a Survey,
    pub activity: &'a Activity,
    pub bench: &'a Bench,
    pub relay: Option<&'a Relay>,
    pub verdict: Verdict,
    /// The user stopped it before its end.
    pub is_cut_short: bool,
}

impl Evidence<'_> {
    /// A pin's name, with its channel's if that is another.
    fn name(&self, line: Lines) -> String {
        let mut pins = self.hookup.routes.iter().zip(&self.hookup.names);
        match pins.find(|(route, _)| route.line == line) {
            Some((_, (pin, channel))) if line & DATA == 0 && !pin.eq_ignore_ascii_case(channel) => {
                format!("{pin} ({channel})")
            }
            found => found.map_or("a line", |(_, (pin, _))| pin).into(),
        }
    }

    fn trial(&self) -> Trial {
        self.hookup.trial(self.replay, self.survey)
    }
}

pub fn diagnose(evidence: &Evidence<'_>, capture: &mut Capture<'_>) -> Result<Diagnosis, Error> {
    let verdict = evidence.verdict;
    let (findings, file_remarks) = (causes::findings(evidence), about_file(evidence, capture));
    let (unwritten, mut sampling) =
        (screen::about_unwritten_ram(evidence), about_sampling(evidence));
    let is_spoiled = verdict.is_doubtful() || unwritten.is_some();

    let mut causes = Vec::new();
    if is_spoiled || !verdict.has_content || stuck::suspects(evidence) != 0 {
        let opening = evidence.hookup.opening(capture, evidence.survey)?;
        causes = about_wiring(evidence, &opening, is_spoiled);
    }
    if causes.is_empty() {
        causes.extend(about_wrong_partner(evidence));
    }
    let is_explained = !causes.is_empty();
    let (mut symptoms, mut remarks) = (Vec::new(), Vec::new());
    if !is_explained {
        causes.extend(sampling.take_if(|_| !verdict.was_lit && verdict.tally.oddities > 0));
        causes.extend(backpack::about_answers(evidence));
        causes.extend(screen::about_glyph_memory(evidence));
        let state = about_silence(evidence).or_else(|| screen::about_state(evidence));
        remarks.extend(backpack::about_pins(evidence));
        if state.is_none() {
            remarks.extend(screen::remarks(evidence));
        }
        symptoms.extend(state.into_iter().chain(unwritten));
    }
    remarks.extend(sampling.into_iter().chain(file_remarks));
    Ok(Diagnosis { causes, is_explained, findings, symptoms, remarks })
}

/// The module is absent, or is not the one that the driver is for.
fn about_wrong_partner(evidence: &Evidence<'_>) -> Option<String> {
    backpack::about_answers(evidence)
        .filter(|_| evidence.verdict.tally.bytes() == 0)
        .or_else(|| backpack::about_control_bytes(evidence))
        .or_else(|| screen::about_polling(evidence))
        .or_else(|| screen::about_foreign_commands(evidence))
}

/// A fault that leaves nothing else to be trusted.
fn about_wiring(evidence: &Evidence<'_>, opening: &Opening, is_spoiled: bool) -> Vec<String> {
    let stuck = stuck::suspects(evidence);
    let explanation = miswiring::explain(evidence, opening);
    let is_flawless = explanation.as_ref().is_some_and(|it| it.is_flawless);
    if is_spoiled && !is_flawless && miswiring::begins_late(evidence, opening) {
        return std::vec![
            "the capture begins after the set-up: it makes sense on a module that is already \
             running. Try --start running."
                .into()
        ];
    }
    if let Some(explanation) = explanation {
        return std::vec![explanation.text];
    }
    if !is_spoiled {
        return stuck::describe(evidence, stuck::certain(evidence));
    }
    // A glitch or two prove nothing.
    let misses_clocks = evidence.activity.brief_bits >= 8 && !Line::Scl.is_in(stuck);
    if misses_clocks && !evidence.verdict.is_set_up() {
        return std::vec![format!(
            "the sample rate is too low: some bits last a single sample of {} ns, so their clocks \
             were missed. Take four samples or more for each clock.",
            evidence.survey.period_ns
        )];
    }
    stuck::describe(evidence, stuck)
}

fn about_silence(evidence: &Evidence<'_>) -> Option<String> {
    let tally = evidence.verdict.tally;
    (tally.bytes() == 0).then(|| {
        "no byte reached the controller. Check which channel is which, the levels of the reset and \
         select lines, and that the capture covers the time when the driver runs."
            .into()
    })
}

fn about_sampling(evidence: &Evidence<'_>) -> Option<String> {
    evidence.activity.has_brief_clock.then(|| {
        "some strobes or clocks last a single sample, so others may have been missed. If the screen \
         is garbled here, capture at a higher rate."
            .into()
    })
}

fn about_file(evidence: &Evidence<'_>, capture: &Capture<'_>) -> Vec<String> {
    let mut remarks = Vec::new();
    if evidence.replay.skipped > 0 {
        remarks.push("the capture begins between two nibbles, so the first was left out.".into());
    }
    if capture.lead_ns > 0 {
        let lead = seconds(capture.lead_ns);
        remarks.push(format!("times count from the file's first row, which it has at -{lead}."));
    }
    if capture.may_be_cut() {
        remarks.push("the file's last line is unfinished, so it may have been cut short.".into());
    }
    remarks
}
