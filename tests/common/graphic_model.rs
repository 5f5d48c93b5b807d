//! A graphic display as a grid of booleans, changed one pixel at a time.

use std::ops::RangeInclusive;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use newhaven_lcd::sim::{Picture, Simulator};
use newhaven_lcd::{FONT_5X7, Ink, Rotation};

use super::Model;

pub const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
const INKS: [Ink; 5] = [Ink::Opaque, Ink::Transparent, Ink::Inverted, Ink::Xor, Ink::Erase];

#[derive(Clone, Debug)]
pub enum Drawing {
    Pixel(Point, BinaryColor),
    InvertPixel(Point),
    Fill(Rectangle, BinaryColor),
    InvertArea(Rectangle),
    Colors(Rectangle, Vec<BinaryColor>),
    Clear(BinaryColor),
    Bitmap(Rectangle, Vec<u8>, Ink),
    Text(String, Point, Ink),
}

#[derive(Clone, Debug)]
pub enum GraphicOp {
    Draw(Drawing),
    Scroll(i32),
    Rotate(Rotation),
    Mirror(bool),
    Invert(bool),
    DisplayOn(bool),
    Contrast(u8),
    PowerSave(bool),
}

pub fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

pub fn fill(x: i32, y: i32, width: u32, height: u32) -> GraphicOp {
    GraphicOp::Draw(Drawing::Fill(area(x, y, width, height), BinaryColor::On))
}

fn offset(area: &Rectangle, point: Point) -> Option<(u64, u64)> {
    let x = u64::try_from(i64::from(point.x) - i64::from(area.top_left.x)).ok()?;
    let y = u64::try_from(i64::from(point.y) - i64::from(area.top_left.y)).ok()?;
    (x < area.size.width.into() && y < area.size.height.into()).then_some((x, y))
}

pub fn page_format_pixel(bytes: &[u8], width: u64, (x, y): (u64, u64)) -> bool {
    bytes[(y / 8 * width + x) as usize] >> (y % 8) & 1 == 1
}

fn inked(ink: Ink, old: bool, set: bool) -> bool {
    match ink {
        Ink::Opaque => set,
        Ink::Transparent => old || set,
        Ink::Inverted => !set,
        Ink::Xor => old != set,
        _ => old && !set,
    }
}

impl Drawing {
    /// What becomes of the pixel at `point`, if the drawing covers it.
    pub fn at(&self, point: Point, old: bool) -> Option<bool> {
        match self {
            Self::Pixel(at, color) => (*at == point).then_some(color.is_on()),
            Self::InvertPixel(at) => (*at == point).then_some(!old),
            Self::Fill(area, color) => offset(area, point).map(|_| color.is_on()),
            Self::InvertArea(area) => offset(area, point).map(|_| !old),
            Self::Colors(area, colors) => {
                let (x, y) = offset(area, point)?;
                colors.get((y * u64::from(area.size.width) + x) as usize).map(|color| color.is_on())
            }
            Self::Clear(color) => Some(color.is_on()),
            Self::Bitmap(area, bytes, ink) => offset(area, point)
                .map(|at| inked(*ink, old, page_format_pixel(bytes, area.size.width.into(), at))),
            Self::Text(text, top_left, ink) => {
                let (x, y) = offset(&Rectangle::new(*top_left, Size::new(6 * 12, 8 * 12)), point)?;
                let character =
                    text.split('\n').nth(y as usize / 8)?.chars().nth(x as usize / 6)?;
                Some(inked(
                    *ink,
                    old,
                    page_format_pixel(FONT_5X7.glyph(character).bytes(), 6, (x % 6, y % 8)),
                ))
            }
        }
    }

    pub fn random(rng: &mut Rng, screen: Size) -> Self {
        let mut coordinate = |limit: u32| match rng.u8(..30) {
            0 => rng.choice([i32::MIN, -256, 256, 65_536, i32::MAX]).unwrap(),
            _ => rng.i32(-12..limit as i32 + 2),
        };
        let point = Point::new(coordinate(screen.width), coordinate(screen.height));
        let small = Rectangle::new(point, Size::new(rng.u32(..30), rng.u32(..30)));
        let mut length = || rng.u8(..5).checked_sub(1).map_or(u32::MAX, |_| rng.u32(..100));
        let any = Rectangle::new(point, Size::new(length(), length()));
        let (color, ink) = (BinaryColor::from(rng.bool()), rng.choice(INKS).unwrap());
        match rng.u8(..29) {
            0..4 => Self::Pixel(point, color),
            4..6 => Self::InvertPixel(point),
            6..10 => Self::Fill(any, color),
            10..13 => Self::InvertArea(any),
            13..17 => Self::Colors(
                if rng.u8(..8) == 0 { any } else { small },
                (0..rng.usize(..900)).map(|_| rng.bool().into()).collect(),
            ),
            17..24 => {
                let height = if rng.u8(..6) == 0 { rng.u32(60..90) } else { small.size.height };
                let bytes =
                    (0..small.size.width * height.div_ceil(8)).map(|_| rng.u8(..)).collect();
                Self::Bitmap(Rectangle::new(point, Size::new(small.size.width, height)), bytes, ink)
            }
            24..28 => Self::Text(
                (0..rng.usize(..12))
                    .map(|_| rng.choice(['A', 'g', '#', ' ', 'é', '€', '漢', '\n']).unwrap())
                    .collect(),
                point,
                ink,
            ),
            _ => Self::Clear(color),
        }
    }
}

