//! Graphic panels: what a description says, and what a family of controllers does with it.

mod description;
mod facts;
mod family;
mod lane;
mod settings;

pub(crate) use description::{Described, FamilyOf, facts_of};
pub use description::{GraphicController, GraphicPanel, GraphicSpec};
pub(crate) use facts::{ChipFacts, Drive, Facts, MOST_CHIPS, RAM_LINES, RAM_PAGES};
pub(crate) use family::{Family, Instruction, SetUp, Step};
pub(crate) use lane::{Due, Lane, Progress, Visibility};
pub(crate) use settings::{Settings, Switches};

pub use crate::buffer::kinds::{PanelDimensions, PanelSize};
