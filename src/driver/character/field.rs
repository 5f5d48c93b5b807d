//! Text laid out in a part of a character screen. No I/O.

use core::fmt::{self, Arguments, Display};
use core::ops::Range;

use super::cell::Cell;
use super::face::Face;
use super::glyphs::GlyphSource;
use super::large::{self, ChooseEnlarger};
use super::spelling::Alphabet;
use super::wanted::Wanted;
use crate::spec::CharacterPanel;
use crate::text::{
    Align, Cluster, Flow, Layout, Number, Text, TextLine, fit, stop_if, with_formatted,
};

/// Formatted text up to this many bytes is formatted only once. It fills the largest screen.
const KEPT_BYTES: usize = 160;

/// What shows in place of a reading that does not fit, as in a spreadsheet.
const MARK: char = '#';

/// Some cells of a character display, from [`field`](super::CharacterLcd::field).
///
/// Choose its options, then end with [`draw`](Self::draw), [`number`](Self::number) or `write!`.
/// Each replaces all that the field shows: the text is aligned, padded with blanks, and cut at the
/// field's end.
///
/// ```
/// # use newhaven_lcd::{Lcd1602, Number, bus::Backpack, panel::Cells, sim::*};
/// # let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack).unwrap();
/// # let mut lcd = Lcd1602::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
/// lcd.field(0, 0, 9).wrapped(2).draw("Living room");
/// lcd.field(9, 1, 7).right().number(Number::new(215).decimals(1).unit("°C"));
/// # lcd.init().unwrap();
/// assert_eq!(sim.text(), "Living          \nroom      21.5°C");
/// ```
#[derive(Debug)]
#[must_use = "a field shows nothing until it is written to"]
pub struct Field<'a, P, const CONTROLLERS: usize = 1> {
    wanted: &'a mut Wanted<P, CONTROLLERS>,
    left: u8,
    top: u8,
    width: u8,
    lines: u8,
    pub(super) layout: Layout,
    // Values, so that firmware links only the forms that it asks for.
    alphabet: &'static Alphabet,
    large: Option<ChooseEnlarger>,
    set_lines: Option<SetLines<P, CONTROLLERS>>,
}

/// Sets a text of several lines.
type SetLines<P, const CONTROLLERS: usize> =
    fn(&mut Field<'_, P, CONTROLLERS>, &dyn Text, &Face<'_>);

impl<'a, P: CharacterPanel, const CONTROLLERS: usize> Field<'a, P, CONTROLLERS> {
    pub(super) fn new(
        wanted: &'a mut Wanted<P, CONTROLLERS>,
        (left, top): (u8, u8),
        width: u8,
        alphabet: &'static Alphabet,
    ) -> Self {
        let width = width.min(P::SPEC.columns.saturating_sub(left));
        let mut layout = Layout::plain();
        // ASCII has no character of two cells.
        if alphabet.join.is_some() {
            layout.line.fit = Some(fit::drop_cut_characters);
        }
        Self { wanted, left, top, width, lines: 1, layout, alphabet, large: None, set_lines: None }
    }

    /// Centres each line.
    pub fn center(mut self) -> Self {
        self.layout.line.align = Align::Center;
        self
    }

    /// Ends each line in the field's last cell.
    pub fn right(mut self) -> Self {
        self.layout.line.align = Align::End;
        self
    }

    /// Centres the lines between the top and the bottom of a [`wrapped`](Self::wrapped) field.
    pub fn middle(mut self) -> Self {
        self.layout.down = Align::Center;
        self
    }

    /// Puts the last line at the bottom of a [`wrapped`](Self::wrapped) field.
    pub fn bottom(mut self) -> Self {
        self.layout.down = Align::End;
        self
    }

    /// Makes the field `lines` high, and breaks lines as [`TextArea::wrapped`](crate::TextArea::wrapped)
    /// does.
    pub fn wrapped(mut self, lines: u8) -> Self {
        self.lines = lines;
        self.layout.wrap();
        self.set_lines = Some(|field, text, face| field.set_all_lines(text, face));
        self
    }

    /// Ends the text in `…` where some of it is left out. That takes a glyph slot; without one, or
    /// in ASCII, it is a `.`.
    pub fn ellipsis(mut self) -> Self {
        self.layout.shorten();
        self
    }

    /// Moves a line that is too wide `step` cells to the left, with its start following its end.
    /// Count `step` up on a timer. It takes the place of [`ellipsis`](Self::ellipsis).
    pub fn marquee(mut self, step: u32) -> Self {
        self.layout.run(step);
        self
    }

    /// Shows `###` in place of text that does not fit, as a [`Number`] always does. It takes the
    /// place of [`ellipsis`](Self::ellipsis).
    pub fn whole(mut self) -> Self {
        self.layout.keep_whole();
        self
    }

