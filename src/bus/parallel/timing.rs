//! How long a strobe takes.

/// The three delays of one strobe. A delay of 0 is skipped.
///
/// The presets meet every datasheet limit when pin changes take no time. Slow clones, long
/// cables and weak pull-ups may need more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct StrobeTiming {
    /// From address and data to the strobe.
    pub setup_ns: u32,
    /// The strobe itself, which also covers data setup and read access.
    pub pulse_ns: u32,
    /// After the strobe: the hold times and the rest of the cycle.
    pub hold_ns: u32,
}

impl StrobeTiming {
    /// ST7565R and ST7567 at 2.7 V: a 400 ns cycle, and up to 220 ns for either phase.
    pub const COG: Self = Self::new(0, 220, 220);
    /// ST7066U and HD44780 clones: address setup 60 ns, read pulse 480 ns, cycle 1200 ns.
    pub const CHARACTER: Self = Self::new(60, 480, 660);
    /// AiP31108U: address setup 140 ns, 450 ns for either phase, cycle 1000 ns.
    pub const TWO_CHIP: Self = Self::new(140, 450, 410);
    /// Topway's 192x64 modules, which need half as long again as their chips: address setup 210 ns,
    /// 700 ns for either phase, cycle 1500 ns.
    pub const THREE_CHIP: Self = Self::new(210, 700, 590);
    /// Serves every controller, for a HAL whose `delay_ns` rounds down to microseconds instead of
    /// up, as nrf-hal 0.19's `Timer` does.
    pub const WHOLE_MICROSECONDS: Self = Self::new(1_000, 1_000, 1_000);

    /// Timing of your own.
    pub const fn new(setup_ns: u32, pulse_ns: u32, hold_ns: u32) -> Self {
        Self { setup_ns, pulse_ns, hold_ns }
    }
}
