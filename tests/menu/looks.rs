//! Narrow panels, long labels, pixels and strips.

use embedded_graphics::prelude::*;
use newhaven_lcd::buffer::StripBuffer;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::menu::{Menu, Page};
use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, CENTRAL_EUROPEAN, Canvas, FONT_5X7, FONT_SANS, Number};

use crate::panels::*;
use crate::rig::{Rig, Small, Tall, input};

fn items(page: &mut Page, tenths: &mut i16) {
    page.title("Settings");
    page.number("Water temperature", tenths, -999..=999).decimals(1).unit("C");
    page.reading("Pressure", Number::NONE);
    page.text("Model", "Thermostat 2000 Plus");
    (1..4).for_each(|zone| page.reading("Zone", Number::new(zone)));
}

#[test]
fn a_long_label_is_shortened_and_runs_while_it_is_highlighted() {
    let mut rig = Rig::<Small, i16>::new(215, items);
    assert_eq!(rig.after("."), [">Water t. 21.5C", " Pressure   ###v"]);
    rig.menu.advance_ms(1_024 + 2 * 6 * 64);
    assert_eq!(rig.after(".")[0], ">ter temp 21.5C");
    assert_eq!(rig.after("n")[0], " Water t. 21.5C");
}

#[test]
fn during_an_edit_the_label_is_the_title_and_stands_still() {
    let mut rig = Rig::<Tall, i16>::new(215, |page, tenths| {
        page.title("Settings");
        page.number("Water heater", tenths, 0..=999).decimals(1);
    });
    rig.press("s");
    rig.menu.advance_ms(2_000);
    assert_eq!(rig.after(".")[..2], ["  Water heater", " Water h. [21.5]"]);
    assert_eq!(rig.after("s")[0], "    Settings");
}

#[test]
fn on_an_8x1_label_and_value_take_turns_and_the_value_stays_whole() {
    let mut rig = Rig::<Ascii<Cells<8, 1>>, i16>::new(215, items);
    assert_eq!(rig.after("."), ["Water. v"]);
    rig.menu.advance_ms(1_100);
    assert_eq!(rig.after("."), ["  21.5Cv"]);
    assert_eq!(rig.after("s"), ["[21.5C]v"]);
    rig.state = -215;
    assert_eq!(rig.after("."), ["[-21.5C]"]);
    rig.state = -2150;
    assert_eq!(rig.after("."), ["[-215.0C"]);
    assert_eq!(rig.after("snnn"), ["Zone  1v"]);
    assert_eq!(rig.after("nnn"), ["Back   ^"]);
}

#[test]
fn the_highlight_shows_beside_eight_accented_letters() {
    let mut rig =
        Rig::<Cells<20, 4>, _>::new((), |page, ()| (0..5).for_each(|_| page.text("ąćęłńóśź", "")));
    rig.lcd.set_glyph_sets(&[CENTRAL_EUROPEAN]);
    assert_eq!(rig.after("n"), [" ąćęłńóśź", ">ąćęłńóśź", " ąćęłńóśź", " ąćęłńóśź          v"]);
}

#[test]
fn a_graphic_page_has_a_title_a_padded_highlight_and_a_scroll_bar() {
    let show = |keys: &str| {
        let (mut menu, mut tenths) = (Menu::new(), 215);
        lit_by(|lcd| {
            for key in keys.chars() {
                menu.update(&mut lcd.text_rows(&FONT_SANS), input(key), |page| {
                    items(page, &mut tenths)
                });
            }
        })
    };
    let column = |pixels: &[Point], x: i32| {
        Vec::from_iter(pixels.iter().filter(|at| at.x == x).map(|at| at.y))
    };
    let rule_and = |rows: std::ops::Range<i32>| Vec::from_iter([12].into_iter().chain(rows));
    let (first, editing, last) = (show("."), show("s"), show("nnnnnn"));
    let left = (128 - FONT_SANS.text_size("Settings").width as i32) / 2;
    assert!(drawn("Settings", &FONT_SANS, left, 0).iter().eq(first.iter().filter(|at| at.y < 12)));
    for x in [0, 1, 123] {
        assert_eq!((column(&first, x), column(&last, x)), (rule_and(14..26), rule_and(50..62)));
    }
    assert_eq!((column(&editing, 0), column(&editing, 123)), (rule_and(0..0), rule_and(14..26)));
    assert_eq!((column(&first, 125), column(&last, 125)), (rule_and(14..41), rule_and(35..62)));
}

#[test]
fn a_step_sends_two_rows_and_a_redraw_nothing() {
    for font in [&FONT_SANS, &FONT_5X7] {
        let ((sim, mut lcd), mut menu, mut tenths) = (graphic(), Menu::new(), 215);
        let mut sent = |key: char, tenths: &mut i16| {
            menu.update(&mut lcd.text_rows(font), input(key), |page| items(page, tenths));
            bytes_sent(&sim, || lcd.flush().unwrap())
        };
        sent('.', &mut tenths);
        assert!("nnnppp".chars().all(|key| (200..=600).contains(&sent(key, &mut tenths))));
        assert_eq!(sent('.', &mut tenths), 0);
        assert!((1..=24).contains(&sent('.', &mut 216)));
    }
}

#[test]
fn in_strip_mode_an_input_counts_once() {
    let ((whole, mut lcd), sim) =
        (graphic(), Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap());
    let mut strips =
        C12864LZ::with_buffer(Spi::new(sim.spi_device(), sim.pin(Line::Rs)), StripBuffer::new());
    strips.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let (mut menus, mut values) = ([Menu::new(), Menu::new()], [215, 215]);
    for key in "snnsnnnnnpp".chars() {
        menus[0]
            .update(&mut lcd.text_rows(&FONT_SANS), input(key), |page| items(page, &mut values[0]));
        lcd.flush().unwrap();
        menus[1].handle(input(key), |page| items(page, &mut values[1]));
        let rendered = strips.render(|strip| {
            menus[1].draw(&mut strip.text_rows(&FONT_SANS), |page| items(page, &mut values[1]));
            Ok(())
        });
        assert!(rendered.is_ok());
        assert_eq!(sim.glass(), whole.glass());
    }
    assert_eq!(values, [217, 217]);
}
