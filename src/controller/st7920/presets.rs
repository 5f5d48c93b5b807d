//! Panels by name.

use super::chip::St7920;
use crate::spec::graphic::GraphicSpec;
use crate::spec::preset::presets;

presets! {
    /// The usual "12864" or "12864B", and the RepRap Full Graphic controller: 128x64 on an ST7920, over
    /// [`St7920Serial`](crate::bus::St7920Serial) or eight data lines.
    St7920_128x64 {
        name: "st7920",
        wirings: [st7920_serial, eight_bits],
        glass: St7920, 128 x 8,
        spec: GraphicSpec::DEFAULT,
    }
}
