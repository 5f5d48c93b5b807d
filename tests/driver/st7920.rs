//! What an ST7920 has of its own. The sweeps over every set-up cover the rest.

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use newhaven_lcd::buffer::NoBuffer;
use newhaven_lcd::bus::{BusyFlag, SerialPins, St7920Serial};
use newhaven_lcd::command::UpTo;
use newhaven_lcd::command::st7920::{Command, Status};
use newhaven_lcd::panel::{GraphicPanel, GraphicSpec, PanelSize, St7920, St7920_128x64};
use newhaven_lcd::sim::{Line, Module, Oscillator, Picture, Simulator, When, Wiring};
use newhaven_lcd::{BusDelay, Canvas, Defect, Error, FONT_5X7, GraphicLcd, Ink, Scroll, Tied};

use crate::common::buses::{character, simulator, st7920_pins, st7920_spi};
use crate::common::graphic_model::fill;
use crate::common::{bytes_sent, other_modules};

type Lcd<B> = GraphicLcd<St7920_128x64, B>;

fn bytes_of(sim: &Simulator, work: impl FnOnce()) -> Vec<u8> {
    sim.record();
    work();
    sim.writes().iter().map(|write| write.byte).collect()
}

#[test]
fn a_frame_addresses_each_row_of_ram_once() {
    for setup in other_modules::st7920() {
        // A strip holds only one of the two pages that share a row of RAM.
        let rows = if setup.model.keeps_picture { 32 } else { 64 };
        assert_eq!(setup.ready().show(&[fill(0, 0, 128, 64)]), 1024 + 2 * rows, "{}", setup.name);
    }
}

#[test]
fn a_character_takes_only_the_words_that_it_touches() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = Lcd::new(st7920_spi(&sim));
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    for (x, words) in [(0, 1), (30, 2)] {
        lcd.draw_text("H", &FONT_5X7, Point::new(x, 40), Ink::Opaque);
        assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 8 * (2 + 2 * words));
    }
    assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 0);
}

#[test]
fn scrolling_and_inverting_are_done_in_software() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = Lcd::new(st7920_spi(&sim));
    lcd.set_pixel(Point::new(17, 33), BinaryColor::On);
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    lcd.scroll(5);
    assert_eq!(bytes_sent(&sim, || lcd.flush().unwrap()), 2 * 8 * 4, "only two tiles change");
    lcd.set_inverted(true);
    lcd.flush().unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| (x, y) != (17, 28)));
    assert_eq!((sim.registers().start_line, sim.violations()), (0, vec![]));
}

#[test]
fn each_command_brings_its_instruction_set_and_leaves_the_extended_one() {
    let sim = simulator(Module::ST7920, Wiring::EightBit);
    let mut lcd = Lcd::new(character(&sim, sim.port()));
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    let (nine, row) = (UpTo::of::<9>(), UpTo::of::<33>());
    let table: [(Command, &[u8]); 13] = [
        (Command::Clear, &[0x32, 0x01, 0x36]),
        (Command::Home, &[0x32, 0x02, 0x36]),
        (Command::Cursor { visible: true, blinking: false }, &[0x32, 0x0E, 0x36]),
        (Command::MoveCursor { right: true }, &[0x32, 0x14, 0x36]),
        (Command::ShiftText { right: false }, &[0x32, 0x18, 0x36]),
        (Command::TextAddress(nine), &[0x32, 0x89, 0x36]),
        (Command::Text { address: nine, codes: *b"Hi" }, &[0x32, 0x89, b'H', b'i', 0x36]),
        (Command::GlyphRow { address: row, pixels: 0x8001 }, &[0x32, 0x61, 0x80, 0x01, 0x36]),
        (
            Command::Graphics { row, word: UpTo::of::<15>(), pixels: 0x1234 },
            &[0xA1, 0x8F, 0x12, 0x34],
        ),
        (Command::Scroll(row), &[0x03, 0x61, 0x02]),
        (Command::ToggleLine(UpTo::of::<2>()), &[0x06]),
        (Command::Standby, &[0x01]),
        (Command::EntryMode { increment: false, shift: true }, &[0x32, 0x05, 0x36]),
    ];
    for (command, bytes) in table {
        assert_eq!(bytes_of(&sim, || lcd.send_command(command).unwrap()), bytes, "{command:?}");
    }
    block_on(lcd.send_command_async(Command::ToggleLine(UpTo::of::<2>()))).unwrap();

    // The entry mode has the next flush restore everything.
    lcd.set_pixel(Point::new(20, 0), BinaryColor::On);
    lcd.flush().unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| (x, y) == (20, 0)));
    assert_eq!((sim.stats().blankings, sim.violations()), (2, vec![]), "the clear, and standby");
}

