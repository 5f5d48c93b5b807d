//! Snapshots of character glass.
//!
//! ```text
//! |21.5°C ①|
//! cursor 7 0
//! ①
//! ..#..
//! (seven more rows)
//! ```
//!
//! The bars save the spaces from editors. Custom glyphs are numbered as they appear, so a snapshot
//! holds whichever slots a driver gives them.

use core::fmt;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use super::{Line, headline, pixels, require_width};
use crate::sim::module::CELL_WIDTH;
use crate::sim::view::font::Glyph;

/// Two controllers have eight glyphs each.
const LABELS: [char; 16] =
    ['①', '②', '③', '④', '⑤', '⑥', '⑦', '⑧', '⑨', '⑩', '⑪', '⑫', '⑬', '⑭', '⑮', '⑯'];
const NAMELESS: char = char::REPLACEMENT_CHARACTER;

#[derive(Clone, Copy, PartialEq)]
pub enum Cell {
    Character(char),
    Custom(Glyph),
    /// The code of a ROM shape that Unicode lacks.
    Nameless(u8),
}

#[derive(PartialEq)]
pub struct Cells {
    pub rows: Vec<Vec<Cell>>,
    pub cursor: Option<(u8, u8)>,
}

impl Cells {
    pub fn size(&self) -> (usize, usize) {
        (self.rows.first().map_or(0, Vec::len), self.rows.len())
    }

    pub fn parse(lines: &[Line]) -> Result<Self, String> {
        let row_count = lines.iter().take_while(|(_, line)| line.starts_with('|')).count().max(1);
        let (lines, notes) = lines.split_at(row_count);
        let mut notes = Notes::parse(notes)?;
        let mut rows: Vec<Vec<Cell>> = Vec::new();
        for &(number, line) in lines {
            let text = line.strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
            let text = text.ok_or(format!("line {number} is not a row between two '|'"))?;
            let cells = text.chars().map(|character| {
                notes.cell(character).ok_or(format!("line {number} has an undefined {character}"))
            });
            rows.push(cells.collect::<Result<_, _>>()?);
            require_width("cells", number, text.chars().count(), rows[0].len())?;
        }
        Ok(Self { rows, cursor: notes.cursor })
    }

    /// Shows how a screen of the same size differs from this one.
    pub fn describe(&self, found: &Self) -> String {
        let cells = |column: u32, row: u32| {
            [self, found].map(|screen| screen.rows[row as usize][column as usize])
        };
        let differs = |column: u32, row: u32| matches!(cells(column, row), [a, b] if a != b);
        let (columns, rows) = (0..self.size().0 as u32, 0..self.size().1 as u32);
        let all = rows.clone().flat_map(|row| columns.clone().map(move |column| (column, row)));
        let places: Vec<(u32, u32)> = all.filter(|&(column, row)| differs(column, row)).collect();

        let mut lines: Vec<String> = Vec::new();
        lines.extend((!places.is_empty()).then(|| headline("cell", &places)));
        for row in rows.filter(|&row| places.iter().any(|place| place.1 == row)) {
            let carets: String = columns
                .clone()
                .map(|column| if differs(column, row) { '^' } else { ' ' })
                .collect();
            lines.push(format!("row {row} expected {}", self.draw_row(row as usize)));
            lines.push(format!("         found {}", found.draw_row(row as usize)));
            lines.push(format!("                {}", carets.trim_end()));
        }
        // The rows can't show how two cells of one kind differ.
        let detail = |&(column, row): &(u32, u32)| describe_cell(column, row, cells(column, row));
        lines.extend(places.iter().filter_map(detail).take(2));
        if self.cursor != found.cursor {
            let [expected, found] = [self.cursor, found.cursor]
                .map(|cursor| cursor.map_or("hidden".to_string(), |place| format!("at {place:?}")));
            lines.push(format!("the cursor is {found}, and was expected {expected}"));
        }
        lines.join("\n")
    }

    /// The different custom glyphs, in reading order.
    fn glyphs(&self) -> Vec<Glyph> {
        let mut glyphs: Vec<Glyph> = Vec::new();
        for cell in self.rows.iter().flatten() {
            match cell {
                Cell::Custom(glyph) if !glyphs.contains(glyph) => glyphs.push(*glyph),
                _ => {}
            }
        }
        glyphs
    }

    fn draw_row(&self, row: usize) -> String {
        let glyphs = self.glyphs();
        let draw = |cell: &Cell| match cell {
            Cell::Character(character) => *character,
            Cell::Nameless(_) => NAMELESS,
            Cell::Custom(glyph) => {
                let found = glyphs.iter().zip(LABELS).find(|(other, _)| *other == glyph);
                found.map_or(NAMELESS, |(_, label)| label)
            }
        };
        format!("|{}|", self.rows[row].iter().map(draw).collect::<String>())
    }
}

