//! The four controllers, and how they differ.

use super::command::{self, Bias, Power};
use super::family::{Relative, Sitronix};
use super::{st7565r, st7567, uc1701};
use crate::bus::BusKind;
use crate::spec::graphic::{
    ChipFacts, Described, Drive, Due, Facts, GraphicController, GraphicPanel,
};

/// The ST7565R, and chips that share its table.
#[derive(Debug)]
pub enum St7565r {}

/// The ST7567.
#[derive(Debug)]
pub enum St7567 {}

/// The ST7567S, which adds I2C.
#[derive(Debug)]
pub enum St7567s {}

/// The UC1701.
#[derive(Debug)]
pub enum Uc1701 {}

/// The controllers with their own power circuits: [`St7565r`], [`St7567`], [`St7567s`] and
/// [`Uc1701`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no contrast, bias or power circuits to control"
)]
#[expect(private_bounds, reason = "sealed")]
pub trait CogController: GraphicController + Relative {}

impl CogController for St7565r {}
impl CogController for St7567 {}
impl CogController for St7567s {}
impl CogController for Uc1701 {}

const ST7567: ChipFacts = ChipFacts {
    name: "ST7567",
    buses: &[BusKind::CogSerial, BusKind::CogParallel],
    wrong_bus: "this module needs `Spi`, `Interface`, or `Parallel` with `Pins6800` or `Pins8080`",
    columns: 132,
    column_wraps: false,
    columns_per_write: 1,
    ram_pages: 9,
    settings: Due::SETTINGS,
    supply_wait_us: 1_000,
    reset_pulse_us: 5,
    reset_wait_us: 5,
    busy_us: 0,
};

impl Relative for St7567 {
    const CHIP: ChipFacts = ST7567;
    // The regulator's highest setting.
    const MAX_MILLIVOLTS: u16 = 13_650;
}

impl Relative for St7565r {
    const CHIP: ChipFacts = ChipFacts { name: "ST7565R", ..ST7567 };
    const MAX_MILLIVOLTS: u16 = 13_500;
    const HAS_SLEEP_SELECT: bool = true;
}

impl Relative for St7567s {
    const CHIP: ChipFacts = ChipFacts {
        name: "ST7567S",
        buses: &[BusKind::I2c, BusKind::CogSerial],
        wrong_bus: "this module needs `I2cBus`, `Spi` or `Interface`",
        ..ST7567
    };
    const MAX_MILLIVOLTS: u16 = 13_000;
}

impl Relative for Uc1701 {
    // It resets itself about 5 ms after power-up.
    const CHIP: ChipFacts =
        ChipFacts { name: "UC1701", supply_wait_us: 6_000, reset_wait_us: 6_000, ..ST7567 };
    const MAX_MILLIVOLTS: u16 = 11_500;
    const TUNING_COMMAND: u8 = uc1701::ADVANCED;
    const RESET_TUNING: u8 = uc1701::Advanced::STEEP_COMPENSATION.operand();
}

impl<C: Relative> Described for C {
    const DEFAULT: Facts = Facts::new(
        C::CHIP,
        Drive {
            bias: Bias::OneNinth as u8,
            ratio: 4,
            circuits: Power::all().bits(),
            tuning: C::RESET_TUNING,
            contrast: 32,
            rated_millivolts: u16::MAX,
        },
    );
    type Family<P: GraphicPanel<Controller = C>> = Sitronix<P>;
}

impl GraphicController for St7565r {
    type Command = st7565r::Command;
    type Status = command::Status;
}

impl GraphicController for St7567 {
    type Command = st7567::Command;
    type Status = command::Status;
}

impl GraphicController for St7567s {
    type Command = st7567::Command;
    type Status = command::Status;
}

impl GraphicController for Uc1701 {
    type Command = uc1701::Command;
    type Status = uc1701::Status;
}
