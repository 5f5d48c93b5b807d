//! Which channel is on which pin, and so which bus was captured.

use core::cmp::Reverse;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::capture::{Capture, Channel, Opening, Route};
use super::error::excerpt;
use super::guess::{self, Guess, Lead};
use super::pins::{self, PINS};
use super::survey::Survey;
use super::trial::Trial;
use super::{Error, Replay};
use crate::sim::Wiring;
use crate::sim::wiring::{DATA, Lines};

const CHANNELS_LISTED: usize = 32;

pub struct Hookup {
    pub wiring: Wiring,
    pub routes: Vec<Route>,
    /// Each pin's name, with its channel's.
    pub names: Vec<(&'static str, String)>,
    /// The traffic told what the names did not.
    pub is_guessed: bool,
}

impl Hookup {
    pub fn lines(&self) -> Lines {
        self.routes.iter().fold(0, |lines, route| lines | route.line)
    }

    pub fn opening(&self, capture: &mut Capture<'_>, survey: &Survey) -> Result<Opening, Error> {
        Opening::record(capture, &self.routes, survey.period_ns)
    }

    /// The trial that plays that [`opening`](Self::opening) as it is.
    pub fn trial(&self, replay: &Replay, survey: &Survey) -> Trial {
        let routes = self.routes.iter().map(|route| Opening::route(route.line)).collect();
        Trial { replay: replay.clone(), wiring: survey.wiring, routes }
    }
}

/// A pin, and the channels that suit it best.
struct Match<'a> {
    line: Lines,
    pin: &'static str,
    channels: Vec<&'a Channel>,
    is_given: bool,
}

impl Match<'_> {
    fn signal(&self) -> Option<usize> {
        self.channels.first().map(|channel| channel.signal)
    }
}

pub fn connect(replay: &Replay, capture: &mut Capture<'_>) -> Result<Hookup, Error> {
    let channels = &core::mem::take(&mut capture.channels);
    let matches = match_pins(replay, channels)?;
    let lines = |is_counted: fn(&Match) -> bool| {
        matches.iter().filter(|found| is_counted(found)).fold(0, |lines, found| lines | found.line)
    };
    let (found, given) = (lines(|found| !found.channels.is_empty()), lines(|found| found.is_given));
    let wirings = replay.module.wirings.iter().copied();
    let wirings: Vec<Wiring> =
        wirings.filter(|&w| replay.wiring.is_none_or(|own| own == w)).collect();
    let best = wirings.iter().copied().min_by_key(|&wiring| {
        let (needed, optional) = pins::of_bus(&replay.module, wiring);
        let count = |lines: Lines| Reverse((lines & (needed | optional)).count_ones());
        // If no bus is complete, the error is about the nearest one.
        let distance = match ((needed & !found).count_ones(), (needed & found).count_ones()) {
            (0, _) => 0,
            (_, 0) => u32::MAX,
            (missing, present) => Lines::BITS + missing - present,
        };
        (count(given), distance, count(found))
    });
    let wiring = best.ok_or_else(|| Error::Setting("the module has no bus".into()))?;

    let (needed, optional) = pins::of_bus(&replay.module, wiring);
    if needed & !found != 0 {
        if let Some(hookup) = from_traffic(replay, capture, channels, &matches, &wirings)? {
            return Ok(hookup);
        }
        let mut message = format!(
            "no channel for {} (on {}); the file has {}",
            pin_names(needed & !found),
            pins::bus_name(wiring),
            list(channels.iter().map(|channel| excerpt(&channel.name)))
        );
        if !pins::is_i2c(wiring) && wirings.iter().copied().any(pins::is_i2c) {
            message += "; a capture of I2C needs SCL and SDA instead";
        }
        return Err(Error::Channel(message));
    }
    let mut hookup = Hookup { wiring, routes: Vec::new(), names: Vec::new(), is_guessed: false };
    for found in matches.iter().filter(|found| found.line & (needed | optional) != 0) {
        let Some(channel) = found.channels.first() else { continue };
        if found.channels.iter().any(|other| other.signal != channel.signal) {
            let paths = list(found.channels.iter().map(|channel| excerpt(&path(channel))));
            return Err(Error::Channel(format!("{} could be any of {paths}", found.pin)));
        }
        hookup.routes.push(Route { signal: channel.signal, line: found.line });
        hookup.names.push((found.pin, excerpt(&channel.name)));
    }
    Ok(hookup)
}

