//! What a description says of glass on an ST7565R or a relative.

use super::chips::{CogController, St7565r, St7567, St7567s};
use super::command::{Bias, Power};
use super::{st7565r, st7567};
use crate::spec::graphic::GraphicSpec;

impl<C: CogController> GraphicSpec<C> {
    /// The RAM column at the left edge of the glass.
    #[must_use]
    pub const fn with_first_column(mut self, column: u8) -> Self {
        self.facts.first_column = column;
        self
    }

    /// Whether an upright picture needs the segments reversed (`A1`).
    #[must_use]
    pub const fn with_segments_reversed(mut self, reversed: bool) -> Self {
        self.facts.segments_reversed = reversed;
        self
    }

    /// Whether an upright picture needs the commons reversed (`C8`).
    #[must_use]
    pub const fn with_commons_reversed(mut self, reversed: bool) -> Self {
        self.facts.commons_reversed = reversed;
        self
    }

    /// The same glass mounted upside down. The controller turns the picture, which unlike
    /// [`Rotation::Deg180`](crate::Rotation::Deg180) costs no instructions.
    #[must_use]
    pub const fn turned(mut self) -> Self {
        self.facts.turned = !self.facts.turned;
        self
    }

    /// The LCD bias.
    #[must_use]
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.facts.drive.bias = bias as u8;
        self
    }

    /// The regulator ratio's code, 0 to 7.
    #[must_use]
    pub const fn with_ratio(mut self, code: u8) -> Self {
        self.facts.drive.ratio = code;
        self
    }

    /// The contrast to start with: the electronic volume, 0 to 63, as in `set_contrast`.
    #[must_use]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.facts.drive.contrast = contrast;
        self
    }

    /// The glass's voltage rating. A contrast that would exceed it is refused.
    #[must_use]
    pub const fn with_max_millivolts(mut self, millivolts: u16) -> Self {
        self.facts.drive.rated_millivolts = millivolts;
        self
    }

    /// The power circuits to switch on: all, unless the board supplies the glass from outside. A
    /// DOGM128 on an external 12 V takes `Power::REGULATOR.union(Power::FOLLOWER)`.
    #[must_use]
    pub const fn with_power(mut self, circuits: Power) -> Self {
        self.facts.drive.circuits = circuits.intersection(Power::all()).bits();
        self
    }

    /// Whether the module lacks the 6800 and 8080 buses.
    #[must_use]
    pub const fn with_serial_only(mut self, serial_only: bool) -> Self {
        self.facts.serial_only = serial_only;
        self
    }
}

impl GraphicSpec<St7565r> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7565r::Booster) -> Self {
        self.facts.drive.tuning = booster as u8;
        self
    }
}

impl GraphicSpec<St7567> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7567::Booster) -> Self {
        self.facts.drive.tuning = booster as u8;
        self
    }
}

impl GraphicSpec<St7567s> {
    /// The booster ratio.
    #[must_use]
    pub const fn with_booster(mut self, booster: st7567::Booster) -> Self {
        self.facts.drive.tuning = booster as u8;
        self
    }
}
