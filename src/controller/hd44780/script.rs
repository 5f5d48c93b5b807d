//! Bringing an HD44780 from any state to a known one.

use super::command::{Command, DisplayControl, EntryMode, Function};
use crate::bus::{BusKind, POWER_ON_US};
use crate::spec::{CharacterSpec, Occasions, Script, Sends};

const FIRST_WAKE_UP_US: u16 = 4_100;
const SECOND_WAKE_UP_US: u16 = 160;

pub(crate) const fn script(spec: &CharacterSpec, bus: BusKind) -> Script<11> {
    let mut script = Script::new();
    if bus.is_character_parallel() {
        add_wake_up(&mut script, spec, bus);
    } else {
        add_rest(&mut script, spec);
    }
    script.add(Occasions::START, Sends::Command(function_set(spec, bus)), spec.busy_us);
    add_start(&mut script, spec);
    script
}

/// The longest that any instruction takes, the first after power-on included.
pub(crate) const fn longest_us(spec: &CharacterSpec) -> u16 {
    longer(FIRST_WAKE_UP_US, spec.home_us)
}

const fn longer(one_us: u16, other_us: u16) -> u16 {
    if one_us > other_us { one_us } else { other_us }
}

/// The function set that the driver works with.
pub(crate) const fn function_set(spec: &CharacterSpec, bus: BusKind) -> u8 {
    let lines = if spec.ram_map().lines > 1 { Function::TWO_LINES } else { Function::empty() };
    let width = if bus.is_four_bit() { Function::empty() } else { Function::EIGHT_BIT };
    Command::FunctionSet(lines.union(width)).byte()
}

/// The first steps on a parallel bus, where not even the number of data lines is known.
const fn add_wake_up<const ROOM: usize>(
    script: &mut Script<ROOM>,
    spec: &CharacterSpec,
    bus: BusKind,
) {
    // Once the module answers again, it may just have got its supply back.
    script.add(Occasions::AFTER_ERROR, Sends::Nothing, POWER_ON_US);
    // Coming to rest may finish a strobe, and so start any instruction.
    script.add(Occasions::START, Sends::Nothing, longest_us(spec));
    // Three times "8-bit mode" gets there from either mode and either nibble. The first may
    // complete a byte that was half sent, at worst to a home.
    let eight_bit_mode = Sends::WakeUp(function_set(spec, BusKind::EightBit));
    script.add(Occasions::START, eight_bit_mode, longest_us(spec));
    script.add(Occasions::START, eight_bit_mode, longer(SECOND_WAKE_UP_US, spec.busy_us));
    script.add(Occasions::START, eight_bit_mode, spec.busy_us);
    if bus.is_four_bit() {
        script.add(Occasions::START, Sends::WakeUp(function_set(spec, bus)), spec.busy_us);
    }
}

/// The first step on a serial bus, which itself waits for the supply after a fault. A transfer that
/// broke off may have delivered any instruction.
pub(crate) const fn add_rest<const ROOM: usize>(script: &mut Script<ROOM>, spec: &CharacterSpec) {
    script.add(Occasions::START, Sends::Nothing, spec.home_us);
}

/// The last steps of every family. They leave the shift at zero and the address counting up.
pub(crate) const fn add_start<const ROOM: usize>(script: &mut Script<ROOM>, spec: &CharacterSpec) {
    let display_off = Command::DisplayControl(DisplayControl::empty());
    script.add(Occasions::INIT, Sends::Command(display_off.byte()), spec.busy_us);
    script.add(Occasions::INIT, Sends::Clear(Command::Clear.byte()), spec.home_us);
    // Only home zeroes the shift without blanking the screen.
    script.add(Occasions::REFRESH, Sends::Command(Command::Home.byte()), spec.home_us);
    let count_up = Command::EntryMode(EntryMode::INCREMENT);
    script.add(Occasions::START, Sends::Command(count_up.byte()), spec.busy_us);
}
