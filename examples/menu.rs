//! A thermostat's menu, to try by hand in the terminal with Up, Down and Enter:
//!
//! ```text
//! cargo run --example menu --features live
//! cargo run --example menu --features live -- --gif FILE    # saves a tour; needs no terminal
//! ```
//!
//! `Thermostat` knows only a canvas and input pins, so it runs on a board as it is.

use std::error::Error;
use std::process::ExitCode;
use std::{env, fmt, fs};

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::InputPin;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::sim::{Key, Line, Module, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, DIGITS_24, FONT_SANS, Ink};

const TICK_MS: u32 = 20;
const ROW_HEIGHT: i32 = 16;

#[derive(Clone, Copy, PartialEq)]
enum Press {
    Up,
    Down,
    Enter,
}

struct Thermostat {
    row: i32,
    /// The top of the highlight, which glides to the row.
    highlight: i32,
    is_editing: bool,
    half_degrees: u8,
    fan: u8,
    is_night: bool,
    held: Option<Press>,
}

impl Thermostat {
    const NEW: Self = Self {
        row: 0,
        highlight: 0,
        is_editing: false,
        half_degrees: 40,
        fan: 2,
        is_night: false,
        held: None,
    };

    fn tick<P: InputPin>(&mut self, buttons: &mut [(Press, P)]) -> Result<(), P::Error> {
        let was_held = self.held.take();
        for (press, pin) in buttons {
            if pin.is_low()? {
                self.held = Some(*press);
            }
        }
        if let Some(press) = self.held.filter(|_| self.held != was_held) {
            self.obey(press);
        }
        self.highlight += (self.row * ROW_HEIGHT - self.highlight).clamp(-4, 4);
        Ok(())
    }

    fn obey(&mut self, press: Press) {
        match (press, self.is_editing, self.row) {
            (Press::Up, true, _) => self.half_degrees = (self.half_degrees + 1).min(50),
            (Press::Down, true, _) => self.half_degrees = (self.half_degrees - 1).max(30),
            (Press::Up, false, row) => self.row = (row - 1).max(0),
            (Press::Down, false, row) => self.row = (row + 1).min(2),
            (Press::Enter, _, 0) => self.is_editing = !self.is_editing,
            (Press::Enter, _, 1) => self.fan = self.fan % 5 + 1,
            (Press::Enter, _, _) => self.is_night = !self.is_night,
        }
    }

    fn draw(&self, lcd: &mut impl Canvas) -> fmt::Result {
        let Ok(()) = lcd.clear(Off);
        let title = if self.is_editing { "Target" } else { "Thermostat" };
        lcd.text(area(0, 0, 128, 12), &FONT_SANS).center().draw(title);
        lcd.set_area(&area(0, 13, 128, 1), On);
        if self.is_editing {
            self.draw_dial(lcd)?
        } else {
            self.draw_list(lcd)?
        }
        if self.is_night {
            lcd.invert_area(&area(0, 0, 128, 64));
        }
        Ok(())
    }

    fn draw_list(&self, lcd: &mut impl Canvas) -> fmt::Result {
        let rows = [0, 1, 2].map(|row| area(5, 17 + row * ROW_HEIGHT, 118, 12));
        for (row, label) in rows.into_iter().zip(["Target", "Fan", "Night mode"]) {
            lcd.text(row, &FONT_SANS).draw(label);
        }
        let night = if self.is_night { "On" } else { "Off" };
        write!(
            lcd.text(rows[0], &FONT_SANS).right().ink(Ink::Transparent),
            "{:.1} °C",
            self.celsius()
        )?;
        lcd.text(rows[2], &FONT_SANS).right().ink(Ink::Transparent).draw(night);
        for step in 0..5 {
            let height = if step < self.fan { 2 + 2 * i32::from(step) } else { 1 };
            lcd.set_area(&area(99 + 5 * i32::from(step), 44 - height, 3, height as u32), On);
        }
        lcd.invert_area(&area(0, 16 + self.highlight, 128, 15));
        Ok(())
    }

    fn draw_dial(&self, lcd: &mut impl Canvas) -> fmt::Result {
        write!(lcd.text(area(0, 21, 128, 24), &DIGITS_24).center(), "{:.1}°", self.celsius())?;
        for mark in 30..=50 {
            let x = 3 + 6 * i32::from(mark - 30);
            let (width, height) = if mark <= self.half_degrees { (3, 9) } else { (1, 3) };
            lcd.set_area(&area(x - width / 2, 61 - height, width as u32, height as u32), On);
        }
        Ok(())
    }

    fn celsius(&self) -> f32 {
        f32::from(self.half_degrees) / 2.0
    }
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// A step for each letter: a press of Up, Down or Enter, or a rest.
const TOUR: &str = "...e.uuuu..e..d.eee.d.e..u.u...";
const TICKS_IN_A_STEP: usize = 16;

fn start(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
    let (mut delay, mut thermostat) = (sim.delay(), Thermostat::NEW);
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut delay)?;
    let keys = [(Press::Up, Key::Up), (Press::Down, Key::Down), (Press::Enter, Key::Enter)];
    let mut buttons = keys.map(|(press, key)| (press, sim.button(key)));

    // The body of the firmware's main loop.
    let mut tick = || -> Result<(), Box<dyn Error>> {
        thermostat.tick(&mut buttons)?;
        thermostat.draw(&mut lcd)?;
        lcd.flush()?;
        delay.delay_ms(TICK_MS);
        Ok(())
    };
    match arguments {
        [] => {
            let _live = sim.live()?;
            loop {
                tick()?;
            }
        }
        [option, path] if option == "--gif" => {
            let file = fs::File::create(path).map_err(|error| format!("{path}: {error}"))?;
            let gif = sim.record_gif(file)?;
            for step in TOUR.chars() {
                match step {
                    'u' => sim.press(Key::Up),
                    'd' => sim.press(Key::Down),
                    'e' => sim.press(Key::Enter),
                    _ => {}
                }
                (0..TICKS_IN_A_STEP).try_for_each(|_| tick())?;
            }
            sim.assert_no_violations();
            Ok(gif.finish().map(drop)?)
        }
        _ => Err("usage: menu [--gif FILE]".into()),
    }
}

fn main() -> ExitCode {
    let Err(error) = start(&env::args().skip(1).collect::<Vec<_>>()) else {
        return ExitCode::SUCCESS;
    };
    eprintln!("menu: {error}");
    ExitCode::FAILURE
}
