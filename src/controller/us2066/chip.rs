//! The US2066's facts, and what a description can say of it.

use crate::bus::BusKind;
use crate::controller::hd44780;
use crate::spec::{BusRule, CharacterChip, CharacterController, CharacterSpec, Level, Rom};

pub(crate) const US2066: CharacterChip = CharacterChip {
    controller: CharacterController::Us2066,
    // It has parallel buses too, but on four lines only a reset is known to regain the nibble phase.
    buses: BusRule {
        kinds: &[BusKind::I2c, BusKind::Us2066Serial],
        refusal: "this module needs an `I2cBus` or a `Us2066Serial`",
    },
    buses_of_a_pair: None,
    fewest_lines: 2,
    most_lines: 4,
    level: Level::Brightness,
    usual_rom: Rom::Us2066A,
    selectable_roms: &[Rom::Us2066A, Rom::Us2066B, Rom::Us2066C],
    // Its datasheet gives no times, so the slowest HD44780's stand in.
    busy_us: hd44780::ST7066U.busy_us,
    home_us: hd44780::ST7066U.home_us,
};

impl CharacterSpec {
    /// The brightness that a US2066 starts with. The default is 127, as in Newhaven's programs.
    #[must_use]
    pub const fn with_brightness(mut self, brightness: u8) -> Self {
        self.brightness = brightness;
        self
    }

    /// Whether a US2066's glass takes its columns from the chip's two sides in turn, which is the default.
    #[must_use]
    pub const fn with_interleaved_columns(mut self, interleaved: bool) -> Self {
        self.interleaved_columns = interleaved;
        self
    }
}
