//! Text, glyph slots and helpers on character glass.

use std::fmt::Write;

use fastrand::Rng;
use newhaven_lcd::bus::{Backpack, Bus};
use newhaven_lcd::panel::{self, CharacterPanel, CharacterSpec, Rom};
use newhaven_lcd::sim::{self, Module, Picture, Simulator, Wiring};
use newhaven_lcd::{Bar, CharacterLcd, Marquee, Overflow};

use crate::common::buses::{backpack, simulator};
use crate::common::bytes_sent;
use crate::common::character_model::font_glyph;
use crate::common::panels::Cells;

type Lcd<P> = CharacterLcd<P, Backpack<sim::I2c, sim::Delay>>;

struct European;

impl CharacterPanel for European {
    const SPEC: CharacterSpec = panel::NHD0108CZ::SPEC.with_rom(Rom::A02);
}

fn ready<P: CharacterPanel>(module: Module) -> (Simulator, Lcd<P>) {
    let sim = simulator(module, Wiring::Backpack);
    let mut lcd = CharacterLcd::new(backpack(&sim));
    lcd.init().unwrap();
    (sim, lcd)
}

fn eight_cells() -> (Simulator, Lcd<panel::NHD0108CZ>) {
    ready(Module::NHD0108CZ)
}

fn european() -> (Simulator, Lcd<European>) {
    ready(Module::NHD0108CZ.with_rom(sim::Rom::A02))
}

fn show<P: CharacterPanel>(lcd: &mut CharacterLcd<P, impl Bus>, text: impl std::fmt::Display) {
    lcd.clear_screen();
    write!(lcd, "{text}").unwrap();
    lcd.flush().unwrap();
}

/// The simulator has its own table of each ROM, so this holds two readings against each other.
fn every_glyph_of_the_rom_is_reached<P: CharacterPanel>(
    (sim, mut lcd): (Simulator, Lcd<P>),
    least: usize,
    only_alike: &str,
) {
    let mut reached = std::collections::HashMap::new();
    for code in 0x10..=0xFF {
        lcd.clear_screen();
        lcd.write_raw(&[code]);
        lcd.flush().unwrap();
        let character = sim.text().chars().next().unwrap();
        if !matches!(character, ' ' | '\u{FFFD}' | '🔔') && !only_alike.contains(character) {
            show(&mut lcd, character);
            // The ST7032 has `¥` twice.
            assert_eq!(sim.codes()[0], *reached.entry(character).or_insert(code), "{character}");
        }
    }
    assert!(reached.len() >= least, "{}", reached.len());
}

#[test]
fn unicode_reaches_both_roms() {
    every_glyph_of_the_rom_is_reached(eight_cells(), 180, "");
    every_glyph_of_the_rom_is_reached(european(), 230, "");
}

#[test]
fn unicode_reaches_the_relatives_roms() {
    fn check<P: CharacterPanel>(least: usize) {
        // The simulator's names for shapes that Unicode lacks. Text must not be sent to those.
        let only_alike = "₌∼⌂₧ˋ‾◸·𝐑↤𝐅⇥☐━🅂🄿";
        every_glyph_of_the_rom_is_reached(ready::<P>(Module::character::<P>()), least, only_alike);
    }
    check::<panel::RomSt7066B<panel::NHD0108CZ>>(215);
    check::<panel::RomCyrillic<panel::NHD0108CZ>>(160);
    check::<panel::RomSt7032<panel::NHD0108CZ>>(230);
}

#[test]
fn look_alikes_use_the_rom() {
    let (sim, mut lcd) = eight_cells();
    show(&mut lcd, "ßµ\u{2126}−’\u{A0}\u{420}");
    assert_eq!(sim.codes(), [0xE2, 0xE4, 0xF4, b'-', b'\'', b' ', b'P', b' ']);
    let (sim, mut lcd) = european();
    show(&mut lcd, "ГОД\\~é“");
    assert_eq!(sim.codes(), [0x92, b'O', 0x81, b'\\', b'~', 0xE9, 0x12, b' ']);
}

#[test]
fn all_of_latin_1_shows_with_either_rom() {
    fn check<P: CharacterPanel>((sim, mut lcd): (Simulator, Lcd<P>)) {
        for character in ('¡'..='¬').chain('®'..='ÿ').chain(['\\', '~', '€']) {
            show(&mut lcd, character);
            match sim.codes()[0] {
                slot @ ..8 => assert_eq!(sim.glyph(slot), font_glyph(character), "{character}"),
                _ => assert!(
                    sim.text().starts_with([character]) || "ßµ".contains(character),
                    "{character}"
                ),
            }
        }
    }
    check(eight_cells());
    check(european());
}

#[test]
fn a_combining_accent_joins_its_letter_even_across_writes() {
    let (sim, mut lcd) = eight_cells();
    show(&mut lcd, "n\u{303}x\u{301}u");
    write!(lcd, "\u{308}\u{FE0F}!").unwrap();
    lcd.flush().unwrap();
    assert_eq!(sim.text(), "ñxü!    ");
}

#[test]
fn text_takes_only_free_slots_and_gives_them_back() {
    let (sim, mut lcd) = eight_cells();
    (0..6).for_each(|slot| lcd.set_glyph(slot, [slot; 8]).unwrap());
    show(&mut lcd, "ÀÈÀÌ\x05");
    assert_eq!(sim.codes()[..5], [6, 7, 6, b'I', 5]);
    show(&mut lcd, "ÌÈ");
    assert_eq!(sim.codes()[..2], [6, 7]);
    assert_eq!([6, 7].map(|slot| sim.glyph(slot)), ['Ì', 'È'].map(font_glyph));
    assert!((0..6).all(|slot| sim.glyph(slot) == [slot; 8]));

    lcd.remove_glyph(2).unwrap();
    show(&mut lcd, "ÌÈÀ");
    assert_eq!(sim.codes()[..3], [6, 7, 2]);
}

