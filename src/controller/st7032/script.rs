//! Setting an ST7032's or ST7036's voltage, and reaching its other instruction tables.

use super::command::Command;
use crate::OutOfRange;
use crate::bus::BusKind;
use crate::controller::hd44780;
use crate::spec::{CharacterController, CharacterSpec, Encoded, Occasions, Script, Sends, UpTo};

/// A quarter of the 200 ms that the follower takes to settle, which no one wait can hold.
const SETTLING_US: u16 = 50_000;

pub(crate) const fn script(spec: &CharacterSpec, bus: BusKind) -> Script<14> {
    let CharacterSpec { busy_us, booster, quarter_bias: quarter, .. } = *spec;
    // The ST7036 takes the same byte, as "not three lines".
    let bias = Command::St7032Bias { quarter, frequency: UpTo::of::<4>() };
    let contrast_low = Command::ContrastLow(UpTo::of::<0>());
    let power = Command::Power { icons: false, booster, contrast_high: UpTo::of::<0>() };
    let follower = Command::Follower { on: true, ratio: UpTo::new(spec.ratio).unwrap() };
    let (start, start_or_level) = (Occasions::START, Occasions::START_OR_LEVEL);

    let mut script = Script::new();
    hd44780::add_rest(&mut script, spec);
    script.add(start_or_level, Sends::Command(select_table(spec, bus, 1)), busy_us);
    script.add(start, Sends::Command(bias.byte()), busy_us);
    script.add(start_or_level, Sends::Level { opcode: contrast_low.byte(), mask: 0x0F }, busy_us);
    script.add(start_or_level, Sends::Level { opcode: power.byte(), mask: 0x30 }, busy_us);
    // The chip can't be read, so a refresh too has to allow for a follower that was off.
    script.add(start, Sends::Command(follower.byte()), SETTLING_US);
    script.add(start, Sends::Nothing, SETTLING_US);
    script.add(start, Sends::Nothing, SETTLING_US);
    script.add(start, Sends::Nothing, SETTLING_US);
    script.add(start_or_level, Sends::Command(select_table(spec, bus, 0)), busy_us);
    hd44780::add_start(&mut script, spec);
    script
}

const fn select_table(spec: &CharacterSpec, bus: BusKind, table: u8) -> u8 {
    hd44780::function_set(spec, bus) | table
}

/// `command` between the function sets that enter and leave its table. Refuses one that only the
/// other of the two controllers has.
pub(crate) fn in_its_table(
    spec: &CharacterSpec,
    bus: BusKind,
    command: Command,
) -> Result<[Encoded; 3], OutOfRange> {
    let is_st7032 =
        matches!(spec.chip.controller, CharacterController::St7032 | CharacterController::St7032i);
    let is_its_own = match command {
        Command::St7032Bias { .. } => is_st7032,
        Command::St7036Bias { .. } | Command::St7036TallRowOnTop(_) => !is_st7032,
        _ => true,
    };
    let select = |table: u8| Encoded::command(select_table(spec, bus, table));
    is_its_own.then(|| [select(command.table()), command.encode(), select(0)]).ok_or(OutOfRange)
}
