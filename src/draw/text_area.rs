//! Text laid out in an area of a graphic screen.

use core::fmt::{self, Arguments, Display};

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::ink::Ink;
use super::paintable::{Paintable, bounds, reach};
use super::text_frame::{TextFrame, box_of, flow};
use crate::font::Font;
use crate::text::{Align, Flow, KEPT_BYTES, Layout, Number, Text, with_formatted};

/// An area of the screen for text or a reading, from [`Canvas::text`](crate::Canvas::text).
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use newhaven_lcd::{Canvas, DIGITS_24, FONT_SANS, Number};
///
/// const TITLE: Rectangle = Rectangle::new(Point::new(0, 0), Size::new(128, 12));
/// const READING: Rectangle = Rectangle::new(Point::new(0, 24), Size::new(128, 24));
///
/// fn show(lcd: &mut impl Canvas, tenths: i16) {
///     lcd.text(TITLE, &FONT_SANS).center().draw("Boiler");
///     lcd.text(READING, &DIGITS_24).right().number(Number::new(tenths).decimals(1).unit("°C"));
/// }
/// # show(&mut newhaven_lcd::C12864LZ::new(newhaven_lcd::bus::Interface::new(())), 215);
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
    area: Rectangle,
    /// The area less its padding.
    inner: Rectangle,
    font: &'a Font<'a>,
    ink: Ink,
    layout: Layout,
}

impl<'a, T: Paintable + ?Sized> TextArea<'a, T> {
    pub(super) fn new(canvas: &'a mut T, area: Rectangle, font: &'a Font<'a>) -> Self {
        Self { canvas, area, inner: area, font, ink: Ink::Opaque, layout: Layout::plain() }
    }

    /// Centres each line between the left and right edges.
    pub fn center(mut self) -> Self {
        self.layout.line.align = Align::Center;
        self
    }

    /// Ends each line at the right edge.
    pub fn right(mut self) -> Self {
        self.layout.line.align = Align::End;
        self
    }

    /// Centres the lines between the top and bottom edges.
    pub fn middle(mut self) -> Self {
        self.layout.down = Align::Center;
        self
    }

    /// Puts the last line at the bottom edge.
    pub fn bottom(mut self) -> Self {
        self.layout.down = Align::End;
        self
    }

    /// Breaks lines at spaces and between ideographs. A word that is wider than the area breaks at
    /// a hyphen, a soft hyphen or a zero-width space, or else where it must. Spaces at the end of a
    /// line count for nothing.
    pub fn wrapped(mut self) -> Self {
        self.layout.wrap();
        self
    }

    /// Shows only the lines that fit whole, and at least one, with `…` wherever text is left out.
    /// A font without that character gets three dots.
    pub fn ellipsis(mut self) -> Self {
        self.layout.shorten();
        self
    }

    /// Moves a line that is too wide `step` pixels to the left, with its start following its end.
    /// Count `step` up on a timer. A line that fits stands still. It takes the place of
    /// [`ellipsis`](Self::ellipsis).
    pub fn marquee(mut self, step: u32) -> Self {
        self.layout.run(step);
        self
    }

    /// Shows a striped box in place of text that does not fit, as a [`Number`] always does. It takes
    /// the place of [`ellipsis`](Self::ellipsis).
    pub fn whole(mut self) -> Self {
        self.keep_on_canvas();
        self.layout.keep_whole();
        self
    }

    /// Leaves `rows` blank between two lines.
    pub fn line_spacing(mut self, rows: u8) -> Self {
        self.layout.spacing = rows;
        self
    }

    /// Keeps the text `columns` from the left and right edges, and `rows` from the top and bottom.
    /// Inverted text needs that, or its first stroke merges with what is beside the area.
    pub fn padding(mut self, columns: u8, rows: u8) -> Self {
        let Rectangle { top_left: Point { x, y }, size } = self.inner;
        self.inner = Rectangle::new(
            Point::new(x.saturating_add(columns.into()), y.saturating_add(rows.into())),
            size.saturating_sub(Size::new(columns.into(), rows.into()) * 2),
        );
        self
    }

    /// Draws with `ink` instead of [`Ink::Opaque`]. [`Ink::Inverted`] too covers the whole area;
    /// the others touch only the glyphs' pixels.
    pub fn ink(mut self, ink: Ink) -> Self {
        self.ink = ink;
        self
    }

