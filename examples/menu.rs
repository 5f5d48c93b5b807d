//! The thermostat of `examples/thermostat`, to try by hand in the terminal with Up, Down and Enter:
//!
//! ```text
//! cargo run --example menu --features live
//! cargo run --example menu --features live -- --module 20x4
//! cargo run --example menu --features live -- --gif FILE    # saves a tour; needs no terminal
//! ```

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use embedded_hal::delay::DelayNs;
use newhaven_lcd::bus::{Backpack, Spi};
use newhaven_lcd::panel::Cells;
use newhaven_lcd::sim::{Key, Line, Module, Simulator, Wiring};
use newhaven_lcd::{C12864LZ, CENTRAL_EUROPEAN, Lcd2004};
use thermostat::{Keys, TICK_MS, Thermostat};

type Outcome = Result<(), Box<dyn Error>>;

const USAGE: &str = "usage: menu [--module c12864lz|20x4] [--gif FILE]";
const ROOM_TENTHS: i16 = 204;
/// A step for each letter: a press of Up, Down or Enter, or a rest.
const TOUR: &str = "....e.euuu.e.ddede.dde.de.d.e.ddde....";
const TICKS_IN_A_STEP: usize = 16;

fn on_graphic(gif: Option<&str>) -> Outcome {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
    run(&sim, gif, |thermostat| {
        thermostat.draw_large(&mut lcd);
        Ok(lcd.flush()?)
    })
}

fn on_characters(gif: Option<&str>) -> Outcome {
    let sim = Simulator::new(Module::character::<Cells<20, 4>>(), Wiring::Backpack)?;
    let mut lcd = Lcd2004::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
    lcd.set_glyph_sets(&[CENTRAL_EUROPEAN]);
    lcd.init()?;
    run(&sim, gif, |thermostat| {
        thermostat.draw(&mut lcd);
        Ok(lcd.flush()?)
    })
}

fn run(
    sim: &Simulator,
    gif: Option<&str>,
    mut show: impl FnMut(&mut Thermostat) -> Outcome,
) -> Outcome {
    let mut keys = Keys::new(sim.button(Key::Up), sim.button(Key::Down), sim.button(Key::Enter));
    let mut thermostat = Thermostat::NEW;
    // The body of the firmware's main loop.
    let mut tick = || -> Outcome {
        thermostat.tick(keys.pressed(), Some(ROOM_TENTHS));
        show(&mut thermostat)?;
        sim.delay().delay_ms(TICK_MS);
        Ok(())
    };
    let Some(path) = gif else {
        let _live = sim.live()?;
        loop {
            tick()?;
        }
    };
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

fn start(arguments: &[String]) -> Outcome {
    let (mut module, mut gif) = ("c12864lz", None);
    for pair in arguments.chunks(2) {
        match pair {
            [option, name] if option == "--module" => module = name,
            [option, path] if option == "--gif" => gif = Some(path.as_str()),
            _ => return Err(USAGE.into()),
        }
    }
    match module {
        "c12864lz" => on_graphic(gif),
        "20x4" => on_characters(gif),
        _ => Err(USAGE.into()),
    }
}

fn main() -> ExitCode {
    let Err(error) = start(&env::args().skip(1).collect::<Vec<_>>()) else {
        return ExitCode::SUCCESS;
    };
    eprintln!("menu: {error}");
    ExitCode::FAILURE
}
