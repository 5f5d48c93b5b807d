//! What a driver asks of a bus.

/// Which of a controller's two registers a byte belongs to: the level of RS, also named A0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: instructions when written, status when read.
    Command,
    /// RS high: display RAM.
    Data,
}

/// Which controller is meant, on a bus with several. Other buses see only `First`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// CS1 high, CS2 low; E1; or the left chip of three.
    First,
    /// CS1 low, CS2 high; E2; or the middle chip of three.
    Second,
    /// The right chip of three.
    Third,
}

/// Where a read or write goes, and when it may start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Access {
    /// The controller.
    pub chip: Chip,
    /// The level of RS.
    pub register: Register,
    /// How long the controller may still be busy, so how long to wait first. Always 0 for the
    /// ST7565R and its relatives.
    pub wait_us: u16,
    /// Part of the ST7066U's wake-up: a 4-bit bus sends only the high nibble, and the busy flag
    /// means nothing yet.
    pub wake_up: bool,
}

impl Access {
    /// An access to the first chip, with no wait.
    pub const fn new(register: Register) -> Self {
        Self { chip: Chip::First, register, wait_us: 0, wake_up: false }
    }

    pub(crate) const fn after(self, wait_us: u16) -> Self {
        Self { wait_us, ..self }
    }

    /// The wait, if there is one: a coarse timer makes even a delay of zero dear.
    pub(crate) fn wait_ns(self) -> Option<u32> {
        (self.wait_us > 0).then_some(u32::from(self.wait_us) * 1_000)
    }
}

/// Bytes for one register of one controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Transfer<'a> {
    /// Where they go, and when.
    pub access: Access,
    /// The bytes. Controllers that turn busy get one at a time, unless the bus has a long enough
    /// [`byte_gap_us`](super::BusType::byte_gap_us). Bytes that the driver owns lie in RAM, where
    /// any DMA can reach them.
    pub bytes: &'a [u8],
}

impl<'a> Transfer<'a> {
    /// A transfer of `bytes`.
    pub const fn new(access: Access, bytes: &'a [u8]) -> Self {
        Self { access, bytes }
    }
}
