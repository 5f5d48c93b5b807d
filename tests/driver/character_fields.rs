//! Fields, word wrap and large digits on character glass.

use std::fmt::Write;

use fastrand::Rng;
use newhaven_lcd::bus::Backpack;
use newhaven_lcd::panel::Cells;
use newhaven_lcd::sim::{self, Module, Simulator, Wiring};
use newhaven_lcd::{CENTRAL_EUROPEAN, Lcd2004, Overflow};

use crate::common::buses::{backpack, simulator};
use crate::common::bytes_sent;

type Lcd = Lcd2004<Backpack<sim::I2c, sim::Delay>>;

/// A screen full of `#`.
fn ready() -> (Simulator, Lcd) {
    let sim = simulator(Module::character::<Cells<20, 4>>(), Wiring::Backpack);
    let mut lcd = Lcd2004::new(backpack(&sim));
    lcd.set_overflow(Overflow::Wrap);
    write!(lcd, "{:#<80}", "").unwrap();
    lcd.init().unwrap();
    (sim, lcd)
}

/// The rows after `write`, less the `#` at their ends.
fn rows(write: impl FnOnce(&mut Lcd)) -> Vec<String> {
    let (sim, mut lcd) = ready();
    write(&mut lcd);
    lcd.flush().unwrap();
    sim.text().lines().map(|row| row.trim_end_matches('#').into()).collect()
}

#[test]
fn a_field_pads_aligns_and_clips() {
    let shown = rows(|lcd| {
        lcd.field(1, 0, 6).draw("ab");
        write!(lcd.field(1, 1, 6).center(), "a{}", 1).unwrap();
        write!(lcd.field(1, 2, 6).right(), "{:.1}°", 2.25).unwrap();
        lcd.field(1, 3, 6).right().draw("too long\nmore");
    });
    assert_eq!(shown, ["#ab    ", "#  a1  ", "#  2.2°", "#too lo"]);
}

#[test]
fn a_shorter_reading_leaves_nothing_and_sends_only_the_difference() {
    let (sim, mut lcd) = ready();
    let mut show = |reading: u32| {
        write!(lcd.field(14, 0, 6).right(), "{reading} V").unwrap();
        bytes_sent(&sim, || lcd.flush().unwrap())
    };
    show(109);
    assert_eq!((show(99), show(99)), (3, 0));
    assert!(sim.text().starts_with("##############  99 V"));
}

#[test]
fn accents_and_voiced_kana_keep_a_field_s_width() {
    let shown = rows(|lcd| {
        let caron = '\u{30C}';
        write!(lcd.field(0, 0, 4).right(), "z{caron}u").unwrap();
        lcd.field(0, 1, 5).right().draw("データ");
        lcd.field(0, 2, 3).draw("カードa");
    });
    assert_eq!(shown[..3], ["  zu", " ﾃﾞｰﾀ", "ｶｰ "]);
}

#[test]
fn what_is_off_the_screen_is_left_out() {
    let shown = rows(|lcd| {
        lcd.field(17, 3, 255).wrapped(255).right().draw("a bcd");
        lcd.field(20, 0, 5).draw("x");
        lcd.field(255, 255, 255).large().wrapped(255).draw("1 2");
        lcd.field(0, 4, 5).draw("x");
    });
    assert_eq!(shown, ["", "", "", "#################  a"]);
}

/// Word wrap on whole strings.
fn plainly_wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let mut rest = paragraph.trim_end();
        let indent = rest.len() - rest.trim_start().len();
        if indent + rest.trim_start().split(' ').next().unwrap().len() > width {
            rest = rest.trim_start();
        }
        while rest.len() > width {
            let space = rest[..=width].rfind(' ').filter(|&at| !rest[..at].trim().is_empty());
            let (line, after) = rest.split_at(space.unwrap_or(width));
            lines.push(line.trim_end().into());
            rest = after.trim_start();
        }
        lines.push(rest.into());
    }
    lines
}

#[test]
fn random_text_wraps_as_the_plain_model_does() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..400 {
        let text: String =
            (0..rng.u8(..60)).map(|_| rng.choice(*b"abcdefghijk    \n").unwrap() as char).collect();
        let (width, align) = (rng.usize(1..=20), rng.u8(..3));
        let lines =
            plainly_wrapped(&text, width).into_iter().chain(std::iter::repeat(String::new()));
        let expected = lines.take(3).map(|line| match align {
            0 => format!("{line:<width$}"),
            1 => format!("{line:^width$}"),
            _ => format!("{line:>width$}"),
        });
        let shown = rows(|lcd| {
            let field = lcd.field(0, 0, width as u8).wrapped(3);
            let mut aligned = match align {
                0 => field,
                1 => field.center(),
                _ => field.right(),
            };
            aligned.draw(&text);
        });
        assert_eq!(shown, Vec::from_iter(expected.chain([String::new()])), "{text:?} in {width}");
    }
}

#[test]
fn large_digits_all_differ_and_keep_their_places() {
    let picture = |text: &str| {
        let (sim, mut lcd) = ready();
        lcd.clear_screen();
        lcd.field(0, 1, 20).large().right().draw(text);
        lcd.flush().unwrap();
        assert!(!sim.codes().contains(&b'?'));
        sim
    };
    let mut digits: Vec<_> =
        "0123456789-".chars().map(|digit| picture(&digit.to_string()).glass().to_ascii()).collect();
    digits.sort();
    digits.dedup();
    assert_eq!(digits.len(), 11);

    let used =
        |text| Vec::from_iter(picture(text).codes()[40..60].iter().map(|&code| code != b' '));
    let marks = |marks: &str| Vec::from_iter(marks.bytes().map(|mark| mark == b'#'));
    assert_eq!(used("12:38"), marks("     ### ####### ###"));
    assert_eq!(used("0 8.5%"), marks("    ###     ########"));
    let seven = picture("7");
    seven.assert_shows_at(85, 8, &["###############", "###############", "..........#####"]);
    seven.assert_shows_at(85, 23, &["..........#####", "..............."]);
}

#[test]
fn large_digits_take_their_slots_from_letters() {
    let screen = |letters: &str, flushes_between: bool| {
        let (sim, mut lcd) = ready();
        lcd.set_glyph_sets(&[CENTRAL_EUROPEAN]);
        lcd.clear_screen();
        lcd.field(0, 0, 20).draw(letters);
        if flushes_between {
            lcd.flush().unwrap();
        }
        lcd.field(0, 2, 20).large().draw("20:5");
        lcd.flush().unwrap();
        (sim, lcd)
    };
    let digits = |sim: &Simulator| sim.glass().to_ascii().lines().skip(16).collect::<String>();
    for flushes_between in [false, true] {
        let (sim, mut lcd) = screen("ąćęłńśźż", flushes_between);
        assert_eq!(digits(&sim), digits(&screen("", false).0));
        let text = sim.text_with(&[CENTRAL_EUROPEAN]);
        let count = |letters: &str| {
            text.chars().zip(letters.chars()).filter(|(shown, letter)| shown == letter).count()
        };
        assert_eq!((count("ąćęłńśźż"), count("acelnszz")), (3, 5), "{text}");

        lcd.field(0, 2, 20).large().draw("");
        lcd.flush().unwrap();
        assert_eq!(sim.text_with(&[CENTRAL_EUROPEAN]).trim_end(), "ąćęłńśźż");
    }
}
