//! Which of an expander's pins each line is on.

/// Which of the expander's pins, 0 to 7, each line is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BackpackPins {
    /// Register select.
    pub rs: u8,
    /// Read or write. On a board that ties R/W low it is the spare pin, or a 40x4's second strobe.
    pub rw: u8,
    /// The strobe.
    pub e: u8,
    /// The backlight's switch.
    pub backlight: u8,
    /// DB4 to DB7.
    pub data: [u8; 4],
}

/// How a backpack is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    pub(super) pins: BackpackPins,
    pub(super) backlight_active_low: bool,
}

impl PinMap {
    /// The usual PCF8574 board: RS, R/W, E and backlight on P0 to P3, DB4 to DB7 on P4 to P7.
    pub const COMMON: Self = Self {
        pins: BackpackPins { rs: 0, rw: 1, e: 2, backlight: 3, data: [4, 5, 6, 7] },
        backlight_active_low: false,
    };

    /// Adafruit's backpack on its I2C side, which ties R/W low.
    pub(super) const ADAFRUIT_I2C: Self = Self {
        pins: BackpackPins { rs: 1, rw: 0, e: 2, backlight: 7, data: [3, 4, 5, 6] },
        backlight_active_low: false,
    };

    pub(super) const ADAFRUIT_SPI: Self = Self {
        pins: BackpackPins { data: [6, 5, 4, 3], ..Self::ADAFRUIT_I2C.pins },
        backlight_active_low: false,
    };

    /// Another board, or `None` unless `pins` names each of 0 to 7 once.
    pub const fn new(pins: BackpackPins) -> Option<Self> {
        let BackpackPins { rs, rw, e, backlight, data: [d4, d5, d6, d7] } = pins;
        let mut unseen: &[u8] = &[rs, rw, e, backlight, d4, d5, d6, d7];
        let mut used: u8 = 0;
        while let [pin @ 0..8, rest @ ..] = unseen {
            used |= 1 << *pin;
            unseen = rest;
        }
        if used == 0xFF { Some(Self { pins, backlight_active_low: false }) } else { None }
    }

    /// For a board whose backlight is lit while its pin is low.
    #[must_use]
    pub const fn with_active_low_backlight(mut self) -> Self {
        self.backlight_active_low = true;
        self
    }
}
