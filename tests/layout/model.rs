//! What drawing must do, said plainly: a list of characters, and a grid of pixels.

use std::collections::BTreeMap;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::Ink;

#[derive(Clone, Debug)]
pub struct Glyph {
    pub left: i32,
    pub width: i32,
    pub advance: i32,
    /// From the pen and the top of the line.
    pub lit: Vec<Point>,
}

/// A font, after scaling.
#[derive(Clone, Debug)]
pub struct Face {
    pub height: i32,
    pub glyphs: BTreeMap<char, Glyph>,
}

/// A line of text, from where its pen starts.
#[derive(Default)]
pub struct Run {
    pub left: i32,
    pub right: i32,
    pub advance: i32,
    pub lit: Vec<Point>,
}

impl Run {
    pub fn width(&self) -> i32 {
        self.right - self.left
    }
}

impl Face {
    pub fn run(&self, cells: &[char]) -> Run {
        let mut run = Run::default();
        for &cell in cells {
            let cell = if cell == '\t' { ' ' } else { cell };
            let glyph = self.glyphs.get(&cell).unwrap_or(&self.glyphs[&'?']);
            run.lit.extend(glyph.lit.iter().map(|&point| point + Point::new(run.advance, 0)));
            if glyph.width > 0 {
                run.left = run.left.min(run.advance + glyph.left);
                run.right = run.right.max(run.advance + glyph.left + glyph.width);
            }
            run.advance += glyph.advance;
            run.right = run.right.max(run.advance);
        }
        run
    }

    fn wrap(&self, mut rest: &[char], width: i32) -> Vec<Vec<char>> {
        let mut lines = Vec::new();
        while let Some(over) = (1..rest.len())
            .find(|&end| !is_space(&rest[end]) && self.run(&rest[..=end]).width() > width)
        {
            let end = (1..=over).rfind(|&at| may_break(rest[at - 1], rest[at])).unwrap_or(over);
            lines.extend(Some(trimmed(&rest[..end])).filter(|line| !line.is_empty()));
            rest = &rest[end..];
        }
        lines.push(trimmed(rest));
        lines
    }

    fn with_ellipsis(&self, line: &[char], width: i32) -> Vec<char> {
        let dots = if self.glyphs.contains_key(&'…') { vec!['…'] } else { vec!['.'; 3] };
        let fits = |end: &usize| self.run(&[&line[..*end], &dots].concat()).width() <= width;
        let end = (1..=line.len()).take_while(fits).last().unwrap_or(0);
        [trimmed(&line[..end]), dots].concat()
    }
}

fn is_space(cell: &char) -> bool {
    matches!(cell, ' ' | '\t')
}

/// After a space, and beside an ideograph unless a full stop follows.
fn may_break(before: char, after: char) -> bool {
    is_space(&before) || ((before == '漢' || after == '漢') && after != '.')
}

fn trimmed(line: &[char]) -> Vec<char> {
    line[..line.iter().rposition(|cell| !is_space(cell)).map_or(0, |last| last + 1)].to_vec()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overflow {
    Clip,
    Ellipsis,
    Marquee(u32),
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub area: Rectangle,
    /// How many halves of the spare room go before the text: 0, 1 or 2.
    pub across: i32,
    pub down: i32,
    pub wrapped: bool,
    pub overflow: Overflow,
    pub ink: Ink,
}

#[derive(Clone, Debug)]
pub struct Picture {
    pub rows: Vec<Vec<bool>>,
    pub clip: Rectangle,
}

impl Picture {
    pub fn at(&self, point: Point) -> bool {
        self.rows[point.y as usize][point.x as usize]
    }

    /// Inks `lit`, and the rest of `background` if the ink has one.
    pub fn stamp(&mut self, lit: &[Point], background: Rectangle, ink: Ink) {
        let mut is_lit = vec![vec![false; self.rows[0].len()]; self.rows.len()];
        for point in lit.iter().filter(|&&point| self.clip.contains(point)) {
            is_lit[point.y as usize][point.x as usize] = true;
        }
        for point in self.clip.points() {
            let (x, y) = (point.x as usize, point.y as usize);
            let old = self.rows[y][x];
            self.rows[y][x] = match (ink, is_lit[y][x]) {
                (Ink::Opaque | Ink::Transparent, true) => true,
                (Ink::Inverted | Ink::Erase, true) => false,
                (Ink::Xor, true) => !old,
                (Ink::Opaque, false) if background.contains(point) => false,
                (Ink::Inverted, false) if background.contains(point) => true,
                _ => old,
            };
        }
    }

    pub fn draw_text(&mut self, text: &str, face: &Face, top_left: Point, ink: Ink) -> Point {
        let mut end = top_left;
        for (row, line) in text.split('\n').enumerate() {
            let pen = top_left + Point::new(0, row as i32 * face.height);
            for part in line.split('\r') {
                let run = face.run(&part.chars().collect::<Vec<_>>());
                let lit: Vec<Point> = run.lit.iter().map(|&point| point + pen).collect();
                let size = Size::new(run.advance as u32, face.height as u32);
                self.stamp(&lit, Rectangle::new(pen, size), ink);
                end = pen + Point::new(run.advance, 0);
            }
        }
        end
    }

    /// Returns the box of the lines.
    pub fn lay_out(&mut self, text: &str, face: &Face, options: &Options) -> Rectangle {
        let Options { area, across, down, wrapped, overflow, ink } = *options;
        let (width, height) = (area.size.width as i32, area.size.height as i32);
        let mut lines: Vec<Vec<char>> = Vec::new();
        for paragraph in text.replace('\r', "").split_terminator('\n') {
            let cells: Vec<char> = paragraph.chars().collect();
            lines.extend(if wrapped { face.wrap(&cells, width) } else { vec![cells] });
        }
        let mut widest = lines.iter().map(|line| face.run(line).width()).max().unwrap_or(0);
        if overflow == Overflow::Ellipsis {
            let (all, most) = (lines.len(), (height / face.height).max(1) as usize);
            lines.truncate(most);
            for (row, line) in lines.iter_mut().enumerate() {
                if face.run(line).width() > width || (row + 1 == most && most < all) {
                    (*line, widest) = (face.with_ellipsis(line, width), width);
                }
            }
        } else if overflow != Overflow::Clip {
            widest = widest.min(width);
        }

        let left_of = |used: i32| area.top_left.x + (width - used).max(0) * across / 2;
        let total = lines.len() as i32 * face.height;
        let top = area.top_left.y + ((height - total) * down).div_euclid(2);
        let mut lit = Vec::new();
        for (row, line) in lines.iter().enumerate() {
            let run = face.run(line);
            let starts = match overflow {
                Overflow::Marquee(step) if run.width() > width => {
                    let period = run.width() + 3 * face.glyphs[&' '].advance;
                    let first = area.top_left.x - (step % period as u32) as i32;
                    vec![first, first + period]
                }
                _ => vec![left_of(run.width())],
            };
            for start in starts {
                let pen = Point::new(start - run.left, top + row as i32 * face.height);
                lit.extend(run.lit.iter().map(|&point| point + pen));
            }
        }
        lit.retain(|&point| area.contains(point));
        self.stamp(&lit, area, ink);
        Rectangle::new(Point::new(left_of(widest), top), Size::new(widest as u32, total as u32))
    }

    pub fn scroll(&mut self, rows: i32) {
        let before = self.clone();
        for point in self.clip.points() {
            let from = point + Point::new(0, rows);
            self.rows[point.y as usize][point.x as usize] =
                self.clip.contains(from) && before.at(from);
        }
    }
}
