//! What the simulator knows about a module: its controller and its glass.

use super::Wiring;

/// Segment outputs of the ST7565R and ST7567.
pub(super) const SEGMENTS: usize = 132;
/// Display RAM of the ST7066U, in characters.
pub(super) const CELLS: u8 = 80;
pub(super) const CELL_WIDTH: u32 = 5;
pub(super) const CELL_HEIGHT: u32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    St7565r,
    St7567,
    St7066u,
    Aip31108u,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tint {
    DarkOnWhite,
    DarkOnGrey,
    WhiteOnBlue,
}

/// The LCD bias of an ST7565R or ST7567, named for its value at 1/65 duty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Bias {
    /// Command `A2`; 1/6 on 32-line glass.
    #[default]
    OneNinth,
    /// Command `A3`; 1/5 on 32-line glass.
    OneSeventh,
}

/// The font ROM of a character controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// ASCII, katakana and some Greek. The NHD0108CZ has this one.
    A00,
    /// ASCII, Latin-1 and some Cyrillic and Greek.
    A02,
}

/// A controller and its glass.
///
/// For other glass, start from the module with the same controller and change what differs.
/// A setting that the controller has no use for is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(super) name: &'static str,
    pub(super) family: Family,
    pub(super) wirings: &'static [Wiring],
    pub(super) tint: Tint,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) first_column: u8,
    pub(super) top_line: u8,
    pub(super) segments_reversed: bool,
    pub(super) commons_reversed: bool,
    pub(super) min_mv: u32,
    pub(super) max_mv: u32,
    pub(super) bias: Bias,
    pub(super) active_low_selects: bool,
    pub(super) swapped_selects: bool,
    pub(super) columns: u8,
    pub(super) rows: u8,
    pub(super) split_row: bool,
    pub(super) rom: Rom,
}

impl Module {
    /// 128x64 pixels on an ST7565R.
    pub const C12864LZ: Self = Self {
        name: "C12864LZ",
        family: Family::St7565r,
        wirings: &[Wiring::Spi, Wiring::Parallel6800, Wiring::Parallel8080],
        tint: Tint::DarkOnWhite,
        width: 128,
        height: 64,
        first_column: 0,
        top_line: 0,
        segments_reversed: false,
        commons_reversed: true,
        min_mv: 8200,
        max_mv: 8800,
        bias: Bias::OneNinth,
        active_low_selects: false,
        swapped_selects: false,
        columns: 0,
        rows: 0,
        split_row: false,
        rom: Rom::A00,
    };

    /// 128x32 pixels on an ST7565R, with SPI only.
    pub const C12832A1Z: Self = Self {
        name: "C12832A1Z",
        wirings: &[Wiring::Spi],
        ..Self::C12864LZ.with_size(128, 32).with_voltage(5800, 6200)
    };

    /// 128x64 pixels on an ST7567. Its directions and first column are derived from a vendor
    /// example for the module's earlier controller.
    pub const C12864WO: Self = Self {
        name: "C12864WO",
        family: Family::St7567,
        tint: Tint::DarkOnGrey,
        ..Self::C12864LZ.with_directions(true, false).with_first_column(4).with_voltage(9300, 9700)
    };

    /// One row of eight characters on an ST7066U.
    pub const NHD0108CZ: Self = Self {
        name: "NHD0108CZ",
        family: Family::St7066u,
        wirings: &[Wiring::FourBit, Wiring::EightBit, Wiring::Backpack],
        tint: Tint::DarkOnGrey,
        ..Self::C12864LZ.with_cells(8, 1)
    };

    /// 128x64 pixels on two AiP31108U.
    pub const NHD12864AZ: Self = Self {
        name: "NHD12864AZ",
        family: Family::Aip31108u,
        wirings: &[Wiring::EightBit],
        tint: Tint::WhiteOnBlue,
        ..Self::C12864LZ
    };

    /// Sets the size of graphic glass, in pixels.
    #[must_use]
    pub const fn with_size(mut self, width: u32, height: u32) -> Self {
        (self.width, self.height) = (width, height);
        self
    }

    /// Sets the RAM column at the left edge, in the upright directions.
    #[must_use]
    pub const fn with_first_column(mut self, column: u8) -> Self {
        self.first_column = column;
        self
    }

    /// Sets the SEG and COM directions at which the picture is upright.
    #[must_use]
    pub const fn with_directions(
        mut self,
        segments_reversed: bool,
        commons_reversed: bool,
    ) -> Self {
        (self.segments_reversed, self.commons_reversed) = (segments_reversed, commons_reversed);
        self
    }

    /// Sets the RAM line in the top row, at start line 0 and in the upright directions.
    #[must_use]
    pub const fn with_top_line(mut self, line: u8) -> Self {
        self.top_line = line;
        self
    }

    /// Sets the LCD voltage that the glass is rated for, in millivolts.
    #[must_use]
    pub const fn with_voltage(mut self, min_mv: u32, max_mv: u32) -> Self {
        (self.min_mv, self.max_mv) = (min_mv, max_mv);
        self
    }

    /// Sets the bias that the glass is rated for.
    #[must_use]
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// Makes a low CS1 or CS2 select its half of two-chip glass.
    #[must_use]
    pub const fn with_active_low_selects(mut self) -> Self {
        self.active_low_selects = true;
        self
    }

    /// Makes CS1 select the right half of two-chip glass, and CS2 the left.
    #[must_use]
    pub const fn with_swapped_selects(mut self) -> Self {
        self.swapped_selects = true;
        self
    }

    /// Sets the size of character glass: 1, 2 or 4 rows, and 80 cells at the most.
    #[must_use]
    pub const fn with_cells(mut self, columns: u8, rows: u8) -> Self {
        (self.columns, self.rows) = (columns, rows);
        self
    }

    /// Puts the right half of a single row on the controller's second line, as most 16x1 do.
    #[must_use]
    pub const fn with_split_row(mut self) -> Self {
        self.split_row = true;
        self
    }

    /// Sets the font ROM of a character controller.
    #[must_use]
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Width and height in pixels, without the gaps between cells.
    pub(super) fn size(&self) -> (u32, u32) {
        match self.family {
            Family::St7066u => {
                (u32::from(self.columns) * CELL_WIDTH, u32::from(self.rows) * CELL_HEIGHT)
            }
            _ => (self.width, self.height),
        }
    }

    pub(super) fn needs_two_lines(&self) -> bool {
        self.rows > 1 || self.split_row
    }

    pub(super) fn fits_controller(&self) -> bool {
        let has_lines: bool = (1..=64).contains(&self.height) && self.top_line < 64;
        match self.family {
            Family::St7565r | Family::St7567 => {
                let room: u32 = (SEGMENTS as u32).saturating_sub(self.first_column.into());
                has_lines && (1..=room).contains(&self.width)
            }
            Family::Aip31108u => has_lines && (1..=128).contains(&self.width),
            Family::St7066u => {
                matches!(self.rows, 1 | 2 | 4)
                    && (1..=CELLS / self.rows).contains(&self.columns)
                    && (!self.split_row || (self.rows == 1 && self.columns & 1 == 0))
            }
        }
    }
}