/// Finds the pins that have no channel by their names, if the traffic tells.
fn from_traffic(
    replay: &Replay,
    capture: &mut Capture<'_>,
    channels: &[Channel],
    matches: &[Match],
    wirings: &[Wiring],
) -> Result<Option<Hookup>, Error> {
    let mut signals: Vec<&Channel> = Vec::new();
    for channel in matches.iter().flat_map(|found| found.channels.first().copied()).chain(channels)
    {
        if signals.len() < guess::MAX_SIGNALS
            && signals.iter().all(|other| other.signal != channel.signal)
        {
            signals.push(channel);
        }
    }
    signals.sort_by_key(|channel| channel.signal);
    let routes: Vec<Route> = (0..)
        .zip(&signals)
        .map(|(bit, channel)| Route { signal: channel.signal, line: 1 << bit })
        .collect();
    let opening = Opening::record(capture, &routes, capture.period_ns.unwrap_or(capture.tick_ns))?;

    let place =
        |found: &Match| signals.iter().position(|channel| Some(channel.signal) == found.signal());
    let lead = |&wiring: &Wiring| {
        let known = trusted(matches, pins::of_bus(&replay.module, wiring));
        let route = |found: &Match| Some(Route { signal: place(found)?, line: found.line });
        Lead { wiring, known: known.filter_map(route).collect() }
    };
    // The survey tells one backpack from another.
    let first_i2c = wirings.iter().find(|&&wiring| pins::is_i2c(wiring));
    let leads = wirings.iter().filter(|&&wiring| !pins::is_i2c(wiring)).chain(first_i2c).map(lead);
    let hookup = |trial: Trial| {
        let mut hookup = Hookup {
            wiring: trial.wiring,
            routes: Vec::new(),
            names: Vec::new(),
            is_guessed: true,
        };
        for (line, names) in PINS {
            let Some(route) = trial.routes.iter().find(|route| route.line == line) else {
                continue;
            };
            hookup.routes.push(Route { signal: signals[route.signal].signal, line });
            hookup.names.push((names[0], excerpt(&signals[route.signal].name)));
        }
        hookup
    };
    match guess::guess(replay, &opening, signals.len(), leads.collect()) {
        Guess::None => Ok(None),
        Guess::One(trial) => Ok(Some(hookup(trial))),
        Guess::Two(first, second) => Err(question(&hookup(first), &hookup(second))),
    }
}

/// The matches for a bus that need no guessing. `D0`-`D7` may be an analyser's own names, so they
/// count only beside another pin's name, and if all that the bus needs are there.
fn trusted<'a>(
    matches: &'a [Match],
    (needed, optional): (Lines, Lines),
) -> impl Iterator<Item = &'a Match<'a>> {
    let found = matches.iter().filter(|found| !found.channels.is_empty());
    let named = found.fold(0, |lines, found| lines | found.line);
    let has_data = needed & DATA & !named == 0 && needed & named & !DATA != 0;
    let lines = (needed | optional) & if has_data { Lines::MAX } else { !DATA };
    matches.iter().filter(move |found| {
        found.line & if found.is_given { needed | optional } else { lines } != 0
    })
}

