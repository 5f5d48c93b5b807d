//! A user's own commands, between the driver's.

use std::fmt::Write;

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::BinaryColor::On;
use newhaven_lcd::command::{UpTo, aip31108u, st7066u, st7565r, st7567};
use newhaven_lcd::sim::{Line, Module, When, Wiring};
use newhaven_lcd::{C12864LZ, C12864WO, Canvas, Error, Half, NHD0108CZ, NHD12864AZ};

use crate::common::buses::{character, simulator, spi, two_chip};
use crate::common::graphic_model::area;
use crate::common::silently;

#[test]
fn a_command_lasts_until_a_refresh_and_never_misplaces_a_flush() {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    assert_eq!(
        silently(&sim, || lcd.send_command(st7565r::Command::Nop)),
        Err(Error::NotInitialized)
    );
    lcd.set_area(&area(0, 0, 1, 1), On);
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    for command in [
        st7565r::Command::Page(UpTo::of::<0>()),
        st7565r::Command::Column(UpTo::of::<3>()),
        st7565r::Command::WriteData(1),
    ] {
        lcd.send_command(command).unwrap();
    }
    lcd.set_area(&area(1, 0, 1, 1), On);
    lcd.flush().unwrap();
    sim.assert_shows_at(0, 0, &["##.#."]);
    lcd.refresh().unwrap();
    sim.assert_shows_at(0, 0, &["##..."]);
    sim.assert_no_violations();
}

#[test]
fn the_flush_after_a_software_reset_restores_everything() {
    let sim = simulator(Module::C12864WO, Wiring::Spi);
    let mut lcd = C12864WO::new(spi(&sim));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let before = sim.registers();
    block_on(lcd.send_command_async(st7567::Command::Reset)).unwrap();
    lcd.send_command(st7567::Command::PowerSave).unwrap();
    assert!(sim.registers().power_save() && sim.registers().contrast != before.contrast);
    lcd.flush().unwrap();
    assert_eq!(sim.registers(), before);
    sim.assert_no_violations();
}

#[test]
fn a_command_that_breaks_off_is_a_fault_like_any_other() {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let before = sim.registers();
    sim.fail_operation(1, When::Partway);
    lcd.send_command(st7565r::Command::Contrast(UpTo::of::<9>())).unwrap_err();
    lcd.send_command(st7565r::Command::Nop).unwrap();
    assert_eq!(sim.registers(), before);
    sim.assert_no_violations();
}

#[test]
fn a_command_reaches_both_chips_or_the_one_named() {
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let mut lcd = NHD12864AZ::new(two_chip(&sim, sim.data_pins::<8>()));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let lines = || (sim.registers().start_line, sim.registers().right_start_line.unwrap());
    lcd.send_command(aip31108u::Command::StartLine(UpTo::of::<5>())).unwrap();
    assert_eq!(lines(), (5, 5));
    lcd.send_command_to(Half::Right, aip31108u::Command::StartLine(UpTo::of::<7>())).unwrap();
    block_on(lcd.send_command_to_async(Half::Left, aip31108u::Command::StartLine(UpTo::of::<6>())))
        .unwrap();
    assert_eq!(lines(), (6, 7));
    sim.assert_no_violations();
}

#[test]
fn character_commands_get_their_waits_and_the_next_flush_takes_the_screen_back() {
    let sim = simulator(Module::NHD0108CZ, Wiring::FourBit);
    let mut lcd = NHD0108CZ::new(character(&sim, sim.data_pins::<4>()));
    write!(lcd, "mine").unwrap();
    lcd.init().unwrap();
    lcd.send_command(st7066u::Command::Clear).unwrap();
    block_on(lcd.send_command_async(st7066u::Command::WriteData(b'x'))).unwrap();
    lcd.send_command(st7066u::Command::ShiftDisplay(st7066u::Direction::Right)).unwrap();
    assert_eq!(sim.text(), " x      ");
    lcd.flush().unwrap();
    assert_eq!(sim.text(), "mine    ");
    sim.assert_no_violations();
}