impl fmt::Display for Cells {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in 0..self.rows.len() {
            writeln!(f, "{}", self.draw_row(row))?;
        }
        if let Some((column, row)) = self.cursor {
            writeln!(f, "cursor {column} {row}")?;
        }
        let code = |cell: &Cell| match cell {
            Cell::Nameless(code) => Some(format!("{code:02X}")),
            _ => None,
        };
        let codes: Vec<String> = self.rows.iter().flatten().filter_map(code).collect();
        if !codes.is_empty() {
            writeln!(f, "codes {}", codes.join(" "))?;
        }
        let glyphs = self.glyphs();
        if !glyphs.is_empty() {
            let labels: Vec<String> =
                LABELS.iter().take(glyphs.len()).map(char::to_string).collect();
            writeln!(f, "{}", labels.join("     "))?;
            for y in 0..8 {
                let dots: Vec<String> =
                    glyphs.iter().map(|glyph| draw_dots(glyph[y], glyph[y])).collect();
                writeln!(f, "{}", dots.join(" "))?;
            }
        }
        Ok(())
    }
}

fn describe_cell(column: u32, row: u32, expected_and_found: [Cell; 2]) -> Option<String> {
    match expected_and_found {
        [Cell::Custom(expected), Cell::Custom(found)] => {
            let rows: Vec<String> = (0..8).map(|y| draw_dots(expected[y], found[y])).collect();
            let (legend, rows) = (pixels::LEGEND, rows.join("\n     "));
            Some(format!("the glyph at ({column}, {row}) differs; {legend}\n     {rows}"))
        }
        [Cell::Nameless(expected), Cell::Nameless(found)] => {
            Some(format!("the code at ({column}, {row}) is {found:02X}, not {expected:02X}"))
        }
        _ => None,
    }
}

/// One row of a glyph, with its differences marked.
fn draw_dots(expected: u8, found: u8) -> String {
    let mark = |bit: u32| pixels::mark(expected >> bit & 1 != 0, found >> bit & 1 != 0);
    (0..CELL_WIDTH).rev().map(mark).collect()
}

/// What stands below the rows.
#[derive(Default)]
struct Notes {
    cursor: Option<(u8, u8)>,
    /// Those of the nameless cells that are still to come, from the last.
    codes: Vec<u8>,
    glyphs: Vec<(char, Glyph)>,
}

impl Notes {
    fn parse(lines: &[Line]) -> Result<Self, String> {
        let (mut notes, mut lines) = (Self::default(), lines.iter());
        while let Some((number, line)) = lines.next() {
            let flaw =
                || format!("line {number} is not a cursor, codes, or labels above 5x8 glyphs");
            notes.take(line, lines.by_ref().map(|(_, line)| *line)).ok_or_else(flaw)?;
        }
        Ok(notes)
    }

    fn take<'a>(&mut self, line: &str, mut below: impl Iterator<Item = &'a str>) -> Option<()> {
        match line.split_whitespace().collect::<Vec<&str>>().as_slice() {
            ["cursor", column, row] => {
                self.cursor = Some((column.parse().ok()?, row.parse().ok()?))
            }
            ["codes", codes @ ..] => {
                let codes = codes.iter().rev().map(|code| u8::from_str_radix(code, 16).ok());
                self.codes = codes.collect::<Option<_>>()?;
            }
            labels => {
                let mut glyphs: Vec<Glyph> = std::vec![[0; 8]; labels.len()];
                for y in 0..8 {
                    let mut words = below.next()?.split_whitespace();
                    for glyph in &mut glyphs {
                        glyph[y] = parse_dots(words.next()?)?;
                    }
                }
                for (label, glyph) in labels.iter().zip(glyphs) {
                    let label = label.parse().ok().filter(|label| LABELS.contains(label))?;
                    self.glyphs.push((label, glyph));
                }
            }
        }
        Some(())
    }

    /// What the next character of the rows stands for.
    fn cell(&mut self, character: char) -> Option<Cell> {
        match character {
            NAMELESS => self.codes.pop().map(Cell::Nameless),
            _ if LABELS.contains(&character) => {
                let found = self.glyphs.iter().find(|(label, _)| *label == character);
                found.map(|&(_, glyph)| Cell::Custom(glyph))
            }
            _ => Some(Cell::Character(character)),
        }
    }
}

fn parse_dots(word: &str) -> Option<u8> {
    let is_valid = word.len() == CELL_WIDTH as usize && pixels::is_row(word);
    is_valid.then(|| word.bytes().fold(0, |dots, mark| dots << 1 | u8::from(mark == b'#')))
}
