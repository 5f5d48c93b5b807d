//! Prints what a frame of each whole product takes in instructions, stack and RAM, as CSV.
#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_bench::products::{self, Characters, Graphic, Settings};
use cortex_m_bench::{Stub, probe};
use cortex_m_semihosting::{debug, hprintln};
use newhaven_lcd::bus::{Backpack, Spi};
use newhaven_lcd::menu::Input;
use newhaven_lcd::panel::{Ascii, Cells, CharacterPanel};
use newhaven_lcd::screen::Flush;
use newhaven_lcd::{Canvas, DIGITS_24, FONT_SANS, FONT_SANS_ASCII, Menu};

/// Measures the first frame, in which all of the product's text is new.
#[inline(never)]
fn frame<L: Flush>(name: &str, mut lcd: L, mut draw: impl FnMut(&mut L)) {
    let mut instructions: u32 = 0;
    let stack: usize = probe::stack(&mut || {
        instructions = probe::instructions(|| {
            draw(&mut lcd);
            assert!(lcd.flush().is_ok());
        });
    });
    hprintln!("instructions,product,{},{}", name, instructions);
    hprintln!("stack,product,{},{}", name, stack);
    hprintln!("ram,product,{},{}", name, size_of::<L>() + size_of_val(&draw));
}

fn graphic() -> Graphic {
    let mut lcd = Graphic::new(Spi::new(Stub, Stub));
    lcd.init(&mut Stub, &mut Stub).unwrap();
    lcd
}

fn characters<P: CharacterPanel>() -> Characters<P> {
    let mut lcd = Characters::new(Backpack::new(Stub, 0x27, Stub));
    lcd.init().unwrap();
    lcd
}

/// The mean of a step down and a step up, with no scrolling.
#[inline(never)]
fn menu_step() {
    let (mut lcd, mut menu, mut settings) = (graphic(), Menu::new(), Settings::default());
    let mut step = |input: Option<Input>| {
        let rows = &mut lcd.text_rows(&FONT_SANS_ASCII);
        menu.update(rows, black_box(input), |page| products::items(page, &mut settings));
        lcd.flush().unwrap();
    };
    step(None);
    let both =
        probe::instructions(|| [Input::Next, Input::Previous].map(Some).into_iter().for_each(step));
    hprintln!("instructions,menu-step,crate,{}", both / 2);
    hprintln!("ram,menu-step,crate,{}", size_of::<Menu>());
}

#[cortex_m_rt::entry]
fn main() -> ! {
    frame("thermostat", graphic(), |lcd| {
        products::thermostat(lcd, "Łazienka", &FONT_SANS, &DIGITS_24)
    });
    frame("thermostat-ascii", graphic(), |lcd| {
        products::thermostat(lcd, "Boiler", &FONT_SANS_ASCII, &DIGITS_24)
    });
    frame("thermostat-cut", graphic(), |lcd| {
        products::thermostat(lcd, "Łazienka", &products::CUT_SANS, &products::CUT_DIGITS)
    });
    frame("room", characters::<Cells<16, 2>>(), |lcd| products::room(lcd, "Küche", "°C"));
    frame("room-ascii", characters::<Ascii<Cells<16, 2>>>(), |lcd| {
        products::room(lcd, "Kitchen", " C")
    });
    let (mut menu, mut settings) = (Menu::new(), Settings::default());
    frame("menu", graphic(), move |lcd| {
        products::menu(&mut lcd.text_rows(&FONT_SANS_ASCII), &mut menu, &mut settings)
    });
    let (mut menu, mut settings) = (Menu::new(), Settings::default());
    frame("menu-characters", characters::<Ascii<Cells<20, 4>>>(), move |lcd| {
        products::menu(lcd, &mut menu, &mut settings)
    });
    menu_step();
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
