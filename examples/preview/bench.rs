//! Wires a module to the simulator, and plays the frames through the real driver.

use std::error::Error;
use std::fmt::Write;

use embedded_graphics::prelude::{DrawTarget, OriginDimensions};
use newhaven_lcd::buffer::Framebuffer;
use newhaven_lcd::bus::{self, CharacterPins, Parallel, Pins6800, Pins8080, Spi, TwoChipPins};
use newhaven_lcd::panel::{GraphicPanel, PanelSize};
use newhaven_lcd::sim::{self, Line, Simulator, Wiring};
use newhaven_lcd::{
    C12832A1Z, C12864LZ, C12864WO, Canvas, Console, FONT_5X7, GraphicLcd, NHD0108CZ, NHD12864AZ,
    Tied,
};

use crate::options::{Bus, Frame, Module, Options};
use crate::{demo, picture};

const THERMOMETER: [u8; 8] =
    [0b00100, 0b01010, 0b01010, 0b01010, 0b01110, 0b11111, 0b11111, 0b01110];

type Outcome = Result<(), Box<dyn Error>>;

/// One module on one bus.
pub struct Bench<'a> {
    pub sim: Simulator,
    module: Module,
    bus: Bus,
    options: &'a Options,
}

impl<'a> Bench<'a> {
    pub fn new(module: Module, bus: Bus, options: &'a Options) -> Result<Self, sim::BuildError> {
        let glass: sim::Module = match module {
            Module::C12864lz => sim::Module::C12864LZ,
            Module::C12832a1z => sim::Module::C12832A1Z,
            Module::C12864wo => sim::Module::C12864WO,
            Module::Nhd0108cz => sim::Module::NHD0108CZ,
            Module::Nhd12864az => sim::Module::NHD12864AZ,
        };
        let wiring: Wiring = match bus {
            Bus::Spi => Wiring::Spi,
            Bus::Parallel6800 => Wiring::Parallel6800,
            Bus::Parallel8080 => Wiring::Parallel8080,
            Bus::FourBit => Wiring::FourBit,
            Bus::EightBit => Wiring::EightBit,
        };
        Ok(Self { sim: Simulator::new(glass, wiring)?, module, bus, options })
    }

    /// Calls `shown` after each frame's flush.
    pub fn play(&self, shown: &mut dyn FnMut()) -> Outcome {
        let sim: &Simulator = &self.sim;
        let (rs, delay) = (sim.pin(Line::Rs), sim.delay());
        match (self.module, self.bus) {
            (Module::Nhd0108cz, width) => {
                let pins = CharacterPins { rs, e: sim.pin(Line::E), rw: Tied };
                match width {
                    Bus::FourBit => {
                        self.characters(Parallel::new(sim.data_pins::<4>(), pins, delay), shown)
                    }
                    _ => self.characters(Parallel::new(sim.data_pins::<8>(), pins, delay), shown),
                }
            }
            (Module::Nhd12864az, _) => {
                let [e, cs1, cs2] = [Line::E, Line::Cs1, Line::Cs2].map(|line| sim.pin(line));
                let pins = TwoChipPins { rs, e, rw: Tied, cs1, cs2 };
                self.graphics(
                    NHD12864AZ::new(Parallel::new(sim.data_pins::<8>(), pins, delay)),
                    shown,
                )
            }
            (Module::C12832a1z, _) => {
                self.graphics(C12832A1Z::new(Spi::new(sim.spi_device(), rs)), shown)
            }
            (_, Bus::Parallel6800) => {
                let pins =
                    Pins6800 { a0: rs, e: sim.pin(Line::E), rw: Tied, cs: sim.pin(Line::Cs) };
                self.large_cog(Parallel::new(sim.data_pins::<8>(), pins, delay), shown)
            }
            (_, Bus::Parallel8080) => {
                let pins =
                    Pins8080 { a0: rs, wr: sim.pin(Line::Wr), rd: Tied, cs: sim.pin(Line::Cs) };
                self.large_cog(Parallel::new(sim.data_pins::<8>(), pins, delay), shown)
            }
            _ => self.large_cog(Spi::new(sim.spi_device(), rs), shown),
        }
    }

    fn large_cog(&self, bus: impl bus::Bus<Error: 'static>, shown: &mut dyn FnMut()) -> Outcome {
        match self.module {
            Module::C12864wo => self.graphics(C12864WO::new(bus), shown),
            _ => self.graphics(C12864LZ::new(bus), shown),
        }
    }

    fn graphics<P, B, const PAGES: usize>(
        &self,
        mut lcd: GraphicLcd<P, B, Framebuffer<128, PAGES>>,
        shown: &mut dyn FnMut(),
    ) -> Outcome
    where
        P: GraphicPanel<Size = PanelSize<128, PAGES>>,
        B: bus::Bus<Error: 'static>,
    {
        lcd.init(&mut self.sim.pin(Line::Rst), &mut self.sim.delay())?;
        lcd.set_rotation(self.options.rotation());
        for frame in &self.options.frames {
            match frame {
                Frame::Demo => demo::draw(self.module, &mut lcd)?,
                Frame::TestPicture => lcd.draw_test_picture(),
                Frame::Image(path) => lcd.draw_iter(picture::read(path, lcd.size())?)?,
                Frame::Text(text) => {
                    lcd.clear_screen();
                    Console::new(&FONT_5X7).on(&mut lcd).write_str(text)?;
                }
            }
            lcd.flush()?;
            shown();
        }
        Ok(())
    }

    fn characters(&self, bus: impl bus::Bus<Error: 'static>, shown: &mut dyn FnMut()) -> Outcome {
        let mut lcd = NHD0108CZ::new(bus);
        lcd.init()?;
        for frame in &self.options.frames {
            match frame {
                Frame::Demo => {
                    lcd.set_glyph(0, THERMOMETER)?;
                    write!(lcd, "\0 {:.1}°C", 21.5)?;
                }
                Frame::TestPicture => lcd.draw_test_picture(),
                Frame::Image(path) => lcd.draw_iter(picture::read(path, lcd.size())?)?,
                Frame::Text(text) => {
                    lcd.clear_screen();
                    lcd.write_str(text)?;
                }
            }
            lcd.flush()?;
            shown();
        }
        Ok(())
    }
}
