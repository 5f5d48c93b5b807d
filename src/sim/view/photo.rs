//! A picture dressed as the module.

use std::io;
use std::vec::Vec;

use crate::sim::module::{CELL_HEIGHT, CELL_WIDTH, Family, Tint};
use crate::sim::{Module, Picture};

type Rgb = [u8; 3];

// Sizes in image pixels.
const BEZEL: usize = 14;
const BEZEL_LIP: usize = 2;
const MARGIN: usize = 14;
const GRAPHIC_PITCH: usize = 5;
const CHARACTER_PITCH: usize = 10;

const BEZEL_COLOUR: Rgb = [38, 40, 44];
const LIP_COLOUR: Rgb = [14, 15, 17];

struct Palette {
    background: Rgb,
    off: Rgb,
    on: Rgb,
}

fn palette(tint: Tint, is_backlit: bool) -> Palette {
    let colours: [Rgb; 3] = match tint {
        Tint::DarkOnWhite => [[234, 239, 240], [223, 229, 231], [24, 28, 36]],
        Tint::DarkOnGrey => [[184, 194, 186], [172, 183, 176], [30, 38, 66]],
        Tint::WhiteOnBlue => [[24, 58, 208], [32, 70, 220], [232, 241, 255]],
    };
    let dim = |colour: Rgb| colour.map(|channel| channel - channel / 3);
    let [background, off, on] = if is_backlit { colours } else { colours.map(dim) };
    Palette { background, off, on }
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

pub fn write_png(
    module: &Module,
    glass: &Picture,
    is_backlit: bool,
    output: impl io::Write,
) -> io::Result<()> {
    let (cell_width, cell_height, pitch): (u32, u32, usize) = match module.chip.family() {
        Family::Hd44780 => (CELL_WIDTH, CELL_HEIGHT, CHARACTER_PITCH),
        _ => (glass.width(), glass.height(), GRAPHIC_PITCH),
    };
    let across: Vec<Zone> = axis(glass.width(), cell_width, pitch);
    let down: Vec<Zone> = axis(glass.height(), cell_height, pitch);
    let palette: Palette = palette(module.tint, is_backlit);
    let colour = |column: Zone, row: Zone| match (column, row, column.min(row)) {
        (Zone::Dot(x), Zone::Dot(y), _) if glass.pixel(x, y) => palette.on,
        (_, _, Zone::Dot(_)) => palette.off,
        (_, _, Zone::Gap) => palette.background,
        (_, _, Zone::Lip) => LIP_COLOUR,
        (_, _, Zone::Bezel) => BEZEL_COLOUR,
    };
    let samples: Vec<u8> = down
        .iter()
        .flat_map(|&row| across.iter().flat_map(move |&column| colour(column, row)))
        .collect();

    let mut encoder = png::Encoder::new(output, across.len() as u32, down.len() as u32);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&samples)?;
    Ok(writer.finish()?)
}
