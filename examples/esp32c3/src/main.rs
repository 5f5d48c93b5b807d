//! The thermostat on an ESP32-C3. A 20x4's backpack and an LM75 share an I2C bus. See README.md for
//! the wiring.
#![no_std]
#![no_main]

use core::cell::RefCell;

use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice;
use esp_hal::delay::Delay;
use esp_hal::gpio::{Input, InputConfig, Level, Output, OutputConfig, Pull};
use esp_hal::i2c::master;
use newhaven_lcd::bus::{Backpack, TickDelay};
use newhaven_lcd::{CENTRAL_EUROPEAN, Lcd2004};
use panic_halt as _;
use thermostat::{Keys, TICK_MS, Thermostat};

esp_bootloader_esp_idf::esp_app_desc!();

const BACKPACK: u8 = 0x27;
const LM75: u8 = 0x48;
/// Ticks between two readings. An LM75 starts its conversion anew at each, and needs up to 300 ms.
const MEASURE_EVERY: u32 = 25;
/// Readings between two refreshes, which undo any noise.
const REFRESH_EVERY: u32 = 20;
/// `Delay` counts whole microseconds, so alone it may end up to one early.
const DELAY_HERTZ: u64 = 1_000_000;

/// The room's temperature in tenths of a degree.
fn measure(sensor: &mut impl I2c) -> Option<i16> {
    let mut bytes = [0; 2];
    sensor.read(LM75, &mut bytes).ok()?;
    let half_degrees = i16::from_be_bytes(bytes) >> 7;
    Some(half_degrees * 5)
}

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let bus = master::I2c::new(chip.I2C0, master::Config::default()).expect("100 kHz is in range");
    let bus = RefCell::new(bus.with_sda(chip.GPIO4).with_scl(chip.GPIO5));
    let pulled_up = InputConfig::default().with_pull(Pull::Up);
    let mut keys = Keys::new(
        Input::new(chip.GPIO0, pulled_up),
        Input::new(chip.GPIO1, pulled_up),
        Input::new(chip.GPIO3, pulled_up),
    );
    let mut heater = Output::new(chip.GPIO10, Level::Low, OutputConfig::default());

    let delay = TickDelay::new(Delay::new(), DELAY_HERTZ);
    let mut lcd = Lcd2004::new(Backpack::new(RefCellDevice::new(&bus), BACKPACK, delay));
    lcd.set_glyph_sets(&[CENTRAL_EUROPEAN]);
    // The heating must work without the display. After an error, the next flush starts it anew.
    let _ = lcd.init();

    let mut thermostat = Thermostat::NEW;
    loop {
        for _ in 0..REFRESH_EVERY {
            let room_tenths = measure(&mut RefCellDevice::new(&bus));
            for _ in 0..MEASURE_EVERY {
                thermostat.tick(keys.pressed(), room_tenths);
                heater.set_level((thermostat.power() > 0).into());
                thermostat.draw(&mut lcd);
                let _ = lcd.flush();
                Delay::new().delay_millis(TICK_MS);
            }
        }
        lcd.invalidate();
    }
}
