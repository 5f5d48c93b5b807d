//! Fonts as embedded-graphics text styles, for its `Text`, for embedded-text, and for any display.

use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::{BinaryColor, PixelColor};
use embedded_graphics_core::primitives::Rectangle;

use crate::font::Font;
use crate::text::Extent;

/// A [`Font`] with colours, as an embedded-graphics text style. A font alone is one too: it lights
/// its pixels and has no background.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*, text::Text};
/// use newhaven_lcd::{FONT_5X7, FontStyle};
///
/// let style = FontStyle::new(&FONT_5X7, Rgb565::YELLOW);
/// let end = Text::new("Łódź", Point::new(0, 10), style).draw(&mut MockDisplay::new());
/// assert_eq!(end, Ok(Point::new(24, 10)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FontStyle<'a, C> {
    font: &'a Font<'a>,
    color: Option<C>,
    background: Option<C>,
}

impl<'a, C: PixelColor> FontStyle<'a, C> {
    /// Text in `color`, with no background.
    pub const fn new(font: &'a Font<'a>, color: C) -> Self {
        Self { font, color: Some(color), background: None }
    }

    /// Fills the line behind the text.
    #[must_use]
    pub const fn with_background(self, color: C) -> Self {
        Self { background: Some(color), ..self }
    }

    /// The top of a line. embedded-graphics names a row of the line by each baseline.
    fn top(&self, y: i32, baseline: Baseline) -> i32 {
        let last_row = self.line_height().saturating_sub(1);
        y.saturating_sub_unsigned(match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Alphabetic => self.font.baseline().saturating_sub(1),
            Baseline::Bottom => last_row,
        })
    }

    fn extent(&self, text: &str) -> Extent {
        self.font
            .cells(text)
            .fold(Extent::default(), |line, cell| line.then(self.font.extent(cell)))
    }
}

/// Fills the part of an area that is on `target`, as not every target can take the rest.
fn fill<D: DrawTarget>(
    target: &mut D,
    top_left: Point,
    size: Size,
    color: D::Color,
) -> Result<(), D::Error> {
    let clip = |start: i32, length: u32, first: i32, limit: u32| {
        let end = start.saturating_add_unsigned(length).min(first.saturating_add_unsigned(limit));
        let start = start.max(first);
        (start < end).then(|| (start, end.abs_diff(start)))
    };
    let bounds = target.bounding_box();
    let columns = clip(top_left.x, size.width, bounds.top_left.x, bounds.size.width);
    let rows = clip(top_left.y, size.height, bounds.top_left.y, bounds.size.height);
    let (Some((x, width)), Some((y, height))) = (columns, rows) else { return Ok(()) };
    target.fill_solid(&Rectangle::new(Point::new(x, y), Size::new(width, height)), color)
}

impl<C: PixelColor> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let end =
            self.draw_whitespace(self.extent(text).advance as u32, position, baseline, target)?;
        let Some(color) = self.color else { return Ok(end) };
        let (mut pen, mut outcome) =
            (Point::new(position.x, self.top(position.y, baseline)), Ok(()));
        for cell in self.font.cells(text) {
            pen.x = self.font.strokes(cell, pen, &mut |top_left, size| {
                if outcome.is_ok() {
                    outcome = fill(target, top_left, size, color);
                }
            });
        }
        outcome.map(|()| end)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        if let Some(color) = self.background {
            let top_left = Point::new(position.x, self.top(position.y, baseline));
            fill(target, top_left, Size::new(width, self.line_height()), color)?;
        }
        Ok(Point::new(position.x.saturating_add_unsigned(width), position.y))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let extent = self.extent(text);
        let top_left =
            Point::new(position.x.saturating_add(extent.left), self.top(position.y, baseline));
        TextMetrics {
            bounding_box: Rectangle::new(
                top_left,
                Size::new(extent.width() as u32, self.line_height()),
            ),
            next_position: Point::new(position.x.saturating_add(extent.advance), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.font.glyph_size().height
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }
}

fn lit<'a>(font: &'a Font<'a>) -> FontStyle<'a, BinaryColor> {
    FontStyle::new(font, BinaryColor::On)
}

impl TextRenderer for Font<'_> {
    type Color = BinaryColor;

    fn draw_string<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        lit(self).draw_string(text, position, baseline, target)
    }

    fn draw_whitespace<D: DrawTarget<Color = BinaryColor>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        lit(self).draw_whitespace(width, position, baseline, target)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        lit(self).measure_string(text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.glyph_size().height
    }
}

impl CharacterStyle for Font<'_> {
    type Color = BinaryColor;
}
