//! Flushing a display whose kind the caller does not know.

use super::{CharacterLcd, ErrorOf, GraphicLcd};
use crate::buffer::Buffer;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::Bus;
use crate::draw::TextRows;
use crate::spec::CharacterPanel;
use crate::spec::graphic::GraphicPanel;
use crate::text::Screen;

/// A display of either kind, on a blocking bus.
///
/// ```
/// use newhaven_lcd::screen::{Flush, Screen};
///
/// fn greet<S: Screen + Flush>(screen: &mut S) -> Result<(), S::Error> {
///     screen.row(0).center().draw("Hello");
///     screen.flush()
/// }
/// ```
pub trait Flush {
    /// The display's [`Error`](crate::Error).
    type Error;

    /// Sends what has changed.
    fn flush(&mut self) -> Result<(), Self::Error>;

    /// Sends everything again, without blanking the screen.
    fn refresh(&mut self) -> Result<(), Self::Error>;
}

/// A display of either kind, on an async bus.
#[cfg(feature = "async")]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, futures need not be `Send`")]
pub trait AsyncFlush {
    /// The display's [`Error`](crate::Error).
    type Error;

    /// As [`Flush::flush`].
    async fn flush_async(&mut self) -> Result<(), Self::Error>;

    /// As [`Flush::refresh`].
    async fn refresh_async(&mut self) -> Result<(), Self::Error>;
}

/// Any [`Screen`] that can [`Flush`], with its error turned into an `E`. It is for a program that
/// chooses its panel at run time, as a `Box<dyn AnyDisplay<Box<dyn Error>>>`.
pub trait AnyDisplay<E> {
    /// The rows to write to.
    fn screen(&mut self) -> &mut dyn Screen;

    /// Sends what has changed.
    fn flush_screen(&mut self) -> Result<(), E>;

    /// Sends everything again, without blanking the screen.
    fn refresh_screen(&mut self) -> Result<(), E>;
}

impl<T: Screen + Flush, E: From<T::Error>> AnyDisplay<E> for T {
    fn screen(&mut self) -> &mut dyn Screen {
        self
    }

    fn flush_screen(&mut self) -> Result<(), E> {
        Ok(self.flush()?)
    }

    fn refresh_screen(&mut self) -> Result<(), E> {
        Ok(self.refresh()?)
    }
}

impl<P: CharacterPanel, B: Bus, const CONTROLLERS: usize> Flush
    for CharacterLcd<P, B, CONTROLLERS>
{
    type Error = ErrorOf<B>;

    fn flush(&mut self) -> Result<(), ErrorOf<B>> {
        Self::flush(self)
    }

    fn refresh(&mut self) -> Result<(), ErrorOf<B>> {
        Self::refresh(self)
    }
}

impl<P: GraphicPanel, B: Bus, F: Buffer<Size = P::Size>> Flush for GraphicLcd<P, B, F> {
    type Error = ErrorOf<B>;

    fn flush(&mut self) -> Result<(), ErrorOf<B>> {
        Self::flush(self)
    }

    fn refresh(&mut self) -> Result<(), ErrorOf<B>> {
        Self::refresh(self)
    }
}

impl<T: Flush> Flush for TextRows<'_, T> {
    type Error = T::Error;

    fn flush(&mut self) -> Result<(), T::Error> {
        self.canvas().flush()
    }

    fn refresh(&mut self) -> Result<(), T::Error> {
        self.canvas().refresh()
    }
}

impl<T: Flush + ?Sized> Flush for &mut T {
    type Error = T::Error;

    fn flush(&mut self) -> Result<(), T::Error> {
        T::flush(self)
    }

    fn refresh(&mut self) -> Result<(), T::Error> {
        T::refresh(self)
    }
}

#[cfg(feature = "async")]
impl<P: CharacterPanel, B: AsyncBus, const CONTROLLERS: usize> AsyncFlush
    for CharacterLcd<P, B, CONTROLLERS>
{
    type Error = ErrorOf<B>;

    async fn flush_async(&mut self) -> Result<(), ErrorOf<B>> {
        Self::flush_async(self).await
    }

    async fn refresh_async(&mut self) -> Result<(), ErrorOf<B>> {
        Self::refresh_async(self).await
    }
}

#[cfg(feature = "async")]
impl<P: GraphicPanel, B: AsyncBus, F: Buffer<Size = P::Size>> AsyncFlush for GraphicLcd<P, B, F> {
    type Error = ErrorOf<B>;

    async fn flush_async(&mut self) -> Result<(), ErrorOf<B>> {
        Self::flush_async(self).await
    }

    async fn refresh_async(&mut self) -> Result<(), ErrorOf<B>> {
        Self::refresh_async(self).await
    }
}

#[cfg(feature = "async")]
impl<T: AsyncFlush> AsyncFlush for TextRows<'_, T> {
    type Error = T::Error;

    async fn flush_async(&mut self) -> Result<(), T::Error> {
        self.canvas().flush_async().await
    }

    async fn refresh_async(&mut self) -> Result<(), T::Error> {
        self.canvas().refresh_async().await
    }
}

#[cfg(feature = "async")]
impl<T: AsyncFlush + ?Sized> AsyncFlush for &mut T {
    type Error = T::Error;

    async fn flush_async(&mut self) -> Result<(), T::Error> {
        T::flush_async(self).await
    }

    async fn refresh_async(&mut self) -> Result<(), T::Error> {
        T::refresh_async(self).await
    }
}
