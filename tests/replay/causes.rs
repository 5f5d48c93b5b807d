//! The mistakes that are no single wire, and the order in which a report tells things.

use newhaven_lcd::panel::{DOGM128, DOGM162};
use newhaven_lcd::sim::replay::{Replay, Report, Start};
use newhaven_lcd::sim::{BackpackMap, Controller, Module};

use crate::programs::{four_bit, sending, st7565_on_spi};
use crate::wave::{COMMAND, DATA, FOUR_BIT, MS, US, Wave};
use crate::{assert_clean, assert_says, i2c, lcd1602, play};

const ST7565: Module = Module::new(Controller::St7565r);

/// Checks the first thing that the report has to say.
#[track_caller]
fn assert_cause(report: &Report, words: &str) {
    let text = report.to_string();
    let first = text.split_once("Channels").unwrap().1.lines().nth(2).unwrap();
    assert!(
        report.has_fault() && first.starts_with("Likely cause: ") && first.contains(words),
        "{text}"
    );
}

/// Sends runs of commands and data in mode 3, which begins with a rising clock.
fn spi(runs: &[(bool, &[u8])], half_ns: u64) -> Wave {
    let mut wave = Wave::new(&["SCL", "SI", "RS", "CS"], 0b1000);
    wave.set(0b0001, 1, 10 * US);
    for (is_data, byte) in
        runs.iter().flat_map(|(is_data, run)| run.iter().map(|&byte| (*is_data, byte)))
    {
        wave.set(0b1100, u16::from(is_data) << 2, US);
        for bit in (0..8).rev() {
            wave.set(0b11, u16::from(byte >> bit & 1) << 1, half_ns);
            wave.set(0b01, 1, half_ns);
        }
        wave.now_ns += if is_data { 50 * US } else { 201 * MS };
        wave.set(0b1000, 0xFF, US);
    }
    wave
}

#[test]
fn whole_groups_of_data_lines_are_named() {
    let reversed = four_bit().exchanged(0, 3).exchanged(1, 2);
    assert_cause(&play(lcd1602(), reversed.vcd()), "DB4-DB7 are in reverse order");
    let crossed = four_bit().exchanged(0, 1).exchanged(2, 3);
    assert_cause(&play(lcd1602(), crossed.vcd()), "belong on DB5, DB4, DB7, DB6");
    let shifted = four_bit().exchanged(0, 1).exchanged(1, 2).exchanged(2, 3);
    assert_cause(&play(lcd1602(), shifted.vcd()), "belong on DB7, DB4, DB5, DB6");
    let low = ["DB0", "DB1", "DB2", "DB3", "RS", "RW", "E", "DB4", "DB5", "DB6", "DB7"];
    assert_cause(&play(lcd1602(), four_bit().named(&low).vcd()), "four-bit data is on DB0-DB3");
    let high = ["DB4", "DB5", "DB6", "DB7", "RS", "RW", "E", "DB0", "DB1", "DB2", "DB3"];
    assert!(!play(lcd1602(), four_bit().named(&high).vcd()).has_fault());
}

#[test]
fn a_capture_without_its_select_or_with_too_few_samples_is_blamed_and_not_the_firmware() {
    let wave =
        spi(&[(COMMAND, &[0xA2, 0xC8, 0x2F, 0xAF, 0xB0, 0x10, 0x00]), (DATA, &[0x55; 32])], 480);
    let unselected = wave.clone().named(&["SCL", "SI", "RS"]);
    assert_cause(&play(Replay::new(ST7565), unselected.vcd()), "Capture CS too");
    assert_cause(&play(Replay::new(ST7565), wave.session(1_000_000)), "sample rate is too low");
}

#[test]
fn another_controllers_set_up_is_recognised() {
    let wave = spi(
        &[
            (COMMAND, &[0xAE, 0xD5, 0x80, 0xA8, 0x3F, 0xD3, 0x00, 0xD9, 0xF1, 0xAF]),
            (DATA, &[0x55; 16]),
        ],
        US,
    );
    let report = play(Replay::new(ST7565), wave.vcd());
    assert_cause(&report, "another controller's commands (D5, 80, A8, 3F, D3, D9, F1)");
    assert_cause(&report, "for an OLED. F1 started test mode");
}

