//! Random drawing over noise, in every buffer and orientation, on the whole screen and in a region.

use std::fmt::{self, Display, Write};

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use newhaven_lcd::buffer::{ShadowBuffer, StripBuffer};
use newhaven_lcd::{Bitmap, C12832A1Z, C12864LZ, Canvas, Font, Ink, Rotation, Scroll, Tied};

use crate::model::{Face, Options, Overflow, Picture};
use crate::random;
use crate::screens::{Nowhere, bus};

const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

#[derive(Debug)]
enum Drawing {
    Text(String, Point, Ink),
    Layout(String, Options),
    Bitmap(Vec<u8>, Rectangle, Ink),
    Colors(Vec<u8>, Rectangle),
    Fill(Rectangle),
    Invert(Rectangle),
    Pixels(Rectangle),
}

/// Text that arrives a character at a time, with its accents apart.
struct Decomposed<'a>(&'a str);

impl Display for Decomposed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.replace('é', "e\u{301}").chars().try_for_each(|each| f.write_char(each))
    }
}

fn points(bytes: &[u8], area: &Rectangle) -> Vec<Point> {
    let lit = random::lit_points(bytes, area.size.width as usize, area.size.height as usize);
    lit.into_iter().map(|point| point + area.top_left).collect()
}

impl Drawing {
    /// Returns what the call does, if anything: a point as an empty rectangle.
    fn on_model(&self, picture: &mut Picture, face: &Face) -> Rectangle {
        let all = |area: &Rectangle| area.points().collect::<Vec<_>>();
        match self {
            Self::Text(text, top_left, ink) => {
                return Rectangle::new(
                    picture.draw_text(text, face, *top_left, *ink),
                    Size::zero(),
                );
            }
            Self::Layout(text, options) => return picture.lay_out(text, face, options),
            Self::Bitmap(bytes, area, ink) => picture.stamp(&points(bytes, area), *area, *ink),
            Self::Colors(bytes, area) => picture.stamp(&points(bytes, area), *area, Ink::Opaque),
            Self::Fill(area) | Self::Pixels(area) => picture.stamp(&all(area), *area, Ink::Opaque),
            Self::Invert(area) => picture.stamp(&all(area), *area, Ink::Xor),
        }
        Rectangle::zero()
    }

    fn on(&self, canvas: &mut impl Canvas, font: &Font<'_>) -> Rectangle {
        let bitmap = |bytes, area: &Rectangle| {
            Bitmap::new(bytes, area.size.width as u16, area.size.height as u16).unwrap()
        };
        match self {
            Self::Text(text, top_left, ink) => {
                let end = canvas.draw_text(&Decomposed(text).to_string(), font, *top_left, *ink);
                return Rectangle::new(end, Size::zero());
            }
            Self::Layout(text, options) => return lay_out(canvas, text, font, options),
            Self::Bitmap(bytes, area, ink) => {
                canvas.draw_bitmap(&bitmap(bytes, area), area.top_left, *ink);
            }
            Self::Colors(bytes, area) => {
                bitmap(bytes, area).draw(&mut canvas.translated(area.top_left)).unwrap();
            }
            Self::Fill(area) => canvas.fill_solid(area, BinaryColor::On).unwrap(),
            Self::Invert(area) => canvas.invert_area(area),
            Self::Pixels(area) => {
                canvas.draw_iter(area.points().map(|at| Pixel(at, BinaryColor::On))).unwrap();
            }
        }
        Rectangle::zero()
    }
}

fn lay_out(canvas: &mut impl Canvas, text: &str, font: &Font<'_>, options: &Options) -> Rectangle {
    let mut field = canvas.text(options.area, font).ink(options.ink);
    field = match options.across {
        0 => field,
        1 => field.center(),
        _ => field.right(),
    };
    field = match options.down {
        0 => field,
        1 => field.middle(),
        _ => field.bottom(),
    };
    field = if options.wrapped { field.wrapped() } else { field };
    field = match options.overflow {
        Overflow::Clip => field,
        Overflow::Ellipsis => field.ellipsis(),
        Overflow::Marquee(step) => field.marquee(step),
    };
    let measured = field.measure(Decomposed(text));
    if text.len() % 2 == 0 {
        assert_eq!(field.draw(text), measured);
    } else {
        write!(field, "{}", Decomposed(text)).unwrap();
    }
    measured
}

struct Case {
    seed: u64,
    font: &'static Font<'static>,
    drawing: Drawing,
    region: Option<Rectangle>,
    before: Picture,
    after: Picture,
    returned: Rectangle,
}

fn noise(rng: &mut Rng, size: Size) -> Picture {
    let rows = (0..size.height).map(|_| (0..size.width).map(|_| rng.bool()).collect()).collect();
    Picture { rows, clip: Rectangle::new(Point::zero(), size) }
}

fn show(canvas: &mut impl Canvas, picture: &Picture) {
    let screen = canvas.bounding_box();
    canvas.draw_iter(screen.points().map(|at| Pixel(at, picture.at(at).into()))).unwrap();
}

/// Returns how many pixels the canvas holds.
#[track_caller]
fn assert_shows(canvas: &impl Canvas, picture: &Picture, context: impl fmt::Debug) -> usize {
    canvas
        .pixels(&canvas.bounding_box())
        .inspect(|&Pixel(at, color)| assert_eq!(color.is_on(), picture.at(at), "{at} {context:?}"))
        .count()
}

