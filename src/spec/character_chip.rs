//! The character controllers, and the facts that each one's family supplies.

use super::Rom;
use crate::bus::BusKind;

/// The controller of a character module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CharacterController {
    /// An ST7066U, an HD44780 or a clone, on a parallel bus or a backpack.
    #[default]
    St7066u,
    /// An HD44780 with its own I2C input.
    Aip31068,
    /// On I2C, with contrast by command.
    St7032i,
    /// On I2C, with contrast by command.
    St7036i,
    /// On SPI, with contrast by command.
    St7036,
    /// On SPI, with contrast by command.
    St7032,
    /// An OLED's, on I2C or SPI, with brightness by command. Solomon's SSD1311 is the same.
    Us2066,
}

/// All that the driver knows of a controller, besides its [`Script`](super::Script).
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct CharacterChip {
    pub controller: CharacterController,
    pub buses: BusRule,
    /// The buses of a module with two such controllers, if there are such modules.
    pub buses_of_a_pair: Option<BusRule>,
    /// Into how few and how many lines it can divide its RAM.
    pub fewest_lines: u8,
    pub most_lines: u8,
    pub level: Level,
    pub usual_rom: Rom,
    /// The ROMs that a command chooses among. Without any, each part is made with one, and may have any.
    pub selectable_roms: &'static [Rom],
    pub busy_us: u16,
    pub home_us: u16,
}

impl CharacterChip {
    pub(super) const fn may_have(&self, rom: Rom) -> bool {
        let mut unseen = self.selectable_roms;
        while let [selectable, rest @ ..] = unseen {
            if *selectable as u8 == rom as u8 {
                return true;
            }
            unseen = rest;
        }
        self.selectable_roms.is_empty()
    }
}

/// The buses that a module can be on.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct BusRule {
    pub kinds: &'static [BusKind],
    /// The compile error for any other.
    pub refusal: &'static str,
}

/// What a controller's *level* is: the one number, set by command, that says how strongly dots show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Level {
    /// It has none. A potentiometer does that job.
    Trimmer,
    Contrast,
    Brightness,
}
