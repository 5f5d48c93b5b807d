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
    Ks0108_192x64 {
        name: "ks0108-192x64",
        wirings: [three_chips],
        glass: Aip31108u, 192 x 8,
        spec: GraphicSpec::DEFAULT,
    }
}
