//! Lines that a board may strap instead of wiring them to the MCU.

use core::convert::Infallible;

use embedded_hal::digital::{self, OutputPin};

/// Stands in for a line that the MCU does not drive: R/W or /CS tied low, /RD tied high, or a
/// reset line with its own RC circuit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Tied;

/// Any [`OutputPin`], or [`Tied`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither an embedded-hal 1.0 `OutputPin` nor `Tied`"
)]
#[expect(private_bounds, reason = "sealed")]
pub trait OptionalPin: Sealed {
    /// The pin's error.
    type Error: digital::Error;

    #[doc(hidden)]
    const IS_TIED: bool = false;

    #[doc(hidden)]
    fn drive(&mut self, high: bool) -> Result<(), Self::Error>;
}

impl<P: OutputPin> OptionalPin for P {
    type Error = P::Error;

    fn drive(&mut self, high: bool) -> Result<(), P::Error> {
        self.set_state(high.into())
    }
}

impl OptionalPin for Tied {
    type Error = Infallible;
    const IS_TIED: bool = true;

    fn drive(&mut self, _high: bool) -> Result<(), Infallible> {
        Ok(())
    }
}

trait Sealed {}

impl<P: OutputPin> Sealed for P {}
impl Sealed for Tied {}
