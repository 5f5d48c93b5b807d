//! One row of a screen of either kind.

use core::fmt::{self, Arguments, Debug, Formatter};

use super::divide::divide;
use super::formatted::{KEPT_BYTES, with_formatted};
use super::line::{Align, FitLine, LineStyle};
use super::medium::{Medium, Patch, Unit};
use super::number::Number;
use super::reading::Text;
use super::row_pen::RowPen;
use super::{bar, fit};

/// A marquee's step is a pixel, and a character is about this many wide.
const STEPS_PER_CELL: u32 = 6;

/// The steps of a marquee in `unit`s, for steps that are each about a pixel.
pub(crate) fn marquee_step(step: u32, unit: Unit) -> u32 {
    if unit == Unit::Pixel { step } else { divide(step, STEPS_PER_CELL).0 }
}

/// Rows of text, on a character panel or on any canvas with a font. It works as `dyn`, so a screen
/// is written once, and linked once, for both kinds of panel.
///
/// ```
/// use newhaven_lcd::{Number, Screen};
///
/// fn status(screen: &mut dyn Screen, tenths: i16) {
///     screen.row(0).center().draw("Boiler");
///     screen.row(1).label("Water").number(Number::new(tenths).decimals(1).unit("°C"));
/// }
///
/// # use newhaven_lcd::{C12864LZ, Canvas, FONT_SANS, Lcd1602, bus::*, panel::Cells, sim::*};
/// # let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack).unwrap();
/// # let mut characters = Lcd1602::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
/// # let mut graphic = C12864LZ::new(Interface::new(()));
/// status(&mut characters, 615);
/// status(&mut graphic.text_rows(&FONT_SANS), 615);
/// # characters.init().unwrap();
/// assert_eq!(sim.text(), "     Boiler     \nWater     61.5°C");
/// ```
pub trait Screen {
    /// The row to write to, counted from 0. One that the screen lacks shows nothing.
    fn row(&mut self, index: u8) -> Row<'_>;

    /// How many rows there are.
    fn row_count(&self) -> u8;

    /// Blanks all of the screen.
    fn clear_rows(&mut self) {
        let medium = self.row(0).pen.medium;
        let grid = medium.grid();
        medium.fill(&Patch { columns: 0..grid.width, rows: 0..grid.height, is_lit: false });
    }
}

/// A row of a [`Screen`]. Choose its options, then end with [`draw`](Self::draw),
/// [`number`](Self::number), [`bar`](Self::bar) or `write!`. Each replaces all that the row shows.
#[must_use = "a row shows nothing until it is written to"]
pub struct Row<'a> {
    pub(crate) pen: RowPen<'a>,
    /// For the label if there is one, and otherwise for the text.
    style: LineStyle,
    label: Option<Label<'a>>,
    is_highlighted: Option<bool>,
}

#[derive(Clone, Copy)]
struct Label<'a> {
    text: &'a str,
    /// [`Row::show_after_label`]. As a value, it is linked only by firmware that has labels.
    show: fn(&mut Row<'_>, &str, &dyn Text, Option<FitLine>),
}

impl<'a> Row<'a> {
    pub(crate) fn new(medium: &'a mut dyn Medium, index: u8) -> Self {
        let grid = medium.grid();
        let top = i32::from(index) * grid.row_height;
        let width = if top + grid.row_height <= grid.height { grid.width } else { 0 };
        let pen = RowPen::new(medium, &grid, width, top);
        Self { pen, style: LineStyle::PLAIN, label: None, is_highlighted: None }
    }

    /// Centres the text.
    pub fn center(mut self) -> Self {
        self.style.align = Align::Center;
        self
    }

    /// Ends the text at the right edge.
    pub fn right(mut self) -> Self {
        self.style.align = Align::End;
        self
    }

    /// Starts the row with `label`. What you then draw is its value, which goes to the right and
    /// stays whole. The label is shortened to make room, or runs if the row is a
    /// [`marquee`](Self::marquee).
    pub fn label(mut self, label: &'a str) -> Self {
        self.label = Some(Label {
            text: label,
            show: |row, label, value, fit| row.show_after_label(label, value, fit),
        });
        self
    }

