//! How pixels combine with those under them.

use crate::buffer::surface::Surface;

/// How a bitmap or text combines with what is under it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ink {
    /// Replaces it.
    #[default]
    Opaque,
    /// Lights the set pixels and leaves the rest.
    Transparent,
    /// Replaces it with the negative.
    Inverted,
    /// Inverts it under the set pixels. Drawing twice restores it.
    Xor,
    /// Clears it under the set pixels and leaves the rest.
    Erase,
}

impl Ink {
    /// The ink that does the same to the set pixels, and leaves the rest.
    pub(super) fn without_background(self) -> Self {
        match self {
            Self::Opaque => Self::Transparent,
            Self::Inverted => Self::Erase,
            other => other,
        }
    }

    /// Draws on the rows in `mask`, which has them in each of its bytes. Turning `bytes` to the
    /// right by `rotation` aligns their rows with the page's, in either direction.
    #[inline(always)]
    pub(super) fn apply(
        self,
        surface: &mut impl Surface,
        (page, start): (usize, usize),
        bytes: &[u8],
        rotation: u32,
        mask: u32,
    ) {
        let mask_if = |wanted: bool| if wanted { mask } else { 0 };
        // A loop for each kind of ink keeps the choice out of the loop.
        if (self, rotation, mask) == (Self::Opaque, 0, u32::MAX) {
            surface.blend(page, start, bytes, |old: u32, bits: u32| old ^ bits);
        } else if let Self::Opaque | Self::Inverted = self {
            let negative = mask_if(self == Self::Inverted);
            surface.blend(page, start, bytes, move |old: u32, bits: u32| {
                (old ^ bits.rotate_right(rotation) ^ negative) & mask
            });
        } else {
            let (clears, flips) = (mask_if(self != Self::Xor), mask_if(self != Self::Erase));
            surface.blend(page, start, bytes, move |old: u32, bits: u32| {
                bits.rotate_right(rotation) & (old & clears ^ flips)
            });
        }
    }
}