#[test]
fn text_stays_over_the_picture_until_a_refresh() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let mut lcd = Lcd::new(st7920_spi(&sim));
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    let picture = Picture::from_fn(128, 64, |x, y| (x, y) == (127, 63));
    lcd.send_command(Command::Text { address: UpTo::of::<0>(), codes: *b"Hi" }).unwrap();
    lcd.set_pixel(Point::new(127, 63), BinaryColor::On);
    lcd.flush().unwrap();
    assert_ne!(sim.glass(), picture);
    lcd.refresh().unwrap();
    assert_eq!((sim.glass(), sim.violations()), (picture, vec![]));
}

#[test]
fn without_a_buffer_pages_are_written_in_whole_words_and_read_anywhere() {
    let sim = simulator(Module::ST7920, Wiring::EightBit);
    let bus = BusyFlag::new(character(&sim, sim.port()));
    let mut lcd = GraphicLcd::<St7920_128x64, _, _>::with_buffer(bus, NoBuffer::new());
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    let mut expected = [0; 128];
    expected[96..].iter_mut().zip(1..).for_each(|(byte, value)| *byte = 7 * value);
    lcd.write_page(5, 96, &expected[96..]).unwrap();
    lcd.modify_page(5, 93..99, |column, byte| column ^ byte).unwrap();
    (93..99).for_each(|column| expected[column] ^= column as u8);
    let lit = |x: u32, y: u32| y / 8 == 5 && expected[x as usize] >> (y % 8) & 1 == 1;
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, lit));

    for span in [0..128, 91..113, 100..101, 50..50] {
        let mut read = vec![0xEE; span.len()];
        lcd.read_page(5, span.start as u8, &mut read).unwrap();
        assert_eq!(read, expected[span]);
    }
    sim.assert_no_violations();
}

#[test]
fn the_self_test_leaves_the_picture_and_names_a_stuck_line() {
    let sim = simulator(Module::ST7920, Wiring::EightBit);
    let mut lcd = Lcd::new(character(&sim, sim.port()));
    lcd.draw_test_picture();
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    let picture = sim.glass();
    lcd.self_test().unwrap();
    assert!(!lcd.read_status().unwrap().contains(Status::BUSY));
    assert_eq!((sim.glass(), sim.violations()), (picture, vec![]));
    sim.stick(Line::D2, true);
    assert_eq!(lcd.self_test(), Err(Error::SelfTest(Defect::StuckLine { line: 2, high: true })));
}

#[test]
fn a_slow_module_takes_a_longer_wait() {
    struct Slow;
    impl GraphicPanel for Slow {
        type Controller = St7920;
        type Size = PanelSize<128, 8>;
        const SPEC: GraphicSpec<St7920> = St7920_128x64::SPEC.with_busy_us(400);
    }
    let sim = simulator(Module::graphic::<Slow>(), Wiring::EightBit);
    sim.set_oscillator(Oscillator::SlowClone);
    let mut lcd = GraphicLcd::<Slow, _>::new(character(&sim, sim.port()));
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    assert_eq!((sim.glass(), sim.violations()), (Picture::from_fn(128, 64, |_, _| false), vec![]));
}

#[test]
fn two_plain_pins_serve_blocking_and_async_and_survive_a_fault_at_each_of_their_moves() {
    let sim = simulator(Module::ST7920.with_supply_millivolts(3_300), Wiring::Spi);
    let mut lcd = Lcd::new(st7920_pins(&sim));
    block_on(lcd.init_async(&mut Tied, &mut BusDelay)).unwrap();
    // A byte is 24 bits of three moves each, between two moves of the select.
    for operation in (0..2 * 74).step_by(5) {
        let column = operation as i32 / 5;
        lcd.set_pixel(Point::new(column, 0), BinaryColor::On);
        sim.fail_operation(operation, if operation % 2 == 0 { When::Before } else { When::After });
        lcd.flush().unwrap_err();
        lcd.flush().unwrap();
        assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| y == 0 && x as i32 <= column));
    }
    assert_eq!((sim.stats().blankings, sim.violations()), (0, vec![]));
}

#[test]
fn the_select_may_be_tied_high_and_the_parts_come_back() {
    let sim = simulator(Module::ST7920, Wiring::Spi);
    let pins = SerialPins { scl: sim.pin(Line::Scl), si: sim.pin(Line::Si) };
    let mut lcd = Lcd::new(St7920Serial::new(pins, Tied, sim.delay()));
    lcd.init(&mut Tied, &mut BusDelay).unwrap();
    let (pins, Tied, delay) = lcd.release().0.release();
    let mut lcd = Lcd::new(St7920Serial::new(pins, Tied, delay));
    lcd.attach();
    let Ok(()) = lcd.clear(BinaryColor::On);
    lcd.flush().unwrap();
    assert_eq!((sim.glass(), sim.violations()), (Picture::from_fn(128, 64, |_, _| true), vec![]));
}
