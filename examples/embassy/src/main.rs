//! A C12864LZ and an MCP3008 converter share a DMA-driven SPI bus on a Raspberry Pi Pico. See
//! README.md for the wiring.
#![no_std]
#![no_main]

use core::fmt::Write;

use embassy_embedded_hal::shared_bus::asynch::spi::SpiDeviceWithConfig;
use embassy_executor::Spawner;
use embassy_futures::join::join;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, DMA_CH1};
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_sync::blocking_mutex::raw::NoopRawMutex;
use embassy_sync::mutex::Mutex;
use embassy_sync::signal::Signal;
use embassy_time::{Delay, TICK_HZ, Timer};
use embedded_hal_async::spi::SpiDevice;
use newhaven_lcd::bus::{AsyncBus, Spi, TickDelay};
use newhaven_lcd::{C12864LZ, Console, FONT_5X7};
use panic_halt as _;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>, dma::InterruptHandler<DMA_CH1>;
});

const SUPPLY_MILLIVOLTS: u32 = 3_300;
/// Readings between two refreshes, which undo any noise.
const REFRESH_EVERY: u32 = 20;

type Reading = Signal<NoopRawMutex, u32>;

fn clocked_at(hertz: u32) -> spi::Config {
    let mut config = spi::Config::default();
    config.frequency = hertz;
    config
}

async fn measure(mut converter: impl SpiDevice, reading: &Reading) {
    loop {
        // A start bit, then "single-ended, channel 0". The last ten bits come back as the result.
        let mut bytes: [u8; 3] = [0x01, 0x80, 0x00];
        if converter.transfer_in_place(&mut bytes).await.is_ok() {
            let counts: u32 = u32::from_be_bytes([0, 0, bytes[1] & 0b11, bytes[2]]);
            reading.signal(counts * SUPPLY_MILLIVOLTS / 1_024);
        }
        Timer::after_millis(500).await;
    }
}

async fn log(lcd: &mut C12864LZ<impl AsyncBus>, reading: &Reading) {
    let mut console = Console::new(&FONT_5X7);
    loop {
        for line in 1..=REFRESH_EVERY {
            let millivolts: u32 = reading.wait().await;
            let _ = writeln!(console.on(lcd), "{line:2}: {millivolts:4} mV");
            // After an error, the next flush sends everything again.
            let _ = lcd.flush_async().await;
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

    let reading: Reading = Signal::new();
    join(measure(converter, &reading), log(&mut lcd, &reading)).await;
}
