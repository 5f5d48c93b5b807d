//! Delays that count the ticks of a running timer.

use embedded_hal::delay::DelayNs;

/// Makes a delay that counts whole ticks last at least as long as it is asked to.
///
/// embassy-time's `Delay` counts from the tick that is under way, so a wait of one tick can end at
/// once. This adds a tick to each wait, which makes every strobe, busy wait and reset pulse safe. It
/// does the same for a delay that rounds down.
///
/// ```
/// # use embedded_hal_mock::eh1::delay::NoopDelay as Delay;
/// # const TICK_HZ: u64 = 32_768;
/// let delay = newhaven_lcd::bus::TickDelay::new(Delay, TICK_HZ);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TickDelay<Delay> {
    delay: Delay,
    tick_ns: u32,
}

impl<Delay> TickDelay<Delay> {
    /// Wraps a `delay` whose timer ticks `tick_hz` times a second. 0 counts as 1.
    pub const fn new(delay: Delay, tick_hz: u64) -> Self {
        let tick_hz = if tick_hz == 0 { 1 } else { tick_hz };
        Self { delay, tick_ns: 1_000_000_000_u64.div_ceil(tick_hz) as u32 }
    }

    /// Gives the delay back.
    pub fn release(self) -> Delay {
        self.delay
    }

    /// The waits to make: one, unless it would overflow.
    fn waits(&self, ns: u32) -> impl Iterator<Item = u32> + use<Delay> {
        let overflows = ns.checked_add(self.tick_ns).is_none();
        core::iter::once(ns.saturating_add(self.tick_ns))
            .chain(overflows.then_some(2 * self.tick_ns))
    }
}

impl<Delay: DelayNs> DelayNs for TickDelay<Delay> {
    fn delay_ns(&mut self, ns: u32) {
        self.waits(ns).for_each(|ns| self.delay.delay_ns(ns));
    }
}

#[cfg(feature = "async")]
impl<Delay: embedded_hal_async::delay::DelayNs> embedded_hal_async::delay::DelayNs
    for TickDelay<Delay>
{
    async fn delay_ns(&mut self, ns: u32) {
        for ns in self.waits(ns) {
            self.delay.delay_ns(ns).await;
        }
    }
}
