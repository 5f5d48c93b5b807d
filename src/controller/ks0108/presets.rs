//! Panels by name.

use super::chip::Aip31108u;
use crate::spec::graphic::GraphicSpec;
use crate::spec::preset::presets;

presets! {
    /// NHD-12864AZ: 128x64 on two AiP31108U.
    ///
    /// Its wait of 20 µs after a write is derived from the slowest oscillator.
    NHD12864AZ {
        name: "12864az",
        wirings: [two_chips],
        glass: Aip31108u, 128 x 8,
        spec: GraphicSpec::DEFAULT,
    }

    /// 192x64 on three KS0108: the ERM19264-1 and others with three selects, over
    /// [`ThreeChipPins`](crate::bus::ThreeChipPins), or the LM19264 and others with two, over
    /// [`CodedChipPins`](crate::bus::CodedChipPins).
    ///
    /// Its wait of 20 µs after a write is derived from a slow oscillator.
    ///
    /// ```
    /// use newhaven_lcd::bus::{Parallel, ThreeChipPins};
    /// use newhaven_lcd::sim::{Line::*, Module, Simulator, Wiring};
    /// use newhaven_lcd::{BusDelay, Canvas, GraphicLcd, Tied, panel::Ks0108_192x64};
    ///
    /// let sim = Simulator::new(Module::ERM19264, Wiring::EightBit)?;
    /// let [rs, e, cs1, cs2, cs3] = [Rs, E, Cs1, Cs2, Cs3].map(|line| sim.pin(line));
    /// let pins = ThreeChipPins { rs, e, rw: Tied, cs1, cs2, cs3 };
    /// let bus = Parallel::new(sim.data_pins::<8>(), pins, sim.delay());
    ///
    /// let mut lcd = GraphicLcd::<Ks0108_192x64, _>::new(bus);
    /// lcd.draw_test_picture();
    /// lcd.init(&mut sim.pin(Rst), &mut BusDelay)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// The two selects of a 128x64 can't reach a third chip, and fail to build:
    ///
    /// ```compile_fail,E0080
    /// # use newhaven_lcd::{GraphicLcd, Tied, bus::*, panel::Ks0108_192x64, sim::{self, Line::*}};
    /// # let sim = sim::Simulator::new(sim::Module::LM19264, sim::Wiring::EightBit).unwrap();
    /// # let [rs, e, cs1, cs2] = [Rs, E, Cs1, Cs2].map(|line| sim.pin(line));
    /// let pins = TwoChipPins { rs, e, rw: Tied, cs1, cs2 };
    /// GraphicLcd::<Ks0108_192x64, _>::new(Parallel::new(sim.port(), pins, sim.delay()));
    /// ```
    Ks0108_192x64 {
        name: "ks0108-192x64",
        wirings: [three_chips],
        glass: Aip31108u, 192 x 8,
        spec: GraphicSpec::DEFAULT,
    }
}
