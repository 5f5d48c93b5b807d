//! Describing character glass.

use super::character_chip::{BusRule, CharacterChip, Level};
use super::ram_map::{DDRAM_CELLS, RamMap};
use super::rom::Rom;

pub(crate) const MAX_CONTRAST: u8 = 63;

/// Character glass on an HD44780 or one of its relatives.
///
/// ```
/// use newhaven_lcd::panel::{CharacterPanel, CharacterSpec, Rom};
///
/// struct Lcd2004;
///
/// impl CharacterPanel for Lcd2004 {
///     const SPEC: CharacterSpec = CharacterSpec::new(20, 4).with_rom(Rom::A02);
/// }
/// ```
///
/// Glass that one controller cannot drive fails to build:
///
/// ```compile_fail,E0080
/// # use newhaven_lcd::{CharacterLcd, bus::Backpack, panel::{CharacterPanel, CharacterSpec}};
/// struct Lcd4004;
///
/// impl CharacterPanel for Lcd4004 {
///     const SPEC: CharacterSpec = CharacterSpec::new(40, 4);
/// }
/// # CharacterLcd::<Lcd4004, _>::new(Backpack::new(embedded_hal_mock::eh1::i2c::Mock::new(&[]), 0x27, ()));
/// ```
pub trait CharacterPanel {
    /// The description.
    const SPEC: CharacterSpec;
}

/// The cells, controller, font ROM and speed of a character module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CharacterSpec {
    pub(crate) columns: u8,
    pub(crate) rows: u8,
    pub(crate) split_row: bool,
    pub(crate) controllers: u8,
    pub(crate) chip: &'static CharacterChip,
    pub(crate) rom: Rom,
    pub(crate) is_ascii_only: bool,
    pub(crate) busy_us: u16,
    pub(crate) home_us: u16,
    // Settings that only some families have. Their methods are in those families' folders.
    pub(crate) contrast: u8,
    pub(crate) ratio: u8,
    pub(crate) booster: bool,
    pub(crate) quarter_bias: bool,
    pub(crate) brightness: u8,
    pub(crate) interleaved_columns: bool,
}

impl CharacterSpec {
    /// Glass on `chip`, with that one's usual ROM and times.
    pub(crate) const fn on(chip: &'static CharacterChip, columns: u8, rows: u8) -> Self {
        Self {
            columns,
            rows,
            split_row: false,
            is_ascii_only: false,
            controllers: 1,
            chip,
            rom: chip.usual_rom,
            busy_us: chip.busy_us,
            home_us: chip.home_us,
            contrast: 32,
            ratio: 5,
            booster: true,
            quarter_bias: false,
            brightness: 127,
            interleaved_columns: true,
        }
    }

    /// The cells in a row.
    ///
    /// ```
    /// use newhaven_lcd::panel::{Cells, CharacterPanel};
    ///
    /// const fn cells<P: CharacterPanel>() -> u8 {
    ///     P::SPEC.columns() * P::SPEC.rows()
    /// }
    /// assert_eq!(cells::<Cells<20, 4>>(), 80);
    /// ```
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// The rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// Whether rows 2 and 3 of four have a second ST7066U, with an E line of its own. The display
    /// is then a `CharacterLcd<P, B, 2>`.
    #[must_use]
    pub const fn with_two_controllers(mut self, two: bool) -> Self {
        self.controllers = 1 + two as u8;
        self
    }

    /// Changes the cells.
    #[must_use]
    pub const fn with_cells(mut self, columns: u8, rows: u8) -> Self {
        (self.columns, self.rows) = (columns, rows);
        self
    }

    /// Whether a single row is wired as two lines side by side, as on most 16x1 modules.
    #[must_use]
    pub const fn with_split_row(mut self, split: bool) -> Self {
        self.split_row = split;
        self
    }

    /// The font ROM.
    #[must_use]
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// How long an instruction may take, and how long clear or home may. An ST7066U's
    /// defaults are 65 µs and 2500 µs.
    #[must_use]
    pub const fn with_busy_us(mut self, instruction_us: u16, clear_or_home_us: u16) -> Self {
        (self.busy_us, self.home_us) = (instruction_us, clear_or_home_us);
        self
    }

    /// Evaluated in a constant, a failure is a compile error.
    pub(crate) const fn checked(self) -> Self {
        assert!(matches!(self.rows, 1 | 2 | 4), "character glass has 1, 2 or 4 rows");
        assert!(self.columns >= 1, "character glass has at least one column");
        assert!(
            self.columns as u16 * self.ram_map().rows as u16 <= DDRAM_CELLS as u16,
            "one controller drives at most 80 cells: a 40x4 needs `with_two_controllers`"
        );
        assert!(
            self.controllers == 1 || (self.rows == 4 && self.chip.buses_of_a_pair.is_some()),
            "only four rows on ST7066Us can have two controllers"
        );
        assert!(
            self.split_row || self.columns <= self.ram_map().line_cells,
            "a row is longer than a line of this controller's RAM"
        );
        assert!(self.chip.may_have(self.rom), "this controller has only its own font ROMs");
        assert!(self.contrast <= MAX_CONTRAST, "the contrast is 0 to 63");
        assert!(self.ratio <= 7, "the follower ratio's code is 0 to 7");
        assert!(
            !self.split_row || (self.rows == 1 && self.columns % 2 == 0),
            "only a single row with an even number of columns can be split"
        );
        assert!(self.home_us >= self.busy_us, "clear and home are the slowest instructions");
        self
    }

    pub(crate) const fn buses(&self) -> &'static BusRule {
        match &self.chip.buses_of_a_pair {
            Some(buses) if self.controllers == 2 => buses,
            _ => &self.chip.buses,
        }
    }

    /// The controller's [`Level`] to start with.
    pub(crate) const fn level(&self) -> u8 {
        match self.chip.level {
            Level::Trimmer => 0,
            Level::Contrast => self.contrast,
            Level::Brightness => self.brightness,
        }
    }

    pub(crate) const fn ram_map(&self) -> RamMap {
        let rows = self.rows / self.controllers;
        let lines = match if self.split_row { 2 } else { rows } {
            lines if lines < self.chip.fewest_lines => self.chip.fewest_lines,
            lines if lines > self.chip.most_lines => self.chip.most_lines,
            lines => lines,
        };
        let line_cells = DDRAM_CELLS / lines;
        RamMap { columns: self.columns, rows, lines, line_cells, is_split: self.split_row }
    }
}
