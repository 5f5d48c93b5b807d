//! What each graphic module shows when the user brings no content.

use std::convert::Infallible;

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, iso_8859_1};
use embedded_graphics::pixelcolor::BinaryColor::{self, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{
    Arc, Circle, Line, Polyline, PrimitiveStyle, Rectangle, RoundedRectangle, Triangle,
};
use embedded_graphics::text::{Baseline, Text};
use newhaven_lcd::bus::Interface;
use newhaven_lcd::panel::{GraphicPanel, GraphicSpec, PanelSize, St7565r};
use newhaven_lcd::{Canvas, FONT_5X7, GraphicLcd, Ink, Rotation};

type Drawn = Result<(), Infallible>;

pub const THERMOMETER: [u8; 8] =
    [0b00100, 0b01010, 0b01010, 0b01010, 0b01110, 0b11111, 0b11111, 0b01110];

/// A panel as large as any. Drawing on it alone, the screens are compiled once for all panels.
struct Sheet;

impl GraphicPanel for Sheet {
    type Controller = St7565r;
    type Size = PanelSize<132, 8>;
    const SPEC: GraphicSpec<St7565r> = GraphicSpec::DEFAULT;
}

pub fn cells(_: Size) -> String {
    format!("\0 {:.1}°C", 21.5)
}

pub fn pixels(name: &str, size: Size) -> Result<Vec<Pixel<BinaryColor>>, Infallible> {
    let lcd = &mut GraphicLcd::<Sheet, _, _>::new(Interface::new(()));
    if size.height > size.width {
        lcd.set_rotation(Rotation::Deg90);
    }
    match name {
        "c12832a1z" => player(lcd),
        "c12864wo" => menu(lcd),
        "12864az" => gauge(lcd),
        _ => thermostat(lcd),
    }?;
    Ok(lcd.pixels(&Rectangle::new(Point::zero(), size)).collect())
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn label(lcd: &mut impl Canvas, text: &str, x: i32, y: i32) {
    lcd.draw_text(text, &FONT_5X7, Point::new(x, y), Ink::Xor);
}

fn large(lcd: &mut impl Canvas, text: &str, font: &MonoFont<'_>, x: i32, y: i32) -> Drawn {
    Text::with_baseline(text, Point::new(x, y), MonoTextStyle::new(font, On), Baseline::Top)
        .draw(lcd)
        .map(drop)
}

fn title(lcd: &mut impl Canvas, left: &str, right: &str) {
    lcd.set_area(&area(0, 0, 128, 11), On);
    label(lcd, left, 3, 2);
    label(lcd, right, 126 - 6 * right.chars().count() as i32, 2);
}

fn thermostat(lcd: &mut impl Canvas) -> Drawn {
    title(lcd, "Boiler room", "12:07");
    large(lcd, "21.5°C", &iso_8859_1::FONT_10X20, 3, 14)?;
    label(lcd, "set 22.0°", 72, 15);
    label(lcd, "RH   48 %", 72, 25);
    let sample = |x: i32| {
        Point::new(
            x,
            50 - x / 24 + (5.0 * (x as f32 / 9.0).sin() + 2.0 * (x as f32 / 4.0).cos()) as i32,
        )
    };
    let history: Vec<Point> = (0..128).map(sample).collect();
    for top in history.iter().step_by(2) {
        (top.y + 2..64)
            .filter(|y| y % 2 == 1)
            .for_each(|y| lcd.set_pixel(Point::new(top.x, y), On));
    }
    Polyline::new(&history).into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(lcd)
}

fn player(lcd: &mut impl Canvas) -> Drawn {
    Circle::new(Point::new(1, 3), 26).into_styled(PrimitiveStyle::with_stroke(On, 2)).draw(lcd)?;
    Triangle::new(Point::new(10, 10), Point::new(10, 22), Point::new(20, 16))
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(lcd)?;
    label(lcd, "Gymnopédie n° 1", 33, 2);
    area(33, 13, 93, 6).into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(lcd)?;
    lcd.set_area(&area(35, 15, 38, 2), On);
    label(lcd, "1:24", 33, 23);
    label(lcd, "3:18", 103, 23);
    Ok(())
}

fn menu(lcd: &mut impl Canvas) -> Drawn {
    title(lcd, "Settings", "2/9");
    RoundedRectangle::with_equal_corners(area(1, 25, 119, 13), Size::new_equal(3))
        .into_styled(PrimitiveStyle::with_fill(On))
        .draw(lcd)?;
    let items = [
        "Language    Español",
        "Offset      ±0.5 °C",
        "Tariff       0.31 €",
        "Filter        25 µm",
    ];
    for (item, y) in items.into_iter().zip((15..).step_by(13)) {
        label(lcd, item, 4, y);
    }
    (13..64).step_by(2).for_each(|y| lcd.set_pixel(Point::new(125, y), On));
    lcd.set_area(&area(124, 17, 3, 18), On);
    Ok(())
}

fn gauge(lcd: &mut impl Canvas) -> Drawn {
    title(lcd, "Spindle", "RUN");
    let hub = Point::new(33, 46);
    let spoke = |degrees: f32, length: f32| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        hub + Point::new((length * cos).round() as i32, (length * sin).round() as i32)
    };
    Arc::with_center(hub, 61, 150.0.deg(), 240.0.deg())
        .into_styled(PrimitiveStyle::with_stroke(On, 2))
        .draw(lcd)?;
    for degrees in (150..=390).step_by(30) {
        Line::new(spoke(degrees as f32, 24.0), spoke(degrees as f32, 29.0))
            .into_styled(PrimitiveStyle::with_stroke(On, 1))
            .draw(lcd)?;
    }
    Line::new(hub, spoke(315.0, 22.0)).into_styled(PrimitiveStyle::with_stroke(On, 2)).draw(lcd)?;
    Circle::with_center(hub, 7).into_styled(PrimitiveStyle::with_fill(On)).draw(lcd)?;
    large(lcd, "8250", &iso_8859_1::FONT_9X18_BOLD, 71, 14)?;
    label(lcd, "rpm", 109, 21);
    for (load, x) in [5, 9, 14, 11, 17, 23, 19, 26, 21].into_iter().zip((72..).step_by(6)) {
        lcd.set_area(&area(x, 62 - load, 4, load as u32), On);
    }
    Ok(())
}
