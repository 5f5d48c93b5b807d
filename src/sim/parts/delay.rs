//! The passing of virtual time.

use super::Shared;

/// Advances the simulator's clock, and returns at once; in a live run, after that time.
///
/// An async delay that is dropped lets half of its time pass.
#[derive(Clone, Debug)]
pub struct Delay(pub(in crate::sim) Shared);

impl Delay {
    /// Lets `1 / divisor` of a delay pass, and returns the time that is left.
    fn begin(&self, count: u32, unit_ns: u64, divisor: u64) -> u64 {
        self.0.spend(|board| {
            let mut duration_ns =
                (u64::from(count) * unit_ns).next_multiple_of(board.delay_resolution_ns);
            if board.delay_tick_ns > 1 {
                // The first tick comes a nanosecond from now.
                let tick_ns = board.delay_tick_ns;
                duration_ns = duration_ns.next_multiple_of(tick_ns).saturating_sub(tick_ns - 1);
            }
            board.panel.log.stats.delays += 1;
            board.wait(duration_ns / divisor);
            duration_ns - duration_ns / divisor
        })
    }

    #[cfg(feature = "async")]
    async fn wait_in_halves(&self, count: u32, unit_ns: u64) {
        let rest_ns: u64 = self.begin(count, unit_ns, 2);
        super::suspend().await;
        self.0.spend(|board| board.wait(rest_ns));
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.begin(ns, 1, 1);
    }

    fn delay_us(&mut self, us: u32) {
        self.begin(us, 1_000, 1);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.begin(ms, 1_000_000, 1);
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.wait_in_halves(ns, 1).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.wait_in_halves(us, 1_000).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.wait_in_halves(ms, 1_000_000).await;
    }
}
