//! Whole products, written as the manual would write them, with values that the compiler can't see.

use core::hint::black_box;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::bus::{Backpack, Spi};
use newhaven_lcd::menu::Input;
use newhaven_lcd::panel::CharacterPanel;
use newhaven_lcd::{C12864LZ, Canvas, CharacterLcd, Font, Menu, Number, Screen};

pub use crate::common::menu::{Settings, items};
use crate::{Stub, read_register};

include!(concat!(env!("OUT_DIR"), "/CUT_SANS.rs"));
include!(concat!(env!("OUT_DIR"), "/CUT_DIGITS.rs"));

pub type Graphic = C12864LZ<Spi<Stub, Stub>>;
pub type Characters<P> = CharacterLcd<P, Backpack<Stub, Stub>>;

pub const TITLE: Rectangle = Rectangle::new(Point::new(0, 0), Size::new(128, 12));
pub const READING: Rectangle = Rectangle::new(Point::new(0, 24), Size::new(128, 24));

/// Initialises a C12864LZ, then draws and flushes for ever.
#[inline(always)]
pub fn on_graphic(mut draw: impl FnMut(&mut Graphic)) -> ! {
    let mut lcd = C12864LZ::new(Spi::new(Stub, Stub));
    let _ = lcd.init(&mut Stub, &mut Stub);
    loop {
        draw(&mut lcd);
        let _ = lcd.flush();
    }
}

/// The same for a character panel on a backpack.
#[inline(always)]
pub fn on_characters<P: CharacterPanel>(mut draw: impl FnMut(&mut Characters<P>)) -> ! {
    let mut lcd = CharacterLcd::new(Backpack::new(Stub, 0x27, Stub));
    let _ = lcd.init();
    loop {
        draw(&mut lcd);
        let _ = lcd.flush();
    }
}

/// A centred title over a right-aligned reading.
#[inline(always)]
pub fn thermostat(lcd: &mut Graphic, title: &str, text: &Font<'_>, digits: &Font<'_>) {
    let tenths = read_register() as i16;
    lcd.text(TITLE, text).center().draw(black_box(title));
    lcd.text(READING, digits).right().number(Number::new(tenths).decimals(1).unit("°C"));
}

/// The thermostat as earlier releases could write it, with a reading that is a string already.
#[inline(always)]
pub fn thermostat_of_strings(lcd: &mut Graphic, text: &Font<'_>, digits: &Font<'_>) {
    lcd.text(TITLE, text).center().draw(black_box("Boiler"));
    lcd.text(READING, digits).right().draw(black_box("21.5°"));
}

/// The README's character snippet.
#[inline(always)]
pub fn room<P: CharacterPanel>(lcd: &mut Characters<P>, name: &str, unit: &str) {
    let celsius = f32::from_bits(read_register());
    lcd.field(0, 0, 8).draw(black_box(name));
    lcd.field(8, 0, 8).right().number(Number::rounded(celsius, 1).unit(unit));
}

/// One round of a menu's firmware.
#[inline(always)]
pub fn menu(screen: &mut dyn Screen, menu: &mut Menu, settings: &mut Settings) {
    let inputs = [Input::Next, Input::Previous, Input::Select, Input::Back];
    let input = inputs.get(read_register() as usize).copied();
    menu.advance_ms(read_register());
    black_box(menu.update(screen, input, |page| items(page, settings)));
}
