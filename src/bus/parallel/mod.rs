//! Timed strobes: 6800, 8080, and the buses of the character, ST7920 and KS0108 modules.

mod controls;
mod pins;
mod port;
mod timing;

use core::fmt::{self, Debug, Display, Formatter};

pub use controls::{ControlError, ControlPins, ReadablePins};
use controls::{Line, Protocol};
use embedded_hal::delay::DelayNs;
pub use pins::{
    CharacterPins, CodedChipPins, Pins6800, Pins8080, ThreeChipPins, TwoChipPins, TwoStrobePins,
};
pub use port::{BidirectionalPort, DataPort, OpenDrain, OutputBusPort};
pub use timing::StrobeTiming;

use super::{Access, Bus, BusKind, BusType, Chip, ReadBus, Register, Transfer};

/// A parallel bus: data lines, control lines and the delay that times them.
///
/// ```
/// use newhaven_lcd::bus::{CharacterPins, Parallel};
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{NHD0108CZ, Number, Tied};
///
/// let sim = Simulator::new(Module::NHD0108CZ, Wiring::FourBit)?;
/// let data = [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| sim.pin(line));
/// let pins = CharacterPins { rs: sim.pin(Line::Rs), e: sim.pin(Line::E), rw: Tied };
///
/// let mut lcd = NHD0108CZ::new(Parallel::new(data, pins, sim.delay()));
/// lcd.init()?;
/// lcd.field(0, 0, 8).right().number(Number::new(900).unit(" rpm"));
/// lcd.flush()?;
/// assert_eq!(sim.text(), " 900 rpm");
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The control lines choose the protocol; [the module's table](super) lists them. It is a [`DelayNs`]
/// itself, so a board with a single delay can pass [`BusDelay`](crate::BusDelay) to `init`.
///
/// As an async bus it needs a delay that is both blocking and async, such as embassy-time's: it
/// awaits the controller, but blocks through the sub-microsecond strobes.
///
/// # Timing
///
/// These defaults keep the datasheets' limits on an MCU of any speed.
/// [`with_timing`](Self::with_timing) changes the strobe, and a panel's `with_busy_us` the waits.
///
/// | Bus | Setup, pulse, hold | Wait for the controller | Delay calls for a byte |
/// |---|---|---|---|
/// | 6800, 8080 | 0, 220, 220 ns | none | 2 |
/// | NHD12864AZ | 140, 450, 410 ns | 20 µs, shared by both chips | up to 4 |
/// | 192x64 | 210, 700, 590 ns | 20 µs, shared by all three | up to 4 |
/// | ST7920 | 60, 480, 660 ns | 83 µs | 4 |
/// | character | 60, 480, 660 ns | 65 µs; 2.5 ms after clear and home | 4 on eight lines, 7 on four |
#[derive(Debug)]
pub struct Parallel<Data, Pins, Delay> {
    data: Data,
    pins: Pins,
    delay: Delay,
    timing: StrobeTiming,
    /// False until the first access, and after any that failed: a strobe may be asserted.
    at_rest: bool,
}

/// Which part of a [`Parallel`] bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParallelError<D, C> {
    /// A data line, with the port's error.
    Data(D),
    /// A control line, with a [`ControlError`].
    Control(C),
}

impl<D: Debug, C: Debug> Display for ParallelError<D, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "parallel bus error: {self:?}")
    }
}

impl<D: Debug, C: Debug> core::error::Error for ParallelError<D, C> {}

type Outcome<B, T = ()> = Result<T, <B as BusType>::Error>;

impl<Data: DataPort, Pins: ControlPins, Delay> Parallel<Data, Pins, Delay> {
    /// A bus with the datasheet's timing. The pins may be at any level.
    pub const fn new(data: Data, pins: Pins, delay: Delay) -> Self {
        let timing = match Pins::PROTOCOL {
            Protocol::Character | Protocol::TwoStrobe => StrobeTiming::CHARACTER,
            Protocol::TwoChip => StrobeTiming::TWO_CHIP,
            Protocol::ThreeChip | Protocol::CodedChips => StrobeTiming::THREE_CHIP,
            Protocol::Cog6800 | Protocol::Cog8080 => StrobeTiming::COG,
        };
        // Names the kind, so that a wrong count of data lines fails to build here.
        let _ = Self::KIND;
        Self { data, pins, delay, timing, at_rest: false }
    }

