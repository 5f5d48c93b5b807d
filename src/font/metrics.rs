//! A font, as text layout sees it.

use super::Font;
use crate::text::{Cluster, Extent, Metrics};
use crate::unicode::Join;

impl Metrics for Font<'_> {
    fn join(&self) -> Option<Join> {
        Font::join(self)
    }

    fn extent(&self, cluster: &Cluster) -> Extent {
        Font::extent(self, cluster.character)
    }

    fn line_height(&self) -> i32 {
        self.glyph_size().height as i32
    }

    fn digit_height(&self) -> i32 {
        self.baseline() as i32
    }

    /// In a font without `?`, the replacement may be a digit or a space.
    fn would_mislead(&self, character: char) -> bool {
        self.replacement != '?' && !self.has_glyph(character)
    }

    fn ellipsis(&self) -> &'static str {
        if self.has_glyph('…') { "…" } else { "..." }
    }
}

impl Font<'_> {
    /// Whether its digits reach the first row of the line.
    pub(crate) fn touches_top(&self) -> bool {
        let Some(zero) = self.exact_shape('0') else { return true };
        zero.bytes.iter().take(zero.width.into()).any(|column| column & 1 == 1)
    }
}
