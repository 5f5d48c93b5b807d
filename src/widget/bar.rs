//! A bar graph made of characters.

use core::fmt::{self, Display, Formatter};

use crate::text::{STEPS_PER_CELL, bar_cell};

/// A horizontal bar for a character display, with five steps to a cell: 40 on the NHD0108CZ.
///
/// Write it like any value. It needs one free glyph slot, or two with ROM A02.
///
/// ```
/// use newhaven_lcd::Bar;
///
/// assert_eq!(Bar::new(12, 4).to_string(), "██▍ ");
/// assert_eq!(Bar::fraction(3, 5, 4), Bar::new(12, 4));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bar {
    steps: u16,
    cells: u8,
}

impl Bar {
    /// A bar of `steps` columns in a field of `cells`. Like a gauge, it stops at full scale.
    pub const fn new(steps: u16, cells: u8) -> Self {
        let full: u16 = cells as u16 * STEPS_PER_CELL;
        Self { steps: if steps < full { steps } else { full }, cells }
    }

    /// A bar showing `value` out of `full_scale`, rounded down. It is full from `full_scale` on.
    pub const fn fraction(value: u16, full_scale: u16, cells: u8) -> Self {
        if value >= full_scale {
            return Self::new(u16::MAX, cells);
        }
        Self::new(
            (value as u32 * cells as u32 * STEPS_PER_CELL as u32 / full_scale as u32) as u16,
            cells,
        )
    }
}

impl Display for Bar {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (0..u16::from(self.cells)).try_for_each(|cell| {
            f.write_str(bar_cell(self.steps.saturating_sub(cell * STEPS_PER_CELL)))
        })
    }
}
