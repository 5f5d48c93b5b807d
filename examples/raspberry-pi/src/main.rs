//! Shows standard input on a C12864WO, line by line. See README.md for the wiring.

use std::error::Error;
use std::fmt::Write;

use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use newhaven_lcd::buffer::ShadowBuffer;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::{C12864WO, Console, FONT_5X7};

const A0_GPIO: u32 = 24;
const RESET_GPIO: u32 = 25;

fn output(chip: &mut Chip, gpio: u32) -> Result<CdevPin, Box<dyn Error>> {
    Ok(CdevPin::new(chip.get_line(gpio)?.request(LineRequestFlags::OUTPUT, 1, "lcd")?)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut device = SpidevDevice::open("/dev/spidev0.0")
        .map_err(|cause| format!("cannot open /dev/spidev0.0; is SPI enabled? {cause}"))?;
    device.configure(
        &SpidevOptions::new().max_speed_hz(8_000_000).mode(SpiModeFlags::SPI_MODE_0).build(),
    )?;
    let mut chip = Chip::new("/dev/gpiochip0")?;
    let (a0, mut reset) = (output(&mut chip, A0_GPIO)?, output(&mut chip, RESET_GPIO)?);

    // Each transfer is two system calls, so a few long ones beat many short ones.
    let mut lcd =
        C12864WO::with_buffer(Spi::new(device, a0).with_transfer_cost(32), ShadowBuffer::new());
    lcd.init(&mut reset, &mut Delay)?;

    let mut console = Console::new(&FONT_5X7);
    for line in std::io::stdin().lines() {
        writeln!(console.on(&mut lcd), "{}", line?)?;
        lcd.flush()?;
    }
    Ok(())
}