#[test]
fn a_contrast_far_from_the_panels_is_named() {
    let graphic = |contrast: u8| [0xA2, 0x27, 0x81, contrast, 0x2F, 0xAF];
    let dogm = |contrast: u8| [0x39, 0x54 | contrast >> 4, 0x70 | contrast & 15, 0x6D, 0x01, 0x0C];
    for (module, set_up, usual) in [
        (Module::graphic::<DOGM128>(), &graphic as &dyn Fn(u8) -> [u8; 6], 22),
        (Module::character::<DOGM162>(), &dogm, 24),
    ] {
        for (contrast, is_far) in [(0, true), (usual - 5, false), (usual, false)] {
            let report = play(Replay::new(module), spi(&[(COMMAND, &set_up(contrast))], US).vcd());
            let is_named =
                report.notes.first().is_some_and(|note| note.contains("contrast is far"));
            assert_eq!(is_named, is_far, "{report}");
        }
    }
}

#[test]
fn ram_that_was_never_written_is_found() {
    let wave = spi(&[(COMMAND, &[0xC8, 0x2F, 0xAF, 0xB0]), (DATA, &[0x01; 128])], US);
    assert_cause(&play(Replay::new(ST7565), wave.vcd()), "columns 0-127 and rows 8-63");
    let shifted = Replay::new(ST7565.with_first_column(4));
    assert_cause(&play(shifted, st7565_on_spi().vcd()), "columns 124-127");
    assert_cause(&play(lcd1602(), Wave::showing("Hi\r\n").vcd()), "CR and LF show as glyphs");
    assert_cause(&play(lcd1602(), Wave::showing("a heart: \x03").vcd()), "never defined: 03");
}

#[test]
fn text_after_a_glyph_needs_an_address() {
    for (address, has_fault) in [(&[][..], true), (&[0x80], false)] {
        let mut wave = Wave::showing("");
        wave.bytes(COMMAND, &[0x40], MS);
        wave.bytes(DATA, &[0x0A; 8], MS);
        wave.bytes(COMMAND, address, MS);
        wave.bytes(DATA, b"Hi \0", MS);
        let report = play(lcd1602(), wave.vcd());
        assert_eq!(report.has_fault(), has_fault, "{report}");
        assert_eq!(report.notes.concat().starts_with("text went to glyph memory"), has_fault);
    }
}

#[test]
fn a_capture_that_begins_late_is_recognised_and_may_begin_between_nibbles() {
    for has_half in [false, true] {
        let mut wave = Wave::new(&FOUR_BIT, 0);
        if has_half {
            wave.nibble(DATA, 7);
        }
        for _ in 0..3 {
            wave.bytes(COMMAND, &[0x80], 60 * US);
            wave.bytes(DATA, b"t=1239", 60 * US);
        }
        assert_cause(&play(lcd1602(), wave.vcd()), "Try --start running");
        assert_clean(&play(lcd1602().with_start(Start::Running), wave.vcd()), "t=1239");
    }
}

#[test]
fn a_busy_flag_that_never_clears_is_named() {
    // DB4-DB7, RS, RW and E, with one strobe that is held or with many.
    for (strobes, high_ns, is_stuck) in [(1, 50 * MS, true), (60, MS, true), (2, MS, false)] {
        let mut wave = four_bit();
        wave.set(0x7F, 0b010_1000, US);
        for _ in 0..strobes {
            wave.set(0x40, 0, US);
            wave.set(0x40, 0xFF, high_ns);
        }
        let report = play(lcd1602(), wave.vcd());
        assert_eq!(
            report.notes.concat().contains("busy flag that stays high"),
            is_stuck,
            "{report}"
        );
    }
}

#[test]
fn a_ks0108_that_gives_back_what_was_written_is_not_answering() {
    let names = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "E", "RW", "CS1", "CS2", "RS"];
    let mut wave = Wave::new(&names, 0);
    for (byte, controls) in [(0x3F, 0b1100), (0x3F, 0b0110), (0x3F, 0b1010), (0xC0, 0b1100)] {
        for strobe in [0, 1, 0] {
            wave.set(u16::MAX, byte | (controls | strobe) << 8, 30 * US);
        }
    }
    assert_cause(
        &play(Replay::new(Module::NHD12864AZ), wave.vcd()),
        "polls a busy flag that nothing drives",
    );
}

