//! A character display as lines of cells that turn like rings.

use std::collections::BTreeSet;

use embedded_graphics::prelude::*;
use fastrand::Rng;
use newhaven_lcd::sim::Simulator;
use newhaven_lcd::{FONT_5X7, Overflow};

use super::Model;
use super::graphic_model::{Drawing, page_format_pixel};

type Glyph = [u8; 8];

/// Characters that a ROM may lack, more of them than there are slots.
const NEEDS_A_SLOT: &str = "\\~€ÉÀçèéøÞ°";
/// What each of them shows as when it finds no slot.
const STAND_INS: &[u8] = b"???EAceeoT?";
/// The characters of the tests that a ROM has at another code than their own.
type RomCodes = &'static [(char, u8)];
const ROM_0A: RomCodes = &[('°', 0xDF), ('ß', 0xE2), ('µ', 0xE4), ('→', 0x7E)];
#[rustfmt::skip]
const US2066_ROM_A: RomCodes = &[
    ('\\', 0xFB), ('}', 0xFF), ('~', 0xCE), ('É', 0xBF), ('ç', 0xC8), ('è', 0xA4), ('é', 0xA5),
    ('ø', 0xAC), ('ß', 0xBE), ('µ', 0x8F), ('→', 0xDF),
];

#[derive(Clone, Debug)]
pub enum CharacterOp {
    Write(String),
    Raw(Vec<u8>),
    MoveTo(u8, u8),
    Clear,
    Home,
    Shift(i32),
    Overflow(Overflow),
    Glyph(u8, Option<Glyph>),
    DisplayOn(bool),
    Cursor(bool),
    Blink(bool),
    Draw(Drawing),
    Contrast(u8),
}

pub fn write(text: &str) -> CharacterOp {
    CharacterOp::Write(text.into())
}

pub fn glyph_of(is_lit: impl Fn(u64, u64) -> bool) -> Glyph {
    std::array::from_fn(|y| (0..5).map(|x| u8::from(is_lit(x, y as u64)) << (4 - x)).sum())
}

