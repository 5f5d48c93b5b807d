//! Graphic panels.

mod controller;
mod description;
mod facts;

pub use crate::buffer::kinds::{PanelDimensions, PanelSize};
pub(crate) use controller::Family;
#[cfg(feature = "sim")]
pub(crate) use controller::Part;
pub use controller::{
    Aip31108u, CogController, GraphicController, St7565r, St7567, St7567s, Uc1701,
};
pub use description::{GraphicPanel, GraphicSpec};
pub(crate) use facts::{Facts, RAM_LINES, RAM_PAGES};
