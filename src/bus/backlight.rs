//! Buses that also switch the backlight.

/// A bus that has the backlight's switch, as a [`Backpack`](super::Backpack) has. A display on one
/// has [`set_backlight`](crate::CharacterLcd::set_backlight).
///
/// ```
/// use newhaven_lcd::bus::{Backlight, Bus};
/// use newhaven_lcd::{ErrorOf, Lcd1602};
///
/// fn go_dark<B: Bus + Backlight>(lcd: &mut Lcd1602<B>) -> Result<(), ErrorOf<B>> {
///     lcd.set_backlight(false);
///     lcd.flush()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not switch a backlight",
    note = "only a `Backpack` does; on other wiring, switch it with a pin of your own"
)]
pub trait Backlight {
    /// Takes note of what the backlight should be, and returns whether that is a change. The next
    /// transfer must carry it out, even one without bytes.
    fn set_backlight(&mut self, lit: bool) -> bool;
}

impl<T: Backlight + ?Sized> Backlight for &mut T {
    fn set_backlight(&mut self, lit: bool) -> bool {
        T::set_backlight(self, lit)
    }
}