#[derive(Clone)]
pub struct GraphicModel {
    pub size: Size,
    /// The contrasts within the glass's rating, on a COG module.
    pub rated_contrast: Option<RangeInclusive<u8>>,
    /// Strip mode redraws everything under one view, and cannot scroll.
    pub keeps_picture: bool,
    glass: Vec<bool>,
    rotation: Rotation,
    mirrored: bool,
    inverted: bool,
    display_on: bool,
    power_save: bool,
    contrast: u8,
}

impl GraphicModel {
    pub fn new(width: u32, height: u32) -> Self {
        Self {
            size: Size::new(width, height),
            rated_contrast: None,
            keeps_picture: true,
            glass: vec![false; (width * height) as usize],
            rotation: Rotation::Deg0,
            mirrored: false,
            inverted: false,
            display_on: true,
            power_save: false,
            contrast: 0,
        }
    }

    pub fn cog(self, contrast: u8, rated: RangeInclusive<u8>) -> Self {
        Self { contrast, rated_contrast: Some(rated), ..self }
    }

    pub fn in_strips(self) -> Self {
        Self { keeps_picture: false, ..self }
    }

    fn screen(&self) -> Size {
        let on_its_side = matches!(self.rotation, Rotation::Deg90 | Rotation::Deg270);
        if on_its_side { Size::new(self.size.height, self.size.width) } else { self.size }
    }

    fn index(&self, point: Point) -> usize {
        let (right, bottom) = (self.size.width as i32 - 1, self.size.height as i32 - 1);
        let x = if self.mirrored { self.screen().width as i32 - 1 - point.x } else { point.x };
        let (x, y) = match self.rotation {
            Rotation::Deg0 => (x, point.y),
            Rotation::Deg90 => (right - point.y, x),
            Rotation::Deg180 => (right - x, bottom - point.y),
            Rotation::Deg270 => (point.y, bottom - x),
        };
        (y * (right + 1) + x) as usize
    }

    fn repaint(&mut self, paint: impl Fn(&Self, Point) -> bool) {
        let mut glass = self.glass.clone();
        for point in Rectangle::new(Point::zero(), self.screen()).points() {
            glass[self.index(point)] = paint(self, point);
        }
        self.glass = glass;
    }
}

impl Model for GraphicModel {
    type Op = GraphicOp;

    fn apply(&mut self, op: &GraphicOp) {
        match *op {
            GraphicOp::Draw(ref drawing) => self.repaint(|model, point| {
                let old = model.glass[model.index(point)];
                drawing.at(point, old).unwrap_or(old)
            }),
            GraphicOp::Scroll(rows) => self.repaint(|model, Point { x, y }| {
                let y = y.saturating_add(rows);
                (0..model.screen().height as i32).contains(&y)
                    && model.glass[model.index(Point::new(x, y))]
            }),
            GraphicOp::Rotate(rotation) => self.rotation = rotation,
            GraphicOp::Mirror(mirrored) => self.mirrored = mirrored,
            GraphicOp::Invert(inverted) => self.inverted = inverted,
            GraphicOp::DisplayOn(on) => self.display_on = on,
            GraphicOp::Contrast(contrast) => self.contrast = contrast,
            GraphicOp::PowerSave(on) => self.power_save = on,
        }
    }

    fn random_op(&self, rng: &mut Rng) -> GraphicOp {
        match (rng.u8(..30), self.keeps_picture, self.rated_contrast.clone()) {
            (0..4, true, _) => GraphicOp::Scroll(rng.i32(-12..=12)),
            (4, true, _) => GraphicOp::Scroll(
                rng.choice([i32::MIN, -63, -31, 24, 32, 40, 64, 127, i32::MAX]).unwrap(),
            ),
            (5, true, _) => GraphicOp::Rotate(rng.choice(ROTATIONS).unwrap()),
            (6, true, _) => GraphicOp::Rotate(Rotation::Deg0),
            (7, true, _) => GraphicOp::Mirror(rng.u8(..3) == 0),
            (8, ..) => GraphicOp::Invert(rng.bool()),
            (9, ..) => GraphicOp::DisplayOn(rng.u8(..6) > 0),
            (10, _, Some(rated)) => GraphicOp::Contrast(rng.u8(rated)),
            (11, _, Some(_)) => GraphicOp::PowerSave(rng.u8(..6) == 0),
            _ => GraphicOp::Draw(Drawing::random(rng, self.screen())),
        }
    }

    fn check(&self, sim: &Simulator) -> Result<(), String> {
        let (Size { width, height }, visible) = (self.size, self.display_on && !self.power_save);
        let expected = Picture::from_fn(width, height, |x, y| {
            visible && self.glass[(y * width + x) as usize] != self.inverted
        });
        if sim.glass() != expected {
            return Err(format!("expected\n{expected}\nbut found\n{}", sim.glass()));
        }
        let registers = sim.registers();
        let right = registers.display_on == visible
            && registers.middle_display_on.is_none_or(|on| on == visible)
            && registers.right_display_on.is_none_or(|on| on == visible)
            && registers.power_save() == self.power_save
            && registers.contrast == self.contrast
            && (self.power_save || sim.is_driven_as_rated())
            && (registers.booster, registers.read_modify_write) == (0, false);
        if right { Ok(()) } else { Err(format!("wrong settings: {registers:?}")) }
    }
}
