//! A scrolling text console for the graphic modules.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};

use crate::draw::{Ink, Scroll};
use crate::font::Font;
use crate::unicode::{compose, is_zero_width};

/// A place to print lines, with wrapping and hardware scroll.
///
/// It holds only its position, so the display stays free for other drawing between writes. A line
/// break takes effect with the character after it, which keeps the bottom row in use.
///
/// ```
/// use core::fmt::Write;
/// use newhaven_lcd::{Console, FONT_5X7, Scroll};
///
/// fn log(console: &mut Console, lcd: &mut impl Scroll, rpm: u32) -> core::fmt::Result {
///     writeln!(console.on(lcd), "fan at {rpm} rpm")
/// }
///
/// let mut console = Console::new(&FONT_5X7);
/// ```
#[derive(Clone, Debug)]
pub struct Console<'a> {
    font: &'a Font<'a>,
    /// The top left of the next cell.
    pen: Point,
    line_ended: bool,
    /// The character just before the pen, which an accent may yet join.
    last: Option<char>,
}

/// A [`Console`] on a display, to `write!` to. Writing never fails; flush the display afterwards.
#[derive(Debug)]
pub struct ConsoleWriter<'w, 'a, T> {
    console: &'w mut Console<'a>,
    screen: &'w mut T,
}

impl<'a> Console<'a> {
    /// A console that starts at the top left.
    pub const fn new(font: &'a Font<'a>) -> Self {
        Self { font, pen: Point::zero(), line_ended: false, last: None }
    }

    /// Borrows `screen` for writing.
    pub fn on<'w, T: Scroll>(&'w mut self, screen: &'w mut T) -> ConsoleWriter<'w, 'a, T> {
        ConsoleWriter { console: self, screen }
    }

    /// Returns to the top left, as is due after clearing or rotating the screen.
    pub fn home(&mut self) {
        *self = Self::new(self.font);
    }

    fn put(&mut self, screen: &mut impl Scroll, character: char) {
        let cell_width: i32 = self.font.glyph_size().width as i32;
        let last: Option<char> = self.last.take();
        if is_zero_width(character) {
            if let Some(base) = last {
                self.pen.x -= cell_width;
                self.draw(screen, compose(base, character));
            }
        } else if character == '\r' {
            self.pen.x = 0;
        } else {
            let size: Size = screen.bounding_box().size;
            let lowest_top: i32 =
                (size.height as i32 - self.font.glyph_size().height as i32).max(0);
            let overflows: bool =
                character != '\n' && self.pen.x > 0 && self.pen.x + cell_width > size.width as i32;
            // Rotating the screen can leave the pen below it.
            if self.line_ended || overflows || self.pen.y > lowest_top {
                self.next_line(screen, lowest_top);
            }
            self.line_ended = character == '\n';
            if !self.line_ended {
                self.draw(screen, character);
            }
        }
    }

    fn draw(&mut self, screen: &mut impl Scroll, character: char) {
        screen.draw_bitmap(&self.font.glyph(character), self.pen, Ink::Opaque);
        self.pen.x += self.font.glyph_size().width as i32;
        self.last = Some(character);
    }

    fn next_line(&mut self, screen: &mut impl Scroll, lowest_top: i32) {
        let line_height: i32 = self.font.glyph_size().height as i32;
        self.pen.x = 0;
        if self.pen.y + line_height <= lowest_top {
            self.pen.y += line_height;
        } else {
            screen.scroll(line_height);
            self.pen.y = self.pen.y.min(lowest_top);
        }
    }
}

impl<T: Scroll> fmt::Write for ConsoleWriter<'_, '_, T> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().for_each(|character| self.console.put(self.screen, character));
        Ok(())
    }
}
