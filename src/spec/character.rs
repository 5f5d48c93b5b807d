//! Describing character glass.

use super::character_chip::{Model, TWO_ST7066U};
use super::{CharacterController, DDRAM_CELLS, Layout, Rom};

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
    pub(crate) controller: CharacterController,
    pub(crate) rom: Rom,
    pub(crate) busy_us: u16,
    pub(crate) home_us: u16,
    pub(crate) contrast: u8,
    pub(crate) ratio: u8,
    pub(crate) booster: bool,
    pub(crate) quarter_bias: bool,
}

impl CharacterSpec {
    /// Glass with 1, 2 or 4 rows and at most 80 cells, on an ST7066U with ROM A00.
    pub const fn new(columns: u8, rows: u8) -> Self {
        let controller = CharacterController::St7066u;
        let Model { usual_rom: rom, busy_us, home_us, .. } = controller.model();
        Self {
            columns,
            rows,
            split_row: false,
            controllers: 1,
            controller,
            rom,
            busy_us,
            home_us,
            contrast: 32,
            ratio: 5,
            booster: true,
            quarter_bias: false,
        }
    }

    /// The controller. It brings its usual ROM and its times, so change those afterwards.
    #[must_use]
    pub const fn with_controller(mut self, controller: CharacterController) -> Self {
        let Model { usual_rom, busy_us, home_us, .. } = controller.model();
        self.controller = controller;
        self.with_rom(usual_rom).with_busy_us(busy_us, home_us)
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

    /// The contrast that an ST7032 or ST7036 starts with, 0 to 63. The default is 32.
    #[must_use]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.contrast = contrast;
        self
    }

    /// The code of an ST7032's or ST7036's follower ratio, 0 to 7. The default, 5, suits 3.3 V.
    #[must_use]
    pub const fn with_ratio(mut self, code: u8) -> Self {
        self.ratio = code;
        self
    }

    /// Whether an ST7032 or ST7036 doubles its supply: the default, for 3.3 V. Not for 5 V.
    #[must_use]
    pub const fn with_booster(mut self, booster: bool) -> Self {
        self.booster = booster;
        self
    }

    /// Whether an ST7032 or ST7036 drives the glass at 1/4 bias, and not at 1/5.
    #[must_use]
    pub const fn with_quarter_bias(mut self, quarter: bool) -> Self {
        self.quarter_bias = quarter;
        self
    }

    /// Evaluated in a constant, a failure is a compile error.
    pub(crate) const fn checked(self) -> Self {
        assert!(matches!(self.rows, 1 | 2 | 4), "character glass has 1, 2 or 4 rows");
        assert!(self.columns >= 1, "character glass has at least one column");
        assert!(
            self.columns as u16 * self.layout().rows as u16 <= DDRAM_CELLS as u16,
            "one controller drives at most 80 cells: a 40x4 needs `with_two_controllers`"
        );
        assert!(
            self.controllers == 1
                || (self.rows == 4 && matches!(self.controller, CharacterController::St7066u)),
            "only four rows on ST7066Us can have two controllers"
        );
        assert!(self.contrast <= MAX_CONTRAST, "the contrast is 0 to 63");
        assert!(self.ratio <= 7, "the follower ratio's code is 0 to 7");
        assert!(
            !self.split_row || (self.rows == 1 && self.columns % 2 == 0),
            "only a single row with an even number of columns can be split"
        );
        assert!(self.home_us >= self.busy_us, "clear and home are the slowest instructions");
        self
    }

    pub(crate) const fn model(&self) -> Model {
        if self.controllers == 2 { TWO_ST7066U } else { self.controller.model() }
    }

    pub(crate) const fn layout(&self) -> Layout {
        let rows = self.rows / self.controllers;
        Layout { columns: self.columns, rows, split_row: self.split_row }
    }

    /// The controller that a position belongs to, and its index there.
    #[inline(always)]
    pub(crate) const fn locate(&self, column: u8, row: u8) -> (usize, u8) {
        let (controller, row) = match (self.controllers, self.rows) {
            (2, _) => (row / 2, row % 2),
            (_, 1) => (0, 0),
            _ => (0, row),
        };
        (controller as usize, self.layout().index(column, row))
    }
}
