//! The C12864LZ, described to the st7565 crate.

use st7565::DisplaySpecs;
use st7565::types::{BoosterRatio, PowerControlMode};

pub struct PeerSpecs;

impl DisplaySpecs<128, 64, 8> for PeerSpecs {
    const FLIP_ROWS: bool = true;
    const FLIP_COLUMNS: bool = false;
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = PowerControlMode {
        booster_circuit: true,
        voltage_regulator_circuit: true,
        voltage_follower_circuit: true,
    };
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 5;
    const ELECTRONIC_VOLUME: u8 = 20;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    const COLUMN_OFFSET: u8 = 0;
}
