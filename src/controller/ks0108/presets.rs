//! Panels by name.

use super::chip::Aip31108u;
use crate::spec::graphic::{GraphicPanel, GraphicSpec, PanelSize};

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

/// 192x64 on three KS0108: the ERM19264-1 and others with three selects, over
/// [`ThreeChipPins`](crate::bus::ThreeChipPins), or the LM19264 and others with two, over
/// [`CodedChipPins`](crate::bus::CodedChipPins).
///
/// Its wait of 20 µs after a write is derived from a slow oscillator.
#[derive(Debug)]
pub enum Ks0108_192x64 {}

impl GraphicPanel for Ks0108_192x64 {
    type Controller = Aip31108u;
    type Size = PanelSize<192, 8>;
    const SPEC: GraphicSpec<Aip31108u> = GraphicSpec::DEFAULT;
}
