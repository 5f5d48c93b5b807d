//! Three keys, each between a pin and ground.

use embedded_hal::digital::InputPin;
use newhaven_lcd::menu::Input;

pub struct Keys<P> {
    pins: [P; 3],
    held: Option<Input>,
}

impl<P: InputPin> Keys<P> {
    pub fn new(up: P, down: P, enter: P) -> Self {
        Self { pins: [up, down, enter], held: None }
    }

    /// The key that has just gone down. Ticks are further apart than a key bounces.
    pub fn pressed(&mut self) -> Option<Input> {
        let was_held = self.held.take();
        for (pin, input) in self.pins.iter_mut().zip([Input::Previous, Input::Next, Input::Select])
        {
            if pin.is_low().unwrap_or(false) {
                self.held = Some(input);
            }
        }
        self.held.filter(|_| was_held.is_none())
    }
}
