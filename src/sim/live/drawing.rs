//! The glass as lines of coloured text.

use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use crossterm::style::{Color, Stylize};

use crate::sim::module::{CELL_HEIGHT, CELL_WIDTH};
use crate::sim::view::Scene;
use crate::sim::view::photo::{Rgb, Shades};
use crate::sim::{Module, Picture, Violation};

/// Everything that is drawn.
#[derive(PartialEq)]
pub struct Subject {
    pub module: Module,
    pub scene: Scene,
    pub violations: usize,
    pub first_violation: Option<Violation>,
}

/// A way to put several pixels in one character of the terminal.
#[derive(Clone, Copy)]
pub enum Mosaic {
    /// One above the other, which makes them square and solid.
    HalfBlocks,
    /// Two across and four down, which fits 128x64 in a terminal of 80x24.
    Braille,
}

impl Mosaic {
    fn pixels(self) -> (u32, u32) {
        match self {
            Self::HalfBlocks => (1, 2),
            Self::Braille => (2, 4),
        }
    }

    /// The columns and rows that a module takes, without its frame.
    fn size(self, module: &Module) -> (u32, u32) {
        let ((width, height), (across, down)) = (spaced_size(module), self.pixels());
        (width.div_ceil(across), height.div_ceil(down))
    }

    fn character(self, picture: &Picture, column: u32, row: u32) -> char {
        let (across, down) = self.pixels();
        let bits = |dots: &[(u32, u32)]| {
            let bit = |&(x, y): &(u32, u32)| picture.pixel(column * across + x, row * down + y);
            dots.iter().rev().fold(0, |bits, dot| bits << 1 | u32::from(bit(dot)))
        };
        match self {
            Self::HalfBlocks => [' ', '▀', '▄', '█'][bits(&[(0, 0), (0, 1)]) as usize],
            Self::Braille => {
                let dots = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
                char::from_u32(0x2800 + bits(&dots)).unwrap_or(' ')
            }
        }
    }
}

/// The best mosaic that fits the terminal, or a message.
pub fn choose(module: &Module, (columns, rows): (u16, u16)) -> Result<Mosaic, String> {
    let framed = |mosaic: Mosaic| (mosaic.size(module).0 + 2, mosaic.size(module).1 + 2);
    let fits = |(width, height): (u32, u32)| width <= columns.into() && height <= rows.into();
    let mosaics = [Mosaic::HalfBlocks, Mosaic::Braille];
    mosaics.into_iter().find(|&mosaic| fits(framed(mosaic))).ok_or_else(|| {
        let [best, least] = mosaics.map(framed).map(|(width, height)| format!("{width}x{height}"));
        format!(
            "the terminal is too small: it has {columns}x{rows} characters, \
             and this display needs {least}, or {best} for solid pixels"
        )
    })
}

pub fn draw(subject: &Subject, size: (u16, u16)) -> Vec<String> {
    let Subject { module, scene, violations, first_violation } = subject;
    let mosaic = match choose(module, size) {
        Ok(mosaic) => mosaic,
        Err(message) => return wrap(&message, size.0),
    };
    let (picture, (columns, rows)) = (spaced(module, &scene.glass), mosaic.size(module));
    let shades = Shades::new(module.tint, scene.is_backlit);
    let draw_row = |row: u32| {
        let text: String =
            (0..columns).map(|column| mosaic.character(&picture, column, row)).collect();
        format!("│{}│", text.with(nearest(shades.on)).on(nearest(shades.background)))
    };
    let edge = |label: &str| format!("{:─<1$.1$}", format!("─ {label} "), columns as usize);
    let footer = match violations {
        0 => "Ctrl-C quits".to_string(),
        count => format!("{count} violation(s)"),
    };

    let mut lines = std::vec![format!("┌{}┐", edge(module.name))];
    lines.extend((0..rows).map(draw_row));
    lines.push(format!("└{}┘", edge(&footer)));
    lines.extend(first_violation.iter().flat_map(|first| wrap(&first.to_string(), size.0)));
    lines
}

fn wrap(text: &str, columns: u16) -> Vec<String> {
    let characters: Vec<char> = text.chars().collect();
    characters.chunks(columns.max(1).into()).map(String::from_iter).collect()
}

/// The size in pixels, with a gap of one between the cells of character glass.
fn spaced_size(module: &Module) -> (u32, u32) {
    let (width, height) = module.size();
    match module.chip.family() {
        family if family.has_cells() => {
            (width + width / CELL_WIDTH - 1, height + height / CELL_HEIGHT - 1)
        }
        _ => (width, height),
    }
}

fn spaced(module: &Module, glass: &Picture) -> Picture {
    if !module.chip.family().has_cells() {
        return glass.clone();
    }
    let dot = |at: u32, cell: u32| (at % (cell + 1) < cell).then_some(at - at / (cell + 1));
    let (width, height) = spaced_size(module);
    Picture::from_fn(width, height, |x, y| {
        dot(x, CELL_WIDTH).zip(dot(y, CELL_HEIGHT)).is_some_and(|(x, y)| glass.pixel(x, y))
    })
}

/// The closest colour in the 6x6x6 cube, since not every terminal has more.
fn nearest(colour: Rgb) -> Color {
    const STEPS: [u8; 6] = [0, 95, 135, 175, 215, 255];
    let step = |level: u8| (0..6).min_by_key(|&step| STEPS[usize::from(step)].abs_diff(level));
    let [red, green, blue]: [u8; 3] = colour.map(|level| step(level).unwrap_or(0));
    Color::AnsiValue(16 + 36 * red + 6 * green + blue)
}
