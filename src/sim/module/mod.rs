//! What the simulator knows about a module: its controller and its glass.

mod chips;
mod known;
mod pins;

pub use chips::Controller;
pub(super) use chips::Family;

use super::Wiring;

/// Segment outputs of the ST7565R and ST7567.
pub(super) const SEGMENTS: usize = 132;
/// Display RAM of the ST7066U, in characters.
pub(super) const CELLS: u8 = 80;
pub(super) const CELL_WIDTH: u32 = 5;
pub(super) const CELL_HEIGHT: u32 = 8;

// The power circuits, as bits of `Registers::power`.
pub(super) const BOOSTER: u8 = 0b100;
pub(super) const REGULATOR: u8 = 0b010;
pub(super) const FOLLOWER: u8 = 0b001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tint {
    DarkOnWhite,
    DarkOnGrey,
    WhiteOnBlue,
    YellowOnBlack,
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
    /// ASCII, accented Latin and Greek: the ST7066's 0B and the AiP31068-003. It is not A02.
    St7066B,
    /// Most of ASCII, and Russian: the AiP31068-002.
    Cyrillic,
    /// ASCII, katakana and accented Latin: the ST7032-0D and ST7036-0A, with eight custom glyphs.
    St7032,
    /// A US2066's first ROM, which has eleven of the ASCII characters elsewhere. That controller has
    /// all three, and chooses by command.
    Us2066A,
    /// Its second: ASCII, Latin-1 and Russian capitals.
    Us2066B,
    /// Its third, which is nearly the ST7032's.
    Us2066C,
}

/// A controller and its glass.
///
/// For other glass, start from [`new`](Self::new) or from a like module, and change what differs.
/// A setting that the controller has no use for is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(super) name: &'static str,
    pub(super) chip: Controller,
    pub(super) wirings: &'static [Wiring],
    pub(super) i2c_address: Option<u8>,
    pub(super) supply_mv: u32,
    pub(super) tint: Tint,
    /// How far its images are turned clockwise.
    pub(super) quarter_turns: u8,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) first_column: u8,
    pub(super) top_line: u8,
    pub(super) segments_reversed: bool,
    pub(super) commons_reversed: bool,
    pub(super) rated_mv: Option<(u32, u32)>,
    pub(super) usual_drive: UsualDrive,
    pub(super) bias: Bias,
    /// The power circuits that graphic glass needs.
    pub(super) circuits: u8,
    /// How many KS0108 stand side by side.
    pub(super) chips: u8,
    pub(super) coded_selects: bool,
    pub(super) topway_timing: bool,
    pub(super) active_low_selects: bool,
    pub(super) swapped_selects: bool,
    pub(super) columns: u8,
    pub(super) rows: u8,
    pub(super) split_row: bool,
    pub(super) two_controllers: bool,
    pub(super) rom: Rom,
    pub(super) glyph_codes: u8,
    /// The operand of `DA` that a US2066's glass needs.
    pub(super) column_wiring: u8,
}

/// The ratio and contrast at which the glass is known to be clear. It only serves the replay's
/// advice, so modules that differ in nothing else are equal.
#[derive(Clone, Copy, Debug, Eq)]
pub(super) struct UsualDrive(pub Option<(u8, u8)>);

impl PartialEq for UsualDrive {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Module {
    /// The commonest glass on a controller, with all of its buses and no voltage rating.
    ///
    /// That is 16x2 characters, or 128x64 pixels from column 0 that are upright with the COM
    /// direction reversed.
    pub const fn new(controller: Controller) -> Self {
        let (name, wirings) = controller.name_and_wirings();
        Self {
            name,
            chip: controller,
            wirings,
            i2c_address: None,
            supply_mv: 3300,
            tint: if matches!(controller, Controller::Us2066) {
                Tint::YellowOnBlack
            } else {
                Tint::DarkOnGrey
            },
            quarter_turns: 0,
            width: 128,
            height: 64,
            first_column: 0,
            top_line: 0,
            segments_reversed: false,
            commons_reversed: true,
            rated_mv: None,
            usual_drive: UsualDrive(None),
            bias: Bias::OneNinth,
            circuits: BOOSTER | REGULATOR | FOLLOWER,
            chips: 2,
            coded_selects: false,
            topway_timing: false,
            active_low_selects: false,
            swapped_selects: false,
            columns: 16,
            rows: 2,
            split_row: false,
            two_controllers: false,
            rom: if matches!(controller, Controller::St7032 | Controller::St7036) {
                Rom::St7032
            } else {
                Rom::A00
            },
            glyph_codes: 16,
            column_wiring: 0x10,
        }
    }

    /// Sets the seven-bit address of the controller's own I2C input, or of its backpack.
    #[must_use]
    pub const fn with_i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = Some(address);
        self
    }