    /// Makes a line two rows high, with digits, `-` and spaces of three cells and a `:` of one.
    /// Other characters keep their size, in the lower row.
    ///
    /// The digits take four glyph slots before any letter, and a `:` one more. If your own glyphs
    /// leave too few, the digits keep their size too.
    pub fn large(mut self) -> Self {
        self.wanted.allow_shapes();
        self.layout.line.fit.get_or_insert(fit::drop_cut_characters);
        self.large = Some(large::enlarger_for);
        self
    }

    /// Shows a string, without linking `core::fmt`.
    pub fn draw(&mut self, text: &str) {
        self.show(&text.as_bytes());
    }

    /// Shows a reading whole, or else `###`. It links neither `core::fmt` nor floats.
    pub fn number(mut self, number: Number<'_>) {
        // Over two lines, it would read as two numbers.
        self.set_lines = None;
        self.layout.line.fit = Some(fit::keep_true);
        self.show(&number);
    }

    /// Shows formatted text. `write!` calls this, with no `fmt::Write` in scope.
    ///
    /// # Errors
    ///
    /// Only if a value's own formatting fails.
    pub fn write_fmt(&mut self, arguments: Arguments<'_>) -> fmt::Result {
        with_formatted(arguments, &mut [0; KEPT_BYTES], |text, outcome| {
            self.show(text);
            outcome
        })
    }

    /// Whether all of `text` would show, with nothing cut off or left out. A host test can ask this
    /// of each translation; [`replaced`](super::CharacterLcd::replaced) tells which of its
    /// characters the panel lacks.
    pub fn fits(&self, text: impl Display) -> bool {
        with_formatted(format_args!("{text}"), &mut [0; KEPT_BYTES], |text, outcome| {
            outcome.is_ok()
                && Flow::new(
                    text,
                    &self.face(text, &self.wanted.glyph_source),
                    &self.layout,
                    self.size(),
                )
                .fits()
        })
    }

    fn line_height(&self) -> u8 {
        if self.large.is_some() { 2 } else { 1 }
    }

    /// The columns and rows of it that are on the screen.
    fn size(&self) -> (i32, i32) {
        let rows = i32::from(self.lines) * i32::from(self.line_height());
        (self.width.into(), rows.min(P::SPEC.rows.saturating_sub(self.top).into()))
    }

    fn face<'f>(&self, text: &dyn Text, source: &'f GlyphSource) -> Face<'f> {
        let free_slots = || self.wanted.user_glyphs.free_slots();
        let enlarger = self.large.and_then(|choose| choose(text, free_slots()));
        Face { alphabet: self.alphabet, source, line_height: self.line_height(), enlarger }
    }

    pub(super) fn show(&mut self, text: &dyn Text) {
        self.wanted.sharer = self.alphabet.sharer.or(self.wanted.sharer);
        let (source, style, (width, height)) =
            (self.wanted.glyph_source, self.layout.line, self.size());
        let face = self.face(text, &source);
        for row in 0..height {
            self.fill(0..width, row, Cell::BLANK);
        }
        if let Some(set_lines) = self.set_lines {
            return set_lines(self, text, &face);
        }
        let spare = height - i32::from(face.line_height);
        let mut line = TextLine::new(text, &face, &style, width);
        line.is_too_tall = spare < 0;
        line.take_first();
        self.set_line(&face, &line, self.layout.down.offset(spare.max(0)));
    }

    fn set_all_lines(&mut self, text: &dyn Text, face: &Face<'_>) {
        let (layout, (width, height)) = (self.layout, self.size());
        let mut flow = Flow::new(text, face, &layout, (width, height));
        flow.place();
        while let Some(top) = flow.next_line(0).filter(|&top| top < height) {
            self.set_line(face, &flow.line, top);
        }
    }

    fn set_line(&mut self, face: &Face<'_>, line: &TextLine<'_>, top: i32) {
        if line.is_marked {
            let (mark, _) = (face.alphabet.spell)(face.source, MARK);
            return self.fill(line.left()..line.left() + line.width(), top, mark);
        }
        for mut x in line.starts() {
            line.read(&mut |cluster: &Cluster| {
                x += face.gap(cluster);
                for &[upper, lower] in face.columns(cluster.character, &mut [[Cell::BLANK; 2]; 2]) {
                    if face.line_height > 1 {
                        self.fill(x..x + 1, top, upper);
                    }
                    self.fill(x..x + 1, top + i32::from(face.line_height) - 1, lower);
                    x += 1;
                }
                stop_if(x >= self.width.into())
            });
        }
    }

    /// Sets those of `columns` that are in the field.
    #[inline(never)]
    fn fill(&mut self, columns: Range<i32>, row: i32, cell: Cell) {
        let (width, height) = self.size();
        if (0..height).contains(&row) {
            for column in columns.start.max(0)..columns.end.min(width) {
                self.wanted.set(self.left + column as u8, self.top + row as u8, cell);
            }
        }
    }
}
