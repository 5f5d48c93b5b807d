//! A picture dressed as the module.

use core::ops::Range;
use std::io;
use std::vec::Vec;

use super::Scene;
use crate::sim::Module;
use crate::sim::module::{CELL_HEIGHT, CELL_WIDTH, Tint};

pub type Rgb = [u8; 3];

// Sizes in image pixels.
const BEZEL: usize = 14;
const BEZEL_LIP: usize = 2;
const MARGIN: usize = 14;
const GRAPHIC_PITCH: usize = 5;
const CHARACTER_PITCH: usize = 10;

const BEZEL_COLOUR: Rgb = [38, 40, 44];
const LIP_COLOUR: Rgb = [14, 15, 17];

/// The colours of the glass.
#[derive(Clone, Copy)]
pub struct Shades {
    pub background: Rgb,
    pub off: Rgb,
    pub on: Rgb,
}

impl Shades {
    pub fn new(tint: Tint, is_backlit: bool) -> Self {
        let colours: [Rgb; 3] = match tint {
            Tint::DarkOnWhite => [[234, 239, 240], [223, 229, 231], [24, 28, 36]],
            Tint::DarkOnGrey => [[184, 194, 186], [172, 183, 176], [30, 38, 66]],
            Tint::WhiteOnBlue => [[24, 58, 208], [32, 70, 220], [232, 241, 255]],
            Tint::YellowOnBlack => [[6, 6, 8], [20, 20, 20], [255, 214, 48]],
        };
        let dim = |colour: Rgb| colour.map(|channel| channel - channel / 3);
        let [background, off, on] = if is_backlit { colours } else { colours.map(dim) };
        Self { background, off, on }
    }
}

/// What lies at one position along an edge of the image; the outer zones come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Zone {
    Bezel,
    Lip,
    Gap,
    Dot(u32),
}

/// The zones along one axis of `dots` pixels, with a gap after every `cell` of them.
fn axis(dots: u32, cell: u32, pitch: usize) -> Vec<Zone> {
    let border: [(Zone, usize); 3] =
        [(Zone::Bezel, BEZEL), (Zone::Lip, BEZEL_LIP), (Zone::Gap, MARGIN)];
    let inside = (0..dots).flat_map(|dot| {
        let gap: usize = match (dot, dot % cell) {
            (0, _) => 0,
            (_, 0) => pitch,
            _ => 1,
        };
        [(Zone::Gap, gap), (Zone::Dot(dot), pitch - 1)]
    });
    let runs = border.into_iter().chain(inside).chain(border.into_iter().rev());
    runs.flat_map(|(zone, length)| core::iter::repeat_n(zone, length)).collect()
}

/// A rectangle of image pixels.
pub struct Area {
    pub across: Range<usize>,
    pub down: Range<usize>,
}

/// The layout of a module's image.
pub struct Photo {
    across: Vec<Zone>,
    down: Vec<Zone>,
    /// The dots across are rows of the glass.
    is_sideways: bool,
    tint: Tint,
}

impl Photo {
    pub fn new(module: &Module) -> Self {
        let (width, height) = module.size();
        let (cell_width, cell_height, pitch) = match module.chip.family() {
            family if family.has_cells() => (CELL_WIDTH, CELL_HEIGHT, CHARACTER_PITCH),
            _ => (width, height, GRAPHIC_PITCH),
        };
        let (mut across, mut down) =
            (axis(width, cell_width, pitch), axis(height, cell_height, pitch));
        for _ in 0..module.quarter_turns {
            down.reverse();
            core::mem::swap(&mut across, &mut down);
        }
        Self { across, down, is_sideways: module.quarter_turns % 2 == 1, tint: module.tint }
    }

    pub fn whole(&self) -> Area {
        Area { across: 0..self.across.len(), down: 0..self.down.len() }
    }

    /// The smallest area that holds every difference between two unequal scenes.
    pub fn changed(&self, old: &Scene, new: &Scene) -> Area {
        if old.is_backlit != new.is_backlit {
            return self.whole();
        }
        let dots: Vec<(u32, u32)> =
            old.glass.differences(&new.glass).map(|dot| self.place(dot)).collect();
        let span = |zones: &[Zone], coordinate: fn(&(u32, u32)) -> u32| {
            let first = dots.iter().map(coordinate).min().map(Zone::Dot);
            let last = dots.iter().map(coordinate).max().map(Zone::Dot);
            let is_end = |zone: &Zone| [first, last].contains(&Some(*zone));
            zones.iter().position(is_end).unwrap_or(0)
                ..zones.iter().rposition(is_end).unwrap_or(0) + 1
        };
        Area { across: span(&self.across, |dot| dot.0), down: span(&self.down, |dot| dot.1) }
    }

    /// From a dot of the glass to its zones across and down, or back.
    fn place(&self, (x, y): (u32, u32)) -> (u32, u32) {
        if self.is_sideways { (y, x) } else { (x, y) }
    }

    pub fn palette(&self) -> [Rgb; 8] {
        let [lit, dim] = [true, false].map(|is_backlit| Shades::new(self.tint, is_backlit));
        [BEZEL_COLOUR, LIP_COLOUR, lit.background, lit.off, lit.on, dim.background, dim.off, dim.on]
    }

    /// An area's pixels in reading order, as indices into the palette.
    pub fn paint(&self, scene: &Scene, area: &Area) -> Vec<u8> {
        let background = if scene.is_backlit { 2 } else { 5 };
        let index = |column: Zone, row: Zone| match (column, row, column.min(row)) {
            (Zone::Dot(x), Zone::Dot(y), _) => {
                let (x, y) = self.place((x, y));
                background + 1 + u8::from(scene.glass.pixel(x, y))
            }
            (_, _, Zone::Bezel) => 0,
            (_, _, Zone::Lip) => 1,
            _ => background,
        };
        let (across, down) = (&self.across[area.across.clone()], &self.down[area.down.clone()]);
        down.iter().flat_map(|&row| across.iter().map(move |&column| index(column, row))).collect()
    }

    pub fn write_png(&self, scene: &Scene, output: impl io::Write) -> io::Result<()> {
        let (palette, indices) = (self.palette(), self.paint(scene, &self.whole()));
        let samples: Vec<u8> = indices.iter().flat_map(|&at| palette[usize::from(at)]).collect();
        let mut encoder =
            png::Encoder::new(output, self.across.len() as u32, self.down.len() as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&samples)?;
        Ok(writer.finish()?)
    }
}