    /// Makes room for a highlight, and shows it if `is_on`: as a `>` in the first cell of a
    /// character panel, and on a graphic one by inverting the row, with padding at both ends.
    pub fn highlighted(mut self, is_on: bool) -> Self {
        self.is_highlighted = Some(is_on);
        self
    }

    /// Ends text that is too long in an ellipsis.
    pub fn ellipsis(mut self) -> Self {
        self.style.fit = Some(fit::shorten);
        self
    }

    /// Moves text that is too long to the left, with its start following its end. Count `step` up
    /// about 20 times a second: each is a pixel, and six are a character cell.
    pub fn marquee(mut self, step: u32) -> Self {
        self.style.step = marquee_step(step, self.pen.unit);
        self.style.fit = Some(fit::run);
        self
    }

    /// Shows a mark in place of text that is too long, as a [`Number`] always does.
    pub fn whole(mut self) -> Self {
        self.style.fit = Some(fit::keep_whole);
        self
    }

    /// Shows a string, without linking `core::fmt`.
    pub fn draw(mut self, text: &str) {
        self.show(&text.as_bytes(), None);
    }

    /// Shows a reading whole, or else a mark that nobody can take for a number.
    pub fn number(mut self, number: Number<'_>) {
        self.show(&number, Some(fit::keep_true));
    }

    /// Shows formatted text. `write!` calls this.
    ///
    /// # Errors
    ///
    /// Only if a value's own formatting fails. The row then stays as it is.
    pub fn write_fmt(mut self, arguments: Arguments<'_>) -> fmt::Result {
        with_formatted(arguments, &mut [0; KEPT_BYTES], |text, outcome| {
            outcome.map(|()| self.show(text, None))
        })
    }

    /// Shows `value` out of `full_scale` as a bar, which is full from `full_scale` on. It takes the
    /// whole row, or half of it after a label. On a character panel it needs up to two glyph slots.
    pub fn bar(mut self, value: u16, full_scale: u16) {
        self.draw_highlight();
        if let Some(label) = self.label {
            self.draw_label(label.text, self.pen.room() / 2);
        }
        bar::draw(&mut self.pen, value, full_scale);
    }

    /// Whether `text` would show in full, and so would the label. A host test can ask this of each
    /// translation.
    pub fn fits(&self, text: &str) -> bool {
        let width_of =
            |text: &str| self.pen.medium.width_of(&text.as_bytes(), &LineStyle::PLAIN, 0);
        let label = self.label.map_or("", |label| label.text);
        let gap = if label.is_empty() || text.is_empty() { 0 } else { self.pen.gap() };
        let highlight = self.is_highlighted.map_or(0, |_| self.pen.highlight_width());
        let is_one_line = !label.contains('\n') && !text.contains('\n');
        is_one_line && highlight + width_of(label) + gap + width_of(text) <= self.pen.room()
    }

    /// `fit` takes the place of the row's own way to fit the text.
    fn show(&mut self, text: &dyn Text, fit: Option<FitLine>) {
        self.draw_highlight();
        if let Some(label) = self.label {
            return (label.show)(self, label.text, text, fit);
        }
        self.style.fit = fit.or(self.style.fit);
        self.pen.finish(text, &self.style);
    }

    fn show_after_label(&mut self, label: &str, value: &dyn Text, fit: Option<FitLine>) {
        let style = LineStyle::new(Align::End, fit.unwrap_or(fit::keep_whole));
        let width = self.pen.medium.width_of(value, &style, self.pen.room());
        self.draw_label(label, width);
        self.pen.finish(value, &style);
    }

    fn draw_label(&mut self, label: &str, value_width: i32) {
        self.style.fit.get_or_insert(fit::shorten);
        self.pen.label(label, &self.style, value_width);
    }

    fn draw_highlight(&mut self) {
        if let Some(is_on) = self.is_highlighted {
            self.pen.highlight(is_on);
        }
    }
}

impl Debug for Row<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Row").field("rest", &self.pen.rest).finish_non_exhaustive()
    }
}
