//! The product's screens on both panels. `UPDATE_SNAPSHOTS=1 cargo test` saves them anew.

use embedded_hal::delay::DelayNs;
use newhaven_lcd::bus::{Backpack, Bus, Spi};
use newhaven_lcd::panel::Cells;
use newhaven_lcd::sim::{Key, Line, Module, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, CENTRAL_EUROPEAN, Canvas, FONT_SANS, Lcd2004, Screen};
use thermostat::language::{LANGUAGES, NAMES};
use thermostat::{Keys, TICK_MS, Thermostat};

const IN_POLISH: &str = "edddede";

fn graphic() -> (Simulator, C12864LZ<impl Bus>) {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    (sim, lcd)
}

fn characters() -> (Simulator, Lcd2004<impl Bus>) {
    let sim = Simulator::new(Module::character::<Cells<20, 4>>(), Wiring::Backpack).unwrap();
    let mut lcd = Lcd2004::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
    lcd.set_glyph_sets(&[CENTRAL_EUROPEAN]);
    lcd.init().unwrap();
    (sim, lcd)
}

/// Presses Up, Down or Enter for each of `u`, `d` and `e`, and rests for each `.`.
fn after(presses: &str, room_tenths: Option<i16>) -> Thermostat {
    let (sim, _) = graphic();
    let mut keys = Keys::new(sim.button(Key::Up), sim.button(Key::Down), sim.button(Key::Enter));
    let mut thermostat = Thermostat::NEW;
    for press in presses.chars() {
        match press {
            'u' => sim.press(Key::Up),
            'd' => sim.press(Key::Down),
            'e' => sim.press(Key::Enter),
            _ => {}
        }
        for _ in 0..250 / TICK_MS {
            thermostat.tick(keys.pressed(), room_tenths);
            sim.delay().delay_ms(TICK_MS);
        }
    }
    thermostat
}

fn assert_screens(name: &str, mut thermostat: Thermostat) {
    let (sim, mut lcd) = graphic();
    thermostat.draw_large(&mut lcd);
    assert!(lcd.flush().is_ok());
    sim.assert_snapshot(format!("tests/snapshots/{name}-128x64.txt"));

    let (sim, mut lcd) = characters();
    thermostat.draw(&mut lcd);
    assert!(lcd.flush().is_ok());
    sim.assert_snapshot(format!("tests/snapshots/{name}-20x4.txt"));
}

#[test]
fn the_home_screen() {
    assert_screens("home", after(".", Some(198)));
}

#[test]
fn a_failed_sensor_shows_no_number_and_stops_the_heating() {
    assert_eq!(after(".", None).power(), 0);
    assert_screens("no-sensor", after(".", None));
}

#[test]
fn editing_the_target() {
    assert_eq!(after("eeuu", Some(210)).power(), 50);
    assert_screens("editing", after("eeuu", Some(210)));
}

#[test]
fn the_zones_in_polish() {
    assert_screens("zones-polish", after(&format!("{IN_POLISH}uede"), Some(198)));
}

#[test]
fn a_forgotten_edit_is_undone_and_the_home_screen_returns() {
    assert_screens("home", after(&format!("eeuu{}", ".".repeat(130)), Some(198)));
}

#[test]
fn every_translation_fits_and_has_its_letters() {
    let ((_, mut graphic), (_, mut characters)) = (graphic(), characters());
    for text in &LANGUAGES {
        let mut rows = vec![(text.target, "30.0°C"), (text.room, "-10.0°C")];
        rows.extend([(text.hours_run, "9999 h"), (text.words.yes, text.words.no)]);
        rows.extend([text.settings, text.heating, text.zones].map(|label| (label, "")));
        rows.extend([text.reset, text.words.back].map(|label| (label, "")));
        rows.extend(text.modes.map(|mode| (text.mode, mode)));
        rows.extend(NAMES.map(|name| (text.language, name)));
        for zone in text.zone_names {
            rows.extend([(zone, text.words.on), (zone, text.words.off)]);
        }
        for (label, value) in rows {
            // The brackets of an edit need room too.
            let value = format!("[{value}]");
            let screens: [&mut dyn Screen; 2] =
                [&mut characters, &mut graphic.text_rows(&FONT_SANS)];
            for screen in screens {
                assert!(
                    screen.row(0).highlighted(true).label(label).fits(&value),
                    "{label} {value}"
                );
            }
            let both = format!("{label}{value}");
            assert_eq!(FONT_SANS.replaced(&both).chain(characters.replaced(&both)).next(), None);
        }
    }
}