#[test]
fn only_changed_cells_are_sent() {
    let (sim, mut lcd) = eight_cells();
    show(&mut lcd, "12:00:59");
    assert_eq!(bytes_sent(&sim, || show(&mut lcd, "12:01:00")), (1 + 1) + (1 + 2));
}

#[test]
fn long_text_is_clipped_and_a_trailing_newline_erases_nothing() {
    let (sim, mut lcd) = eight_cells();
    show(&mut lcd, "0123456789\n");
    assert_eq!(sim.text(), "01234567");
    lcd.set_overflow(Overflow::Wrap);
    show(&mut lcd, "0123456789");
    assert_eq!(sim.text(), "89234567");

    let (sim, mut lcd) = ready::<Cells<8, 2>>(Module::NHD0108CZ.with_cells(8, 2));
    lcd.set_overflow(Overflow::Wrap);
    show(&mut lcd, "full row\nnext\n");
    assert_eq!(sim.text(), "full row\nnext    ");
}

#[test]
fn display_shift_brings_hidden_text_in_and_back() {
    let (sim, mut lcd) = eight_cells();
    lcd.set_overflow(Overflow::OffScreen);
    show(&mut lcd, "abcdefghijkl");
    for (cells, text, bytes) in [(2, "cdefghij", 2 + 2), (-3, " abcdefg", 3), (1, "abcdefgh", 1)] {
        lcd.shift_display(cells);
        assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), bytes);
        assert_eq!(sim.text(), text);
    }
}

#[test]
fn the_bar_has_forty_steps() {
    fn check<P: CharacterPanel>((sim, mut lcd): (Simulator, Lcd<P>)) {
        for steps in 0..=42 {
            show(&mut lcd, Bar::new(steps, 8));
            assert_eq!(sim.glass(), Picture::from_fn(40, 8, |x, _| x < steps.into()), "{steps}");
        }
    }
    check(eight_cells());
    check(european());
    assert_eq!(
        [(0, 0), (50, 100), (u16::MAX - 1, u16::MAX)]
            .map(|(value, full)| Bar::fraction(value, full, 8)),
        [40, 20, 39].map(|steps| Bar::new(steps, 8))
    );
}

#[test]
fn a_marquee_runs_through_text_of_any_length_and_comes_round() {
    let (sim, mut lcd) = eight_cells();
    let text = "man\u{303}ana\n".repeat(30);
    let ring: Vec<char> = ("mañana ".repeat(30) + "   ").chars().collect();
    let mut marquee = Marquee::new(&text, 8);
    for step in 0..2 * ring.len() {
        show(&mut lcd, &marquee);
        assert_eq!(sim.text(), ring.iter().cycle().skip(step).take(8).collect::<String>());
        assert_eq!(marquee.advance(), (step + 1) % ring.len() == 0);
    }
    for short in ["", "short", "exactly8"] {
        let mut marquee = Marquee::new(short, 8);
        assert!(marquee.advance());
        assert_eq!(marquee.to_string(), format!("{short:8}"));
    }
}

#[test]
fn no_string_moves_a_marker_from_its_cell() {
    let (sim, mut lcd) = ready::<Cells<20, 4>>(Module::NHD0108CZ.with_cells(20, 4));
    let mut rng = Rng::with_seed(3);
    let zero_width =
        ['\u{300}', '\u{36F}', '\u{200B}', '\u{200F}', '\u{2060}', '\u{FE00}', '\u{FEFF}'];
    for _ in 0..300 {
        let (row, cells) = (rng.u8(..4), rng.usize(..20));
        let mut text = "\n".repeat(row.into());
        for _ in 0..cells {
            let ranges = [
                '\0'..='\t',
                '\x0E'..='\u{2FF}',
                '\u{370}'..='\u{200A}',
                '\u{2061}'..='\u{FDFF}',
                '\u{FF00}'..=char::MAX,
            ];
            let range = rng.choice(ranges).unwrap();
            text.push(rng.char(range));
            text.extend(rng.choice(zero_width).filter(|_| rng.bool()));
        }
        text += "#";
        text.extend((0..rng.usize(..2_000)).map(|_| rng.char('\x0E'..)));
        show(&mut lcd, &text);
        let (codes, start) = (sim.codes(), usize::from(row) * 20);
        assert_eq!(codes[start + cells], b'#', "{text:?}");
        assert!(
            codes[..start].iter().chain(&codes[start + 20..]).all(|&code| code == b' '),
            "{text:?}"
        );
    }
    sim.assert_no_violations();
}

#[test]
fn each_setting_reads_back_alone() {
    let mut lcd = eight_cells().1;
    let settings = |lcd: &Lcd<_>| {
        (lcd.is_display_on(), lcd.is_cursor_visible(), lcd.is_blinking(), lcd.overflow())
    };
    assert_eq!(settings(&lcd), (true, false, false, Overflow::Clip));
    lcd.set_blinking(true);
    lcd.set_overflow(Overflow::Wrap);
    assert_eq!(settings(&lcd), (true, false, true, Overflow::Wrap));
    lcd.set_cursor_visible(true);
    lcd.set_display_on(false);
    assert_eq!(settings(&lcd), (false, true, true, Overflow::Wrap));
}