    /// Changes the strobe timing.
    #[must_use]
    pub const fn with_timing(mut self, timing: StrobeTiming) -> Self {
        self.timing = timing;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (Data, Pins, Delay) {
        (self.data, self.pins, self.delay)
    }
}

impl<Data: DataPort, Pins: ControlPins, Delay: DelayNs> Parallel<Data, Pins, Delay> {
    /// On the 8080 bus, /WR and /RD rest high; on the others, E and R/W rest low.
    const RESTS_HIGH: bool = matches!(Pins::PROTOCOL, Protocol::Cog8080);

    fn pause(&mut self, ns: u32) {
        if ns > 0 {
            self.delay.delay_ns(ns);
        }
    }

    fn set(&mut self, line: Line, high: bool) -> Outcome<Self> {
        self.pins.set(line, high).map_err(ParallelError::Control)
    }

    fn assert(&mut self, line: Line, asserted: bool) -> Outcome<Self> {
        self.set(line, asserted != Self::RESTS_HIGH)
    }

    /// Ends a strobe that may be open. Data goes out before its strobe, so that latches a sound byte.
    fn rest(&mut self) -> Outcome<Self> {
        self.pause(self.timing.pulse_ns);
        self.assert(Line::Strobe, false)?;
        if Pins::PROTOCOL == Protocol::TwoStrobe {
            self.assert(Line::SecondSelect, false)?;
        }
        self.pause(self.timing.hold_ns);
        self.assert(Line::Direction, false)?;
        self.pause(self.timing.hold_ns);
        Ok(())
    }

    fn deselect(&mut self) -> Outcome<Self> {
        if Self::KIND == BusKind::CogParallel { self.set(Line::Select, true) } else { Ok(()) }
    }

    #[inline(always)]
    fn in_full<T>(
        &mut self,
        action: impl FnOnce(&mut Self) -> Outcome<Self, T>,
    ) -> Outcome<Self, T> {
        if !core::mem::take(&mut self.at_rest) {
            self.rest()?;
        }
        let result = action(self)?;
        self.deselect()?;
        Ok(result)
    }

    /// Runs `action` from rest, and remembers whether it got back there.
    #[inline(always)]
    fn guarded<T>(
        &mut self,
        action: impl FnOnce(&mut Self) -> Outcome<Self, T>,
    ) -> Outcome<Self, T> {
        let outcome = self.in_full(action);
        self.at_rest = outcome.is_ok();
        if !self.at_rest && Self::KIND == BusKind::CogParallel {
            // Another chip may share the lines. /CS would end an open strobe, so that goes first.
            let _ = self.rest().and_then(|()| self.deselect());
        }
        outcome
    }

    fn address(&mut self, access: Access) -> Outcome<Self> {
        self.set(Line::Register, access.register == Register::Data)?;
        let chip = access.chip;
        match Pins::PROTOCOL {
            Protocol::TwoChip => {
                self.set(Line::Select, chip == Chip::First)?;
                self.set(Line::SecondSelect, chip != Chip::First)
            }
            Protocol::ThreeChip => {
                self.set(Line::Select, chip != Chip::First)?;
                self.set(Line::SecondSelect, chip != Chip::Second)?;
                self.set(Line::ThirdSelect, chip != Chip::Third)
            }
            Protocol::CodedChips => {
                self.set(Line::Select, chip == Chip::Second)?;
                self.set(Line::SecondSelect, chip == Chip::Third)
            }
            _ => self.set(Line::Select, false),
        }
    }

    fn strobe_of(access: Access) -> Line {
        match (Pins::PROTOCOL, access.chip) {
            (Protocol::TwoStrobe, Chip::Second) => Line::SecondSelect,
            _ => Line::Strobe,
        }
    }

    /// One pulse on `line`, with `at_end` run while it is still asserted.
    fn strobe<T>(
        &mut self,
        line: Line,
        at_end: impl FnOnce(&mut Data) -> Result<T, Data::Error>,
    ) -> Outcome<Self, T> {
        self.pause(self.timing.setup_ns);
        self.assert(line, true)?;
        self.pause(self.timing.pulse_ns);
        let result = at_end(&mut self.data).map_err(ParallelError::Data)?;
        self.assert(line, false)?;
        self.pause(self.timing.hold_ns);
        Ok(result)
    }

    #[inline(always)]
    fn send(&mut self, Transfer { access, bytes }: Transfer<'_>) -> Outcome<Self> {
        // Coming to rest relies on nothing: other code may have moved the lines.
        self.at_rest &= !bytes.is_empty();
        self.guarded(
            #[inline(always)]
            |bus| {
                if let Some(&first) = bytes.first() {
                    bus.address(access)?;
                    let first = if Self::KIND.is_four_bit() { first >> 4 } else { first };
                    bus.data.reclaim(first).map_err(ParallelError::Data)?;
                }
                let strobe = Self::strobe_of(access);
                for &byte in bytes {
                    if !Self::KIND.is_four_bit() {
                        bus.latch(strobe, byte)?;
                        continue;
                    }
                    bus.latch_nibble(strobe, byte >> 4)?;
                    if !access.wake_up {
                        bus.latch_nibble(strobe, byte & 0x0F)?;
                    }
                }
                Ok(())
            },
        )
    }

