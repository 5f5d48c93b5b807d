//! Buttons that a test presses.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
use newhaven_lcd::sim::{Key, Module, Simulator, Wiring};

#[test]
fn each_press_is_seen_once_and_in_order_however_many_wait() {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let pressed = "abba".repeat(10);
    pressed.chars().for_each(|letter| sim.press(Key::Char(letter)));

    let mut buttons = ['a', 'b'].map(|letter| (letter, sim.button(Key::Char(letter)), false));
    let mut seen = String::new();
    for _ in 0..1000 {
        for (letter, button, was_down) in &mut buttons {
            let is_down = button.is_low().unwrap();
            seen.extend((is_down && !*was_down).then_some(*letter));
            *was_down = is_down;
        }
        sim.delay().delay_ms(20);
    }
    assert_eq!(seen, pressed);
}
