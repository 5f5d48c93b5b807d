//! Where a graphic module's reset and power-off get their waits.

use embedded_hal::delay::DelayNs;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

/// Stands in for a delay that the display's own bus holds, on a board that has just one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BusDelay;

/// Any [`DelayNs`], or [`BusDelay`] where bus `B` holds one. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an embedded-hal 1.0 `DelayNs`",
    note = "`BusDelay` serves in its place, but only on a bus that holds a delay, such as `Parallel` or `I2cBus`"
)]
#[expect(private_bounds, reason = "sealed")]
pub trait DelaySource<B>: Wait<B> {}

impl<B, T: Wait<B>> DelaySource<B> for T {}

/// Any async [`DelayNs`](AsyncDelayNs), or [`BusDelay`] where bus `B` holds one. Sealed.
#[cfg(feature = "async")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an embedded-hal-async `DelayNs`",
    note = "`BusDelay` serves in its place, but only on a bus that holds a delay, such as `Parallel` or `I2cBus`"
)]
#[expect(private_bounds, reason = "sealed")]
pub trait AsyncDelaySource<B>: AsyncWait<B> {}

#[cfg(feature = "async")]
impl<B, T: AsyncWait<B>> AsyncDelaySource<B> for T {}

pub(crate) trait Wait<B> {
    fn wait(&mut self, bus: &mut B, ns: u32);
}

#[cfg(feature = "async")]
pub(crate) trait AsyncWait<B> {
    fn wait_async(&mut self, bus: &mut B, ns: u32) -> impl Future<Output = ()>;
}

impl<B, D: DelayNs> Wait<B> for D {
    fn wait(&mut self, _bus: &mut B, ns: u32) {
        self.delay_ns(ns);
    }
}

impl<B: DelayNs> Wait<B> for BusDelay {
    fn wait(&mut self, bus: &mut B, ns: u32) {
        bus.delay_ns(ns);
    }
}

#[cfg(feature = "async")]
impl<B, D: AsyncDelayNs> AsyncWait<B> for D {
    fn wait_async(&mut self, _bus: &mut B, ns: u32) -> impl Future<Output = ()> {
        self.delay_ns(ns)
    }
}

#[cfg(feature = "async")]
impl<B: AsyncDelayNs> AsyncWait<B> for BusDelay {
    fn wait_async(&mut self, bus: &mut B, ns: u32) -> impl Future<Output = ()> {
        bus.delay_ns(ns)
    }
}