    #[inline(always)]
    fn latch(&mut self, strobe: Line, value: u8) -> Outcome<Self> {
        self.data.drive(value).map_err(ParallelError::Data)?;
        self.strobe(strobe, |_| Ok(()))
    }

    /// One copy for both halves of a byte.
    fn latch_nibble(&mut self, strobe: Line, nibble: u8) -> Outcome<Self> {
        self.latch(strobe, nibble)
    }
}

impl<Data: DataPort, Pins: ControlPins, Delay> BusType for Parallel<Data, Pins, Delay> {
    type Error = ParallelError<Data::Error, Pins::Error>;

    const KIND: BusKind = match (Pins::PROTOCOL, Data::LINES) {
        (Protocol::Cog6800 | Protocol::Cog8080, 8) => BusKind::CogParallel,
        (Protocol::Character, 4) => BusKind::FourBit,
        (Protocol::Character, 8) => BusKind::EightBit,
        (Protocol::TwoStrobe, 4) => BusKind::TwoStrobeFourBit,
        (Protocol::TwoStrobe, 8) => BusKind::TwoStrobeEightBit,
        (Protocol::TwoChip, 8) => BusKind::TwoChip,
        (Protocol::ThreeChip | Protocol::CodedChips, 8) => BusKind::ThreeChip,
        _ => panic!("a parallel bus has 8 data lines, or 4 to a character module"),
    };
}

impl<Data: DataPort, Pins: ControlPins, Delay: DelayNs> Bus for Parallel<Data, Pins, Delay> {
    #[inline(always)]
    fn write(&mut self, transfer: Transfer<'_>) -> Outcome<Self> {
        self.pause(transfer.access.wait_ns().unwrap_or(0));
        self.send(transfer)
    }
}

impl<Data, Pins, Delay> ReadBus for Parallel<Data, Pins, Delay>
where
    Data: BidirectionalPort,
    Pins: ReadablePins,
    Delay: DelayNs,
{
    fn read(&mut self, access: Access) -> Outcome<Self, u8> {
        self.pause(access.wait_ns().unwrap_or(0));
        self.guarded(|bus| {
            bus.data.release().map_err(ParallelError::Data)?;
            bus.address(access)?;
            if Pins::PROTOCOL == Protocol::Cog8080 {
                return bus.strobe(Line::Direction, Data::sample);
            }
            bus.assert(Line::Direction, true)?;
            let mut byte = bus.strobe(Self::strobe_of(access), Data::sample)?;
            if Self::KIND.is_four_bit() {
                byte = byte << 4 | bus.strobe(Self::strobe_of(access), Data::sample)? & 0x0F;
            }
            bus.assert(Line::Direction, false)?;
            Ok(byte)
        })
    }

    fn probe(&mut self, pattern: u8) -> Outcome<Self, u8> {
        let missing_lines = 8 - Data::LINES;
        self.guarded(|bus| {
            bus.data.drive(pattern >> missing_lines).map_err(ParallelError::Data)?;
            bus.pause(bus.timing.pulse_ns);
            let levels = bus.data.sample().map_err(ParallelError::Data)?;
            Ok(levels << missing_lines | pattern & !(0xFF << missing_lines))
        })
    }
}

impl<Data, Pins, Delay: DelayNs> DelayNs for Parallel<Data, Pins, Delay> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

    use super::{ControlPins, DataPort, DelayNs, Outcome, Parallel, Transfer};
    use crate::bus::AsyncBus;

    impl<Data: DataPort, Pins: ControlPins, Delay: DelayNs + AsyncDelayNs> AsyncBus
        for Parallel<Data, Pins, Delay>
    {
        async fn write(&mut self, transfer: Transfer<'_>) -> Outcome<Self> {
            if let Some(ns) = transfer.access.wait_ns() {
                AsyncDelayNs::delay_ns(self, ns).await;
            }
            self.send(transfer)
        }
    }

    impl<Data, Pins, Delay: AsyncDelayNs> AsyncDelayNs for Parallel<Data, Pins, Delay> {
        async fn delay_ns(&mut self, ns: u32) {
            self.delay.delay_ns(ns).await;
        }
    }
}
