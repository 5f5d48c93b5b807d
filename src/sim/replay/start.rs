//! What the module went through before the capture.

use std::vec::Vec;

use crate::sim::board::Board;
use crate::sim::chip::Target;
use crate::sim::module::{Family, SEGMENTS};
use crate::sim::{Bias, Controller, Module, Wiring};

const COMMAND: bool = false;
const DATA: bool = true;

/// The state of the module as a capture begins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// Its supply comes up at time 0, so the waits after that are checked.
    Cold,
    /// It has long had power, and has not been set up.
    #[default]
    Powered,
    /// It was set up in the usual way, and its screen is on and empty.
    Running,
}

impl Start {
    pub(super) fn prepare(self, board: &mut Board) {
        let (module, wiring) = (board.panel.module, board.wiring);
        let mut writes = match (self, module.chip.family()) {
            (Self::Cold, _) => return,
            // These change no setting, but use up the long waits of the first instructions.
            (_, Family::Hd44780) => std::vec![(COMMAND, 0x30); 2],
            _ => Vec::new(),
        };
        if self == Self::Running {
            writes.extend(set_up(&module, wiring));
            // The pins become low outputs. A PCF8574 takes both bytes for levels.
            board.write_expander(0, true);
            board.write_expander(0, false);
        }
        board.panel.skip_power_up();
        let targets: &[u8] = if module.two_controllers { &[1, 2] } else { &[module.all_chips()] };
        board.panel.disturb(|panel| {
            for &chips in targets {
                for &(is_data, byte) in &writes {
                    let target = Target { chips, is_data };
                    panel.controller.write(target, byte, panel.oscillator, &mut panel.log);
                    panel.controller.finish_executing();
                }
            }
        });
    }
}

fn set_up(module: &Module, wiring: Wiring) -> Vec<(bool, u8)> {
    let commands = |bytes: &[u8]| bytes.iter().map(|&byte| (COMMAND, byte)).collect::<Vec<_>>();
    let blank_pages = |address: &dyn Fn(u8) -> Vec<(bool, u8)>, columns: usize| {
        let page = |page| [address(page), std::vec![(DATA, 0); columns]].concat();
        (0..8).flat_map(page).chain(address(0)).collect::<Vec<_>>()
    };
    match module.chip.family() {
        Family::Sitronix => {
            let settings = commands(&[
                0xA0 | u8::from(module.segments_reversed),
                0xC0 | u8::from(module.commons_reversed) << 3,
                0xA2 | u8::from(module.bias == Bias::OneSeventh),
                0x28 | module.circuits,
                0xAF,
            ]);
            [settings, blank_pages(&|page| commands(&[0xB0 | page, 0x10, 0x00]), SEGMENTS)].concat()
        }
        Family::Ks0108 => {
            [commands(&[0x3F]), blank_pages(&|page| commands(&[0xB8 | page, 0x40]), 64)].concat()
        }
        Family::St7920 => {
            let row = |row: u8| [commands(&[0x80 | row, 0x80]), std::vec![(DATA, 0); 32]].concat();
            commands(&[0x01, 0x0C, 0x34, 0x36]).into_iter().chain((0..64).flat_map(row)).collect()
        }
        Family::Us2066 => {
            let lines = 0x08 | u8::from(module.rows > 2);
            commands(&[0x2A, lines, 0x06, 0x79, 0xDA, module.column_wiring, 0x78, 0x28, 0x01, 0x0C])
        }
        Family::Hd44780 => {
            let function = 0x20 | u8::from(module.needs_two_lines()) << 3;
            let is_wide = matches!(wiring, Wiring::EightBit | Wiring::Spi | Wiring::I2c);
            let booster = u8::from(!module.has_five_volts()) << 2;
            let supply: &[u8] = match module.chip {
                Controller::St7032 | Controller::St7036 => &[function | 0x11, 0x52 | booster, 0x6A],
                _ => &[],
            };
            commands(&[&[0x01, 0x0C], supply, &[function | u8::from(is_wide) << 4]].concat())
        }
    }
}
