//! The thermostat on a Raspberry Pi Pico. A C12864LZ and an MCP3008 converter share a DMA-driven SPI
//! bus. See README.md for the wiring.
#![no_std]
#![no_main]

use core::cell::Cell;
use core::ops::RangeInclusive;

use embassy_embedded_hal::shared_bus::asynch::spi::SpiDeviceWithConfig;
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, DMA_CH1};
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_sync::blocking_mutex::raw::NoopRawMutex;
use embassy_sync::mutex::Mutex;
use embassy_time::{Delay, Duration, TICK_HZ, Ticker, Timer};
use embedded_hal_async::spi::SpiDevice;
use newhaven_lcd::C12864LZ;
use newhaven_lcd::bus::{AsyncBus, Spi, TickDelay};
use panic_halt as _;
use thermostat::{Keys, TICK_MS, Thermostat};

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>, dma::InterruptHandler<DMA_CH1>;
});

const SUPPLY_MILLIVOLTS: u32 = 3_300;
/// A TMP36 gives this at 0 °C, and a millivolt more for each tenth of a degree.
const MILLIVOLTS_AT_ZERO: i16 = 500;
/// What it can give, from -40 to 125 °C. Anything else is a broken wire.
const SOUND_MILLIVOLTS: RangeInclusive<i16> = 100..=1_750;
/// Ticks between two refreshes, which undo any noise.
const REFRESH_EVERY: u32 = 500;

/// The room's temperature in tenths of a degree.
type Reading = Cell<Option<i16>>;

fn clocked_at(hertz: u32) -> spi::Config {
    let mut config = spi::Config::default();
    config.frequency = hertz;
    config
}

async fn measure(mut converter: impl SpiDevice, reading: &Reading) {
    loop {
        // A start bit, then "single-ended, channel 0". The last ten bits come back as the result.
        let mut bytes: [u8; 3] = [0x01, 0x80, 0x00];
        let has_answered = converter.transfer_in_place(&mut bytes).await.is_ok();
        let counts = u32::from_be_bytes([0, 0, bytes[1] & 0b11, bytes[2]]);
        let millivolts = (counts * SUPPLY_MILLIVOLTS / 1_024) as i16;
        let is_sound = has_answered && SOUND_MILLIVOLTS.contains(&millivolts);
        reading.set(is_sound.then_some(millivolts - MILLIVOLTS_AT_ZERO));
        Timer::after_millis(500).await;
    }
}

async fn run(
    lcd: &mut C12864LZ<impl AsyncBus>,
    mut keys: Keys<Input<'_>>,
    mut heater: Output<'_>,
    reading: &Reading,
) {
    let mut thermostat = Thermostat::NEW;
    let mut ticker = Ticker::every(Duration::from_millis(TICK_MS.into()));
    loop {
        for _ in 0..REFRESH_EVERY {
            thermostat.tick(keys.pressed(), reading.get());
            heater.set_level((thermostat.power() > 0).into());
            thermostat.draw_large(lcd);
            // After an error, the next flush sends everything again.
            let _ = lcd.flush_async().await;
            ticker.next().await;
        }
        lcd.invalidate();
    }
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let (clock, mosi, miso) = (chip.PIN_18, chip.PIN_19, chip.PIN_16);
    let bus = spi::Spi::new(
        chip.SPI0,
        clock,
        mosi,
        miso,
        chip.DMA_CH0,
        chip.DMA_CH1,
        Interrupts,
        spi::Config::default(),
    );
    let bus: Mutex<NoopRawMutex, _> = Mutex::new(bus);
    let display = SpiDeviceWithConfig::new(
        &bus,
        Output::new(chip.PIN_17, Level::High),
        clocked_at(8_000_000),
    );
    let converter = SpiDeviceWithConfig::new(
        &bus,
        Output::new(chip.PIN_22, Level::High),
        clocked_at(1_000_000),
    );

    // Starting a DMA transfer takes about as long as a few bytes do.
    let mut lcd = C12864LZ::new(
        Spi::new(display, Output::new(chip.PIN_20, Level::Low)).with_transfer_cost(8),
    );
    let mut reset = Output::new(chip.PIN_21, Level::High);
    // `Delay` alone may end up to a tick early, which would cut the reset pulse, or a strobe.
    let mut delay = TickDelay::new(Delay, TICK_HZ);
    while lcd.init_async(&mut reset, &mut delay).await.is_err() {}

    let keys = Keys::new(
        Input::new(chip.PIN_10, Pull::Up),
        Input::new(chip.PIN_11, Pull::Up),
        Input::new(chip.PIN_12, Pull::Up),
    );
    let (heater, reading) = (Output::new(chip.PIN_13, Level::Low), Reading::new(None));
    join(measure(converter, &reading), run(&mut lcd, keys, heater, &reading)).await;
}
