//! The one place where the simulator meets the rest of the crate.

use std::string::String;
use std::vec::Vec;

use super::snapshot::Cell;
use super::{Bias, Controller, Fault, Module, Port, Rom, Simulator, Wiring};
use crate::bus::{BidirectionalPort, DataPort};
use crate::controller::sitronix::command as sitronix;
use crate::font::{FONT_5X7, Font};
use crate::spec::graphic::{Due, Family, FamilyOf, GraphicPanel};
use crate::spec::{self, CharacterController, CharacterPanel};

const fn model_of(controller: &str) -> Controller {
    match controller.as_bytes() {
        b"ST7565R" => Controller::St7565r,
        b"ST7567" => Controller::St7567,
        b"ST7567S" => Controller::St7567s,
        b"UC1701" => Controller::Uc1701,
        b"AiP31108U" => Controller::Aip31108u,
        b"ST7920" => Controller::St7920,
        _ => panic!("the simulator has no model of this controller"),
    }
}

impl Module {
    /// The module that a graphic panel's description stands for, a preset or your own.
    ///
    /// The description says where the glass is and what it is rated for; the chip's model owes it
    /// nothing. So this shows what firmware draws, and can't show that a description is wrong.
    pub const fn graphic<P: GraphicPanel>() -> Self {
        let facts = FamilyOf::<P>::FACTS;
        let chip = const { model_of(FamilyOf::<P>::FACTS.chip.name) };
        let is_seventh = facts.drive.bias == sitronix::Bias::OneSeventh as u8;
        let mut module = Self::new(chip)
            .with_size(facts.width as u32, facts.pages as u32 * 8)
            .with_first_column(facts.first_column)
            .with_top_line(facts.top_line)
            .with_directions(facts.segments_reversed, facts.commons_reversed)
            .with_bias(if is_seventh { Bias::OneSeventh } else { Bias::OneNinth });
        if facts.has_command_for(Due::CONTRAST) {
            module.circuits = facts.drive.circuits;
            module.usual_drive.0 = Some((facts.drive.ratio, facts.drive.contrast));
        }
        module.active_low_selects = facts.active_low_selects;
        module.swapped_selects = facts.swapped_selects;
        if facts.chips() == 3 {
            (module.chips, module.active_low_selects) = (3, true);
        }
        if facts.drive.rated_millivolts < u16::MAX {
            module = module.with_voltage(0, facts.drive.rated_millivolts as u32);
        }
        if facts.serial_only {
            module.wirings =
                if matches!(chip, Controller::St7567s) { module.wirings } else { &[Wiring::Spi] };
        }
        module
    }

    /// As [`graphic`](Self::graphic), for a character panel. One without a booster runs on 5 V.
    pub const fn character<P: CharacterPanel>() -> Self {
        let spec = const { P::SPEC.checked() };
        let module = match spec.chip.controller {
            CharacterController::St7066u => Self::new(Controller::St7066u),
            CharacterController::Aip31068 => Self::new(Controller::Aip31068),
            CharacterController::St7032i => Self::new(Controller::St7032),
            CharacterController::St7032 => {
                Self { wirings: &[Wiring::Spi], ..Self::new(Controller::St7032) }
            }
            CharacterController::Us2066 => Self {
                column_wiring: if spec.interleaved_columns { 0x10 } else { 0x00 },
                ..Self::new(Controller::Us2066)
            },
            CharacterController::St7036i => {
                Self { wirings: &[Wiring::I2c], ..Self::new(Controller::St7036) }
            }
            CharacterController::St7036 => Self {
                wirings: &[Wiring::Spi],
                ..Self::new(Controller::St7036).with_glyph_codes(8)
            },
        };
        let mut module = module.with_cells(spec.columns, spec.rows).with_rom(match spec.rom {
            spec::Rom::A00 => Rom::A00,
            spec::Rom::A02 => Rom::A02,
            spec::Rom::St7066B => Rom::St7066B,
            spec::Rom::Cyrillic => Rom::Cyrillic,
            spec::Rom::St7032 => Rom::St7032,
            spec::Rom::Us2066A => Rom::Us2066A,
            spec::Rom::Us2066B => Rom::Us2066B,
            spec::Rom::Us2066C => Rom::Us2066C,
        });
        module.split_row = spec.split_row;
        module.usual_drive.0 = Some((spec.ratio, spec.contrast));
        if !spec.booster {
            module = module.with_supply_millivolts(5_000);
        }
        if spec.controllers == 2 { module.with_two_controllers() } else { module }
    }

    /// Sets the power circuits that graphic glass needs: all, unless its board supplies it from outside.
    #[must_use]
    pub const fn with_power(mut self, circuits: sitronix::Power) -> Self {
        self.circuits = circuits.intersection(sitronix::Power::all()).bits();
        self
    }
}

impl Simulator {
    /// The [`text`](Self::text), with each custom glyph that is a letter of `sets` or of
    /// [`FONT_5X7`] as that letter. Of letters that look the same, the first set's is taken.
    pub fn text_with(&self, sets: &[Font<'_>]) -> String {
        let letter = |glyph: &[u8; 8]| {
            let column =
                |x: usize| glyph.iter().rfold(0, |bits, row| bits << 1 | row >> (4 - x) & 1);
            let columns = Some(core::array::from_fn(column));
            let in_font = |font: &Font<'_>| {
                // Large digits are made of such blocks.
                let letters = font.characters().filter(|letter| !matches!(letter, '▁'..='█'));
                letters.filter(|&letter| font.cell_columns(letter) == columns).min()
            };
            sets.iter().find_map(in_font).or_else(|| in_font(&FONT_5X7))
        };
        let (text, rows) = (self.text(), self.screen().cells.map(|cells| cells.rows));
        let read = |(shown, cell): (char, &Cell)| match cell {
            Cell::Custom(glyph) => letter(glyph).unwrap_or(shown),
            _ => shown,
        };
        let rows = text.split('\n').zip(rows.iter().flatten());
        let rows: Vec<String> =
            rows.map(|(text, row)| text.chars().zip(row).map(read).collect()).collect();
        rows.join("\n")
    }
}

impl DataPort for Port {
    type Error = Fault;
    const LINES: u8 = 8;

    fn drive(&mut self, value: u8) -> Result<(), Fault> {
        Port::drive(self, value)
    }
}

impl BidirectionalPort for Port {
    fn release(&mut self) -> Result<(), Fault> {
        Port::release(self)
    }

    fn sample(&mut self) -> Result<u8, Fault> {
        Port::sample(self)
    }
}