    /// Sets the supply, in millivolts; it starts at 3300. The LCD voltage of an ST7032 or ST7036
    /// follows it. From 4500 their glass needs no booster, and an ST7036, ST7920 or MCP23008 takes a
    /// faster clock.
    #[must_use]
    pub const fn with_supply_millivolts(mut self, millivolts: u32) -> Self {
        self.supply_mv = millivolts;
        self
    }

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
        self.rated_mv = Some((min_mv, max_mv));
        self
    }

    /// Sets the bias that the glass is rated for.
    #[must_use]
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// Makes a low level select a KS0108, where each chip has a line of its own.
    #[must_use]
    pub const fn with_active_low_selects(mut self) -> Self {
        self.active_low_selects = true;
        self
    }

    /// Makes CS1 select the right KS0108, and the last line the left. Coded selects trade places.
    #[must_use]
    pub const fn with_swapped_selects(mut self) -> Self {
        self.swapped_selects = true;
        self
    }

    /// Holds a KS0108's bus to the times of Topway's modules, which are half as long again.
    #[must_use]
    pub const fn with_topway_timing(mut self) -> Self {
        self.topway_timing = true;
        self
    }

    /// Sets the size of character glass: 1, 2 or 4 rows, and 80 cells to a controller.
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

    /// Gives rows 2 and 3 of four to a second ST7066U on [`Line::E2`](super::Line::E2), as on a 40x4.
    /// Its only backpack is [`Wiring::TwoStrobeBackpack`].
    #[must_use]
    pub const fn with_two_controllers(mut self) -> Self {
        if matches!(self.chip, Controller::St7066u) {
            self.two_controllers = true;
            self.wirings = &[Wiring::FourBit, Wiring::EightBit, Wiring::TwoStrobeBackpack];
        }
        self
    }

    /// Sets the font ROM of a character controller.
    #[must_use]
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Sets how many codes show custom glyphs, as a module straps its ST7032 or ST7036: 8 on a
    /// DOGM162. The font ROM has the rest. It starts at 16, so that `08`-`0F` repeat the glyphs.
    #[must_use]
    pub const fn with_glyph_codes(mut self, count: u8) -> Self {
        self.glyph_codes = if count < 16 { count } else { 16 };
        self
    }

    /// Where the controller's own I2C input answers.
    pub(super) fn own_i2c_address(&self) -> u8 {
        self.i2c_address.unwrap_or(self.chip.usual_i2c_address())
    }

    /// Width and height in pixels, without the gaps between cells.
    pub(super) fn size(&self) -> (u32, u32) {
        match self.chip.family() {
            family if family.has_cells() => {
                (u32::from(self.columns) * CELL_WIDTH, u32::from(self.rows) * CELL_HEIGHT)
            }
            _ => (self.width, self.height),
        }
    }

    /// Whether a running regulator's voltage is inside the glass's window and the controller's.
    pub(super) fn takes_voltage(&self, millivolts: u32) -> bool {
        // Ratings are rounded: Newhaven's own program sets 8,199 mV on glass rated from 8.2 V.
        const ROUNDING_MV: u32 = 5;
        let (min_mv, max_mv) = self.rated_mv.unwrap_or((0, u32::MAX));
        (min_mv.saturating_sub(ROUNDING_MV).max(1)..=max_mv.min(self.chip.max_mv()))
            .contains(&millivolts)
    }

    /// The bits of the chips that share its glass.
    pub(super) const fn all_chips(&self) -> u8 {
        match self.chip.family() {
            Family::Ks0108 => (1 << self.chips) - 1,
            _ if self.two_controllers => 0b11,
            _ => 0b01,
        }
    }

    pub(super) const fn has_five_volts(&self) -> bool {
        self.supply_mv >= 4500
    }

    pub(super) fn needs_two_lines(&self) -> bool {
        self.rows > 1 || self.split_row
    }

    pub(super) fn fits_controller(&self) -> bool {
        let has_lines: bool = (1..=64).contains(&self.height) && self.top_line < 64;
        match self.chip.family() {
            Family::Sitronix => {
                let room: u32 = (SEGMENTS as u32).saturating_sub(self.first_column.into());
                has_lines && (1..=room).contains(&self.width)
            }
            Family::Ks0108 => has_lines && (1..=64 * u32::from(self.chips)).contains(&self.width),
            Family::St7920 => (self.width, self.height) == (128, 64),
            Family::Hd44780 if self.two_controllers => {
                self.rows == 4 && (1..=CELLS / 2).contains(&self.columns) && !self.split_row
            }
            Family::Hd44780 | Family::Us2066 => {
                matches!(self.rows, 1 | 2 | 4)
                    && (1..=CELLS / self.rows).contains(&self.columns)
                    && (!self.split_row || (self.rows == 1 && self.columns & 1 == 0))
            }
        }
    }
}