#[test]
fn on_i2c_the_missing_module_is_named_and_not_its_neighbour() {
    let mut wave = Wave::idle_i2c();
    wave.i2c(0x3C, &[0x00, 0xAE, 0xD5, 0x80, 0xAF], true);
    wave.i2c(0x27, &[], false);
    let report = play(lcd1602(), wave.vcd());
    assert_cause(&report, "nothing acknowledges 0x27");
    assert_eq!(report.findings, []);
}

#[test]
fn a_driver_with_another_map_than_the_backpack_is_named() {
    let mut wave = Wave::idle_i2c();
    i2c::backpack(&mut wave, BackpackMap::default(), "Hi");
    let other = BackpackMap {
        rs: 6,
        rw: Some(5),
        e: 4,
        backlight: 7,
        data: [0, 1, 2, 3],
        ..Default::default()
    };
    assert_cause(
        &play(lcd1602().with_backpack(other), wave.vcd()),
        "the driver uses the common map",
    );
}

#[test]
fn a_near_miss_is_a_remark_and_comes_last_and_hides_nothing_worse() {
    let with_waits = |waits_ns: &[u64], text: &[u8]| {
        let mut wave = Wave::showing("");
        for &wait_ns in waits_ns {
            wave.bytes(COMMAND, &[0x01], wait_ns);
        }
        wave.bytes(DATA, text, 100 * US);
        play(lcd1602(), wave.vcd())
    };
    let report = with_waits(&[2100 * US], b"Hi");
    assert!(!report.has_fault() && report.findings[0].is_harmless, "{report}");
    assert_says(&report, "No fault was found");
    assert!(with_waits(&[2100 * US, 1600 * US], b"Hi").has_fault());

    let report = with_waits(&[2100 * US], b"Hi\r\n");
    assert_cause(&report, "CR and LF");
    assert_says(report.to_string().lines().last().unwrap(), "Harmless in practice");
}

#[test]
fn a_uc1701_shows_what_comes_a_millisecond_after_its_reset() {
    let report = play(Replay::new(Module::new(Controller::Uc1701)), st7565_on_spi().vcd());
    assert_eq!(report.sim.glass(), play(Replay::new(ST7565), st7565_on_spi().vcd()).sim.glass());
    assert!(!report.has_fault() && report.findings.len() == 1, "{report}");
}

#[test]
fn unusual_but_sound_traffic_is_not_taken_for_miswiring() {
    let mut rng = fastrand::Rng::with_seed(22);
    let mut blamed = Vec::new();
    for width in [4, 8].repeat(500) {
        let mut runs = Vec::new();
        for _ in 0..rng.u8(1..12) {
            let commands =
                [0x02, 0x04, 0x05, 0x07, 0x09, 0x0F, 0x13, 0x18, 0x1C, 0x80 | rng.u8(..40)];
            runs.push((COMMAND, vec![rng.choice(commands).unwrap()]));
            runs.push((DATA, (0..rng.u8(1..9)).map(|_| rng.u8(0x10..)).collect()));
        }
        let report = play(lcd1602(), sending(width, &runs).vcd());
        blamed.extend(
            report.has_fault().then(|| (width, runs.len(), report.notes[0][..30].to_string())),
        );
    }
    assert_eq!(blamed, []);
}

#[test]
fn a_line_that_only_comes_up_with_the_supply_is_stuck() {
    let vcd = four_bit().stuck(2, true).vcd().replacen("\n1#\n", "\n0#\n#5\n1#\n", 1);
    assert_cause(&play(lcd1602(), vcd), "DB6 never changes: it is stuck high");
}

#[test]
fn no_line_is_called_stuck_that_changes_after_the_chosen_end() {
    let report = play(lcd1602().with_end_ns(12 * MS), four_bit().vcd());
    assert!(!report.to_string().contains("never changes"), "{report}");
}
