//! The sample period of a file that does not state it.

use std::vec::Vec;

/// The coarsest grid that the changes so far lie on.
pub struct PeriodFinder {
    tick_ns: u64,
    last_ns: Option<u64>,
    divisor_ns: u64,
    /// The rates that still fit. At 24 MHz, say, the times are rounded and have no common divisor.
    megahertz: Vec<u64>,
}

impl PeriodFinder {
    pub fn new(tick_ns: u64) -> Self {
        // On a finer grid, rounding would let any time fit.
        let megahertz = (1..=125 / tick_ns).collect();
        Self { tick_ns, last_ns: None, divisor_ns: 0, megahertz }
    }

    pub fn note_change(&mut self, time_ns: u64) {
        let Some(last_ns) = self.last_ns.replace(time_ns) else { return };
        let gap_ns = time_ns - last_ns;
        self.divisor_ns = greatest_common_divisor(self.divisor_ns, gap_ns);
        self.megahertz.retain(|megahertz| {
            let thousandths = gap_ns * megahertz % 1000;
            thousandths.min(1000 - thousandths) <= self.tick_ns * megahertz
        });
    }

    pub fn period_ns(&self) -> u64 {
        let rounded_ns = self.megahertz.first().map(|&megahertz| 1000_u64.div_ceil(megahertz));
        match self.divisor_ns {
            0 => self.tick_ns,
            divisor_ns => divisor_ns.max(self.tick_ns).max(rounded_ns.unwrap_or(0)),
        }
    }
}

fn greatest_common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
