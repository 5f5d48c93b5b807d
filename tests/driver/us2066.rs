//! Newhaven's character OLEDs.

use std::fmt::Write;

use embassy_futures::block_on;
use newhaven_lcd::bus::{I2cBus, Us2066Serial};
use newhaven_lcd::command::UpTo;
use newhaven_lcd::command::us2066::{Command, Fade};
use newhaven_lcd::panel::*;
use newhaven_lcd::sim::{Delay, I2c, Module, Simulator, Wiring};
use newhaven_lcd::{CharacterLcd, Error, Number, Screen};

use crate::common::buses::{i2c, simulator};
use crate::common::bytes_sent;

type Oled<P> = CharacterLcd<P, I2cBus<I2c, Delay>>;

fn ready<P: CharacterPanel>() -> (Simulator, Oled<P>) {
    let sim = simulator(Module::NHD0420CW, Wiring::I2c);
    let mut lcd = Oled::<P>::new(i2c(&sim, NHD0420CW::ADDRESS));
    lcd.init().unwrap();
    (sim, lcd)
}

fn written(sim: &Simulator, work: impl FnOnce()) -> Vec<u8> {
    sim.record();
    work();
    sim.writes().iter().map(|write| write.byte).collect()
}

#[test]
fn each_oled_has_its_rows_in_place_and_its_makers_settings_on_both_buses() {
    fn check<P: CharacterPanel>(module: Module, column_wiring: u8) {
        let width = usize::from(P::SPEC.columns()) - 1;
        let rows: Vec<_> = (0..P::SPEC.rows()).map(|row| format!("{row}{row:->width$}")).collect();
        let [on_i2c, on_spi] = [Wiring::I2c, Wiring::Spi].map(|wiring| simulator(module, wiring));
        let mut first = CharacterLcd::<P, _>::new(i2c(&on_i2c, 0x3C));
        let bus = Us2066Serial::new(on_spi.spi_device(), on_spi.delay());
        let mut second = CharacterLcd::<P, _>::new(bus);
        first.write_str(&rows.join("\n")).unwrap();
        second.write_str(&rows.join("\n")).unwrap();
        first.init().unwrap();
        block_on(second.init_async()).unwrap();
        for sim in [on_i2c, on_spi] {
            assert_eq!((sim.text(), sim.violations()), (rows.join("\n"), vec![]));
            let (brightness, oled) = (sim.registers().brightness, sim.registers().oled);
            assert_eq!(
                [brightness, oled.clock, oled.phases, oled.column_wiring, oled.idle_level],
                [0x7F, 0x70, 0xF1, column_wiring, 0x40]
            );
            assert!(sim.is_driven_as_rated() && oled.regulator == 0x5C);
        }
    }
    check::<NHD0216CW>(Module::NHD0216CW, 0x10);
    check::<NHD0220CW>(Module::NHD0220CW, 0x10);
    check::<NHD0420CW>(Module::NHD0420CW, 0x10);
    check::<NHD0216AW>(Module::NHD0216AW, 0x00);
}

#[test]
fn ascii_is_right_on_every_text_path_although_rom_a_moves_some() {
    let paths: [fn(&mut Oled<NHD0420CW>, &str); 7] = [
        |lcd, text| lcd.write_str(text).unwrap(),
        |lcd, text| lcd.ascii().write_str(text).unwrap(),
        |lcd, text| lcd.field(0, 0, 20).draw(text),
        |lcd, text| lcd.row(0).draw(text),
        |lcd, text| lcd.ascii().field(0, 0, 20).draw(text),
        |lcd, text| write!(lcd.field(0, 0, 20).wrapped(1), "{text}").unwrap(),
        |lcd, text| write!(lcd.ascii().field(0, 0, 20), "{text}").unwrap(),
    ];
    let printable: Vec<char> = ('!'..='~').filter(|&character| character != '`').collect();
    for (path, write) in paths.into_iter().enumerate() {
        for text in printable.chunks(20).map(String::from_iter) {
            let (sim, mut lcd) = ready::<NHD0420CW>();
            write(&mut lcd, &text);
            lcd.flush().unwrap();
            assert_eq!(sim.text().trim_end(), text, "path {path}");
        }
    }
}

#[test]
fn a_display_for_ascii_alone_has_the_moved_characters_too() {
    let (sim, mut lcd) = ready::<Ascii<NHD0420CW>>();
    lcd.write_str("[a_b@c]").unwrap();
    lcd.row(1).label("{x|y}").number(Number::new(5).unit("$"));
    lcd.flush().unwrap();
    assert!(sim.text().split_whitespace().eq(["[a_b@c]", "{x|y}", "5$"]), "{}", sim.text());
}

#[test]
fn the_backtick_that_rom_a_lacks_is_loaded() {
    let (sim, mut lcd) = ready::<NHD0420CW>();
    lcd.write_str("`q`").unwrap();
    lcd.flush().unwrap();
    assert_eq!(sim.text_with(&[]).trim(), "`q`");
}

/// The simulator's tables were made apart from the driver's, and the other way round.
#[test]
fn a_letter_of_each_rom_shows_as_itself_and_takes_no_slot() {
    fn check<P: CharacterPanel>(operand: u8, at_least: usize) {
        let (sim, mut lcd) = ready::<P>();
        assert_eq!(sim.registers().oled.font, operand);
        let mut from_rom = 0;
        for code in 0x10..=0xFF {
            lcd.home();
            lcd.write_raw(&[code]);
            lcd.flush().unwrap();
            let character = sim.text().chars().next().unwrap();
            // These glyphs only resemble a letter, so the driver does not use them.
            if character.is_alphabetic() && !"ᴾʳˋΔĂĄĆČĘıłŐŚŠŢŮŰŹŻŽ".contains(character)
            {
                lcd.write_char(character).unwrap();
                lcd.flush().unwrap();
                assert_eq!(sim.text().chars().nth(1), Some(character), "{code:02X}");
                from_rom += 1;
            }
        }
        assert!(from_rom >= at_least, "{from_rom}");
    }
    check::<NHD0420CW>(0x00, 120);
    check::<RomUs2066B<NHD0420CW>>(0x04, 150);
    check::<RomUs2066C<NHD0420CW>>(0x08, 160);
}

