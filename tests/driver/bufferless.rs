//! Page writes with no buffer. Strip mode runs in the other tests beside the framebuffers.

use embassy_futures::block_on;
use newhaven_lcd::buffer::NoBuffer;
use newhaven_lcd::sim::{Line, Module, Picture, When, Wiring};
use newhaven_lcd::{C12864WO, Error, NHD12864AZ};

use crate::common::buses::{simulator, spi, two_chip};
use crate::common::{bytes_sent, silently};

#[test]
fn bytes_go_straight_to_the_glass() {
    let sim = simulator(Module::C12864WO, Wiring::Spi);
    let mut lcd = C12864WO::with_buffer(spi(&sim), NoBuffer::new());
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    assert_eq!(bytes_sent(&sim, || lcd.write_page(1, 126, &[0b01, 0b11]).unwrap()), 3 + 2);
    block_on(lcd.write_page_async(7, 0, &[0x80])).unwrap();
    assert_eq!(
        sim.glass(),
        Picture::from_fn(128, 64, |x, y| [(126, 8), (127, 8), (127, 9), (0, 63)].contains(&(x, y)))
    );

    for (page, column, len) in [(8, 0, 1), (0, 128, 0), (0, 127, 2), (255, 255, 1), (0, 0, 256)] {
        assert_eq!(
            silently(&sim, || lcd.write_page(page, column, &vec![0; len])),
            Err(Error::OutOfRange)
        );
    }
    sim.assert_no_violations();
}

#[test]
fn a_write_straddles_the_two_chips() {
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let mut lcd = NHD12864AZ::with_buffer(two_chip(&sim, sim.data_pins::<8>()), NoBuffer::new());
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    lcd.write_page(0, 62, &[0b111, 0b101, 0b101, 0b111]).unwrap();
    sim.assert_shows_at(61, 0, &[".####.", ".#..#.", ".####."]);
    sim.assert_no_violations();
}

#[test]
fn blanking_outlasts_a_fault_but_recovery_alone_blanks_nothing() {
    let sim = simulator(Module::C12864WO, Wiring::Spi);
    let mut lcd = C12864WO::with_buffer(spi(&sim), NoBuffer::new());
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    for operation in 0..140 {
        lcd.write_page(7, 127, &[0x80]).unwrap();
        sim.fail_operation(operation % 4, When::Partway);
        lcd.write_page(0, 0, &[1, 1]).unwrap_err();
        lcd.flush().unwrap();
        assert!(sim.glass().pixel(127, 63));

        lcd.clear_screen();
        sim.fail_operation(operation, When::Partway);
        lcd.flush().unwrap_err();
        lcd.flush().unwrap();
        assert_eq!(sim.glass(), Picture::from_fn(128, 64, |_, _| false));
    }
    sim.assert_no_violations();
}
