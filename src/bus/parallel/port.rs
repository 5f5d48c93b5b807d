//! The data lines of a parallel bus.

use core::fmt::Debug;

use display_interface::DisplayError;
use display_interface_parallel_gpio::OutputBus;
use embedded_hal::digital::{InputPin, OutputPin};

/// Four or eight data lines.
///
/// Implemented for arrays and tuples of output pins, lowest line first: DB0 to DB7, or DB4 to DB7.
/// The pins of a tuple may differ in type but share an error type. Implement it to write a whole
/// GPIO port at once.
///
/// ```
/// use core::convert::Infallible;
/// use newhaven_lcd::bus::DataPort;
///
/// struct PortA(fn(u8)); // stands for a write to the port's output register
///
/// impl DataPort for PortA {
///     type Error = Infallible;
///     const LINES: u8 = 8;
///
///     fn drive(&mut self, value: u8) -> Result<(), Infallible> {
///         (self.0)(value);
///         Ok(())
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of data lines",
    note = "pass an array or tuple of 4 or 8 output pins, or wrap an `OutputBus` in `bus::OutputBusPort`"
)]
pub trait DataPort {
    /// The cause of a failure.
    type Error: Debug;

    /// 4 or 8.
    const LINES: u8;

    /// Drives every line, the lowest from bit 0, whatever happened before.
    fn drive(&mut self, value: u8) -> Result<(), Self::Error>;

    /// Starts a transfer: other code may have driven the lines since the last one. A port that
    /// skips lines which it takes to be right must not do so when it next drives `first`.
    fn reclaim(&mut self, first: u8) -> Result<(), Self::Error> {
        let _ = first;
        Ok(())
    }
}

/// Data lines that can also be read.
pub trait BidirectionalPort: DataPort {
    /// Stops driving, until the next [`drive`](DataPort::drive).
    fn release(&mut self) -> Result<(), Self::Error>;

    /// The levels on the lines, the lowest in bit 0. The self-test also samples while driving.
    fn sample(&mut self) -> Result<u8, Self::Error>;
}

impl<T: DataPort + ?Sized> DataPort for &mut T {
    type Error = T::Error;
    const LINES: u8 = T::LINES;

    fn drive(&mut self, value: u8) -> Result<(), T::Error> {
        T::drive(self, value)
    }

    fn reclaim(&mut self, first: u8) -> Result<(), T::Error> {
        T::reclaim(self, first)
    }
}

impl<T: BidirectionalPort + ?Sized> BidirectionalPort for &mut T {
    fn release(&mut self) -> Result<(), T::Error> {
        T::release(self)
    }

    fn sample(&mut self) -> Result<u8, T::Error> {
        T::sample(self)
    }
}

/// display-interface-parallel-gpio's [`OutputBus`], such as its `Generic8BitBus`, as eight data lines.
#[derive(Debug)]
pub struct OutputBusPort<B>(pub B);

impl<B: OutputBus<Word = u8>> DataPort for OutputBusPort<B> {
    type Error = DisplayError;
    const LINES: u8 = 8;

    fn drive(&mut self, value: u8) -> Result<(), DisplayError> {
        self.0.set_value(value)
    }

    /// The bus sets only the pins that differ from its last value, so this makes all of them differ.
    fn reclaim(&mut self, first: u8) -> Result<(), DisplayError> {
        self.0.set_value(!first)
    }
}

/// An array or tuple of open-drain pins with pull-ups, as readable data lines.
///
/// The pull-ups must raise a line within the strobe pulse; lengthen the
/// [`StrobeTiming`](super::StrobeTiming) if they are weak.
#[derive(Debug)]
pub struct OpenDrain<Pins>(pub Pins);

/// Pins whose levels can be read.
trait InputPins: DataPort {
    fn levels(&mut self) -> Result<u8, Self::Error>;
}

impl<Pins: DataPort> DataPort for OpenDrain<Pins> {
    type Error = Pins::Error;
    const LINES: u8 = Pins::LINES;

    fn drive(&mut self, value: u8) -> Result<(), Pins::Error> {
        self.0.drive(value)
    }

    fn reclaim(&mut self, first: u8) -> Result<(), Pins::Error> {
        self.0.reclaim(first)
    }
}

impl<Pins: InputPins> BidirectionalPort for OpenDrain<Pins> {
    fn release(&mut self) -> Result<(), Pins::Error> {
        self.0.drive(0xFF)
    }

    fn sample(&mut self) -> Result<u8, Pins::Error> {
        self.0.levels()
    }
}

fn drive_line<P: OutputPin>(pin: &mut P, line: usize, value: u8) -> Result<(), P::Error> {
    pin.set_state((value >> line & 1 == 1).into())
}

fn sample_line<P: InputPin>(pin: &mut P, line: usize) -> Result<u8, P::Error> {
    Ok(u8::from(pin.is_high()?) << line)
}

impl<P: OutputPin, const N: usize> DataPort for [P; N] {
    type Error = P::Error;
    const LINES: u8 = N as u8;

    fn drive(&mut self, value: u8) -> Result<(), P::Error> {
        let mut drive =
            |line: usize| self.get_mut(line).map_or(Ok(()), |pin| drive_line(pin, line, value));
        // A build for size unrolls no loop, and this one would be most of a byte's cost.
        drive(0)?;
        drive(1)?;
        drive(2)?;
        drive(3)?;
        drive(4)?;
        drive(5)?;
        drive(6)?;
        drive(7)
    }
}

impl<P: OutputPin + InputPin, const N: usize> InputPins for [P; N] {
    fn levels(&mut self) -> Result<u8, P::Error> {
        self.iter_mut()
            .zip(0..8)
            .try_fold(0, |levels, (pin, line)| Ok(levels | sample_line(pin, line)?))
    }
}

/// Rust has no way but a macro to range over a tuple.
macro_rules! tuple_port {
    ($lines:literal: $($Pin:ident $line:tt),+) => {
        impl<E: Debug, $($Pin: OutputPin<Error = E>),+> DataPort for ($($Pin),+) {
            type Error = E;
            const LINES: u8 = $lines;

            fn drive(&mut self, value: u8) -> Result<(), E> {
                $(drive_line(&mut self.$line, $line, value)?;)+
                Ok(())
            }
        }

        impl<E: Debug, $($Pin: OutputPin<Error = E> + InputPin),+> InputPins for ($($Pin),+) {
            fn levels(&mut self) -> Result<u8, E> {
                Ok($(sample_line(&mut self.$line, $line)?)|+)
            }
        }
    };
}

tuple_port!(4: D4 0, D5 1, D6 2, D7 3);
tuple_port!(8: D0 0, D1 1, D2 2, D3 3, D4 4, D5 5, D6 6, D7 7);
