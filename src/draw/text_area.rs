//! Text laid out in an area of a graphic screen.

use core::fmt::{self, Arguments, Display};
use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::area::Area;
use super::flow::{Align, Arrangement, Flow, Line, Survey, stop_if};
use super::paintable::reach;
use super::text::{Text, with_formatted};
use super::{Canvas, Ink, Painter};
use crate::buffer::surface::{Edit, Surface};
use crate::font::{Extent, Font};

/// The spaces between the end of a marquee's line and its next start.
const MARQUEE_GAP: i32 = 3;

/// An area of the screen to `write!` into, from [`Canvas::text`].
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use newhaven_lcd::{Canvas, FONT_5X7};
///
/// fn show(lcd: &mut impl Canvas, rpm: u32) -> core::fmt::Result {
///     let area = Rectangle::new(Point::new(64, 0), Size::new(64, 8));
///     write!(lcd.text(area, &FONT_5X7).right(), "{rpm} rpm")
/// }
/// ```
///
/// Each write replaces all that the area holds, and nothing is drawn outside it. The text starts at
/// the top left unless it is aligned otherwise; a line that is too wide always loses its end. `\n`
/// ends a line, a tab is a space, and `\r` is ignored.
///
/// Writing fails only if a value's own formatting does, and then draws nothing. If the text has
/// more than 64 bytes, its values are formatted several times.
#[derive(Debug)]
#[must_use = "nothing is drawn until it is written to"]
pub struct TextArea<'a, T: ?Sized> {
    canvas: &'a mut T,
    layout: Layout<'a>,
}

#[derive(Debug)]
struct Layout<'a> {
    area: Rectangle,
    font: &'a Font<'a>,
    arrangement: Arrangement,
    overflow: Overflow,
    ink: Ink,
}

/// What becomes of text that does not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Overflow {
    Clip,
    Ellipsis,
    Marquee(u32),
}

impl<'a, T: Canvas + ?Sized> TextArea<'a, T> {
    pub(super) fn new(canvas: &'a mut T, area: Rectangle, font: &'a Font<'a>) -> Self {
        let (arrangement, overflow, ink) = (Arrangement::default(), Overflow::Clip, Ink::Opaque);
        Self { canvas, layout: Layout { area, font, arrangement, overflow, ink } }
    }

    /// Centres each line between the left and right edges.
    pub fn center(mut self) -> Self {
        self.layout.arrangement.across = Align::Center;
        self
    }

    /// Ends each line at the right edge.
    pub fn right(mut self) -> Self {
        self.layout.arrangement.across = Align::End;
        self
    }

    /// Centres the lines between the top and bottom edges.
    pub fn middle(mut self) -> Self {
        self.layout.arrangement.down = Align::Center;
        self
    }

    /// Puts the last line at the bottom edge.
    pub fn bottom(mut self) -> Self {
        self.layout.arrangement.down = Align::End;
        self
    }

    /// Breaks lines at spaces, and within a word that is wider than the area. Spaces at the end of
    /// a line count for nothing.
    pub fn wrapped(mut self) -> Self {
        self.layout.arrangement.wrapped = true;
        self
    }

    /// Shows only the lines that fit whole, and at least one, with `…` wherever text is left out.
    /// A font without that character gets three dots.
    pub fn ellipsis(mut self) -> Self {
        self.layout.overflow = Overflow::Ellipsis;
        self
    }

    /// Moves a line that is too wide `step` pixels to the left, with its start following its end.
    /// Count `step` up on a timer. A line that fits stands still. It takes the place of
    /// [`ellipsis`](Self::ellipsis).
    pub fn marquee(mut self, step: u32) -> Self {
        self.layout.overflow = Overflow::Marquee(step);
        self
    }

    /// Draws with `ink` instead of [`Ink::Opaque`]. [`Ink::Inverted`] too covers the whole area;
    /// the others touch only the glyphs' pixels.
    pub fn ink(mut self, ink: Ink) -> Self {
        self.layout.ink = ink;
        self
    }

