//! The graphic controllers: their facts, and types that tie a panel to their commands.

use crate::bus::BusKind;
use crate::command::{Encoded, aip31108u, st7565r, st7567, uc1701};
use crate::controller::sitronix::command as sitronix;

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

/// One or two AiP31108U, KS0108 or NT7108.
#[derive(Debug)]
pub enum Aip31108u {}

/// Controllers that one plan serves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Runs of bytes to one chip that is never busy, and has its own power circuits.
    Sitronix,
    /// Single bytes to chips that take turns.
    Ks0108,
}

/// A controller's name as a value, by which the simulator finds its own model.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    St7565r,
    St7567,
    St7567s,
    Uc1701,
    Aip31108u,
}

/// All that the driver knows of a controller.
#[derive(Clone, Copy, Debug)]
pub struct Model {
    pub part: Part,
    pub family: Family,
    pub buses: &'static [BusKind],
    pub wrong_bus: &'static str,
    pub most_chips: u8,
    pub chip_columns: u8,
    /// With the icon row, if there is one.
    pub ram_pages: u8,
    pub has_inversion: bool,
    pub has_read_modify_write: bool,
    pub has_sleep_select: bool,
    /// Commands after which a flush can rely on nothing.
    pub overriding_commands: &'static [u8],
    /// The command that tunes the power circuits, and its operand after a reset.
    pub tuning: [u8; 2],
    pub max_millivolts: u16,
    /// From the supply coming up to the reset pulse.
    pub supply_wait_us: u32,
    /// From the end of a reset to the first write.
    pub reset_wait_us: u32,
    pub busy_us: u16,
}

const ST7567: Model = Model {
    part: Part::St7567,
    family: Family::Sitronix,
    buses: &[BusKind::CogSerial, BusKind::CogParallel],
    wrong_bus: "this module needs `Spi`, `Interface`, or `Parallel` with `Pins6800` or `Pins8080`",
    most_chips: 1,
    chip_columns: 132,
    ram_pages: 9,
    has_inversion: true,
    has_read_modify_write: true,
    has_sleep_select: false,
    overriding_commands: &[sitronix::RESET, sitronix::READ_MODIFY_WRITE],
    tuning: [sitronix::BOOSTER, 0],
    // The regulator's highest setting.
    max_millivolts: 13_650,
    supply_wait_us: 1_000,
    reset_wait_us: 5,
    busy_us: 0,
};

const ST7565R: Model =
    Model { part: Part::St7565r, has_sleep_select: true, max_millivolts: 13_500, ..ST7567 };

const ST7567S: Model = Model {
    part: Part::St7567s,
    buses: &[BusKind::I2c, BusKind::CogSerial],
    wrong_bus: "this module needs `I2cBus`, `Spi` or `Interface`",
    max_millivolts: 13_000,
    ..ST7567
};

const UC1701: Model = Model {
    part: Part::Uc1701,
    tuning: [uc1701::ADVANCED, uc1701::Advanced::STEEP_COMPENSATION.operand()],
    max_millivolts: 11_500,
    // It resets itself about 5 ms after power-up.
    supply_wait_us: 6_000,
    reset_wait_us: 6_000,
    ..ST7567
};

const AIP31108U: Model = Model {
    part: Part::Aip31108u,
    family: Family::Ks0108,
    buses: &[BusKind::TwoChip],
    wrong_bus: "this module needs `Parallel` with `TwoChipPins`",
    most_chips: 2,
    chip_columns: 64,
    ram_pages: 8,
    has_inversion: false,
    has_read_modify_write: false,
    has_sleep_select: false,
    overriding_commands: &[],
    tuning: [0; 2],
    max_millivolts: u16::MAX,
    supply_wait_us: 1_000,
    // Its reset flag is unreliable on a slowly rising line.
    reset_wait_us: 5_000,
    // Three clock periods of a slow oscillator are 19 µs.
    busy_us: 20,
};

pub trait Sealed {
    const MODEL: Model;
}

/// [`St7565r`], [`St7567`], [`St7567s`], [`Uc1701`] or [`Aip31108u`].
pub trait GraphicController: Sealed {
    /// What `send_command` takes.
    type Command: Copy;
    /// What `read_status` returns.
    type Status: bitflags::Flags<Bits = u8>;

    #[doc(hidden)]
    fn encode(command: Self::Command) -> Encoded;
}

/// The controllers with their own power circuits: all but [`Aip31108u`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no contrast, bias or power circuits to control"
)]
pub trait CogController: GraphicController {}

impl Sealed for St7565r {
    const MODEL: Model = ST7565R;
}

impl Sealed for St7567 {
    const MODEL: Model = ST7567;
}

impl Sealed for St7567s {
    const MODEL: Model = ST7567S;
}

impl Sealed for Uc1701 {
    const MODEL: Model = UC1701;
}

impl Sealed for Aip31108u {
    const MODEL: Model = AIP31108U;
}

impl GraphicController for St7565r {
    type Command = st7565r::Command;
    type Status = st7565r::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl GraphicController for St7567 {
    type Command = st7567::Command;
    type Status = st7567::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl GraphicController for St7567s {
    type Command = st7567::Command;
    type Status = st7567::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl GraphicController for Uc1701 {
    type Command = uc1701::Command;
    type Status = uc1701::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl GraphicController for Aip31108u {
    type Command = aip31108u::Command;
    type Status = aip31108u::Status;

    fn encode(command: Self::Command) -> Encoded {
        command.encode()
    }
}

impl CogController for St7565r {}
impl CogController for St7567 {}
impl CogController for St7567s {}
impl CogController for Uc1701 {}
