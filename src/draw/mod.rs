//! Turns shapes, bitmaps and text in screen coordinates into edits of a buffer's bytes. No I/O.

mod blit;
mod canvas;
pub(crate) mod flow;
mod line;
mod painter;
mod region;
#[cfg(feature = "text-renderer")]
mod renderer;
mod scroll;
mod test_picture;
pub(crate) mod text;
mod text_area;
mod tiles;
mod view;

pub use blit::Ink;
pub use canvas::{Canvas, Scroll};
pub(crate) use canvas::{Paintable, forward_draw_target};
pub use painter::Painter;
pub use region::Region;
#[cfg(feature = "text-renderer")]
pub use renderer::FontStyle;
pub use text_area::TextArea;
pub use view::Rotation;
pub(crate) use view::{Scrolled, View};
