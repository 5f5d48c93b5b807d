//! Pictures in the panels' own format, and converting to it.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, OriginDimensions, Point, Size};
use embedded_graphics_core::image::{GetPixel, ImageDrawable};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

/// A picture in page format, over borrowed bytes.
///
/// Each byte is eight rows of one column, bit 0 on top and 1 for a lit pixel. The bytes run left to
/// right through the top eight rows, then through the next eight.
///
/// [`draw_bitmap`](crate::Canvas::draw_bitmap) is the fast way to draw it. It is also an
/// embedded-graphics image, for any display.
///
/// ```
/// use newhaven_lcd::{Bitmap, RowMajor};
///
/// const ROWS: RowMajor = RowMajor::msb_first(&[0b0100_0000, 0b1110_0000], 3);
/// const BYTES: [u8; Bitmap::byte_len(3, 2)] = ROWS.to_bitmap().unwrap();
/// const ARROW: Bitmap = Bitmap::new(&BYTES, 3, 2).unwrap();
/// assert_eq!(BYTES, [0b10, 0b11, 0b10]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bitmap<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) width: u16,
    pub(crate) height: u16,
}

impl<'a> Bitmap<'a> {
    /// The bytes in a bitmap of this size.
    pub const fn byte_len(width: u16, height: u16) -> usize {
        (width as usize).saturating_mul(height.div_ceil(8) as usize)
    }

    /// A bitmap, or `None` unless there are exactly [`byte_len`](Self::byte_len) bytes.
    pub const fn new(bytes: &'a [u8], width: u16, height: u16) -> Option<Self> {
        if bytes.len() == Self::byte_len(width, height) {
            Some(Self { bytes, width, height })
        } else {
            None
        }
    }

    /// The columns.
    pub const fn width(&self) -> u32 {
        self.width as u32
    }

    /// The rows.
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// The bytes, which for a bitmap of one page are what `write_page` takes.
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }
}

impl GetPixel for Bitmap<'_> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let x = u16::try_from(point.x).ok().filter(|&x| x < self.width)?;
        let y = u16::try_from(point.y).ok().filter(|&y| y < self.height)?;
        let byte = self.bytes.get(usize::from(y / 8) * usize::from(self.width) + usize::from(x))?;
        Some((byte >> (y % 8) & 1 == 1).into())
    }
}

impl ImageDrawable for Bitmap<'_> {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    /// Like embedded-graphics' own images, it draws nothing of an area that reaches out of it.
    fn draw_sub_image<D: DrawTarget<Color = BinaryColor>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        let fits = |start: i32, length: u32, limit: u16| {
            u32::try_from(start).is_ok_and(|start| start.saturating_add(length) <= limit.into())
        };
        let Rectangle { top_left, size } = *area;
        if !fits(top_left.x, size.width, self.width) || !fits(top_left.y, size.height, self.height)
        {
            return Ok(());
        }
        let colors = area.points().filter_map(|point| self.pixel(point));
        target.fill_contiguous(&Rectangle::new(Point::zero(), size), colors)
    }
}

/// One-bit pixels row by row, each row padded to whole bytes: what most tools export.
///
/// It converts to page format in a constant, so the conversion costs the firmware nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RowMajor<'a> {
    bytes: &'a [u8],
    width: usize,
    msb_first: bool,
}

impl<'a> RowMajor<'a> {
    /// Bit 7 is leftmost: embedded-graphics' raw images and font sheets, and binary PBM.
    pub const fn msb_first(bytes: &'a [u8], width: u16) -> Self {
        Self { bytes, width: width as usize, msb_first: true }
    }

    /// Bit 0 is leftmost: XBM.
    pub const fn lsb_first(bytes: &'a [u8], width: u16) -> Self {
        Self { bytes, width: width as usize, msb_first: false }
    }

    /// The bytes of a [`Bitmap`] of the whole picture, or `None` unless that makes exactly `N` bytes.
    pub const fn to_bitmap<const N: usize>(&self) -> Option<[u8; N]> {
        match self.height() {
            Some(height) if N == self.width.saturating_mul(height.div_ceil(8)) => {
                self.cut(self.width, height)
            }
            _ => None,
        }
    }

    /// The bytes of a [`Font`](crate::Font), from a sheet with the glyphs in a grid, in reading
    /// order. `None` unless `N` is a whole number of glyphs that the sheet has.
    pub const fn to_glyphs<const N: usize>(
        &self,
        glyph_width: u8,
        glyph_height: u8,
    ) -> Option<[u8; N]> {
        self.cut(glyph_width as usize, glyph_height as usize)
    }

    const fn height(&self) -> Option<usize> {
        let stride: usize = self.width.div_ceil(8);
        if stride > 0 && self.bytes.len() % stride == 0 {
            Some(self.bytes.len() / stride)
        } else {
            None
        }
    }

    const fn cut<const N: usize>(&self, cell_width: usize, cell_height: usize) -> Option<[u8; N]> {
        let Some(height) = self.height() else { return None };
        let cell_len: usize = cell_width * cell_height.div_ceil(8);
        if cell_len == 0 || N % cell_len != 0 {
            return None;
        }
        let cells_across: usize = self.width / cell_width;
        if N / cell_len > cells_across * (height / cell_height) {
            return None;
        }
        let mut packed: [u8; N] = [0; N];
        let mut index: usize = 0;
        while index < N {
            let (cell, within) = (index / cell_len, index % cell_len);
            let x: usize = cell % cells_across * cell_width + within % cell_width;
            let (cell_top, page_top) = (cell / cells_across * cell_height, within / cell_width * 8);
            let mut bit: usize = 0;
            while bit < 8 && page_top + bit < cell_height {
                packed[index] |= self.pixel(x, cell_top + page_top + bit) << bit;
                bit += 1;
            }
            index += 1;
        }
        Some(packed)
    }

    const fn pixel(&self, x: usize, y: usize) -> u8 {
        let bit: usize = if self.msb_first { 7 - x % 8 } else { x % 8 };
        self.bytes[y * self.width.div_ceil(8) + x / 8] >> bit & 1
    }
}
