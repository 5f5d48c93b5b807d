//! What explains a screen without breaking a limit.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::capture::Capture;
use super::i2c::Relay;
use super::player::Player;
use super::report::seconds;
use super::survey::Survey;
use super::{Replay, Start};
use crate::sim::module::Family;
use crate::sim::{BackpackMap, Line, Simulator, Wiring};

/// More refused addresses than this are a scan of the bus.
const MOST_REFUSED: usize = 4;

pub fn gather(
    replay: &Replay,
    capture: &Capture<'_>,
    survey: &Survey,
    player: &Player,
) -> Vec<String> {
    let mut notes = Vec::new();
    if let (Some(device), Some((_, relay))) = (survey.device, &player.i2c) {
        notes.extend(about_answers(relay, device.map.address));
        notes.extend(about_backpack(replay, survey, device.map));
    }
    let sim = &player.bench.sim;
    let stats = sim.stats();
    if stats.commands + stats.data > 0 {
        notes.extend(about_screen(replay, sim));
    } else if notes.is_empty() {
        notes.push(
            "no byte reached the controller. Check which channel is which, the levels of the reset \
             and select lines, and that the capture covers the time when the driver runs."
                .into(),
        );
    }
    if player.is_undersampled {
        notes.push(
            "some strobes or clocks last a single sample, so others may have been missed. If the \
             screen is garbled here, capture at a higher rate."
                .into(),
        );
    }
    if capture.lead_ns > 0 {
        let lead = seconds(capture.lead_ns);
        notes.push(format!("times count from the file's first row, which it has at -{lead}."));
    }
    if capture.may_be_cut() {
        notes.push("the file's last line is unfinished, so it may have been cut short.".into());
    }
    notes
}

fn about_answers(relay: &Relay, address: u8) -> Option<String> {
    let addresses = &relay.addresses;
    let list = |addresses: &mut dyn Iterator<Item = &u8>| {
        addresses.map(|address| format!("{address:#04X}")).collect::<Vec<_>>().join(", ")
    };
    let own = addresses.get(&address).copied().unwrap_or_default();
    if addresses.is_empty() {
        return Some(
            "there is no I2C transfer. Check that SCL and SDA are not exchanged, and that both \
             have pull-ups."
                .into(),
        );
    }
    if own.acknowledged > 0 {
        return own.first_refused_ns.map(|first_ns| {
            format!(
                "{address:#04X} did not acknowledge {} of its transfers, first at {}. Suspect its \
                 supply, a loose wire or weak pull-ups.",
                own.refused,
                seconds(first_ns)
            )
        });
    }
    let silent = || addresses.iter().filter(|(_, answers)| answers.acknowledged == 0);
    let mut note = match silent().filter_map(|(_, answers)| answers.first_refused_ns).min() {
        None => format!("nothing is sent to {address:#04X}."),
        Some(first_ns) => format!(
            "nothing acknowledges {}, first at {}. The driver has the wrong address (backpacks are \
             mostly at 0x27 or 0x3F), or the module lacks its supply or a wire.",
            match silent().count() {
                ..=MOST_REFUSED => list(&mut silent().map(|(address, _)| address)),
                count => format!("{count} addresses"),
            },
            seconds(first_ns)
        ),
    };
    let answering = addresses.iter().filter(|(_, answers)| answers.acknowledged > 0);
    let answering = list(&mut answering.map(|(address, _)| address));
    if !answering.is_empty() {
        note += &format!(" These do answer: {answering}.");
    }
    Some(note)
}

fn about_backpack(replay: &Replay, survey: &Survey, map: BackpackMap) -> Option<String> {
    if survey.wiring != Wiring::Backpack {
        return None;
    }
    if survey.traffic.has_control_bytes(map.address) {
        return Some(
            "the bytes look like those for a controller with its own I2C input, such as an ST7032 \
             or AiP31068, and not for a backpack. Either the module or the driver is the wrong one."
                .into(),
        );
    }
    let BackpackMap { rs, e, data: [first, ..], .. } = map;
    (replay.backpack.is_none() && e != BackpackMap::default().e).then(|| {
        format!(
            "the driver has RS on P{rs}, E on P{e} and the data from P{first}, and was played so. \
             The common backpack has RS on P0, E on P2 and the data from P4, and would stay blank."
        )
    })
}

fn about_screen(replay: &Replay, sim: &Simulator) -> Vec<String> {
    let (registers, family) = (sim.registers(), replay.module.chip.family());
    let lit_chips = sim.board.lock().panel.controller.lit_chips();
    let all_chips = match family {
        Family::Ks0108 => (1 << replay.module.chips) - 1,
        _ if replay.module.two_controllers => 0b11,
        _ => lit_chips,
    };
    let was_never_on = sim.stats().blankings == 0;
    let is_one_line = family == Family::Hd44780 && !registers.two_lines;

    let mut notes: Vec<String> = Vec::new();
    let state = if !sim.level(Line::Rst) {
        "the reset line is low at the end, which keeps the screen blank."
    } else if lit_chips != 0 && lit_chips != all_chips {
        "only some of the controllers are on. Check the others' selects or strobes."
    } else if !registers.display_on && was_never_on {
        "the display is never turned on. Either the set-up is missing or garbled, or the capture \
         begins after it: then replay it with the module already running."
    } else if !registers.display_on {
        "the display is off at the end: the driver turned it off or reset it."
    } else if lit_chips == 0 {
        "the controller's power circuits are not all on, so the screen gets no voltage."
    } else if registers.all_on {
        "all pixels are forced on (A5), which hides the picture."
    } else if is_one_line && replay.module.needs_two_lines() {
        "the controller is set for one line, and this module needs two."
    } else if replay.start == Start::Running || sim.is_driven_as_rated() {
        ""
    } else if registers.millivolts() == 0 {
        "the number of lines or the font height does not suit this module, so its contrast is poor."
    } else {
        notes.push(format!(
            "the LCD voltage ({} mV), the bias or the power circuits are not what this panel is \
             rated for, so it may look blank or black.",
            registers.millivolts()
        ));
        ""
    };
    notes.extend((!state.is_empty()).then(|| state.into()));
    if !sim.backlight() {
        notes.push("the backlight is off, and a blue module shows nothing without it.".into());
    }
    notes
}
