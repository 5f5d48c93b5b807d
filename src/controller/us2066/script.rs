//! Bringing a US2066 from any state to a known one, and reaching its other tables.

use super::command::{Command, EXTENDED_TABLE, Fade};
use crate::OutOfRange;
use crate::bus::Register;
use crate::controller::hd44780;
use crate::spec::{CharacterSpec, Encoded, Occasions, Rom, Script, Sends, UpTo};

// Any other function set would change the number of lines.
const BASIC_TABLE: u8 = 0x28;
/// The basic table with the IS flag, which the extended table keeps and needs for `MovingLines`.
const SET_IS_FLAG: u8 = 0x29;
// These two work from the extended table.
const ENTER_OLED_TABLE: u8 = 0x79;
const LEAVE_OLED_TABLE: u8 = 0x78;

/// Leads to the basic table from every table and flag. A command that waits for its operand swallows
/// the first byte, so each setting has to be sent again afterwards.
const WAY_BACK: [u8; 5] =
    [LEAVE_OLED_TABLE, LEAVE_OLED_TABLE, EXTENDED_TABLE, LEAVE_OLED_TABLE, BASIC_TABLE];

type Us2066Script = Script<47>;

/// The values are those of Newhaven's programs, but that the regulator stays on, which suits either supply.
pub(crate) const fn script(spec: &CharacterSpec) -> Us2066Script {
    let (start, start_or_level) = (Occasions::START, Occasions::START_OR_LEVEL);
    let rom = match spec.rom {
        Rom::Us2066B => UpTo::of::<1>(),
        Rom::Us2066C => UpTo::of::<2>(),
        _ => UpTo::of::<0>(),
    };
    let (four_lines, interleaved) = (spec.ram_map().lines == 4, spec.interleaved_columns);

    let mut script = Script::new();
    hd44780::add_rest(&mut script, spec);
    add_bytes(&mut script, spec, start, &WAY_BACK);
    add_all_lines_moving(&mut script, spec, true);
    add_all_lines_moving(&mut script, spec, false);

    add_bytes(&mut script, spec, start_or_level, &[EXTENDED_TABLE]);
    let extended = [
        Command::Scroll(UpTo::of::<0>()),
        Command::Regulator(true),
        Command::Font { rom, glyph_option: UpTo::of::<0>() },
        Command::Format { six_dots: false, inverting_cursor: false, four_lines },
        Command::Mirrored { across: false, down: false },
    ];
    add_settings(&mut script, spec, &extended);

    add_bytes(&mut script, spec, start_or_level, &[ENTER_OLED_TABLE]);
    let oled = [
        Command::Clock { speed: UpTo::of::<7>(), divider: UpTo::of::<0>() },
        Command::ColumnWiring { interleaved, halves_swapped: false },
        Command::Reference { external: false, spare_pin: UpTo::of::<0>() },
        Command::Phases { charge: UpTo::of::<15>(), discharge: UpTo::of::<1>() },
        Command::IdleLevel(UpTo::of::<4>()),
        Command::Fade { mode: Fade::Steady, slowness: UpTo::of::<0>() },
    ];
    add_settings(&mut script, spec, &oled);
    add_bytes(&mut script, spec, start_or_level, &[Command::Brightness(0).opcode()]);
    script.add(start_or_level, Sends::Level { opcode: 0, mask: 0xFF }, spec.busy_us);
    add_bytes(&mut script, spec, start_or_level, &[LEAVE_OLED_TABLE, BASIC_TABLE]);

    hd44780::add_start(&mut script, spec);
    script
}

/// The chip has one set of lines that shift, and one of lines that scroll.
const fn add_all_lines_moving(script: &mut Us2066Script, spec: &CharacterSpec, by_shift: bool) {
    let choice =
        Command::RowLayout { tall_rows: UpTo::of::<3>(), shifts_by_line: by_shift }.opcode();
    let all = Command::MovingLines(UpTo::of::<0x0F>()).opcode();
    let bytes = [EXTENDED_TABLE, choice, SET_IS_FLAG, EXTENDED_TABLE, all, BASIC_TABLE];
    add_bytes(script, spec, Occasions::START, &bytes);
}

const fn add_bytes(
    script: &mut Us2066Script,
    spec: &CharacterSpec,
    occasions: Occasions,
    mut bytes: &[u8],
) {
    while let [byte, rest @ ..] = bytes {
        script.add(occasions, Sends::Command(*byte), spec.busy_us);
        bytes = rest;
    }
}

const fn add_settings(script: &mut Us2066Script, spec: &CharacterSpec, mut commands: &[Command]) {
    while let [command, rest @ ..] = commands {
        script.add(Occasions::START, Sends::Command(command.opcode()), spec.busy_us);
        if let Some(operand) = command.operand() {
            let sends = match operand.register() {
                Register::Command => Sends::Command(operand.bytes()[0]),
                Register::Data => Sends::Data(operand.bytes()[0]),
            };
            script.add(Occasions::START, sends, spec.busy_us);
        }
        commands = rest;
    }
}

/// `command` between the bytes that enter and leave its table. Refuses an operand that the chip has not.
pub(crate) fn in_its_table(command: Command) -> Result<impl Iterator<Item = Encoded>, OutOfRange> {
    let operand = command.operand();
    let (enter, leave): (&[u8], &[u8]) = match command {
        Command::Phases { charge, .. } if charge.get() == 0 => return Err(OutOfRange),
        Command::MovingLines(_) => (&[SET_IS_FLAG, EXTENDED_TABLE], &[BASIC_TABLE]),
        // The OLED table's commands, and no others, have a command for their operand.
        _ if operand.is_some_and(|operand| operand.register() == Register::Command) => {
            (&[EXTENDED_TABLE, ENTER_OLED_TABLE], &[LEAVE_OLED_TABLE, BASIC_TABLE])
        }
        _ => (&[EXTENDED_TABLE], &[BASIC_TABLE]),
    };
    let commands = |bytes: &'static [u8]| bytes.iter().map(|&byte| Encoded::command(byte));
    Ok(commands(enter).chain([command.encode()]).chain(operand).chain(commands(leave)))
}

/// Whether `command` changes what flushing relies on, which is where each row is in the RAM.
pub(crate) fn is_overriding(spec: &CharacterSpec, command: Command) -> bool {
    matches!(command, Command::Format { four_lines, .. } if four_lines != (spec.ram_map().lines == 4))
}
