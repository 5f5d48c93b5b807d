//! A thermostat with a home screen and a menu. It knows no hardware, so the firmware, the terminal
//! demo and the tests all run this code.
#![no_std]

mod keys;
pub mod language;
mod settings;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;
pub use keys::Keys;
use newhaven_lcd::menu::{Event, Input};
use newhaven_lcd::{Canvas, DIGITS_24, FONT_SANS, Menu, Number, Screen};
use settings::Settings;

/// The time between two calls of [`Thermostat::tick`].
pub const TICK_MS: u32 = 20;
const TICKS_IN_AN_HOUR: u32 = 3_600_000 / TICK_MS;
const MENU_TIMEOUT_MS: u32 = 30_000;
/// The power rises from none at the target to all of it at two degrees below.
const PERCENT_FOR_A_TENTH: i16 = 5;
/// Between the first and the last row of `FONT_SANS` on a 128x64.
const LARGE_READING: Rectangle = Rectangle::new(Point::new(0, 18), Size::new(128, 24));

pub struct Thermostat {
    settings: Settings,
    /// `None` on the home screen.
    menu: Option<Menu>,
    /// `None` while the sensor fails.
    room_tenths: Option<i16>,
    ticks_of_heating: u32,
}

impl Thermostat {
    pub const NEW: Self =
        Self { settings: Settings::FACTORY, menu: None, room_tenths: None, ticks_of_heating: 0 };

    /// Takes the key that was pressed, and the room's temperature in tenths of a degree.
    pub fn tick(&mut self, input: Option<Input>, room_tenths: Option<i16>) {
        self.room_tenths = room_tenths;
        self.ticks_of_heating = self.ticks_of_heating.saturating_add((self.power() > 0).into());
        let hours = self.hours_run();
        let Some(menu) = &mut self.menu else {
            self.menu = input.map(|_| Menu::new().with_up_down_keys());
            return;
        };
        menu.advance_ms(TICK_MS);
        let input = input.or((menu.idle_ms() >= MENU_TIMEOUT_MS).then_some(Input::Close));
        // A product with an EEPROM would save its settings at `Event::Committed`.
        if menu.handle(input, |page| self.settings.list(page, hours)) == Some(Event::Closed) {
            self.menu = None;
        }
    }

    /// How hard to heat, in percent. With no reading, not at all.
    pub fn power(&self) -> u16 {
        let room = self.room_tenths.filter(|_| self.settings.has_open_zone());
        let lack = room.map_or(0, |room| self.settings.target_tenths().saturating_sub(room));
        lack.saturating_mul(PERCENT_FOR_A_TENTH).clamp(0, 100).unsigned_abs()
    }

    /// Draws on any screen of at least three rows.
    pub fn draw(&mut self, screen: &mut dyn Screen) {
        self.draw_all_but_the_reading(screen);
        if self.menu.is_none() {
            screen.row(1).label(self.settings.language().room).number(celsius(self.room_tenths));
        }
    }

    /// Draws on a 128x64, with the room's temperature in large digits.
    pub fn draw_large(&mut self, canvas: &mut impl Canvas) {
        self.draw_all_but_the_reading(&mut canvas.text_rows(&FONT_SANS));
        if self.menu.is_none() {
            canvas.text(LARGE_READING, &DIGITS_24).center().number(celsius(self.room_tenths));
        }
    }

    fn draw_all_but_the_reading(&mut self, screen: &mut dyn Screen) {
        let hours = self.hours_run();
        if let Some(menu) = &mut self.menu {
            return menu.draw(screen, |page| self.settings.list(page, hours));
        }
        let (text, last_row) = (self.settings.language(), screen.row_count().saturating_sub(1));
        screen.clear_rows();
        screen.row(0).label(text.target).number(celsius(Some(self.settings.target_tenths())));
        screen.row(last_row).label(text.heating).bar(self.power(), 100);
    }

    fn hours_run(&self) -> u32 {
        self.ticks_of_heating / TICKS_IN_AN_HOUR
    }
}

fn celsius(tenths: Option<i16>) -> Number<'static> {
    tenths.map_or(Number::NONE, Number::new).decimals(1).unit("°C")
}
