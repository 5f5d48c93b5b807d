//! The self-test's reasoning, shared by all four controllers.

use crate::Defect;
use crate::bus::{Access, ReadBus};

/// Every line takes both levels, and every two lines differ in some pattern.
pub(super) const PATTERNS: [u8; 6] = [0x55, 0xAA, 0x33, 0xCC, 0x0F, 0xF0];

pub(super) type Sample = [u8; PATTERNS.len()];

/// Checks the wires without writing to the controller, for a stuck line would turn commands into
/// others. `status` is a status read that waits long enough for any instruction.
pub(super) fn check_wires<B: ReadBus>(
    bus: &mut B,
    status: impl Iterator<Item = Access>,
) -> Result<Option<Defect>, B::Error> {
    let mut levels: Sample = PATTERNS;
    for level in &mut levels {
        *level = bus.probe(*level)?;
    }
    if levels != PATTERNS {
        return Ok(Some(stuck_line(&levels).unwrap_or(Defect::Mismatch)));
    }
    for access in status {
        // Lines that nobody drives are pulled up, and no idle controller has this status.
        if bus.read(access)? == 0xFF {
            return Ok(Some(Defect::Absent));
        }
    }
    Ok(None)
}

/// Judges what RAM gave back for [`PATTERNS`].
pub(super) fn check_ram(read: &Sample) -> Option<Defect> {
    if *read == PATTERNS {
        None
    } else if read.iter().all(|&byte| byte == read[0]) {
        Some(Defect::Absent)
    } else {
        Some(stuck_line(read).unwrap_or(Defect::Mismatch))
    }
}

/// The highest line that never moved. On a 4-bit bus that is the real one of the two bits it carries.
fn stuck_line(levels: &Sample) -> Option<Defect> {
    let moved: u8 = levels.iter().fold(0, |moved, level| moved | level ^ levels[0]);
    let line: u8 = (!moved).checked_ilog2()? as u8;
    Some(Defect::StuckLine { line, high: levels[0] >> line & 1 == 1 })
}
