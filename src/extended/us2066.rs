//! What a display on a US2066 can do besides.

use crate::OutOfRange;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Bus, BusType};
use crate::controller::us2066::command::Command;
use crate::controller::us2066::{in_its_table, is_overriding};
use crate::driver::{CharacterLcd, ErrorOf, UserCommand};
use crate::spec::{CharacterPanel, Level};

/// On a US2066. For another controller these fail to build.
impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    const HAS_BRIGHTNESS: () = assert!(
        matches!(P::SPEC.chip.level, Level::Brightness),
        "only an OLED on a US2066 has brightness and OLED commands"
    );

    /// The brightness.
    pub fn brightness(&self) -> u8 {
        const { Self::HAS_BRIGHTNESS };
        self.level()
    }

    /// Sets the brightness. It starts at 127, and 0 is dim but not off. Each dot ages as it is used,
    /// so dim a screen that seldom changes.
    ///
    /// ```
    /// use newhaven_lcd::sim::{Module, Simulator, Wiring};
    /// use newhaven_lcd::{CharacterLcd, bus::I2cBus, panel::NHD0420CW};
    ///
    /// let sim = Simulator::new(Module::NHD0420CW, Wiring::I2c)?;
    /// let bus = I2cBus::new(sim.i2c(), NHD0420CW::ADDRESS, sim.delay());
    /// let mut lcd = CharacterLcd::<NHD0420CW, _>::new(bus);
    /// lcd.init()?;
    /// lcd.set_brightness(20);
    /// lcd.flush()?;
    /// assert_eq!(sim.registers().brightness, 20);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// An LCD has none:
    ///
    /// ```compile_fail,E0080
    /// # use newhaven_lcd::{Lcd1602, bus::Backpack};
    /// # let bus = Backpack::new(embedded_hal_mock::eh1::i2c::Mock::new(&[]), 0x27, ());
    /// Lcd1602::new(bus).set_brightness(20);
    /// ```
    pub fn set_brightness(&mut self, brightness: u8) {
        const { Self::HAS_BRIGHTNESS };
        self.set_level(brightness);
    }

    /// As [`send_command`](Self::send_command), for the commands that this controller adds. A
    /// setting lasts until the driver next sends it, as a refresh does.
    ///
    /// # Errors
    ///
    /// Refuses a charging phase of 0.
    pub fn send_oled_command(&mut self, command: Command) -> Result<(), ErrorOf<B>>
    where
        B: Bus,
    {
        self.send(Self::oled_instructions(command)?)
    }

    /// As [`send_oled_command`](Self::send_oled_command).
    #[cfg(feature = "async")]
    pub async fn send_oled_command_async(&mut self, command: Command) -> Result<(), ErrorOf<B>>
    where
        B: AsyncBus,
    {
        self.send_async(Self::oled_instructions(command)?).await
    }

    fn oled_instructions(
        command: Command,
    ) -> Result<impl Iterator<Item = UserCommand> + use<P, B, CONTROLLERS>, OutOfRange> {
        const { Self::HAS_BRIGHTNESS };
        let (takes_us, overrides) = (P::SPEC.busy_us, is_overriding(&P::SPEC, command));
        Ok(in_its_table(command)?.map(move |command| UserCommand { command, takes_us, overrides }))
    }
}
