//! Every row of the four command tables.

use newhaven_lcd::OutOfRange;
use newhaven_lcd::command::{Encoded, Register, UpTo, aip31108u, st7066u, st7565r, st7567};

fn n<const MAX: u8>(value: u8) -> UpTo<MAX> {
    UpTo::new(value).unwrap()
}

#[track_caller]
fn check<C: Copy + std::fmt::Debug>(encode: fn(C) -> Encoded, write_data: C, table: &[(C, &[u8])]) {
    assert_eq!(
        (encode(write_data).register(), encode(write_data).bytes()),
        (Register::Data, &[0x5A][..])
    );
    for &(command, bytes) in table {
        assert_eq!(
            (encode(command).register(), encode(command).bytes()),
            (Register::Command, bytes),
            "{command:?}"
        );
    }
}

/// The rows that the two Sitronix tables share, then `$own`.
macro_rules! sitronix_table {
    ($chip:ident, $($own:expr),+) => {{
        use $chip::{Bias, Booster, Command::{self, *}, Power};
        let table: &[(Command, &[u8])] = &[
            (DisplayOn(false), &[0xAE]), (DisplayOn(true), &[0xAF]),
            (StartLine(n(0)), &[0x40]), (StartLine(n(63)), &[0x7F]),
            (Page(n(8)), &[0xB8]), (Column(n(131)), &[0x18, 0x03]),
            (SegmentsReversed(false), &[0xA0]), (SegmentsReversed(true), &[0xA1]),
            (CommonsReversed(false), &[0xC0]), (CommonsReversed(true), &[0xC8]),
            (Inverted(false), &[0xA6]), (Inverted(true), &[0xA7]),
            (AllPixelsOn(false), &[0xA4]), (AllPixelsOn(true), &[0xA5]),
            (Command::Bias(Bias::OneNinth), &[0xA2]), (Command::Bias(Bias::OneSeventh), &[0xA3]),
            (Command::Power(Power::BOOSTER), &[0x2C]), (Command::Power(Power::REGULATOR), &[0x2A]),
            (Command::Power(Power::FOLLOWER), &[0x29]), (Command::Power(Power::from_bits_retain(0xFF)), &[0x2F]),
            (RegulatorRatio(n(7)), &[0x27]), (Contrast(n(63)), &[0x81, 0x3F]),
            (Command::Booster(Booster::X5), &[0xF8, 0x01]),
            (ReadModifyWrite, &[0xE0]), (EndReadModifyWrite, &[0xEE]), (Reset, &[0xE2]), (Nop, &[0xE3]),
            $($own),+
        ];
        check(Command::encode, WriteData(0x5A), table);
    }};
}

#[test]
fn st7565r() {
    sitronix_table!(
        st7565r,
        (Command::Booster(Booster::UpToX4), &[0xF8, 0x00]),
        (Command::Booster(Booster::X6), &[0xF8, 0x03]),
        (SleepMode(true), &[0xAC, 0x00]),
        (SleepMode(false), &[0xAD, 0x00])
    );
}

#[test]
fn st7567() {
    sitronix_table!(
        st7567,
        (Command::Booster(Booster::X4), &[0xF8, 0x00]),
        (PowerSave, &[0xAE, 0xA5])
    );
}

#[test]
fn aip31108u() {
    use aip31108u::Command::{self, *};
    let table: &[(Command, &[u8])] = &[
        (DisplayOn(false), &[0x3E]),
        (DisplayOn(true), &[0x3F]),
        (Column(n(63)), &[0x7F]),
        (Page(n(7)), &[0xBF]),
        (StartLine(n(1)), &[0xC1]),
    ];
    check(Command::encode, WriteData(0x5A), table);
}

#[test]
fn st7066u() {
    use st7066u::{Command, Direction, DisplayControl, EntryMode, Function};
    let table: &[(Command, &[u8])] = &[
        (Command::Clear, &[0x01]),
        (Command::Home, &[0x02]),
        (Command::EntryMode(EntryMode::INCREMENT), &[0x06]),
        (Command::EntryMode(EntryMode::SHIFT), &[0x05]),
        (Command::DisplayControl(DisplayControl::DISPLAY), &[0x0C]),
        (Command::DisplayControl(DisplayControl::CURSOR), &[0x0A]),
        (Command::DisplayControl(DisplayControl::BLINK), &[0x09]),
        (Command::DisplayControl(DisplayControl::from_bits_retain(0xFF)), &[0x0F]),
        (Command::MoveCursor(Direction::Left), &[0x10]),
        (Command::MoveCursor(Direction::Right), &[0x14]),
        (Command::ShiftDisplay(Direction::Left), &[0x18]),
        (Command::ShiftDisplay(Direction::Right), &[0x1C]),
        (Command::FunctionSet(Function::EIGHT_BIT), &[0x30]),
        (Command::FunctionSet(Function::TWO_LINES), &[0x28]),
        (Command::FunctionSet(Function::TALL_FONT), &[0x24]),
        (Command::CgramAddress(n(63)), &[0x7F]),
        (Command::DdramAddress(n(0x67)), &[0xE7]),
    ];
    check(Command::encode, Command::WriteData(0x5A), table);
    let status = st7066u::Status::from_bits_retain(0xC5);
    assert_eq!((status.contains(st7066u::Status::BUSY), status.address()), (true, 0x45));
}

#[test]
fn an_argument_out_of_range_is_refused_not_masked() {
    assert_eq!(
        [63, 64, 255].map(|value| UpTo::<63>::try_from(value).map(u8::from)),
        [Ok(63), Err(OutOfRange), Err(OutOfRange)]
    );
}
