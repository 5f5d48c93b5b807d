//! Pacing by the busy flag.

use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::delay::DelayNs;

use super::{Access, Bus, BusKind, BusType, ReadBus, Register, Transfer};
use crate::bus::STATUS_VALID_US;

/// Bit 7 of the status on both controllers that turn busy.
const BUSY: u8 = 0x80;
/// An AiP31108U takes no instruction while its reset line is still rising.
const RESETTING: u8 = 0x10;
const POLL_INTERVAL_US: u16 = 2;
/// Four times the slowest instruction on the slowest oscillator.
const DEFAULT_TIMEOUT_US: u32 = 10_000;

/// Wraps a readable bus to poll the controller's busy flag in place of each blind wait.
///
/// ```
/// use newhaven_lcd::bus::{BusyFlag, CharacterPins, OpenDrain, Parallel};
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{Error, NHD0108CZ};
///
/// let sim = Simulator::new(Module::NHD0108CZ, Wiring::FourBit)?;
/// let data = OpenDrain(sim.open_drain_pins::<4>());
/// let [rs, e, rw] = [Line::Rs, Line::E, Line::Rw].map(|line| sim.pin(line));
///
/// let bus = Parallel::new(data, CharacterPins { rs, e, rw }, sim.delay());
/// let mut lcd = NHD0108CZ::new(BusyFlag::new(bus));
/// lcd.init()?;
/// lcd.self_test()?;
///
/// sim.unplug();
/// assert!(matches!(lcd.self_test(), Err(Error::SelfTest(_))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It follows an oscillator of any speed, and turns a dead panel into an error. It is faster than
/// blind waits on a typical AiP31108U; on the ST7066U only for clear and home, as its flag takes
/// 80 µs to be valid. The COG controllers are never busy, so their transfers pass straight through.
#[derive(Debug)]
pub struct BusyFlag<B> {
    bus: B,
    timeout_us: u32,
}

/// Why a [`BusyFlag`] bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusyFlagError<E> {
    /// The wrapped bus failed.
    Bus(E),
    /// The controller stayed busy: it is absent, or DB7 is stuck high.
    Timeout,
}

impl<E: Debug> Display for BusyFlagError<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "bus error: {cause:?}"),
            Self::Timeout => f.write_str("the controller stayed busy"),
        }
    }
}

impl<E: Debug> core::error::Error for BusyFlagError<E> {}

impl<B> BusyFlag<B> {
    /// Polls `bus`, for at least 10 ms before it gives up.
    pub const fn new(bus: B) -> Self {
        Self { bus, timeout_us: DEFAULT_TIMEOUT_US }
    }

    /// Changes the timeout. Only the pauses between polls count, so it takes somewhat longer.
    #[must_use]
    pub const fn with_timeout_us(mut self, timeout_us: u32) -> Self {
        self.timeout_us = timeout_us;
        self
    }

    /// Gives the wrapped bus back.
    pub fn release(self) -> B {
        self.bus
    }
}

/// The wait for one access.
struct BusyWait {
    access: Access,
    /// `None` before the first pause.
    waited_us: Option<u32>,
}

impl BusyWait {
    fn before(access: Access) -> Self {
        Self { access, waited_us: None }
    }

    /// Polls when that is due. Returns how many nanoseconds to pause, or `None` once the access may go.
    fn next_pause<B: ReadBus>(
        &mut self,
        paced: &mut BusyFlag<B>,
    ) -> Result<Option<u32>, BusyFlagError<B::Error>> {
        let is_character = B::KIND.is_character_parallel();
        if self.access.wake_up || !(is_character || B::KIND.has_chip_selects()) {
            return Ok(None);
        }
        let pause_us: u16 = if is_character && self.waited_us.is_none() {
            STATUS_VALID_US
        } else {
            let status = Access { register: Register::Command, wait_us: 0, ..self.access };
            let unready = if is_character { BUSY } else { BUSY | RESETTING };
            if paced.bus.read(status).map_err(BusyFlagError::Bus)? & unready == 0 {
                self.access.wait_us = 0;
                return Ok(None);
            }
            if self.waited_us.unwrap_or(0) >= paced.timeout_us {
                return Err(BusyFlagError::Timeout);
            }
            POLL_INTERVAL_US
        };
        self.waited_us = Some(self.waited_us.unwrap_or(0).saturating_add(pause_us.into()));
        Ok(Some(u32::from(pause_us) * 1_000))
    }
}

impl<B: ReadBus + DelayNs> BusyFlag<B> {
    /// Returns `access` less the wait that polling has replaced.
    fn ready(&mut self, access: Access) -> Result<Access, BusyFlagError<B::Error>> {
        let mut wait = BusyWait::before(access);
        while let Some(ns) = wait.next_pause(self)? {
            self.bus.delay_ns(ns);
        }
        Ok(wait.access)
    }
}

impl<B: BusType> BusType for BusyFlag<B> {
    type Error = BusyFlagError<B::Error>;
    const KIND: BusKind = B::KIND;

    fn transfer_cost(&self) -> u8 {
        self.bus.transfer_cost()
    }
}

impl<B: ReadBus + DelayNs> Bus for BusyFlag<B> {
    fn write(&mut self, mut transfer: Transfer<'_>) -> Result<(), Self::Error> {
        if !transfer.bytes.is_empty() {
            transfer.access = self.ready(transfer.access)?;
        }
        self.bus.write(transfer).map_err(BusyFlagError::Bus)
    }
}

impl<B: ReadBus + DelayNs> ReadBus for BusyFlag<B> {
    fn read(&mut self, mut access: Access) -> Result<u8, Self::Error> {
        if access.register == Register::Data {
            access = self.ready(access)?;
        }
        self.bus.read(access).map_err(BusyFlagError::Bus)
    }

    fn probe(&mut self, pattern: u8) -> Result<u8, Self::Error> {
        self.bus.probe(pattern).map_err(BusyFlagError::Bus)
    }
}

impl<B: DelayNs> DelayNs for BusyFlag<B> {
    fn delay_ns(&mut self, ns: u32) {
        self.bus.delay_ns(ns);
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;

    use super::{BusyFlag, BusyFlagError, BusyWait};
    use crate::bus::{AsyncBus, ReadBus, Transfer};

    impl<B: ReadBus + AsyncBus + DelayNs> AsyncBus for BusyFlag<B> {
        async fn write(&mut self, mut transfer: Transfer<'_>) -> Result<(), Self::Error> {
            if !transfer.bytes.is_empty() {
                let mut wait = BusyWait::before(transfer.access);
                while let Some(ns) = wait.next_pause(self)? {
                    self.bus.delay_ns(ns).await;
                }
                transfer.access = wait.access;
            }
            AsyncBus::write(&mut self.bus, transfer).await.map_err(BusyFlagError::Bus)
        }
    }

    impl<B: DelayNs> DelayNs for BusyFlag<B> {
        async fn delay_ns(&mut self, ns: u32) {
            self.bus.delay_ns(ns).await;
        }
    }
}