pub fn font_glyph(character: char) -> Glyph {
    glyph_of(|x, y| page_format_pixel(FONT_5X7.glyph(character).bytes(), 6, (x, y)))
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cell {
    Code(u8),
    Loaded(char),
}

#[derive(Clone)]
pub struct CharacterModel {
    pub columns: usize,
    pub rows: usize,
    /// On a controller that has one. An OLED's is its brightness.
    pub contrast: Option<u8>,
    is_oled: bool,
    lines: Vec<Vec<Cell>>,
    shift: i64,
    position: (usize, usize),
    overflow: Overflow,
    glyphs: [Option<Glyph>; 8],
    drawn: [Option<[[bool; 5]; 8]>; 8],
    display_on: bool,
    cursor: bool,
    blink: bool,
}

impl CharacterModel {
    pub fn new(columns: usize, rows: usize) -> Self {
        let lines = if columns * rows > 80 { 4 } else { rows.min(2) };
        Self {
            columns,
            rows,
            contrast: None,
            is_oled: false,
            lines: vec![vec![Cell::Code(b' '); 80 / lines.min(2)]; lines],
            shift: 0,
            position: (0, 0),
            overflow: Overflow::Clip,
            glyphs: [None; 8],
            drawn: [None; 8],
            display_on: true,
            cursor: false,
            blink: false,
        }
    }

    /// On a US2066, where each row has a line of its own.
    pub fn oled(columns: usize, rows: usize) -> Self {
        let lines = vec![vec![Cell::Code(b' '); 80 / rows]; rows];
        Self { is_oled: true, lines, ..Self::new(columns, rows).with_contrast(127) }
    }

    pub fn with_contrast(self, contrast: u8) -> Self {
        Self { contrast: Some(contrast), ..self }
    }

    fn place(&self, column: usize, row: usize) -> (usize, usize) {
        (row % self.lines.len(), row / self.lines.len() * self.columns + column)
    }

    fn shift(&mut self, cells: i64) {
        self.shift += cells;
        for line in &mut self.lines {
            let turn = cells.rem_euclid(line.len() as i64);
            line.rotate_left(turn as usize);
        }
    }

    fn put(&mut self, cell: Cell) {
        let (mut column, mut row) = self.position;
        if self.overflow == Overflow::Wrap {
            if column >= self.columns {
                (column, row) = (0, row + 1);
            }
            row = if row >= self.rows { 0 } else { row };
        }
        let runs_on = self.overflow == Overflow::OffScreen && self.rows == self.lines.len();
        if row < self.rows && column < if runs_on { self.lines[0].len() } else { self.columns } {
            let (line, index) = self.place(column, row);
            self.lines[line][index] = cell;
            if row == 0 && column < 8 {
                self.drawn[column] = None;
            }
            column += 1;
        }
        self.position = (column, row);
    }

    fn write(&mut self, character: char) {
        let in_rom = if self.is_oled { US2066_ROM_A } else { ROM_0A }
            .iter()
            .find(|(listed, _)| *listed == character);
        match character {
            '\n' if self.overflow == Overflow::Wrap => {
                self.position = (0, self.position.1 % self.rows + 1)
            }
            '\n' => self.position = (0, self.rows.min(self.position.1 + 1)),
            '\r' => self.position.0 = 0,
            '\u{200D}' => {}
            _ if in_rom.is_some() => self.put(Cell::Code(in_rom.unwrap().1)),
            _ if NEEDS_A_SLOT.contains(character) => self.put(Cell::Loaded(character)),
            '\0'..='\x07' | ' '..='}' => self.put(Cell::Code(character as u8)),
            _ => self.put(Cell::Code(b'?')),
        }
    }

    fn draw(&mut self, drawing: &Drawing) {
        for (x, y) in (0..40).flat_map(|x| (0..8).map(move |y| (x, y))) {
            let old = self.drawn[x / 5].is_some_and(|cell| cell[y][x % 5]);
            if let Some(lit) = drawing.at(Point::new(x as i32, y as i32), old) {
                self.drawn[x / 5].get_or_insert_default()[y][x % 5] = lit;
            }
        }
    }

    /// Checks one controller's cells.
    fn check_cells(&self, sim: &Simulator, controller: usize) -> Result<(), String> {
        let (mut wanted, mut loaded, mut refused) =
            (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        let mut users: BTreeSet<u8> =
            (0..8).filter(|&slot| self.glyphs[usize::from(slot)].is_some()).collect();
        let glass = sim.glass();
        for (index, &code) in sim.codes().iter().enumerate().skip(80 * controller).take(80) {
            let (left, top) =
                ((index % self.columns * 5) as u32, (index / self.columns * 8) as u32);
            let shown = (code < 16).then(|| match controller {
                0 => sim.glyph(code % 8),
                _ => glyph_of(|x, y| glass.pixel(left + x as u32, top + y as u32)),
            });
            // The second controller's glyphs are read from the glass, where the cursor hides one.
            let position = ((index % self.columns) as u8, (index / self.columns) as u8);
            let is_hidden = controller == 1 && sim.cursor() == Some(position);
            let shows = |glyph| shown.is_some_and(|shown| is_hidden || shown == glyph);
            let (line, place) = self.place(index % self.columns, index / self.columns);
            let right = match (self.drawn.get(index).copied().flatten(), self.lines[line][place]) {
                (Some(pixels), _) => {
                    shown.or((code == b' ').then_some([0; 8]))
                        == Some(glyph_of(|x, y| pixels[y as usize][x as usize]))
                }
                (_, Cell::Code(own @ ..16)) => {
                    users.insert(own % 8);
                    code == own && shows(self.glyphs[usize::from(own % 8)].unwrap_or_default())
                }
                (_, Cell::Code(rom)) => code == rom,
                (_, Cell::Loaded(character)) => {
                    wanted.insert(character);
                    let listed = NEEDS_A_SLOT.chars().position(|listed| listed == character);
                    // The other case comes before the base letter, and only this ROM has `à`.
                    let stand_in = match character {
                        'À' if self.is_oled => 0x7F,
                        _ => STAND_INS[listed.unwrap()],
                    };
                    let is_refused = code == stand_in;
                    if is_refused {
                        refused.insert(character)
                    } else {
                        loaded.insert(char::from(code))
                    };
                    is_refused || shows(font_glyph(character))
                }
            };
            if !right {
                return Err(format!(
                    "cell {index} shows {code:02X} {shown:?} for {:?}",
                    self.lines[line][place]
                ));
            }
        }
        // Text takes every slot that is not the user's before it gives up, and none that is.
        let frugal = wanted.len() - refused.len() == wanted.len().min(8 - users.len())
            && loaded.iter().all(|&slot| !users.contains(&(slot as u8)));
        if frugal {
            Ok(())
        } else {
            Err(format!("of {wanted:?}, {refused:?} got no slot; the user has {users:?}"))
        }
    }
}

impl Model for CharacterModel {
    type Op = CharacterOp;

    fn apply(&mut self, op: &CharacterOp) {
        match op {
            CharacterOp::Write(text) => text.chars().for_each(|character| self.write(character)),
            CharacterOp::Raw(codes) => codes.iter().for_each(|&code| self.put(Cell::Code(code))),
            CharacterOp::MoveTo(column, row) => {
                self.position = (usize::from(*column), usize::from(*row))
            }
            CharacterOp::Clear => {
                self.lines.iter_mut().for_each(|line| line.fill(Cell::Code(b' ')));
                (self.position, self.drawn) = ((0, 0), [None; 8]);
            }
            CharacterOp::Home => {
                self.shift(-self.shift);
                self.position = (0, 0);
            }
            CharacterOp::Shift(cells) => self.shift((*cells).into()),
            CharacterOp::Overflow(overflow) => self.overflow = *overflow,
            CharacterOp::Glyph(slot, rows) => self.glyphs[usize::from(*slot)] = *rows,
            CharacterOp::DisplayOn(on) => self.display_on = *on,
            CharacterOp::Cursor(visible) => self.cursor = *visible,
            CharacterOp::Blink(blink) => self.blink = *blink,
            CharacterOp::Draw(drawing) => self.draw(drawing),
            CharacterOp::Contrast(contrast) => self.contrast = Some(*contrast),
        }
    }

    fn random_op(&self, rng: &mut Rng) -> CharacterOp {
        match rng.u8(..30) {
            0..2 => CharacterOp::Raw(
                (0..rng.u8(..4))
                    .map(|_| if rng.bool() { rng.u8(..16) } else { rng.u8(..) })
                    .collect(),
            ),
            2..7 => CharacterOp::MoveTo(rng.u8(..self.columns as u8), rng.u8(..self.rows as u8)),
            7 => CharacterOp::Clear,
            8 => CharacterOp::Home,
            9 => CharacterOp::Shift(rng.i32(-3..=3)),
            10 => CharacterOp::Shift(rng.choice([i32::MIN, -41, 20, 40, 79, i32::MAX]).unwrap()),
            11 => CharacterOp::Overflow(
                rng.choice([Overflow::Clip, Overflow::Wrap, Overflow::OffScreen]).unwrap(),
            ),
            12..14 => {
                CharacterOp::Glyph(rng.u8(..8), rng.bool().then(|| [0; 8].map(|_| rng.u8(..32))))
            }
            14 => CharacterOp::DisplayOn(rng.u8(..5) > 0),
            15 => CharacterOp::Cursor(rng.bool()),
            16 => CharacterOp::Blink(rng.bool()),
            17..20 if self.is_oled => CharacterOp::Contrast(rng.u8(..)),
            17..20 if self.contrast.is_some() => CharacterOp::Contrast(rng.u8(..64)),
            17..21 if self.columns * self.rows == 8 => {
                CharacterOp::Draw(Drawing::random(rng, Size::new(40, 8)))
            }
            _ => {
                let alphabet: Vec<char> = NEEDS_A_SLOT
                    .chars()
                    .chain("abcXYZ019 }°µ→\n\r\0\x07\x1B漢😀\u{200D}".chars())
                    .collect();
                let length = if rng.u8(..10) == 0 { 300 } else { rng.usize(..12) };
                CharacterOp::Write(
                    (0..length).map(|_| alphabet[rng.usize(..alphabet.len())]).collect(),
                )
            }
        }
    }

    fn check(&self, sim: &Simulator) -> Result<(), String> {
        let (column, row) = self.position;
        let on_screen = column < self.columns && row < self.rows;
        let cursor = (self.display_on && on_screen && (self.cursor || self.blink))
            .then_some((column as u8, row as u8));
        let controllers = [Some(sim.registers()), sim.second_registers()].into_iter().flatten();
        for (controller, registers) in controllers.enumerate() {
            let has_cursor = on_screen && row * self.columns / 80 == controller;
            let level = if self.is_oled { registers.brightness } else { registers.contrast };
            let right = registers.display_on == self.display_on
                && (registers.cursor, registers.blink)
                    == (self.cursor && has_cursor, self.blink && has_cursor)
                && (registers.increment, registers.shift_on_write, registers.tall_font)
                    == (true, false, false)
                && self.contrast.is_none_or(|contrast| contrast == level)
                && !registers.extended
                && registers.instruction_table == 0
                && sim.cursor() == cursor
                && sim.is_driven_as_rated();
            if !right {
                return Err(format!(
                    "wrong settings: {registers:?}, cursor {:?} for {cursor:?}",
                    sim.cursor()
                ));
            }
            if self.display_on {
                self.check_cells(sim, controller)?;
            }
        }
        Ok(())
    }
}
