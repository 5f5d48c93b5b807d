//! Feeding a logic analyser's capture to the simulator.
//!
//! It reads a sigrok session (`.sr`), a value change dump (VCD) or an analyser's CSV export, of SPI,
//! I2C or a parallel bus. [The manual](crate::manual::replay) says how to take a capture.
//!
//! ```no_run
//! use newhaven_lcd::sim::{Controller, Module, replay::Replay};
//!
//! let report = Replay::new(Module::new(Controller::St7066u)).run(std::fs::File::open("boot.sr")?)?;
//! assert!(report.sim.text().starts_with("hello"));
//! report.sim.assert_no_violations();
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | A file is refused past | Limit |
//! |---|---|
//! | any format | 30 days |
//! | a session | 64 channels, 256 GiB of samples, 64 KiB of metadata |
//! | a VCD | 65,536 channels, 1 MiB of header or in one entry |
//! | a CSV | 1,024 columns, 64 KiB in a row, a header on line 64 |

// capture -> channels -> survey -> session (player -> bench) -> diagnosis -> report.
mod bench;
mod capture;
mod channels;
mod diagnosis;
mod error;
mod guess;
mod i2c;
mod meaning;
mod period;
mod pins;
mod player;
mod report;
mod sense;
mod session;
mod start;
mod survey;
mod trial;

use core::ops::ControlFlow;
use std::io::{Read, Seek};
use std::string::String;
use std::vec::Vec;

pub use error::Error;
pub use report::{Finding, Report};
pub use start::Start;

use super::{BackpackMap, Module, Oscillator, Simulator, Wiring, Write};
use bench::Bench;
use capture::{Capture, Input};
use channels::Hookup;
use diagnosis::{Activity, Evidence};
use session::Session;
use survey::Survey;
use trial::Bounds;

/// The module that a capture was taken from, and what the capture itself does not tell.
#[derive(Clone, Debug)]
#[must_use]
pub struct Replay {
    module: Module,
    /// Pins, each with its channel.
    channels: Vec<(String, String)>,
    wiring: Option<Wiring>,
    i2c_address: Option<u8>,
    backpack: Option<BackpackMap>,
    start: Start,
    oscillator: Option<Oscillator>,
    sample_period_ns: Option<u32>,
    until_ns: u64,
    /// The first strobes or clocks, which belong to no whole byte.
    skipped: u8,
}

/// What [`Replay::run_with`] tells as it goes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The simulator is ready, and nothing has been played: the time to start a recording.
    Ready(&'a Simulator),
    /// A chip accepted a byte.
    Write {
        /// The byte, at the capture's time.
        write: Write,
        /// A command in words, or the character that data stands for. It is empty for pixels.
        meaning: &'a str,
    },
    /// The share of the work that is done, from 0 to 1. It never falls.
    Progress(f32),
}

impl Replay {
    /// A replay that finds the bus from the channels' names or traffic, on a module that has long had power.
    pub fn new(module: Module) -> Self {
        Self {
            module,
            channels: Vec::new(),
            wiring: None,
            i2c_address: None,
            backpack: None,
            start: Start::default(),
            oscillator: None,
            sample_period_ns: None,
            until_ns: u64::MAX,
            skipped: 0,
        }
    }

    /// Says which channel is on a pin, as in `with_channel("RS", "Channel 3")`. The pin goes by any
    /// of its usual names.
    pub fn with_channel(mut self, pin: &str, channel: &str) -> Self {
        self.channels.push((pin.into(), channel.into()));
        self
    }

    /// Sets the bus. Otherwise it is the one that uses the most channels. For a 40x4, a backpack is
    /// the one with two strobes.
    pub fn with_wiring(mut self, wiring: Wiring) -> Self {
        let is_40x4s = wiring == Wiring::Backpack && self.module.two_controllers;
        self.wiring = Some(if is_40x4s { Wiring::TwoStrobeBackpack } else { wiring });
        self
    }