    /// Draws a string, without linking `core::fmt`. Returns what [`measure`](Self::measure) does.
    pub fn draw(&mut self, text: &str) -> Rectangle {
        let clip = reach(self.canvas).intersect(&self.layout.area);
        self.layout.draw(&mut self.canvas.painter(), &clip, &text)
    }

    /// Draws formatted text. `write!` calls this.
    pub fn write_fmt(&mut self, arguments: Arguments<'_>) -> fmt::Result {
        let clip = reach(self.canvas).intersect(&self.layout.area);
        with_formatted(arguments, &mut |text| {
            if !clip.is_empty() {
                self.layout.draw(&mut self.canvas.painter(), &clip, text);
            }
        })
    }

    /// The box that the lines of `text` would take, without drawing them. It reaches out of the
    /// area if they would be clipped. With an ellipsis showing or a marquee running, it has the
    /// area's width.
    pub fn measure(&self, text: impl Display) -> Rectangle {
        let mut bounds = Rectangle::new(self.layout.area.top_left, Size::zero());
        // What fails to format is not drawn, and so takes no room.
        let _ = with_formatted(format_args!("{text}"), &mut |text| {
            bounds = self
                .layout
                .place(&self.layout.flow(text, &|cell| self.layout.font.extent(cell)))
                .bounds;
        });
        bounds
    }
}

/// The lines of a text as a whole.
struct Block {
    survey: Survey,
    /// Those that are not left out for an ellipsis.
    shown: usize,
    /// A long text's can be beyond the range of `bounds`.
    top: i64,
    bounds: Rectangle,
}

