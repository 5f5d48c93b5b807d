//! Flushing that is written once for both kinds.

use std::error::Error;

use newhaven_lcd::panel::Cells;
use newhaven_lcd::screen::{AnyDisplay, AsyncFlush, Flush, TextRows};
use newhaven_lcd::sim::Simulator;
use newhaven_lcd::{Canvas, FONT_5X7, Screen};

use crate::panels::*;

fn blocking<S: Screen + Flush>(screen: &mut S) -> Result<(), S::Error> {
    screen.row(0).draw("Hi");
    screen.flush()
}

async fn asynchronous<S: Screen + AsyncFlush>(screen: &mut S) -> Result<(), S::Error> {
    screen.row(0).draw("Hi");
    screen.flush_async().await
}

#[track_caller]
fn assert_greets(cells: &Simulator, pixels: &Simulator) {
    assert_eq!(cells.text().trim_end(), "Hi");
    pixels.assert_shows_at(0, 1, &["#...#...#..", "#...#......", "#...#.###..", "#####...#.."]);
}

#[test]
fn one_function_flushes_either_kind() {
    let ((cells, mut first), (pixels, mut second)) = (characters::<Cells<16, 2>>(), graphic());
    blocking(&mut first).unwrap();
    blocking(&mut second.text_rows(&FONT_5X7)).unwrap();
    assert_greets(&cells, &pixels);
}

#[test]
fn one_async_function_flushes_and_refreshes_either_kind() {
    let ((cells, mut first), (pixels, second)) = (characters::<Cells<16, 2>>(), graphic());
    let mut second = TextRows::new(second, &FONT_5X7);
    embassy_futures::block_on(async {
        asynchronous(&mut first).await.unwrap();
        asynchronous(&mut second).await.unwrap();
        assert_greets(&cells, &pixels);
        [&cells, &pixels].into_iter().for_each(|sim| sim.scramble(1));
        AsyncFlush::refresh_async(&mut first).await.unwrap();
        second.refresh_async().await.unwrap();
    });
    assert_greets(&cells, &pixels);
}

#[test]
fn a_box_holds_either_kind_and_keeps_the_bus_s_error() {
    let ((cells, first), (pixels, second)) = (characters::<Cells<16, 2>>(), graphic());
    let mut displays: [Box<dyn AnyDisplay<Box<dyn Error>>>; 2] =
        [Box::new(first), Box::new(TextRows::new(second, &FONT_5X7))];
    for (display, sim) in displays.iter_mut().zip([&cells, &pixels]) {
        display.screen().row(0).draw("Hi");
        sim.fail_operation(0, newhaven_lcd::sim::When::Before);
        assert!(display.flush_screen().unwrap_err().to_string().contains("bus failed"));
        display.flush_screen().unwrap();
        sim.scramble(2);
        display.refresh_screen().unwrap();
    }
    assert_greets(&cells, &pixels);
}
