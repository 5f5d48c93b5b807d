//! Describing character glass.

use super::{DDRAM_CELLS, Layout, Rom};

/// Character glass on an ST7066U or HD44780.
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

/// The cells, font ROM and speed of a character module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CharacterSpec {
    pub(crate) columns: u8,
    pub(crate) rows: u8,
    split_row: bool,
    pub(crate) rom: Rom,
    pub(crate) busy_us: u16,
    pub(crate) home_us: u16,
}

impl CharacterSpec {
    /// Glass with 1, 2 or 4 rows and at most 80 cells, with ROM 0A.
    pub const fn new(columns: u8, rows: u8) -> Self {
        // 43 µs and 1.52 ms at 270 kHz, on an oscillator that may run at 190 kHz.
        Self { columns, rows, split_row: false, rom: Rom::A00, busy_us: 65, home_us: 2_500 }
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

    /// How long an instruction may take, and how long clear or home may. The defaults are 65 µs and
    /// 2500 µs.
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
            self.columns as u16 * self.rows as u16 <= DDRAM_CELLS as u16,
            "one ST7066U drives at most 80 cells"
        );
        assert!(
            !self.split_row || (self.rows == 1 && self.columns % 2 == 0),
            "only a single row with an even number of columns can be split"
        );
        assert!(self.home_us >= self.busy_us, "clear and home are the slowest instructions");
        self
    }

    pub(crate) const fn layout(&self) -> Layout {
        Layout { columns: self.columns, rows: self.rows, split_row: self.split_row }
    }

    /// The controller that a position belongs to, and its index there.
    #[inline(always)]
    pub(crate) const fn locate(&self, column: u8, row: u8) -> (usize, u8) {
        (0, self.layout().index(column, if self.rows > 1 { row } else { 0 }))
    }
}