    /// Draws a string, without linking `core::fmt`. Returns what [`measure`](Self::measure) does.
    pub fn draw(&mut self, text: &str) -> Rectangle {
        self.show(&text.as_bytes())
    }

    /// Draws a reading whole, or else a striped box that nobody can take for a number. It links
    /// neither `core::fmt` nor floats. Returns the box that it took.
    pub fn number(mut self, number: Number<'_>) -> Rectangle {
        self.keep_on_canvas();
        self.layout.keep_true();
        self.show(&number)
    }

    /// As [`number`](Self::number), with the unit in `unit_font`, on the same baseline. It is for
    /// units that the large digits lack.
    pub fn number_with_unit_in(mut self, number: Number<'_>, unit_font: &Font<'_>) -> Rectangle {
        self.keep_on_canvas();
        self.layout.keep_true();
        let (digits, unit) = number.split_unit();
        let (area, inner, unit_size) = (self.area, self.inner, unit_font.text_size(unit));

        // The digits are placed in what the unit leaves, and the area is divided where they end.
        self.inner.size.width = inner.size.width.saturating_sub(unit_size.width);
        let placed = self
            .place(&digits, |flow| (!flow.line.is_marked).then(|| box_of(flow, inner.top_left)));
        let Some(taken) = placed else {
            self.inner = inner;
            return self.show(&Number::NONE);
        };
        let divide = taken.top_left.x + taken.size.width as i32;
        self.area.size.width = divide.abs_diff(area.top_left.x);
        self.show(&digits);

        let drop = self.font.baseline() as i32 - unit_font.baseline() as i32;
        TextArea {
            canvas: self.canvas,
            area: Rectangle::new(
                Point::new(divide, area.top_left.y),
                area.size.saturating_sub(self.area.size.x_axis()),
            ),
            inner: Rectangle::new(Point::new(divide, taken.top_left.y + drop), unit_size),
            font: unit_font,
            ink: self.ink,
            layout: Layout::plain(),
        }
        .draw(unit);
        Rectangle::new(taken.top_left, taken.size + unit_size.x_axis())
    }

    /// Draws formatted text. `write!` calls this.
    pub fn write_fmt(&mut self, arguments: Arguments<'_>) -> fmt::Result {
        with_formatted(arguments, &mut [0; KEPT_BYTES], |text, outcome| {
            outcome.map(|()| _ = self.show(text))
        })
    }

    /// The box that the lines of `text` would take, without drawing them. It reaches out of the
    /// area if they would be clipped. With an ellipsis showing or a marquee running, it has the
    /// area's width.
    pub fn measure(&self, text: impl Display) -> Rectangle {
        with_formatted(
            format_args!("{text}"),
            &mut [0; KEPT_BYTES],
            |text, outcome| match outcome {
                Ok(()) => self.place(text, |flow| box_of(flow, self.inner.top_left)),
                // What fails to format is not drawn, and so takes no room.
                Err(fmt::Error) => Rectangle::new(self.area.top_left, Size::zero()),
            },
        )
    }

    /// Whether all of `text` would show, with nothing cut off or left out. A host test can ask this
    /// of each translation; [`Font::replaced`] tells which of its characters the font lacks.
    pub fn fits(&self, text: impl Display) -> bool {
        let size = bounds(self.canvas).intersect(&self.inner).rectangle().size;
        with_formatted(format_args!("{text}"), &mut [0; KEPT_BYTES], |text, outcome| {
            outcome.is_ok() && flow(text, self.font, &self.layout, size).fits()
        })
    }

    /// The edge of the screen cuts text as the area's does.
    fn keep_on_canvas(&mut self) {
        self.inner = bounds(self.canvas).intersect(&self.inner).rectangle();
    }

    fn place<R>(&self, text: &dyn Text, look: impl FnOnce(&Flow<'_>) -> R) -> R {
        let mut flow = flow(text, self.font, &self.layout, self.inner.size);
        flow.place();
        look(&flow)
    }

    #[inline(never)]
    fn show(&mut self, text: &dyn Text) -> Rectangle {
        let mut flow = flow(text, self.font, &self.layout, self.inner.size);
        flow.place();
        let rest = reach(self.canvas).intersect(&self.area);
        let (origin, visible) = (self.inner.top_left, rest.intersect(&self.inner));
        let painter = self.canvas.painter();
        TextFrame { ink: self.ink, painter, font: self.font, origin, visible, rest }
            .draw_flow(&mut flow);
        box_of(&flow, origin)
    }
}
