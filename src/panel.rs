//! Each module's facts, as constant data. No I/O.
//!
//! [The manual](crate::manual::panels) lists the presets by the names on their labels.
//!
//! Describe other glass by implementing [`GraphicPanel`] or [`CharacterPanel`], from scratch or
//! from a preset. A description that no controller could drive fails to compile.
//!
//! ```
//! use newhaven_lcd::panel::{self, GraphicPanel, GraphicSpec, PanelSize, St7565r};
//!
//! /// The C12832A1Z's electronics behind glass that uses all 132 segments.
//! struct Wide;
//!
//! impl GraphicPanel for Wide {
//!     type Controller = St7565r;
//!     type Size = PanelSize<132, 4>;
//!     const SPEC: GraphicSpec<St7565r> = panel::C12832A1Z::SPEC;
//! }
//! ```

pub use crate::controller::hd44780::presets::*;
pub use crate::controller::ks0108::chip::Aip31108u;
pub use crate::controller::ks0108::presets::*;
pub use crate::controller::sitronix::chips::{CogController, St7565r, St7567, St7567s, Uc1701};
pub use crate::controller::sitronix::presets::*;
pub use crate::controller::st7032::presets::*;
pub use crate::controller::st7920::chip::St7920;
pub use crate::controller::st7920::presets::*;
pub use crate::controller::us2066::presets::*;
pub use crate::controller::with_rom::*;
pub use crate::spec::graphic::{
    GraphicController, GraphicPanel, GraphicSpec, PanelDimensions, PanelSize,
};
pub use crate::spec::{CharacterController, CharacterPanel, CharacterSpec, Rom};
