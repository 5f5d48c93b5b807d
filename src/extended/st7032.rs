//! What a display on an ST7032 or ST7036 can do besides.

use crate::OutOfRange;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Bus, BusType};
use crate::controller::st7032::command::Command;
use crate::controller::st7032::in_its_table;
use crate::driver::{CharacterLcd, ErrorOf, UserCommand};
use crate::spec::{CharacterPanel, Level, MAX_CONTRAST};

/// On an ST7032 or ST7036. For another controller these fail to build.
impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    const HAS_CONTRAST: () = assert!(
        matches!(P::SPEC.chip.level, Level::Contrast),
        "only an ST7032 or ST7036 has contrast and extended commands; most modules have a trimmer"
    );

    /// The contrast.
    pub fn contrast(&self) -> u8 {
        const { Self::HAS_CONTRAST };
        self.level()
    }

    /// Sets the contrast, on which higher is darker. A module with a trimmer has none:
    ///
    /// ```compile_fail,E0080
    /// # use newhaven_lcd::{Lcd1602, bus::Backpack};
    /// # let bus = Backpack::new(embedded_hal_mock::eh1::i2c::Mock::new(&[]), 0x27, ());
    /// Lcd1602::new(bus).set_contrast(30);
    /// ```
    ///
    /// # Errors
    ///
    /// Refuses a value above 63.
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), OutOfRange> {
        const { Self::HAS_CONTRAST };
        if contrast > MAX_CONTRAST {
            return Err(OutOfRange);
        }
        self.set_level(contrast);
        Ok(())
    }

    /// As [`send_command`](Self::send_command), for the commands that these controllers add. A
    /// setting lasts until the driver next sends it, as a refresh does.
    ///
    /// # Errors
    ///
    /// Refuses a command that only the other of the two has.
    pub fn send_extended_command(&mut self, command: Command) -> Result<(), ErrorOf<B>>
    where
        B: Bus,
    {
        self.send(Self::extended(command)?)
    }

    /// As [`send_extended_command`](Self::send_extended_command).
    #[cfg(feature = "async")]
    pub async fn send_extended_command_async(&mut self, command: Command) -> Result<(), ErrorOf<B>>
    where
        B: AsyncBus,
    {
        self.send_async(Self::extended(command)?).await
    }

    fn extended(command: Command) -> Result<[UserCommand; 3], OutOfRange> {
        const { Self::HAS_CONTRAST };
        let (takes_us, overrides) = (P::SPEC.busy_us, matches!(command, Command::IconAddress(_)));
        let commands = in_its_table(&P::SPEC, B::KIND, command)?;
        Ok(commands.map(|command| UserCommand { command, takes_us, overrides }))
    }
}
