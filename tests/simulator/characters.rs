//! Character glass.

use newhaven_lcd::sim::ViolationKind::Address;
use newhaven_lcd::sim::{Module, Rom, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, kinds, lit_pixels};

fn glass(module: Module) -> Parallel {
    Parallel::characters(module, Wiring::FourBit)
}

#[test]
fn text_glyphs_and_the_cursor_show_on_both_buses() {
    for wiring in [Wiring::FourBit, Wiring::EightBit] {
        let mut bus = Parallel::characters(Module::NHD0108CZ, wiring);
        bus.send(COMMAND, &[0x48]);
        bus.send(DATA, &[0xF0, 8, 4, 2, 1, 0, 0, 0]);
        bus.send(COMMAND, &[0x80]);
        bus.send(DATA, b"21\xDFL\x09");
        assert_eq!(bus.sim.cursor(), None);
        bus.send(COMMAND, &[0x0E]);

        assert_eq!(bus.sim.text(), "21°L\u{1}   ");
        assert_eq!(bus.sim.codes(), b"21\xDFL\x09   ");
        assert_eq!(bus.sim.glyph(1), [16, 8, 4, 2, 1, 0, 0, 0]);
        assert_eq!(bus.sim.cursor(), Some((5, 0)));
        #[rustfmt::skip]
        bus.sim.assert_shows_at(15, 3, &[
            "#.......#......",
            "#........#.....",
            "#..............",
            "#####..........",
            "..........#####",
        ]);
        assert!(bus.sim.is_driven_as_rated());
        bus.sim.assert_no_violations();
    }
}

#[test]
fn rows_start_at_their_addresses() {
    let cases: [(Module, &[u8], &str); 3] = [
        (Module::NHD0108CZ.with_cells(4, 1).with_split_row(), &[0x00, 0x40], "a b "),
        (Module::NHD0108CZ.with_cells(2, 2), &[0x00, 0x41], "a \n b"),
        (Module::NHD0108CZ.with_cells(2, 4), &[0x00, 0x40, 0x02, 0x42], "a \nb \nc \nd "),
    ];
    for (module, addresses, text) in cases {
        let mut bus: Parallel = glass(module);
        assert!(!bus.sim.is_driven_as_rated());
        for (address, letter) in addresses.iter().zip(b'a'..) {
            bus.send(COMMAND, &[0x28, 0x80 | address]);
            bus.send(DATA, &[letter]);
        }
        assert_eq!(bus.sim.text(), text);
    }
}

#[test]
fn address_and_shift_wrap_with_the_number_of_lines() {
    for (function, last, text) in [(0x20, 0xCF, "ab      "), (0x28, 0xA7, "a       ")] {
        let mut bus: Parallel = glass(Module::NHD0108CZ);
        bus.send(COMMAND, &[function, last, 0x1C]);
        bus.send(DATA, b"ab");
        assert_eq!(bus.sim.text(), text);
    }
}

#[test]
fn clear_undoes_decrement_and_shift() {
    let mut bus: Parallel = glass(Module::NHD0108CZ);
    bus.send(COMMAND, &[0x83, 0x05]);
    bus.send(DATA, b"ab");
    assert_eq!(bus.sim.text(), "    ba  ");
    bus.send(COMMAND, &[0x01]);
    assert_eq!((bus.sim.registers().increment, bus.sim.registers().shift), (true, 0));
    assert_eq!((bus.sim.text().trim(), bus.sim.stats().blankings), ("", 1));
}

#[test]
fn the_roms_differ() {
    for (rom, text) in [(Rom::A00, " ¥→ ｱ£Ω█"), (Rom::A02, "▶\\~‖±íôÿ")] {
        let mut bus: Parallel = glass(Module::NHD0108CZ.with_rom(rom));
        bus.send(DATA, &[0x10, 0x5C, 0x7E, 0xA0, 0xB1, 0xED, 0xF4, 0xFF]);
        assert_eq!(bus.sim.text(), text);
    }
}

#[test]
fn every_character_has_a_shape() {
    for rom in [Rom::A00, Rom::A02] {
        let mut bus: Parallel = glass(Module::NHD0108CZ.with_cells(1, 1).with_rom(rom));
        for code in 0x10..=0xFF {
            bus.send(COMMAND, &[0x80]);
            bus.send(DATA, &[code]);
            assert_eq!(
                lit_pixels(&bus.sim.glass()).is_empty(),
                bus.sim.text() == " ",
                "{rom:?} {code:02X}"
            );
        }
    }
}

#[test]
fn the_other_roms_have_their_own_characters_and_a_shape_for_each() {
    for (rom, text) in [
        (Rom::St7066B, "±\\~Çá‾⌠Ωβ🄿"),
        (Rom::Cyrillic, "�¢↵ Бт\u{447}�Д█"),
        (Rom::St7032, "™¥→Ç ｿﾀﾞá‾"),
    ] {
        let mut bus = glass(Module::NHD0108CZ.with_cells(10, 1).with_rom(rom));
        bus.send(DATA, &[0x10, 0x5C, 0x7E, 0x80, 0xA0, 0xBF, 0xC0, 0xDE, 0xE0, 0xFF]);
        assert_eq!(bus.sim.text(), text);
        for code in 0x10..=0xFF {
            bus.send(COMMAND, &[0x01]);
            bus.send(DATA, &[code]);
            let is_blank = lit_pixels(&bus.sim.glass()).is_empty();
            assert_eq!(is_blank, bus.sim.text().trim().is_empty(), "{rom:?} {code:02X}");
        }
    }
}

#[test]
fn the_address_past_the_first_line_starts_the_second() {
    let mut bus = Parallel::characters(Module::NHD0108CZ.with_cells(2, 2), Wiring::FourBit);
    bus.send(COMMAND, &[0x28, 0x80 | 0x28]);
    bus.send(DATA, b"ab");
    assert_eq!((bus.sim.text().as_str(), kinds(&bus.sim)), ("  \nab", vec![]));
    bus.send(COMMAND, &[0x80 | 0x29]);
    bus.send(DATA, b"c");
    assert_eq!(kinds(&bus.sim), [Address]);
}

#[test]
fn the_european_rom_has_phi_in_place_of_the_slashed_o() {
    let mut bus = Parallel::characters(Module::NHD0108CZ.with_rom(Rom::A02), Wiring::FourBit);
    bus.send(DATA, &[0xD8]);
    assert_eq!(bus.sim.text().trim(), "Φ");
}
