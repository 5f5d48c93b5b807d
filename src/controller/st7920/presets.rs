//! Panels by name.

use super::chip::St7920;
use crate::spec::graphic::GraphicSpec;
use crate::spec::preset::presets;

presets! {
    /// The usual "12864" or "12864B", and the RepRap Full Graphic controller: 128x64 on an ST7920, over
    /// [`St7920Serial`](crate::bus::St7920Serial) or eight data lines.
    ///
    /// The plain [`Spi`](crate::bus::Spi), whose select is active low, fails to build:
    ///
    /// ```compile_fail,E0080
    /// # use newhaven_lcd::{GraphicLcd, bus::Spi, panel::St7920_128x64, sim::*};
    /// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    /// GraphicLcd::<St7920_128x64, _>::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    /// ```
    ///
    /// So do four data lines:
    ///
    /// ```compile_fail,E0080
    /// # use newhaven_lcd::{GraphicLcd, Tied, bus::*, panel::St7920_128x64, sim::{self, Line}};
    /// # let sim = sim::Simulator::new(sim::Module::NHD0108CZ, sim::Wiring::FourBit).unwrap();
    /// let pins = CharacterPins { rs: sim.pin(Line::Rs), e: sim.pin(Line::E), rw: Tied };
    /// GraphicLcd::<St7920_128x64, _>::new(Parallel::new(sim.data_pins::<4>(), pins, sim.delay()));
    /// ```
    St7920_128x64 {
        name: "st7920",
        wirings: [st7920_serial, eight_bits],
        glass: St7920, 128 x 8,
        spec: GraphicSpec::DEFAULT,
    }
}
