//! The voltage that the glass gets.

use crate::spec::graphic::Drive;

pub(super) const MAX_CONTRAST: u8 = 63;
/// The power circuits discharge in power save for this long.
pub(crate) const DISCHARGE_NS: u32 = 250_000_000;

/// V0 = (3 + ratio / 2) x 2.1 V x (99 + contrast) / 162, rounded up.
pub(crate) const fn millivolts(drive: Drive, contrast: u8) -> u16 {
    ((6 + drive.ratio as u32) * 1_050 * (99 + contrast as u32)).div_ceil(162) as u16
}

/// The highest contrast that stays within `limit_millivolts`, or 0.
pub(crate) const fn contrast_within(drive: Drive, limit_millivolts: u16) -> u8 {
    let mut contrast = MAX_CONTRAST;
    while contrast > 0 && millivolts(drive, contrast) > limit_millivolts {
        contrast -= 1;
    }
    contrast
}

/// The highest contrast within both the glass's rating and the chip's limit.
pub(crate) const fn max_contrast(drive: Drive, chip_millivolts: u16) -> u8 {
    let rated = drive.rated_millivolts;
    contrast_within(drive, if rated < chip_millivolts { rated } else { chip_millivolts })
}
