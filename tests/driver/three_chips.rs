//! What a 192x64 has beyond the NHD12864AZ. The sweeps over every set-up cover the rest.

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use newhaven_lcd::buffer::NoBuffer;
use newhaven_lcd::bus::BusyFlag;
use newhaven_lcd::command::aip31108u::{Command, Status};
use newhaven_lcd::panel::Ks0108_192x64;
use newhaven_lcd::sim::{Line, Module, Picture, Wiring};
use newhaven_lcd::{BusDelay, Canvas, Error, GraphicLcd, Scroll};

use crate::common::buses::{coded_chips, simulator, three_chips};
use crate::common::bytes_sent;

#[test]
fn the_description_stands_for_a_module_with_three_selects() {
    let sim = simulator(Module::graphic::<Ks0108_192x64>(), Wiring::EightBit);
    let mut lcd = GraphicLcd::<Ks0108_192x64, _>::new(three_chips(&sim, sim.data_pins::<8>()));
    [0, 64, 191].into_iter().for_each(|x| lcd.set_pixel(Point::new(x, x / 4), BinaryColor::On));
    lcd.init(&mut sim.pin(Line::Rst), &mut BusDelay).unwrap();
    let expected = Picture::from_fn(192, 64, |x, y| [0, 64, 191].contains(&x) && y == x / 4);
    assert_eq!((sim.glass(), sim.violations()), (expected, vec![]));
}

#[test]
fn the_three_chips_share_each_wait() {
    let sim = simulator(Module::ERM19264, Wiring::EightBit);
    let mut lcd = GraphicLcd::<Ks0108_192x64, _>::new(three_chips(&sim, sim.port()));
    lcd.init(&mut sim.pin(Line::Rst), &mut BusDelay).unwrap();
    let Ok(()) = lcd.clear(BinaryColor::On);
    let before_ns = sim.now_ns();
    assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 3 * 521);
    assert_eq!(sim.now_ns() - before_ns, 521 * (20_000 + 3 * 1_500));
    sim.assert_no_violations();
}

#[test]
fn only_the_chip_with_a_change_is_written_and_a_scroll_tells_all_three() {
    let sim = simulator(Module::LM19264, Wiring::EightBit);
    let mut lcd = GraphicLcd::<Ks0108_192x64, _>::new(coded_chips(&sim, sim.port()));
    lcd.init(&mut sim.pin(Line::Rst), &mut BusDelay).unwrap();
    let sent = || sim.writes().iter().map(|write| (write.chip, write.byte)).collect::<Vec<_>>();
    sim.record();
    lcd.set_pixel(Point::new(130, 9), BinaryColor::On);
    lcd.flush().unwrap();
    assert_eq!(sent(), [(2, 0xB9), (2, 0x42), (2, 0x02)]);
    sim.record();
    lcd.scroll(3);
    lcd.flush().unwrap();
    assert_eq!(sent(), [(0, 0xC3), (1, 0xC3), (2, 0xC3)]);
}

#[test]
fn a_command_and_a_status_reach_each_chip_alone() {
    let sim = simulator(Module::LM19264, Wiring::EightBit);
    let mut lcd = GraphicLcd::<Ks0108_192x64, _>::new(coded_chips(&sim, sim.port()));
    let Ok(()) = lcd.clear(BinaryColor::On);
    lcd.init(&mut sim.pin(Line::Rst), &mut BusDelay).unwrap();
    for chip in 0..3 {
        lcd.send_command_to_chip(chip, Command::DisplayOn(false)).unwrap();
        assert_eq!(sim.glass(), Picture::from_fn(192, 64, |x, _| x / 64 != u32::from(chip)));
        let is_off = [0, 1, 2].map(|chip| lcd.read_status_of_chip(chip) == Ok(Status::DISPLAY_OFF));
        assert_eq!(is_off, [0, 1, 2].map(|other| other == chip));
        block_on(lcd.send_command_to_chip_async(chip, Command::DisplayOn(true))).unwrap();
    }
    assert_eq!(lcd.send_command_to_chip(3, Command::DisplayOn(true)), Err(Error::OutOfRange));
    lcd.send_command(Command::DisplayOn(false)).unwrap();
    assert_eq!((sim.glass(), sim.violations()), (Picture::from_fn(192, 64, |_, _| false), vec![]));
}

#[test]
fn pages_are_written_and_read_across_both_seams_while_polling() {
    let sim = simulator(Module::ERM19264, Wiring::EightBit);
    let bus = BusyFlag::new(three_chips(&sim, sim.port()));
    let mut lcd = GraphicLcd::<Ks0108_192x64, _, _>::with_buffer(bus, NoBuffer::new());
    lcd.init(&mut sim.pin(Line::Rst), &mut BusDelay).unwrap();
    lcd.self_test().unwrap();
    let bytes: Vec<u8> = (1..=130).collect();
    lcd.write_page(7, 62, &bytes).unwrap();
    lcd.modify_page(7, 127..129, |_, byte| !byte).unwrap();
    let mut read = [0; 192];
    lcd.read_page(7, 0, &mut read).unwrap();
    assert_eq!((&read[60..65], &read[126..130]), (&[0, 0, 1, 2, 3][..], &[65, !66, !67, 68][..]));
    assert_eq!((sim.ram(7), sim.violations()), (read.to_vec(), vec![]));
    assert_eq!(lcd.write_page(7, 63, &bytes), Err(Error::OutOfRange));
}
