//! A controller's settings.

use crate::sim::Bias;
use crate::sim::module::{BOOSTER, FOLLOWER, REGULATOR};

/// The gain of an ST7032's or ST7036's follower at each ratio, in hundredths.
const GAINS: [u64; 8] = [100, 125, 150, 180, 200, 250, 300, 375];

/// Where the LCD voltage comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Source {
    #[default]
    Booster,
    /// The board feeds the regulator.
    External,
    /// An ST7032's or ST7036's follower amplifies a share of the supply.
    Follower { supply_mv: u32 },
}

/// The settings of a module's controller, without its address pointers.
///
/// A setting that the controller lacks is `false`, 0, `None` or its type's default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Registers {
    /// The display is on; of several chips, the left one's.
    pub display_on: bool,
    /// The RAM line that is scanned first, which an ST7920 calls its scroll; of several chips, the
    /// left one's.
    pub start_line: u8,
    /// The display of the middle chip of three is on.
    pub middle_display_on: Option<bool>,
    /// That chip's start line.
    pub middle_start_line: Option<u8>,
    /// The right chip's display is on.
    pub right_display_on: Option<bool>,
    /// The right chip's start line.
    pub right_start_line: Option<u8>,
    /// All pixels are forced on (`A5`).
    pub all_on: bool,
    /// The picture is inverted (`A7`).
    pub inverted: bool,
    /// The SEG direction is reversed (`A1`).
    pub segments_reversed: bool,
    /// The COM direction is reversed (`C8`).
    pub commons_reversed: bool,
    /// The LCD bias.
    pub bias: Bias,
    /// The power circuits that are on: booster 4, regulator 2, follower 1.
    pub power: u8,
    /// The regulator's or follower's ratio code, 0-7.
    pub ratio: u8,
    /// The electronic volume, 0-63.
    pub contrast: u8,
    /// The operand of the last booster command (`F8`).
    pub booster: u8,
    /// Read-modify-write mode is on (`E0`).
    pub read_modify_write: bool,
    /// An ST7565R has had a test code, and obeys nothing until a reset or the NOP (`E3`).
    pub test_mode: bool,
    /// An ST7565R has sleep (`AC`) selected for its power save, not normal mode (`AD`).
    pub sleep_selected: bool,
    /// The operand of a UC1701's `FA`: the steeper temperature slope 80, column wrap 2, page wrap 1.
    pub advanced_control: u8,
    /// A character controller takes eight bits at a time, not four.
    pub eight_bit: bool,
    /// It scans two lines, not one.
    pub two_lines: bool,
    /// It uses the 5x11 font; on an ST7032 or ST7036, double height.
    pub tall_font: bool,
    /// It underlines the cursor's cell.
    pub cursor: bool,
    /// It blinks the cursor's cell.
    pub blink: bool,
    /// Its address counts up, not down.
    pub increment: bool,
    /// It shifts the display with each character written.
    pub shift_on_write: bool,
    /// The cells by which its display is shifted to the left, 0-79.
    pub shift: u8,
    /// The instruction table that an ST7032 or ST7036 decodes by, 0-2; a US2066's IS.
    pub instruction_table: u8,
    /// Its bias is 1/4, not 1/5.
    pub quarter_bias: bool,
    /// Its icons are on.
    pub icons_on: bool,
    /// The frequency code of an ST7032's oscillator, 0-7.
    pub frequency: u8,
    /// An ST7036 is set for three-line glass.
    pub three_lines: bool,
    /// The extended instruction set is selected (RE).
    pub extended: bool,
    /// An ST7920 shows its graphics (G).
    pub graphics_on: bool,
    /// Its codes `40`-`7F` set the scroll (SR).
    pub scroll_selected: bool,
    /// It is in standby, until the next byte.
    pub standby: bool,
    /// Its reversed text lines, with line 0 in bit 0. Only a reset is sure to end a reversal.
    pub reversed_lines: u8,
    /// The current through a US2066's dots, 0-255, which its datasheet calls contrast.
    pub brightness: u8,
    /// Its other settings.
    pub oled: OledRegisters,
    pub(super) source: Source,
}

/// The settings that only a US2066 has. A byte is the operand of the command that is named.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct OledRegisters {
    /// The table of OLED commands is selected (SD).
    pub table_selected: bool,
    /// It scans two more lines than [`Registers::two_lines`] says (NW).
    pub more_lines: bool,
    /// Cells are six dots wide.
    pub six_dots: bool,
    /// The cursor inverts its cell.
    pub inverting_cursor: bool,
    /// Custom glyphs may blink.
    pub glyph_blink: bool,
    /// Which rows are double height, 0-3.
    pub tall_rows: u8,
    /// Lines shift one by one, and do not scroll by dots.
    pub shifts_by_line: bool,
    /// The lines that then shift, with the first in bit 0.
    pub shifting_lines: u8,
    /// The lines that otherwise scroll.
    pub scrolling_lines: u8,
    /// The dots by which they are scrolled to the left.
    pub scroll: u8,
    /// `71`: the regulator for 5 V.
    pub regulator: u8,
    /// `72`: the font ROM in bits 3-2, and the number of custom glyphs in bits 1-0.
    pub font: u8,
    /// `D5`: the oscillator and its divider.
    pub clock: u8,
    /// `D9`: the times for charging and discharging.
    pub phases: u8,
    /// `DA`: the wiring of the columns.
    pub column_wiring: u8,
    /// `DB`: the level of idle rows.
    pub idle_level: u8,
    /// `DC`: the low reference and the spare pin.
    pub reference: u8,
    /// `23`: fading and blinking.
    pub fade: u8,
}

impl Registers {
    /// Whether a graphic controller is in power save: display off, and all pixels on.
    pub fn power_save(&self) -> bool {
        self.all_on && !self.display_on
    }

    /// The LCD voltage; 0 while the regulator is stopped, or if there is none.
    pub fn millivolts(&self) -> u32 {
        let needed = match self.source {
            Source::Booster => BOOSTER | REGULATOR,
            Source::External => REGULATOR,
            Source::Follower { supply_mv } => return self.follower_mv(supply_mv.into()),
        };
        if self.power_save() || self.power & needed != needed {
            return 0;
        }
        // V0 = (3 + ratio / 2) x 2.1 V x (99 + EV) / 162
        (6 + u32::from(self.ratio)) * 1050 * (99 + u32::from(self.contrast)) / 162
    }

    fn follower_mv(&self, supply_mv: u64) -> u32 {
        if self.power & FOLLOWER == 0 {
            return 0;
        }
        // V0 = gain x VDD x (36 + contrast) / 100, as far as the booster, which doubles VDD, reaches.
        let gain = GAINS[usize::from(self.ratio & 7)];
        let asked_mv = gain * supply_mv * (36 + u64::from(self.contrast)) / 10_000;
        let available_mv = if self.power & BOOSTER == 0 { supply_mv } else { 2 * supply_mv };
        asked_mv.min(available_mv).try_into().unwrap_or(u32::MAX)
    }
}
