//! The character controllers, and the facts in which they differ.

use super::Rom;
use crate::bus::BusKind;

/// The controller of a character module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CharacterController {
    /// An ST7066U, an HD44780 or a clone, on a parallel bus or a backpack.
    #[default]
    St7066u,
    /// An HD44780 with its own I2C input.
    Aip31068,
    /// On I2C, with contrast by command.
    St7032i,
    /// On I2C, with contrast by command.
    St7036i,
    /// On SPI, with contrast by command.
    St7036,
}

/// All that the driver knows of a controller.
pub(crate) struct Model {
    pub buses: &'static [BusKind],
    pub wrong_bus: &'static str,
    /// Whether it makes the glass's voltage itself, as instruction table 1 says.
    pub has_contrast: bool,
    pub usual_rom: Rom,
    pub busy_us: u16,
    pub home_us: u16,
}

const ST7066U: Model = Model {
    buses: &[BusKind::FourBit, BusKind::EightBit],
    wrong_bus: "this module needs `Parallel` with `CharacterPins`, or a `Backpack`",
    has_contrast: false,
    usual_rom: Rom::A00,
    // 43 µs and 1.52 ms at 270 kHz, on an oscillator that may run at 190 kHz.
    busy_us: 65,
    home_us: 2_500,
};

pub(super) const TWO_ST7066U: Model = Model {
    buses: &[BusKind::TwoStrobeFourBit, BusKind::TwoStrobeEightBit],
    wrong_bus: "a module with two controllers needs `Parallel` with `TwoStrobePins`",
    ..ST7066U
};

const AIP31068: Model =
    Model { buses: &[BusKind::I2c], wrong_bus: "this module needs an `I2cBus`", ..ST7066U };

const ST7032I: Model = Model {
    has_contrast: true,
    usual_rom: Rom::St7032,
    // 26.3 µs and 1.08 ms at 380 kHz. The sheets give no slowest clock, so the ST7066U's margin serves.
    busy_us: 40,
    home_us: 1_600,
    ..AIP31068
};

const ST7036: Model = Model {
    buses: &[BusKind::CharacterSpi],
    wrong_bus: "this module needs a `CharacterSpi`",
    ..ST7032I
};

impl CharacterController {
    pub(super) const fn model(self) -> Model {
        match self {
            Self::St7066u => ST7066U,
            Self::Aip31068 => AIP31068,
            Self::St7032i | Self::St7036i => ST7032I,
            Self::St7036 => ST7036,
        }
    }
}
