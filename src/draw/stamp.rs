//! What bitmaps and lines of text have in common once they are ready to be drawn.

use embedded_graphics_core::geometry::Point;

/// Bytes in page format, and where on the screen they are.
pub(super) struct Stamp<'a> {
    pub bytes: &'a [u8],
    pub width: usize,
    pub top_left: Point,
}

impl Stamp<'_> {
    /// The bytes from the start of the page that has the picture's own `row`.
    pub fn page(&self, row: usize) -> &[u8] {
        self.bytes.get(row / 8 * self.width..).unwrap_or_default()
    }
}