impl Layout<'_> {
    fn flow<'f>(&self, text: &'f dyn Text, extent: &'f dyn Fn(char) -> Extent) -> Flow<'f> {
        let width = self.area.size.width.try_into().unwrap_or(i32::MAX);
        Flow { text, join: self.font.join(), extent, width, wrapped: self.arrangement.wrapped }
    }

    fn place(&self, flow: &Flow<'_>) -> Block {
        let line_height = self.font.glyph_size().height;
        let most = match self.overflow {
            Overflow::Ellipsis => {
                self.area.size.height.checked_div(line_height).unwrap_or(0).max(1)
            }
            _ => u32::MAX,
        };
        let most = most.try_into().unwrap_or(usize::MAX);
        let survey = flow.survey(most.saturating_add(1));
        let shown = survey.lines.min(most);

        let overflows = survey.widest > flow.width || shown < survey.lines;
        let width =
            if overflows && self.overflow != Overflow::Clip { flow.width } else { survey.widest };
        let height = i64::from(shown as u32) * i64::from(line_height);
        let spare = i64::from(self.area.size.height) - height;
        let top = i64::from(self.area.top_left.y) + self.arrangement.down.offset(spare);
        let size = Size::new(width as u32, height.try_into().unwrap_or(u32::MAX));
        let bounds = Rectangle::new(Point::new(self.left_of(width), narrow(top)), size);
        Block { survey, shown, top, bounds }
    }

    fn left_of(&self, width: i32) -> i32 {
        // A reading that lost its start would look like another number.
        let spare = (i64::from(self.area.size.width) - i64::from(width)).max(0);
        narrow(i64::from(self.area.top_left.x) + self.arrangement.across.offset(spare))
    }

    fn draw<S: Surface>(
        &self,
        painter: &mut Painter<'_, S>,
        clip: &Area,
        text: &dyn Text,
    ) -> Rectangle {
        let extent = |cell| self.font.extent(cell);
        let flow = self.flow(text, &extent);
        let block = self.place(&flow);
        let line_height = self.font.glyph_size().height;

        let (mut first, mut y) = (0, block.top);
        while first < block.shown && y + i64::from(line_height) <= clip.rows.start as i64 {
            (first, y) = (first + 1, y + i64::from(line_height));
        }
        let mut y = narrow(y);
        let (mut lines, mut unpainted) = (flow.lines(&block.survey, first), clip.clone());
        for number in first..block.shown {
            let Some(line) = (y < clip.rows.end as i32).then(|| lines.next()).flatten() else {
                break;
            };
            let is_cut_short = number + 1 == block.shown && block.shown < block.survey.lines;
            let placed = self.place_line(&flow, line, is_cut_short);
            let covered = clip.intersect(&Rectangle::new(
                Point::new(placed.left, y),
                Size::new(placed.width as u32, line_height),
            ));
            self.draw_line(painter, &covered, &flow, &placed, y);

            // Each pixel is written once, so a buffer sees only what really changes.
            let Area { columns, rows } = covered;
            self.blank(painter, clip.columns.clone(), unpainted.rows.start..rows.start);
            self.blank(painter, clip.columns.start..columns.start, rows.clone());
            self.blank(painter, columns.end..clip.columns.end, rows.clone());
            unpainted.rows.start = rows.end;
            y += line_height as i32;
        }
        self.blank(painter, unpainted.columns, unpainted.rows);
        block.bounds
    }

    fn blank<S: Surface>(
        &self,
        painter: &mut Painter<'_, S>,
        columns: Range<usize>,
        rows: Range<usize>,
    ) {
        let edit = match self.ink {
            Ink::Opaque => Edit::CLEAR,
            Ink::Inverted => Edit::SET,
            _ => return,
        };
        let area = Area { columns, rows };
        if !area.is_empty() {
            painter.edit_area(&area.rectangle(), edit);
        }
    }

    fn place_line(&self, flow: &Flow<'_>, mut line: Line, is_cut_short: bool) -> PlacedLine {
        let (mut extent, mut ending) = (line.extent, "");
        let is_too_wide = extent.width() > flow.width;
        match self.overflow {
            Overflow::Marquee(step) if is_too_wide => {
                let gap = MARQUEE_GAP * self.font.extent(' ').advance;
                let (left, period) = (self.area.top_left.x, extent.width().saturating_add(gap));
                let moved = step.checked_rem(period as u32).unwrap_or(0);
                let pen = left.saturating_sub(extent.left).saturating_sub_unsigned(moved);
                return PlacedLine {
                    line,
                    ending,
                    left,
                    width: flow.width,
                    pen,
                    period: Some(period),
                };
            }
            Overflow::Ellipsis if is_too_wide || is_cut_short => {
                ending = if self.font.has_glyph('…') { "…" } else { "..." };
                let dots = ending
                    .chars()
                    .fold(Extent::default(), |dots, dot| dots.then(self.font.extent(dot)));
                line = flow.shorten(&line, dots);
                extent = line.extent.then(dots);
            }
            _ => {}
        }
        let (left, width) = (self.left_of(extent.width()), extent.width());
        PlacedLine {
            line,
            ending,
            left,
            width,
            pen: left.saturating_sub(extent.left),
            period: None,
        }
    }

    fn draw_line<S: Surface>(
        &self,
        painter: &mut Painter<'_, S>,
        covered: &Area,
        flow: &Flow<'_>,
        placed: &PlacedLine,
        y: i32,
    ) {
        if covered.is_empty() {
            return;
        }
        let columns = covered.columns.start as i32..covered.columns.end as i32;
        let out_of_sight = columns.end + self.font.overhang();
        painter.text_line(covered, (self.font, y, self.ink), |raster| {
            let repeat = placed.period.map(|period| placed.pen.saturating_add(period));
            for mut pen in core::iter::once(placed.pen).chain(repeat) {
                flow.cells(&placed.line, &mut |_, cell| {
                    pen = self.font.set(raster, cell, pen);
                    stop_if(pen >= out_of_sight)
                });
                placed.ending.chars().fold(pen, |pen, dot| self.font.set(raster, dot, pen));
            }
            columns.clone()
        });
    }
}

struct PlacedLine {
    line: Line,
    /// The ellipsis, if any.
    ending: &'static str,
    /// With `width`, the columns that it covers.
    left: i32,
    width: i32,
    pen: i32,
    /// How far to the right a marquee's line comes again.
    period: Option<i32>,
}

fn narrow(coordinate: i64) -> i32 {
    coordinate.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}