fn question(first: &Hookup, second: &Hookup) -> Error {
    let apart = |own: &Hookup, other: &Hookup| {
        let names = own.names.iter().filter(|name| !other.names.contains(name));
        list(names.map(|(pin, channel)| format!("{pin}={channel}")))
    };
    let (first, second) = (apart(first, second), apart(second, first));
    Error::Channel(format!("the traffic fits two wirings: is it {first}; or {second}?"))
}

fn match_pins<'a>(replay: &Replay, channels: &'a [Channel]) -> Result<Vec<Match<'a>>, Error> {
    let unmatched = |&(line, names): &(Lines, &[&'static str])| Match {
        line,
        pin: names[0],
        channels: Vec::new(),
        is_given: false,
    };
    let mut matches: Vec<Match> = PINS.iter().map(unmatched).collect();
    let mut taken: Vec<usize> = Vec::new();
    // A name such as CS1 or SDA means one pin on one bus and another on the next.
    let usable = replay.module.wirings.iter().map(|&wiring| pins::of_bus(&replay.module, wiring));
    let usable = usable.fold(0, |lines, (needed, optional)| lines | needed | optional);
    for (pin, name) in &replay.channels {
        let (plain, named) = (pins::plain(pin), find(channels, name)?);
        let mut is_known = false;
        for (found, pin) in matches.iter_mut().zip(PINS) {
            if found.line & usable != 0 && pins::rank(pin, &plain).is_some() {
                (found.channels, found.is_given, is_known) = (named.clone(), true, true);
            }
        }
        if !is_known {
            let (pin, known) = (excerpt(pin), pin_names(usable));
            return Err(Error::Setting(format!("the module has no pin {pin}; it has {known}")));
        }
        taken.extend(named.iter().map(|channel| channel.signal));
    }

    let free = channels.iter().filter(|channel| !taken.contains(&channel.signal));
    let free: Vec<(&Channel, String)> = free.map(|c| (c, pins::plain(&c.name))).collect();
    for (found, pin) in matches.iter_mut().zip(PINS).filter(|(found, _)| !found.is_given) {
        if let Some(best) = free.iter().filter_map(|(_, plain)| pins::rank(pin, plain)).min() {
            let suited = free.iter().filter(|(_, plain)| pins::rank(pin, plain) == Some(best));
            found.channels = suited.map(|&(channel, _)| channel).collect();
            // A logic simulator shows a pin again inside each module that it passes through.
            let depth = |channel: &Channel| channel.scope.matches('.').count();
            let outermost = found.channels.iter().map(|channel| depth(channel)).min();
            found.channels.retain(|channel| Some(depth(channel)) == outermost);
        }
    }
    Ok(matches)
}

/// The channels that the user means by a name.
fn find<'a>(channels: &'a [Channel], name: &str) -> Result<Vec<&'a Channel>, Error> {
    let loose = |name: &str| name.trim().to_lowercase().replace(' ', "_");
    let tests: [&dyn Fn(&Channel) -> bool; 2] =
        [&|channel| channel.name == name || path(channel) == name, &|channel| {
            [loose(&channel.name), loose(&path(channel))].contains(&loose(name))
        }];
    let found = tests.iter().map(|test| channels.iter().filter(|c| test(c)).collect::<Vec<_>>());
    found.into_iter().find(|found| !found.is_empty()).ok_or_else(|| {
        let known = list(channels.iter().map(|channel| excerpt(&channel.name)));
        Error::Channel(format!("no channel is named \"{}\"; the file has {known}", excerpt(name)))
    })
}

fn path(channel: &Channel) -> String {
    format!("{}{}", channel.scope, channel.name)
}

fn pin_names(lines: Lines) -> String {
    list(PINS.iter().filter(|(line, _)| line & lines != 0).map(|(_, names)| names[0].into()))
}

fn list(mut names: impl Iterator<Item = String>) -> String {
    let first: Vec<String> = names.by_ref().take(CHANNELS_LISTED).collect();
    match names.count() {
        _ if first.is_empty() => "none".into(),
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}
