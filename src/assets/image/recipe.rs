//! The options of an image's conversion.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum BitOrder {
    LsbFirst,
    MsbFirst,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Recipe {
    /// The size to fit, which a drawing also grows to.
    pub(super) fit: Option<(u16, u16)>,
    /// Even a drawing does not grow.
    #[cfg_attr(not(feature = "svg"), allow(dead_code, reason = "only an SVG can grow"))]
    pub(super) only_shrinks: bool,
    pub(super) threshold: Option<u8>,
    pub(super) dither: bool,
    pub(super) invert: bool,
    pub(super) silhouette: bool,
    pub(super) bit_order: Option<BitOrder>,
}
