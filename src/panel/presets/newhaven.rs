//! The four graphic Newhaven modules.

use crate::panel::{Aip31108u, GraphicPanel, GraphicSpec, PanelSize, St7565r, St7567};

/// NHD-C12864LZ: 128x64 on an ST7565R, at 8.5 V.
#[derive(Debug)]
pub enum C12864LZ {}

impl GraphicPanel for C12864LZ {
    type Controller = St7565r;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT
        .with_commons_reversed(true)
        .with_ratio(5)
        .with_contrast(20)
        .with_max_millivolts(8_800);
}

/// NHD-C12832A1Z: 128x32 on an ST7565R, at 6.0 V, SPI only.
#[derive(Debug)]
pub enum C12832A1Z {}

impl GraphicPanel for C12832A1Z {
    type Controller = St7565r;
    type Size = PanelSize<128, 4>;
    const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT
        .with_commons_reversed(true)
        .with_ratio(1)
        .with_contrast(33)
        .with_max_millivolts(6_200)
        .with_serial_only(true);
}

/// NHD-C12864WO: 128x64 on an ST7567, at 9.5 V.
///
/// Its directions and first column are derived from a vendor example for its earlier controller.
#[derive(Debug)]
pub enum C12864WO {}

impl GraphicPanel for C12864WO {
    type Controller = St7567;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7567> = GraphicSpec::DEFAULT
        .with_segments_reversed(true)
        // The glass covers 128 of the 132 segments, so reversing them moves the first column.
        .with_first_column(4)
        .with_ratio(5)
        .with_contrast(34)
        .with_max_millivolts(9_700);
}

/// NHD-12864AZ: 128x64 on two AiP31108U.
///
/// Its wait of 20 µs after a write is derived from the slowest oscillator.
#[derive(Debug)]
pub enum NHD12864AZ {}

impl GraphicPanel for NHD12864AZ {
    type Controller = Aip31108u;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<Aip31108u> = GraphicSpec::DEFAULT;
}
