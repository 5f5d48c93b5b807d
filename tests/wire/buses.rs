//! What each bus does to its pins.

use std::io::ErrorKind;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::{MockError, i2c, spi};
use newhaven_lcd::bus::*;
use newhaven_lcd::{C12832A1Z, Canvas, NHD0108CZ};

/// A pin that expects these levels, such as "010".
fn pin(levels: &str) -> Pin {
    Pin::new(
        &levels
            .bytes()
            .map(|level| Level::set(if level == b'1' { State::High } else { State::Low }))
            .collect::<Vec<_>>(),
    )
}

/// Data pins that expect these values, the first pin from bit 0.
fn data_pins<const N: usize>(values: &[u8]) -> [Pin; N] {
    std::array::from_fn(|bit| {
        pin(&values.iter().map(|value| (value >> bit & 1).to_string()).collect::<String>())
    })
}

fn delay(waits: &[u32]) -> CheckedDelay {
    CheckedDelay::new(&waits.iter().map(|&ns| Wait::delay_ns(ns)).collect::<Vec<_>>())
}

fn done(pins: impl IntoIterator<Item = Pin>, mut delay: CheckedDelay) {
    pins.into_iter().for_each(|mut pin| pin.done());
    delay.done();
}

fn transfer(register: Register, bytes: &[u8]) -> Transfer<'_> {
    Transfer::new(Access::new(register), bytes)
}

#[test]
fn the_128x32_gets_exactly_these_spi_transactions() {
    let mut transfers: Vec<(char, Vec<u8>)> = vec![('0', vec![]), ('0', vec![])];
    transfers
        .push(('0', vec![0x00, 0xE3, 0xEE, 0xF8, 0x00, 0xA2, 0xA0, 0xC8, 0x21, 0x81, 0x21, 0x2F]));
    transfers.extend(
        (0..4).flat_map(|page| [('0', vec![0xB0 + page, 0x10, 0x00]), ('1', vec![0; 128])]),
    );
    transfers.push(('0', vec![0x40, 0xA6, 0xA4, 0xAD, 0x00, 0xAF]));
    transfers.extend([
        ('0', vec![0xB1, 0x10, 0x00]),
        ('1', vec![0x02]),
        ('0', vec![0x17, 0x0F]),
        ('1', vec![0x02]),
    ]);
    let transactions = transfers.iter().flat_map(|(_, bytes)| {
        let write = (!bytes.is_empty()).then(|| spi::Transaction::write_vec(bytes.clone()));
        [
            Some(spi::Transaction::transaction_start()),
            write,
            Some(spi::Transaction::transaction_end()),
        ]
    });
    let device = spi::Mock::new(&transactions.flatten().collect::<Vec<_>>());
    let a0 = pin(&transfers[2..].iter().map(|(level, _)| level).collect::<String>());
    let (mut reset, mut delay) = (pin("01"), delay(&[1_000_000, 5_000, 5_000]));

    let mut lcd = C12832A1Z::new(Spi::new(device, a0));
    lcd.init(&mut reset, &mut delay).unwrap();
    lcd.set_pixel((0, 9).into(), BinaryColor::On);
    lcd.set_pixel((127, 9).into(), BinaryColor::On);
    lcd.flush().unwrap();

    let (mut device, a0) = lcd.release().0.release();
    device.done();
    done([a0, reset], delay);
}

#[test]
fn the_0108cz_wakes_up_with_exactly_these_nibbles_and_waits() {
    // The wait in µs before each instruction, then its nibbles.
    let script: [(u32, &[u8]); 9] = [
        (4_100, &[3]),
        (4_100, &[3]),
        (160, &[3]),
        (65, &[2]),
        (65, &[2, 0]),
        (65, &[0, 8]),
        (65, &[0, 1]),
        (2_500, &[0, 6]),
        (65, &[0, 12]),
    ];
    let nibbles: Vec<u8> = script.iter().flat_map(|(_, nibbles)| nibbles.to_vec()).collect();
    let strobes = script.iter().flat_map(|(us, nibbles)| {
        [vec![us * 1_000], [60, 480, 660].repeat(nibbles.len())].concat()
    });
    let waits: Vec<u32> = [40_000_000, 480, 660, 660].into_iter().chain(strobes).collect();
    let pins = CharacterPins {
        rs: pin(&"0".repeat(9)),
        e: pin(&format!("0{}", "10".repeat(nibbles.len()))),
        rw: pin("0"),
    };

    let mut lcd = NHD0108CZ::new(Parallel::new(data_pins::<4>(&nibbles), pins, delay(&waits)));
    lcd.init().unwrap();

    let (data, CharacterPins { rs, e, rw }, delay) = lcd.release().release();
    done(data.into_iter().chain([rs, e, rw]), delay);
}

