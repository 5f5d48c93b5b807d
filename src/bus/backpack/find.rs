//! Finding a backpack's address.

use embedded_hal::i2c::I2c;

/// A PCF8574 with no jumper closed.
const USUAL: u8 = 0x27;
/// The same for a PCF8574A, then both with jumpers. Other chips are likelier to be among the last.
const OTHERS: [u8; 15] =
    [0x3F, 0x26, 0x25, 0x24, 0x23, 0x22, 0x21, 0x20, 0x3D, 0x3B, 0x3A, 0x39, 0x3C, 0x38, 0x3E];

/// The first of a PCF8574's sixteen addresses at which something answers, 0x27 and 0x3F first.
///
/// It only reads a byte from each. That can't tell a backpack from another chip at 0x20 to 0x27 or
/// 0x38 to 0x3F.
///
/// **Beware of a Grove LCD on the same bus.** It is at 0x3E, and a read is reported to lock it and
/// the bus until the power is cycled. So 0x3E is tried last, only if nothing else has answered.
///
/// # Errors
///
/// If nothing answers, the HAL's error for 0x27.
pub fn find_backpack<I2C: I2c>(i2c: &mut I2C) -> Result<u8, I2C::Error> {
    let Err(error) = i2c.read(USUAL, &mut [0]) else { return Ok(USUAL) };
    OTHERS.into_iter().find(|&address| i2c.read(address, &mut [0]).is_ok()).ok_or(error)
}

/// As [`find_backpack`].
#[cfg(feature = "async")]
pub async fn find_backpack_async<I2C: embedded_hal_async::i2c::I2c>(
    i2c: &mut I2C,
) -> Result<u8, I2C::Error> {
    let Err(error) = i2c.read(USUAL, &mut [0]).await else { return Ok(USUAL) };
    for address in OTHERS {
        if i2c.read(address, &mut [0]).await.is_ok() {
            return Ok(address);
        }
    }
    Err(error)
}
