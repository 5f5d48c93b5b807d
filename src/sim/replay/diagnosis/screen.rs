//! What the last screen and the controller's state tell.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::Evidence;
use crate::sim::chip::scan::Shown;
use crate::sim::module::Family;
use crate::sim::replay::Start;
use crate::sim::replay::report::seconds;
use crate::sim::replay::session::usual_millivolts_if_far;
use crate::sim::{Controller, Line, Simulator};

/// No instruction takes this long, on any clone.
const LONGEST_BUSY_NS: u64 = 20_000_000;
/// Commands that every driver for an SSD1306 or SH1106 sends, and no LCD controller has.
const OLED_CODES: [u8; 3] = [0xA8, 0xD3, 0xD5];
const CODES_LISTED: usize = 8;

pub fn about_polling(evidence: &Evidence<'_>) -> Option<String> {
    let polling = &evidence.bench.polling;
    if polling.echoes >= 2 {
        return Some(
            "the driver polls a busy flag that nothing drives: its reads give back the byte last \
             written, so after one with bit 7 set the flag stays high for ever. Check the module's \
             supply, E, RW and the selects."
                .into(),
        );
    }
    let (first_ns, _) =
        polling.busy_ns.filter(|(first_ns, last_ns)| last_ns - first_ns > LONGEST_BUSY_NS)?;
    Some(format!(
        "the driver polls a busy flag that stays high, from {} on. The module does not answer: \
         check its supply, RW, DB7 and any selects.",
        seconds(first_ns)
    ))
}

pub fn about_foreign_commands(evidence: &Evidence<'_>) -> Option<String> {
    let undefined = &evidence.bench.undefined;
    let is_st7565r = evidence.replay.module.chip == Controller::St7565r;
    let test_code = undefined.iter().find(|&&code| is_st7565r && code >= 0xF0).map(|code| {
        format!("{code:02X} started test mode, in which the chip obeys nothing until a reset.")
    });
    if undefined.len() < 3 {
        return test_code;
    }
    let codes: Vec<String> =
        undefined.iter().take(CODES_LISTED).map(|code| format!("{code:02X}")).collect();
    let source = match OLED_CODES.iter().all(|code| undefined.contains(code)) {
        true => "They are an SSD1306's or SH1106's, so the driver is for an OLED.",
        false => "Either it is for another chip, or the bytes arrive garbled.",
    };
    let note =
        format!("the driver sends another controller's commands ({}). {source}", codes.join(", "));
    Some([note].into_iter().chain(test_code).collect::<Vec<_>>().join(" "))
}

pub fn about_glyph_memory(evidence: &Evidence<'_>) -> Option<String> {
    let letters = evidence.verdict.tally.letters_in_glyphs;
    (letters >= 2 && evidence.replay.module.chip.family() == Family::Hd44780).then(|| {
        "text went to glyph memory, and not to the screen. After defining a glyph, set the cursor \
         or clear before you write."
            .into()
    })
}

/// The cells that show what they held at power-up: a code, or the shape of a glyph.
fn unwritten_cells(sim: &Simulator, twin: &Simulator) -> (usize, Vec<u8>) {
    let (cells, others) = (sim.board.lock().panel.cells(), twin.board.lock().panel.cells());
    let pairs = || cells.iter().zip(&others);
    let is_undefined = |(own, other): &(&Shown, &Shown)| {
        // Many programs leave the cursor's row of a glyph alone.
        let shape = |cell: &Shown| cell.custom_glyph.map(|[rows @ .., _]| rows);
        own.code == other.code && shape(own) != shape(other)
    };
    let mut glyphs: Vec<u8> = pairs().filter(is_undefined).map(|(own, _)| own.code).collect();
    glyphs.sort_unstable();
    glyphs.dedup();
    (pairs().filter(|(own, other)| own.code != other.code).count(), glyphs)
}