    /// Sets the module's seven-bit I2C address. Otherwise it is found from the traffic.
    pub fn with_i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = Some(address);
        self
    }

    /// Sets a backpack's pins. Otherwise they are found from the traffic. The map's address is
    /// not used; see [`with_i2c_address`](Self::with_i2c_address).
    pub fn with_backpack(mut self, map: BackpackMap) -> Self {
        self.backpack = Some(map);
        self
    }

    /// Sets the module's state as the capture begins.
    pub fn with_start(mut self, start: Start) -> Self {
        self.start = start;
        self
    }

    /// Sets how fast the chip executes. Otherwise the screen is a typical chip's, and a wait that
    /// is too short for the slowest one is reported as well.
    pub fn with_oscillator(mut self, oscillator: Oscillator) -> Self {
        self.oscillator = Some(oscillator);
        self
    }

    /// Sets the time between samples. Otherwise it is what the file states, or what its times show.
    pub fn with_sample_period_ns(mut self, period_ns: u32) -> Self {
        self.sample_period_ns = Some(period_ns);
        self
    }

    /// Stops at a time, to show an earlier screen. It counts as the report's times do.
    pub fn with_end_ns(mut self, time_ns: u64) -> Self {
        self.until_ns = time_ns;
        self
    }

    /// Turns the report's [`picture`](Report::picture) and the module's images clockwise, for a
    /// module that is not mounted upright.
    pub fn with_quarter_turns(mut self, turns: u8) -> Self {
        self.module.quarter_turns = turns % 4;
        self
    }

    /// Plays a whole file, whose format is found from its content. It needs no buffered reader.
    ///
    /// # Errors
    ///
    /// If the file is no whole capture, or lacks a channel. A broken limit is no error.
    pub fn run(&self, file: impl Read + Seek) -> Result<Report, Error> {
        self.run_with(file, |_| {})
    }

    /// Like [`run`](Self::run), and tells `observer` what happens.
    ///
    /// # Errors
    ///
    /// Those of [`run`](Self::run).
    pub fn run_with(
        &self,
        mut file: impl Read + Seek,
        mut observer: impl FnMut(Event<'_>),
    ) -> Result<Report, Error> {
        self.play(&mut file, &mut observer)
    }

    fn play(
        &self,
        file: &mut dyn Input,
        observer: &mut dyn FnMut(Event<'_>),
    ) -> Result<Report, Error> {
        self.check_settings()?;
        let mut capture = Capture::open(file)?;
        capture.until_ns = self.until_ns;
        let hookup = channels::connect(self, &mut capture)?;

        // The survey may read the whole file, so it has up to half of the progress.
        let mut surveyed = 0.0;
        let survey =
            Survey::take(self, &mut capture, hookup.wiring, &hookup.routes, &mut |share| {
                surveyed = share;
                observer(Event::Progress(share / 2.0));
            })?;

        let replay =
            &Self { skipped: self.find_phase(&mut capture, &hookup, &survey)?, ..self.clone() };
        let bench = Bench::new(replay, &survey)?.with_comparisons(replay, &survey)?;
        observer(Event::Ready(&bench.sim));
        let mut session = Session::new(replay, bench, &survey);
        let mut activity = Activity::new((!capture.is_exact).then_some(survey.period_ns));
        let mut played = 0.0;
        capture.scan(&hookup.routes, &mut |step| {
            activity.note(step);
            session.play(step, &mut |write, meaning| observer(Event::Write { write, meaning }));
            if step.progress > played {
                played = step.progress;
                observer(Event::Progress((surveyed + played) / (surveyed + 1.0)));
            }
            ControlFlow::Continue(())
        })?;
        session.finish(&mut |write, meaning| observer(Event::Write { write, meaning }));

        let evidence = Evidence {
            replay,
            hookup: &hookup,
            survey: &survey,
            activity: &activity,
            bench: &session.player.bench,
            relay: session.player.i2c.as_ref().map(|(_, relay)| relay),
            verdict: session.verdict(),
            is_cut_short: capture.was_stopped,
        };
        let diagnosis = diagnosis::diagnose(&evidence, &mut capture)?;
        Ok(Report::new(session.player.bench.sim, &survey, hookup, diagnosis))
    }

    /// A capture of a running module may begin between two nibbles. Returns how many to leave out.
    fn find_phase(
        &self,
        capture: &mut Capture<'_>,
        hookup: &Hookup,
        survey: &Survey,
    ) -> Result<u8, Error> {
        if self.start != Start::Running || !survey.takes_nibbles() {
            return Ok(0);
        }
        let (opening, mut trial) = (hookup.opening(capture, survey)?, hookup.trial(self, survey));
        let [whole, halved] = [0, 1].map(|skipped| {
            trial.replay.skipped = skipped;
            trial.run(&opening, Bounds::NONE).map(|outcome| outcome.verdict.rank())
        });
        Ok((halved < whole).into())
    }

    fn check_settings(&self) -> Result<(), Error> {
        if let Some(wiring) = self.wiring {
            Simulator::new(self.module, wiring)?;
        }
        if self.backpack.is_some_and(|map| map.bad_bit().is_some()) {
            return Err(Error::Setting("a backpack's bits are 0 to 7, each used once".into()));
        }
        match self.i2c_address {
            Some(address @ 0x80..) => Err(Error::Setting(std::format!(
                "{address:#04X} is no seven-bit I2C address; without its R/W bit it is {:#04X}",
                address >> 1
            ))),
            _ => Ok(()),
        }
    }
}
