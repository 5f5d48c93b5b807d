//! What real HALs, ports and neighbours on the bus do to a driver.

use std::convert::Infallible;
use std::fmt::Write;

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use newhaven_lcd::Lcd1602;
use newhaven_lcd::bus::{DataPort, find_backpack, find_backpack_async};
use newhaven_lcd::panel::Cells;
use newhaven_lcd::sim::{Module, When, Wiring};

use crate::common::buses::{backpack, character, simulator};
use crate::common::character_model::{CharacterModel, CharacterOp, write};
use crate::common::{Call, Mode, Setup, other_modules};

fn setup(name: &str) -> Setup<CharacterModel> {
    other_modules::character().into_iter().find(|setup| setup.name == name).unwrap()
}

#[test]
fn a_flush_that_hung_on_a_pulled_cable_is_made_up_for_after_the_replug() {
    let mut rig = setup("AiP31068").ready();
    rig.sim.set_buses_hang(true);
    rig.sim.unplug();
    rig.apply(&[write("back")]);
    assert!(rig.cancel(Call::Flush, 100).is_none());
    rig.sim.plug_in();
    rig.sim.delay().delay_ms(5);
    rig.call(Call::Flush, Mode::Async).unwrap();
    rig.check("replugged");
}

#[test]
fn i2c_recovers_on_a_hal_whose_dma_cannot_read_flash() {
    for mode in [Mode::Blocking, Mode::Async] {
        let mut rig = setup("ST7032i").ready();
        rig.apply(&[write("again")]);
        rig.sim.fail_operation(0, When::Before);
        rig.call(Call::Flush, mode).unwrap_err();
        rig.call(Call::Flush, mode).unwrap();
        rig.check(mode);
    }
}

#[test]
fn a_contrast_fade_and_new_text_both_get_through() {
    for (name, period) in [("ST7032i", 1), ("ST7032i", 3), ("ST7036", 4), ("US2066 20x4 on I2C", 2)]
    {
        let mut rig = setup(name).ready();
        let mut contrasts = Vec::new();
        for step in 0..60 {
            if step % period == 0 {
                rig.apply(&[CharacterOp::Contrast(step), CharacterOp::MoveTo(0, 0)]);
                rig.apply(&[write(&format!("Fade {step}"))]);
            }
            rig.lcd.step().unwrap();
            contrasts.push((rig.sim.registers().contrast, rig.sim.registers().brightness));
        }
        assert!(rig.sim.text().starts_with("Fade "), "{name}, every {period} steps");
        contrasts.dedup();
        assert!(contrasts.len() > 4, "{contrasts:?}");
        rig.show(&[]);
    }
}

#[test]
fn a_dimmed_backlight_and_new_text_both_get_through() {
    let sim = simulator(Module::character::<Cells<16, 2>>(), Wiring::Backpack);
    let mut lcd = Lcd1602::new(backpack(&sim));
    lcd.init().unwrap();
    write!(lcd, "Dimmed").unwrap();
    for step in 0..20 {
        lcd.set_backlight(step % 2 == 1);
        _ = lcd.flush_step();
        assert_eq!(sim.backlight(), step % 2 == 1);
    }
    assert_eq!((sim.text().trim(), sim.violations()), ("Dimmed", vec![]));
}

/// Four data lines that hold `reclaim` to its word.
#[derive(Default)]
struct Nibbles {
    announced: Option<u8>,
    kept_promises: usize,
}

impl DataPort for Nibbles {
    type Error = Infallible;
    const LINES: u8 = 4;

    fn drive(&mut self, value: u8) -> Result<(), Infallible> {
        if let Some(announced) = self.announced.take() {
            assert_eq!(announced, value);
            self.kept_promises += 1;
        }
        Ok(())
    }

    fn reclaim(&mut self, first: u8) -> Result<(), Infallible> {
        self.announced = Some(first);
        Ok(())
    }
}

#[test]
fn a_four_line_port_is_told_the_nibble_that_it_drives_next() {
    let sim = simulator(Module::character::<Cells<16, 2>>(), Wiring::FourBit);
    let mut port = Nibbles::default();
    let mut lcd = Lcd1602::new(character(&sim, &mut port));
    write!(lcd, "nibbles").unwrap();
    lcd.init().unwrap();
    assert!(port.kept_promises > "nibbles".len());
}

#[test]
fn the_search_for_a_backpack_reads_from_a_grove_s_address_last() {
    let order = [0x27, 0x3F].into_iter().chain((0x20..0x27).rev());
    let order = order.chain([0x3D, 0x3B, 0x3A, 0x39, 0x3C, 0x38]);
    let silence = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);
    let mut reads: Vec<Transaction> =
        order.map(|address| Transaction::read(address, vec![0]).with_error(silence)).collect();
    reads.push(Transaction::read(0x3E, vec![0]));
    let mut i2c = Mock::new(&[reads.clone(), reads].concat());
    assert_eq!(find_backpack(&mut i2c), Ok(0x3E));
    assert_eq!(block_on(find_backpack_async(&mut Awaited(&mut i2c))), Ok(0x3E));
    i2c.done();
}

struct Awaited<'a>(&'a mut Mock);

impl embedded_hal::i2c::ErrorType for Awaited<'_> {
    type Error = ErrorKind;
}

impl embedded_hal_async::i2c::I2c for Awaited<'_> {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [embedded_hal::i2c::Operation<'_>],
    ) -> Result<(), ErrorKind> {
        let [embedded_hal::i2c::Operation::Read(bytes)] = operations else { panic!("not a read") };
        embedded_hal::i2c::I2c::read(self.0, address, bytes)
    }
}
