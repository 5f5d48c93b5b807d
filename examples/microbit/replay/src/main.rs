//! Replays QEMU's trace of the firmware's pins and timer, from standard input, into the simulator.
//! Prints both glasses once the backlight comes on, and fails if a datasheet limit was broken.

use std::collections::HashMap;
use std::error::Error;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use newhaven_lcd::sim::{Line, Module, Pin, Simulator, Wiring};

const GRAPHIC_WIRES: [(u8, Line); 5] =
    [(23, Line::Scl), (21, Line::Si), (22, Line::Rs), (20, Line::Rst), (16, Line::Cs)];
const CHARACTER_WIRES: [(u8, Line); 6] =
    [(2, Line::Rs), (1, Line::E), (4, Line::D4), (5, Line::D5), (12, Line::D6), (11, Line::D7)];
const BACKLIGHT: &str = "3";

/// The trace has no clock. A pin change takes at least one cycle at 16 MHz, and all other code is
/// taken to be infinitely fast.
const PIN_CHANGE_NS: u32 = 62;
/// The timer's CC[0], which the HAL sets to each delay in microseconds.
const TIMER_COMPARE: &str = "0x540";

fn main() -> Result<(), Box<dyn Error>> {
    let graphic = Simulator::new(Module::C12832A1Z, Wiring::Spi)?;
    let characters = Simulator::new(Module::NHD0108CZ, Wiring::FourBit)?;
    let mut pins: HashMap<u8, Pin> = HashMap::new();
    pins.extend(GRAPHIC_WIRES.map(|(gpio, line)| (gpio, graphic.pin(line))));
    pins.extend(CHARACTER_WIRES.map(|(gpio, line)| (gpio, characters.pin(line))));
    let modules: [Simulator; 2] = [graphic, characters];
    let wait = |ns: u32| modules.iter().for_each(|module| module.delay().delay_ns(ns));

    for event in std::io::stdin().lines() {
        match *event?.split_whitespace().collect::<Vec<&str>>() {
            [.., "line", BACKLIGHT, "value", "1"] => return report(&modules),
            [.., "line", gpio, "value", level @ ("0" | "1")] => {
                wait(PIN_CHANGE_NS);
                if let Some(pin) = pins.get_mut(&gpio.parse()?) {
                    pin.set_state((level == "1").into())?;
                }
            }
            [.., "addr", TIMER_COMPARE, "data", micros, "size", _] => {
                wait(1_000 * u32::from_str_radix(micros.trim_start_matches("0x"), 16)?)
            }
            _ => {}
        }
    }
    Err("the trace ended before the backlight came on".into())
}

fn report(modules: &[Simulator]) -> Result<(), Box<dyn Error>> {
    for module in modules {
        println!("{}", module.glass());
        if let Some(violation) = module.violations().first() {
            return Err(violation.to_string().into());
        }
        if !module.is_driven_as_rated() {
            return Err(
                format!("the glass is not driven as rated: {:?}", module.registers()).into()
            );
        }
    }
    Ok(())
}