#[test]
fn the_symbols_that_differ_from_other_roms_are_right() {
    let (sim, mut lcd) = ready::<NHD0420CW>();
    write!(lcd, "█→°").unwrap();
    lcd.flush().unwrap();
    assert_eq!((&sim.codes()[..2], &sim.text_with(&[])[..8]), (&[0x1F, 0xDF][..], "█→°"));

    let (sim, mut lcd) = ready::<RomUs2066C<NHD0420CW>>();
    write!(lcd, "≥≤").unwrap();
    lcd.flush().unwrap();
    assert_eq!(sim.codes()[..2], [0xF9, 0xFA]);
}

#[test]
fn a_brightness_takes_six_bytes_and_the_same_one_none() {
    let (sim, mut lcd) = ready::<NHD0420CW>();
    for brightness in [0, 255, 0x78] {
        lcd.set_brightness(brightness);
        let bytes = written(&sim, || lcd.flush().unwrap());
        assert_eq!(bytes, [0x2A, 0x79, 0x81, brightness, 0x78, 0x28]);
        assert_eq!([lcd.brightness(), sim.registers().brightness], [brightness; 2]);
        lcd.set_brightness(brightness);
        assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 0);
    }
}

#[test]
fn a_refresh_shows_the_same_picture_at_every_step() {
    let (sim, mut lcd) = ready::<NHD0420CW>();
    write!(lcd, "Oven 180°C\n\n\n[last row]").unwrap();
    lcd.flush().unwrap();
    let (glass, blankings) = (sim.glass(), sim.stats().blankings);
    lcd.invalidate();
    while lcd.flush_step().is_err() {
        assert_eq!((&sim.glass(), sim.registers().brightness), (&glass, 127));
    }
    assert_eq!((sim.stats().blankings, sim.violations()), (blankings, vec![]));
}

#[test]
fn each_oled_command_goes_out_in_its_table_and_a_refresh_undoes_it() {
    fn n<const MAX: u8>(value: u8) -> UpTo<MAX> {
        UpTo::new(value).unwrap()
    }
    let oled = |opcode: u8, operand: u8| vec![0x2A, 0x79, opcode, operand, 0x78, 0x28];
    let extended = |bytes: &[u8]| [&[0x2A], bytes, &[0x28]].concat();
    let table = [
        (Command::Mirrored { across: true, down: true }, extended(&[0x05])),
        (
            Command::Format { six_dots: true, inverting_cursor: true, four_lines: true },
            extended(&[0x0F]),
        ),
        (Command::RowLayout { tall_rows: n(2), shifts_by_line: true }, extended(&[0x19])),
        (Command::MovingLines(n(5)), vec![0x29, 0x2A, 0x15, 0x28]),
        (Command::Scroll(n(48)), extended(&[0xB0])),
        (Command::Effects { glyph_blink: false, inverted: true }, extended(&[0x2B])),
        (Command::Regulator(false), extended(&[0x71, 0x00])),
        (Command::Font { rom: n(2), glyph_option: n(1) }, extended(&[0x72, 0x09])),
        (Command::Brightness(9), oled(0x81, 9)),
        (Command::Clock { speed: n(8), divider: n(1) }, oled(0xD5, 0x81)),
        (Command::Phases { charge: n(7), discharge: n(8) }, oled(0xD9, 0x78)),
        (Command::ColumnWiring { interleaved: false, halves_swapped: true }, oled(0xDA, 0x20)),
        (Command::IdleLevel(n(3)), oled(0xDB, 0x30)),
        (Command::Reference { external: true, spare_pin: n(2) }, oled(0xDC, 0x82)),
        (Command::Fade { mode: Fade::OutAndIn, slowness: n(4) }, oled(0x23, 0x34)),
    ];
    for (command, bytes) in table {
        let (sim, mut lcd) = ready::<NHD0420CW>();
        let before = sim.registers();
        assert_eq!(written(&sim, || lcd.send_oled_command(command).unwrap()), bytes);
        assert_eq!(
            written(&sim, || block_on(lcd.send_oled_command_async(command)).unwrap()),
            bytes
        );
        lcd.flush().unwrap();
        assert!(sim.registers() != before && !sim.registers().extended, "{command:?}");
        lcd.refresh().unwrap();
        assert_eq!((sim.registers(), sim.violations()), (before, vec![]), "{command:?}");
    }
}

#[test]
fn a_bad_operand_is_refused_and_another_line_count_is_undone_before_text() {
    let (sim, mut lcd) = ready::<NHD0420CW>();
    let no_charge = Command::Phases { charge: UpTo::of::<0>(), discharge: UpTo::of::<1>() };
    assert_eq!(
        written(&sim, || assert_eq!(lcd.send_oled_command(no_charge), Err(Error::OutOfRange))),
        []
    );

    let two_lines = Command::Format { six_dots: false, inverting_cursor: false, four_lines: false };
    lcd.send_oled_command(two_lines).unwrap();
    write!(lcd, "\n\n\nlast").unwrap();
    lcd.flush().unwrap();
    assert_eq!(sim.text().lines().last().map(str::trim), Some("last"));
}
