//! The order of stand-ins, and glyph sets, on character glass.

use std::fmt::Write;

use newhaven_lcd::panel::{Cells, CharacterPanel, RomA02, RomCyrillic, RomSt7032, RomSt7066B};
use newhaven_lcd::sim::{Module, Simulator, Wiring};
use newhaven_lcd::{CENTRAL_EUROPEAN, CYRILLIC, CharacterLcd, FONT_5X7, Font, GREEK};
use unicode_normalization::UnicodeNormalization;

use crate::common::buses::{backpack, simulator};
use crate::common::character_model::glyph_of;
use crate::common::graphic_model::page_format_pixel;

type Wide = Cells<40, 1>;

fn shown<P: CharacterPanel>(sets: &'static [Font<'static>], text: &str) -> Simulator {
    let sim = simulator(Module::character::<P>(), Wiring::Backpack);
    let mut lcd = CharacterLcd::<P, _>::new(backpack(&sim));
    lcd.set_glyph_sets(sets);
    lcd.write_str(text).unwrap();
    lcd.init().unwrap();
    sim
}

/// The text, with each loaded glyph as the letter of `text` that it is the picture of.
fn read<P: CharacterPanel>(sets: &'static [Font<'static>], text: &str) -> String {
    let (sim, font) = (shown::<P>(sets, text), FONT_5X7.with_glyph_sets(sets));
    let picture =
        |letter| glyph_of(|x, y| page_format_pixel(font.glyph(letter).bytes(), 6, (x, y)));
    let cells = sim.text().chars().zip(sim.codes()).collect::<Vec<_>>();
    let letters = cells.into_iter().map(|(in_rom, code)| match code {
        ..8 => text.chars().find(|&letter| picture(letter) == sim.glyph(code)).unwrap_or('¤'),
        _ => in_rom,
    });
    letters.collect::<String>().trim_end().into()
}

#[test]
fn central_european_text_is_readable_by_default_and_exact_with_a_set() {
    assert_eq!(read::<Wide>(&[], "Łódź Plzeň Muş œuf"), "Lódz Plzen Mus ouf");
    assert_eq!(read::<Wide>(&[CENTRAL_EUROPEAN], "Łódź Plzeň Muş œuf"), "Łódź Plzeň Muş œuf");
}

#[test]
fn no_latin_letter_becomes_a_question_mark_in_either_spelling_on_any_rom() {
    fn check<P: CharacterPanel>() {
        let letters: Vec<_> = ('À'..='ſ').chain("ȘșȚțƠơƯưẞ".chars()).chain('Ạ'..='ỹ').collect();
        for line in letters.chunks(40).map(String::from_iter) {
            for sets in [&[][..], &[CENTRAL_EUROPEAN]] {
                let sim = shown::<P>(sets, &line);
                assert_eq!(sim.glass(), shown::<P>(sets, &String::from_iter(line.nfd())).glass());
                let lost = line.chars().zip(sim.codes()).find(|(_, code)| b"? ".contains(code));
                assert!(lost.is_none_or(|(letter, _)| !letter.is_alphabetic()), "{lost:?}");
            }
        }
    }
    check::<Wide>();
    check::<RomA02<Wide>>();
    check::<RomSt7066B<Wide>>();
    check::<RomCyrillic<Wide>>();
    check::<RomSt7032<Wide>>();
}

#[test]
fn a_ninth_accented_letter_shows_as_its_base_letter() {
    assert_eq!(read::<Wide>(&[CENTRAL_EUROPEAN], "ąćęłńśźżč ą"), "ąćęłńśźżc ą");
}

#[test]
fn russian_is_readable_on_rom_a02_and_exact_on_the_cyrillic_rom() {
    assert_eq!(read::<RomA02<Wide>>(&[], "Привет, Фёдор"), "ПpИBeT, ΦëДop");
    let alphabet: String = ('а'..='я').chain(['ё']).collect();
    for text in [alphabet.to_uppercase(), alphabet] {
        assert!(!shown::<RomA02<Wide>>(&[], &text).codes().contains(&b'?'));
        let mut codes = shown::<RomCyrillic<Wide>>(&[], &text).codes();
        codes.retain(|&code| code > b'?');
        codes.sort();
        codes.dedup();
        assert_eq!(codes.len(), 33);
    }
    assert_eq!(read::<RomCyrillic<Wide>>(&[], "{a|b}"), "{a|b}");
}

#[test]
fn cyrillic_and_greek_sets_load_only_what_the_rom_lacks() {
    assert_eq!(read::<Wide>(&[CYRILLIC, GREEK], "Привет Ψαλ"), "Пpивeт Ψαλ");
}

#[test]
fn a_set_of_the_user_s_own_is_loaded() {
    static SET: [Font; 1] = [Font::new(&[1, 2, 4, 8, 16], 5, 8, &['☺'..='☺']).unwrap()];
    let sim = shown::<Wide>(&SET, "☺");
    assert_eq!(sim.glyph(sim.codes()[0]), [16, 8, 4, 2, 1, 0, 0, 0]);
}

#[test]
fn a_slashed_o_is_loaded_on_rom_a02() {
    assert_eq!(read::<RomA02<Wide>>(&[], "Ø"), "Ø");
    assert!(shown::<RomA02<Wide>>(&[], "Ø").codes()[0] < 8);
}

#[test]
fn full_width_text_and_typographic_marks_use_rom_a00() {
    for text in ["データ１２", "テ\u{3099}ータ１２", "でーた12"] {
        assert_eq!(read::<Wide>(&[], text), "ﾃﾞｰﾀ12");
    }
    assert_eq!(read::<Wide>(&[], "‘Don’t’ — 5"), "'Don't' - 5");
}

#[test]
fn code_8_is_glyph_0() {
    assert_eq!(shown::<Wide>(&[], "\x08\x07").codes()[..2], [0, 7]);
}

#[test]
fn the_ascii_form_shows_one_question_mark_for_any_other_character() {
    let sim = simulator(Module::character::<Cells<8, 2>>(), Wiring::Backpack);
    let mut lcd = CharacterLcd::<Cells<8, 2>, _>::new(backpack(&sim));
    write!(lcd.ascii(), "é€😀\\\tb\n{}", 42).unwrap();
    lcd.ascii().field(4, 1, 4).right().draw("5°C");
    lcd.init().unwrap();
    assert_eq!(sim.text(), "???? b  \n42   5?C");
}
