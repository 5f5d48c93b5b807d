//! What a description can say of an ST7032 or ST7036.

use crate::spec::CharacterSpec;

impl CharacterSpec {
    /// The contrast that an ST7032 or ST7036 starts with, 0 to 63. The default is 32.
    #[must_use]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.contrast = contrast;
        self
    }

    /// The code of an ST7032's or ST7036's follower ratio, 0 to 7. The default, 5, suits 3.3 V.
    #[must_use]
    pub const fn with_ratio(mut self, code: u8) -> Self {
        self.ratio = code;
        self
    }

    /// Whether an ST7032 or ST7036 doubles its supply: the default, for 3.3 V. Not for 5 V.
    #[must_use]
    pub const fn with_booster(mut self, booster: bool) -> Self {
        self.booster = booster;
        self
    }

    /// Whether an ST7032 or ST7036 drives the glass at 1/4 bias, and not at 1/5.
    #[must_use]
    pub const fn with_quarter_bias(mut self, quarter: bool) -> Self {
        self.quarter_bias = quarter;
        self
    }
}
