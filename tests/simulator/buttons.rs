//! Buttons and a knob that a test works.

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

#[test]
fn a_real_decoder_counts_each_detent_in_its_turn_at_any_rate_of_polling() {
    use rotary_encoder_hal::{Direction, Rotary};

    let typed = "rrlr.ll..rlrl.".repeat(2);
    for period_us in [0, 333, 1000, 4990, 20_000, 900_000] {
        let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
        let (a, b) = sim.encoder(Key::Char('r'), Key::Char('l'));
        // This decoder calls it clockwise when its second pin leads.
        let (mut knob, mut button) = (Rotary::new(b, a), sim.button(Key::Char('.')));
        typed.chars().for_each(|letter| sim.press(Key::Char(letter)));

        let (mut seen, mut was_down) = (String::new(), false);
        while sim.now_ns() < 4_000_000_000 + 400_000 * u64::from(period_us) {
            match knob.update().unwrap() {
                Direction::Clockwise => seen.push('r'),
                Direction::CounterClockwise => seen.push('l'),
                Direction::None => {}
            }
            let is_down = button.is_low().unwrap();
            seen.extend((is_down && !was_down).then_some('.'));
            was_down = is_down;
            sim.delay().delay_us(period_us);
        }
        assert_eq!(seen, typed, "{period_us} us");
    }
}