pub fn about_unwritten_ram(evidence: &Evidence<'_>) -> Option<String> {
    let (sim, twin) = (&evidence.bench.sim, evidence.bench.twin.as_ref()?);
    let module = &evidence.replay.module;
    if !module.chip.family().has_cells() {
        let (own, other) = (sim.glass(), twin.glass());
        let span = |(left, top, right, bottom): (u32, u32, u32, u32), (x, y): (u32, u32)| {
            (left.min(x), top.min(y), right.max(x), bottom.max(y))
        };
        let (left, top, right, bottom) =
            own.differences(&other).fold((u32::MAX, u32::MAX, 0, 0), span);
        return (left <= right).then(|| {
            format!(
                "RAM that was never written is on show, within columns {left}-{right} and rows \
                 {top}-{bottom}. It holds noise after power-up: clear it, or check the driver's size \
                 and first column."
            )
        });
    }
    let (cells, glyphs) = unwritten_cells(sim, twin);
    let names: Vec<String> = glyphs.iter().map(|&code| code_name(code)).collect();
    match glyphs.as_slice() {
        _ if cells > 0 => Some(format!(
            "RAM that was never written is on show, in {cells} cell(s). Not every module blanks it \
             at power-up, so send a clear."
        )),
        // A page of the ROM shows every code, whatever it is.
        _ if glyphs.is_empty() || (0..16).all(|code| sim.codes().contains(&code)) => None,
        [b'\n'] | [b'\r'] | [b'\n', b'\r'] => Some(format!(
            "{} show as glyphs that were never defined. The controller has no line break: write no \
             println, and set the cursor instead.",
            names.into_iter().rev().collect::<Vec<_>>().join(" and ")
        )),
        _ => {
            Some(format!("the screen shows glyphs that were never defined: {}.", names.join(", ")))
        }
    }
}

fn code_name(code: u8) -> String {
    match code {
        b'\r' => "CR".into(),
        b'\n' => "LF".into(),
        _ => format!("{code:02X}"),
    }
}

/// Why the screen is blank or partly so, if the driver can't have meant that.
pub fn about_state(evidence: &Evidence<'_>) -> Option<String> {
    let (sim, module) = (&evidence.bench.sim, &evidence.replay.module);
    let (registers, all) = (sim.registers(), module.all_chips());
    let lit = sim.board.lock().panel.controller.lit_chips() & all;
    let is_one_line = module.chip.family() == Family::Hd44780 && !registers.two_lines;
    let note = if !sim.level(Line::Rst) {
        "the reset line is low at the end, which keeps the screen blank."
    } else if lit != 0 && lit != all {
        "only some of the controllers are on. Check the others' selects or strobes."
    } else if !registers.display_on && sim.stats().blankings == 0 {
        "the display is never turned on. Either the set-up is missing or garbled, or the capture \
         begins after it: then replay it with the module already running."
    } else if !registers.display_on || registers.standby {
        return None;
    } else if lit == 0 {
        "the controller's power circuits are not all on, so the screen gets no voltage."
    } else if registers.all_on {
        "all pixels are forced on (A5), which hides the picture."
    } else if is_one_line && module.needs_two_lines() {
        "the controller is set for one line, and this module needs two."
    } else {
        return about_voltage(evidence);
    };
    Some(note.into())
}

fn about_voltage(evidence: &Evidence<'_>) -> Option<String> {
    let sim = &evidence.bench.sim;
    let registers = sim.registers();
    let actual_mv = registers.millivolts();
    if evidence.replay.start == Start::Running || actual_mv == 0 {
        return None;
    }
    if let Some(usual_mv) = usual_millivolts_if_far(&evidence.replay.module, registers) {
        let look = if actual_mv < usual_mv { "blank" } else { "black" };
        return Some(format!(
            "the contrast is far from the panel's: {} at ratio {} gives {actual_mv} mV, and it is \
             clear near {usual_mv} mV. A real one looks {look}.",
            registers.contrast, registers.ratio
        ));
    }
    (!sim.is_driven_as_rated()).then(|| {
        format!(
            "the LCD voltage ({actual_mv} mV), the bias or the power circuits are not what this \
             panel is rated for, so it may look blank or black."
        )
    })
}

/// What the driver may well have meant.
pub fn remarks(evidence: &Evidence<'_>) -> impl Iterator<Item = String> {
    let sim = &evidence.bench.sim;
    let registers = sim.registers();
    let is_off = !registers.display_on || registers.standby;
    let has_poor_mode = !is_off
        && registers.millivolts() == 0
        && evidence.replay.start != Start::Running
        && !sim.is_driven_as_rated();
    [
        (is_off, "the display is off at the end: the driver turned it off or reset it."),
        (!sim.backlight(), "the backlight is off, and a blue module shows nothing without it."),
        (
            has_poor_mode,
            "the number of lines or the font's size does not suit this module, so it is fainter.",
        ),
    ]
    .into_iter()
    .filter_map(|(applies, remark)| applies.then_some(remark))
    .map(String::from)
}