impl Case {
    fn new(seed: u64, size: Size, make: fn(&mut Rng, Size) -> Drawing) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let ((font, face), drawing, before) =
            (random::font(rng), make(rng, size), noise(rng, size));
        let region = (rng.u8(..3) == 0).then(|| random::area(rng, size));
        let clip = region.map_or(before.clip, |region| region.intersection(&before.clip));
        let mut after = Picture { clip, ..before.clone() };
        let returned = drawing.on_model(&mut after, &face);
        Self { seed, font, drawing, region, before, after, returned }
    }

    fn check(&self, canvas: &mut impl Canvas) -> usize {
        show(canvas, &self.before);
        let returned = match self.region {
            Some(region) => self.drawing.on(&mut canvas.within(region), self.font),
            None => self.drawing.on(canvas, self.font),
        };
        let context = (self.seed, &self.drawing, self.region);
        assert_eq!(returned, self.returned, "{context:?}");
        assert_shows(canvas, &self.after, context)
    }
}

fn check_everywhere(cases: u64, make: fn(&mut Rng, Size) -> Drawing) {
    let mut short = C12832A1Z::new(bus());
    let mut shadow = C12864LZ::with_buffer(bus(), ShadowBuffer::new());
    let mut strips = C12864LZ::with_buffer(bus(), StripBuffer::new());
    strips.init(&mut Tied, &mut Nowhere).unwrap();
    for seed in 0..cases {
        let (rotation, mirrored) = (ROTATIONS[seed as usize % 4], seed / 4 % 2 == 1);
        match seed % 5 {
            0 => {
                strips.set_rotation(rotation);
                strips.set_mirrored(mirrored);
                let (case, mut seen) = (Case::new(seed, strips.size(), make), 0);
                let draw = strips.render(|strip| {
                    seen += case.check(strip);
                    Ok::<_, std::convert::Infallible>(())
                });
                assert_eq!((draw.is_ok(), seen), (true, 128 * 64));
            }
            1 | 2 => {
                short.set_rotation(rotation);
                short.set_mirrored(mirrored);
                short.scroll(3);
                assert_eq!(Case::new(seed, short.size(), make).check(&mut short), 128 * 32);
            }
            _ => {
                shadow.set_rotation(rotation);
                shadow.set_mirrored(mirrored);
                shadow.scroll(5);
                assert_eq!(Case::new(seed, shadow.size(), make).check(&mut shadow), 128 * 64);
            }
        }
    }
}

#[test]
fn text_at_a_point() {
    check_everywhere(1200, |rng, size| {
        Drawing::Text(random::text(rng), random::point(rng, size), random::ink(rng))
    });
}

#[test]
fn text_in_an_area() {
    check_everywhere(2400, |rng, size| {
        Drawing::Layout(random::text(rng), random::options(rng, size))
    });
}

#[test]
fn bitmaps_fills_and_pixels() {
    check_everywhere(1000, |rng, size| {
        let area = random::area(rng, size);
        let bytes = random::bytes(rng, area.size.width as usize, area.size.height as usize);
        match rng.u8(..8) {
            0 => Drawing::Colors(bytes, area),
            1 => Drawing::Fill(area),
            2 => Drawing::Invert(area),
            3 => Drawing::Pixels(area),
            _ => Drawing::Bitmap(bytes, area, random::ink(rng)),
        }
    });
}

#[test]
fn a_region_within_a_region_scrolls_alone() {
    let (mut lcd, rng) = (C12864LZ::new(bus()), &mut Rng::with_seed(7));
    for round in 0..400 {
        lcd.set_rotation(ROTATIONS[round % 4]);
        lcd.set_mirrored(rng.bool());
        lcd.scroll(3);
        let mut picture = noise(rng, lcd.size());
        show(&mut lcd, &picture);
        let (outer, inner) = (random::area(rng, lcd.size()), random::area(rng, lcd.size()));
        let rows = rng.i32(-20..20);
        lcd.within(outer).within(inner).scroll(rows);
        picture.clip = picture.clip.intersection(&outer).intersection(&inner);
        picture.scroll(rows);
        assert_shows(&lcd, &picture, (round, outer, inner, rows));
    }
}

#[test]
fn extreme_places_and_sizes_are_safe_and_stay_in_their_region() {
    let (mut lcd, rng) = (C12864LZ::new(bus()), &mut Rng::with_seed(8));
    let places = [i32::MIN, i32::MIN + 5, -70_000, -3, 0, 9, 70_000, i32::MAX - 5, i32::MAX];
    let lengths = [0, 1, 40, 70_000, i32::MAX as u32, u32::MAX - 5, u32::MAX];
    let region = crate::screens::area(8, 8, 40, 40);
    for round in 0..3000 {
        lcd.set_rotation(ROTATIONS[round % 4]);
        lcd.clear_screen();
        let [x, y] = [(); 2].map(|()| rng.choice(places).unwrap());
        let [width, height] = [(); 2].map(|()| rng.choice(lengths).unwrap());
        let area = crate::screens::area(x, y, width, height);
        let font = random::font(rng).0.scaled(rng.choice([1, 28]).unwrap()).unwrap();
        let (text, options) = (random::text(rng), random::options(rng, lcd.size()));
        let canvas = &mut lcd.within(region);
        lay_out(canvas, &text, &font, &Options { area, ..options });
        canvas.draw_text(&text, &font, area.top_left, options.ink);
        canvas.draw_bitmap(&font.glyph('a'), area.top_left, options.ink);
        canvas.within(area).scroll(y);
        let stray = |pixel: &Pixel<BinaryColor>| pixel.1.is_on() && !region.contains(pixel.0);
        assert_eq!(lcd.pixels(&lcd.bounding_box()).find(stray), None, "{round}");
    }
}
