//! Panels by name.

use super::chip::St7920;
use crate::spec::graphic::{GraphicPanel, GraphicSpec, PanelSize};

/// The usual "12864" or "12864B", and the RepRap Full Graphic controller: 128x64 on an ST7920, over
/// [`St7920Serial`](crate::bus::St7920Serial) or eight data lines.
#[derive(Debug)]
pub enum St7920_128x64 {}

impl GraphicPanel for St7920_128x64 {
    type Controller = St7920;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<St7920> = GraphicSpec::DEFAULT;
}
