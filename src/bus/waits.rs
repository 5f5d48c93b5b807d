//! The waits that both the buses and the drivers keep.

/// From the supply coming up to the first instruction. It also covers a graphic module's RC reset.
pub(crate) const POWER_ON_US: u16 = 40_000;
pub(super) const POWER_ON_NS: u32 = 1_000 * POWER_ON_US as u32;
/// Users report that the busy flag is not valid any sooner after an instruction.
pub(crate) const STATUS_VALID_US: u16 = 80;
