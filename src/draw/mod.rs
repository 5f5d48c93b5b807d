//! Turns shapes, bitmaps and text in screen coordinates into edits of a buffer's bytes. No I/O.

mod area;
mod blit;
mod canvas;
mod ink;
mod line;
mod orientation;
mod paintable;
mod painter;
mod region;
#[cfg(feature = "text-renderer")]
mod renderer;
mod scroll;
mod stamp;
mod test_picture;
mod text_area;
mod text_frame;
mod text_rows;
mod tiles;
mod view;

pub use canvas::{Canvas, Scroll};
pub use ink::Ink;
pub use orientation::Rotation;
pub(crate) use paintable::{Paintable, forward_draw_target};
pub use painter::Painter;
pub use region::Region;
#[cfg(feature = "text-renderer")]
pub use renderer::FontStyle;
pub use text_area::TextArea;
pub use text_rows::TextRows;
pub(crate) use view::{Scrolled, View};