#[test]
fn the_8080_bus_pulses_wr_low_inside_one_select() {
    let pins = Pins8080 { a0: pin("1"), wr: pin("10101"), rd: pin("1"), cs: pin("01") };
    let mut bus = Parallel::new(data_pins::<8>(&[0xA5, 0x3C]), pins, delay(&[220; 3 + 2 * 2]));
    Bus::write(&mut bus, transfer(Register::Data, &[0xA5, 0x3C])).unwrap();
    let (data, Pins8080 { a0, wr, rd, cs }, delay) = bus.release();
    done(data.into_iter().chain([a0, wr, rd, cs]), delay);
}

#[test]
fn the_6800_bus_pulses_e_high_inside_one_select() {
    let pins = Pins6800 { a0: pin("0"), e: pin("010"), rw: pin("0"), cs: pin("01") };
    let mut bus = Parallel::new(data_pins::<8>(&[0xAF]), pins, delay(&[220; 3 + 2]));
    Bus::write(&mut bus, transfer(Register::Command, &[0xAF])).unwrap();
    let (data, Pins6800 { a0, e, rw, cs }, delay) = bus.release();
    done(data.into_iter().chain([a0, e, rw, cs]), delay);
}

#[test]
fn the_two_chip_bus_waits_then_selects_exactly_one_chip() {
    let pins = TwoChipPins { rs: pin("0"), e: pin("010"), rw: Tied, cs1: pin("0"), cs2: pin("1") };
    let mut bus = Parallel::new(
        data_pins::<8>(&[0x3F]),
        pins,
        delay(&[20_000, 450, 410, 410, 140, 450, 410]),
    );
    let mut display_on = transfer(Register::Command, &[0x3F]);
    (display_on.access.chip, display_on.access.wait_us) = (Chip::Second, 20);
    Bus::write(&mut bus, display_on).unwrap();
    let (data, TwoChipPins { rs, e, cs1, cs2, .. }, delay) = bus.release();
    done(data.into_iter().chain([rs, e, cs1, cs2]), delay);
}

#[test]
fn the_backpack_lowers_e_alone_then_sends_a_byte_in_one_write() {
    let expected = [
        i2c::Transaction::read(0x27, vec![0xFF]),
        i2c::Transaction::write(0x27, vec![0xFB, 0x09, 0x4D, 0x49, 0x1D, 0x19]),
        i2c::Transaction::write(0x27, vec![0x4D, 0x49, 0x2D, 0x29]),
    ];
    let mut bus = Backpack::new(i2c::Mock::new(&expected), 0x27, delay(&[]));
    Bus::write(&mut bus, transfer(Register::Data, b"AB")).unwrap();
    let (mut i2c, delay) = bus.release();
    i2c.done();
    done([], delay);
}

#[test]
fn an_error_names_its_line_and_keeps_the_hal_s_cause() {
    let cause = MockError::Io(ErrorKind::NotConnected);
    let broken = Pin::new(&[Level::set(State::High).with_error(cause.clone())]);
    let mut bus = Parallel::new(
        data_pins::<4>(&[]),
        CharacterPins { rs: broken, e: pin("0"), rw: Tied },
        delay(&[480, 660, 660]),
    );
    let error = Bus::write(&mut bus, transfer(Register::Data, b"A")).unwrap_err();
    assert_eq!(error, ParallelError::Control(ControlError::Register(cause)));
    let (data, CharacterPins { rs, e, .. }, delay) = bus.release();
    done(data.into_iter().chain([rs, e]), delay);
}
