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
