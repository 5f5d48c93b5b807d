//! The eight ways in which a picture can lie on the glass.

use bitflags::bitflags;

/// How far the picture is turned on the glass, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The picture's top is at the right edge of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the left edge of the glass.
    Deg270,
}

bitflags! {
    /// The steps from the screen to the glass. Transposing comes first.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) struct Orientation: u8 {
        const TRANSPOSE = 1;
        const FLIP_COLUMNS = 2;
        const FLIP_ROWS = 4;
    }
}

impl Orientation {
    pub const UPRIGHT: Self = Self::empty();

    pub fn new(rotation: Rotation, mirrored: bool) -> Self {
        let turned = match rotation {
            Rotation::Deg0 => Self::UPRIGHT,
            Rotation::Deg90 => Self::TRANSPOSE | Self::FLIP_COLUMNS,
            Rotation::Deg180 => Self::FLIP_COLUMNS | Self::FLIP_ROWS,
            Rotation::Deg270 => Self::TRANSPOSE | Self::FLIP_ROWS,
        };
        let mirror = if turned.is_transposed() { Self::FLIP_ROWS } else { Self::FLIP_COLUMNS };
        if mirrored { turned ^ mirror } else { turned }
    }

    /// Each of the three steps is a reflection, and an odd number of them mirrors.
    pub fn is_mirrored(self) -> bool {
        self.bits().count_ones() % 2 == 1
    }

    pub fn rotation(self) -> Rotation {
        match (self.is_transposed(), self.runs_backwards()) {
            (false, false) => Rotation::Deg0,
            (false, true) => Rotation::Deg180,
            (true, true) => Rotation::Deg90,
            (true, false) => Rotation::Deg270,
        }
    }

    pub fn is_upright(self) -> bool {
        self.is_empty()
    }

    pub fn is_transposed(self) -> bool {
        self.contains(Self::TRANSPOSE)
    }

    pub fn flips_columns(self) -> bool {
        self.contains(Self::FLIP_COLUMNS)
    }

    pub fn flips_rows(self) -> bool {
        self.contains(Self::FLIP_ROWS)
    }

    /// Whether going down the screen goes up or left on the glass.
    pub fn runs_backwards(self) -> bool {
        if self.is_transposed() { self.flips_columns() } else { self.flips_rows() }
    }
}
