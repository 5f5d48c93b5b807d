//! Carries the models' operations out on real drivers.

use std::fmt::{Debug, Write};
use std::pin::Pin;

use embedded_graphics::prelude::*;
use newhaven_lcd::buffer::{Buffer, PixelBuffer, StripBuffer};
use newhaven_lcd::bus::{AsyncBus, Bus};
use newhaven_lcd::panel::{CharacterPanel, CogController, GraphicPanel, PanelSize};
use newhaven_lcd::sim::{self, Line, Simulator};
use newhaven_lcd::{Bitmap, Canvas, CharacterLcd, FONT_5X7, GraphicLcd, Scroll, Tied};

use super::character_model::CharacterOp;
use super::graphic_model::{Drawing, GraphicOp};
use super::{Call, Device, Outcome};

fn text(error: impl Debug) -> String {
    format!("{error:?}")
}

fn stepped(step: nb::Result<(), impl Debug>) -> Outcome<bool> {
    match step {
        Err(nb::Error::Other(error)) => Err(text(error)),
        other => Ok(other.is_ok()),
    }
}

pub fn draw(canvas: &mut impl Canvas, drawing: &Drawing) {
    match drawing {
        Drawing::Pixel(point, color) => Pixel(*point, *color).draw(canvas).unwrap(),
        Drawing::InvertPixel(point) => canvas.invert_pixel(*point),
        Drawing::Fill(area, color) => canvas.fill_solid(area, *color).unwrap(),
        Drawing::InvertArea(area) => canvas.invert_area(area),
        Drawing::Colors(area, colors) => {
            canvas.fill_contiguous(area, colors.iter().copied()).unwrap()
        }
        Drawing::Clear(color) => canvas.clear(*color).unwrap(),
        Drawing::Bitmap(area, bytes, ink) => {
            let bitmap =
                Bitmap::new(bytes, area.size.width as u16, area.size.height as u16).unwrap();
            canvas.draw_bitmap(&bitmap, area.top_left, *ink);
        }
        Drawing::Text(text, top_left, ink) => {
            _ = canvas.draw_text(text, &FONT_5X7, *top_left, *ink)
        }
    }
}

/// The operations that only some controllers or buffers have.
type Extra<P, B, F> = fn(&mut GraphicLcd<P, B, F>, &GraphicOp);

pub fn cog_only<P: GraphicPanel<Controller: CogController>, B: Bus, F: Buffer<Size = P::Size>>(
    lcd: &mut GraphicLcd<P, B, F>,
    op: &GraphicOp,
) {
    match *op {
        GraphicOp::Contrast(contrast) => lcd.set_contrast(contrast).unwrap(),
        GraphicOp::PowerSave(on) => lcd.set_power_save(on),
        _ => unreachable!(),
    }
}

pub fn not_cog<P, B, F>(_: &mut GraphicLcd<P, B, F>, op: &GraphicOp) {
    panic!("this controller has no {op:?}");
}

struct Graphic<P, B, F> {
    lcd: GraphicLcd<P, B, F>,
    /// `None` on a board with an RC circuit.
    reset: Option<sim::Pin>,
    delay: sim::Delay,
    cog: Extra<P, B, F>,
}

impl<P: GraphicPanel, B: Bus + AsyncBus, F: Buffer<Size = P::Size>> Graphic<P, B, F> {
    fn new(sim: &Simulator, lcd: GraphicLcd<P, B, F>, cog: Extra<P, B, F>) -> Self {
        Self { lcd, reset: Some(sim.pin(Line::Rst)), delay: sim.delay(), cog }
    }

    fn set(&mut self, op: &GraphicOp) {
        match *op {
            GraphicOp::Rotate(rotation) => self.lcd.set_rotation(rotation),
            GraphicOp::Mirror(mirrored) => self.lcd.set_mirrored(mirrored),
            GraphicOp::Invert(inverted) => self.lcd.set_inverted(inverted),
            GraphicOp::DisplayOn(on) => self.lcd.set_display_on(on),
            _ => (self.cog)(&mut self.lcd, op),
        }
    }

    fn run(&mut self, call: Call) -> Outcome {
        match call {
            Call::Init => match &mut self.reset {
                Some(reset) => self.lcd.init(reset, &mut self.delay).map_err(text),
                None => self.lcd.init(&mut Tied, &mut self.delay).map_err(text),
            },
            Call::Flush => self.lcd.flush().map_err(text),
            Call::Refresh => self.lcd.refresh().map_err(text),
        }
    }

    async fn run_async(&mut self, call: Call) -> Outcome {
        match call {
            Call::Init => match &mut self.reset {
                Some(reset) => self.lcd.init_async(reset, &mut self.delay).await.map_err(text),
                None => self.lcd.init_async(&mut Tied, &mut self.delay).await.map_err(text),
            },
            Call::Flush => self.lcd.flush_async().await.map_err(text),
            Call::Refresh => self.lcd.refresh_async().await.map_err(text),
        }
    }
}

pub fn graphic<P, B, F>(
    sim: &Simulator,
    lcd: GraphicLcd<P, B, F>,
    cog: Extra<P, B, F>,
) -> Box<dyn Device<GraphicOp>>
where
    P: GraphicPanel + 'static,
    B: Bus + AsyncBus + 'static,
    F: PixelBuffer<Size = P::Size> + 'static,
{
    Box::new(Graphic::new(sim, lcd, cog))
}

/// As [`graphic`], on a board whose reset line has 10 kOhm and 1 uF, and no pin.
pub fn rc_reset<P, B, F>(
    sim: &Simulator,
    lcd: GraphicLcd<P, B, F>,
    cog: Extra<P, B, F>,
) -> Box<dyn Device<GraphicOp>>
where
    P: GraphicPanel + 'static,
    B: Bus + AsyncBus + 'static,
    F: PixelBuffer<Size = P::Size> + 'static,
{
    sim.set_reset_circuit(10_000, 1_000);
    Box::new(Graphic { lcd, reset: None, delay: sim.delay(), cog })
}

impl<P: GraphicPanel, B: Bus + AsyncBus, F: PixelBuffer<Size = P::Size>> Device<GraphicOp>
    for Graphic<P, B, F>
{
    fn apply(&mut self, op: &GraphicOp) {
        match op {
            GraphicOp::Draw(drawing) => draw(&mut self.lcd, drawing),
            GraphicOp::Scroll(rows) => self.lcd.scroll(*rows),
            _ => self.set(op),
        }
    }

    fn attach(&mut self) {
        self.lcd.attach();
    }

    fn call(&mut self, call: Call) -> Outcome {
        self.run(call)
    }

    fn call_async(&mut self, call: Call) -> Pin<Box<dyn Future<Output = Outcome> + '_>> {
        Box::pin(self.run_async(call))
    }

    fn step(&mut self) -> Outcome<bool> {
        stepped(self.lcd.flush_step())
    }
}

/// Strip mode, with the picture kept as the drawings that make it. A flush is one `render`.
struct Strip<P, B, const WIDTH: usize, const PAGES: usize>(
    Graphic<P, B, StripBuffer<WIDTH, PAGES>>,
    Vec<Drawing>,
);

pub fn strip<P, B, const WIDTH: usize, const PAGES: usize>(
    sim: &Simulator,
    lcd: GraphicLcd<P, B, StripBuffer<WIDTH, PAGES>>,
    cog: Extra<P, B, StripBuffer<WIDTH, PAGES>>,
) -> Box<dyn Device<GraphicOp>>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>> + 'static,
    B: Bus + AsyncBus + 'static,
{
    Box::new(Strip(Graphic::new(sim, lcd, cog), Vec::new()))
}

fn replay(canvas: &mut impl Canvas, drawings: &[Drawing]) -> Result<(), std::convert::Infallible> {
    drawings.iter().for_each(|drawing| draw(canvas, drawing));
    Ok(())
}

impl<
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: Bus + AsyncBus,
    const WIDTH: usize,
    const PAGES: usize,
> Device<GraphicOp> for Strip<P, B, WIDTH, PAGES>
{
    fn apply(&mut self, op: &GraphicOp) {
        match op {
            GraphicOp::Draw(clear @ Drawing::Clear(_)) => self.1 = vec![clear.clone()],
            GraphicOp::Draw(drawing) => self.1.push(drawing.clone()),
            _ => self.0.set(op),
        }
    }

    fn attach(&mut self) {
        self.0.lcd.attach();
    }

    fn call(&mut self, call: Call) -> Outcome {
        if call != Call::Flush {
            self.0.run(call)?;
        }
        self.0.lcd.render(|strip| replay(strip, &self.1)).map_err(text)
    }

    fn call_async(&mut self, call: Call) -> Pin<Box<dyn Future<Output = Outcome> + '_>> {
        Box::pin(async move {
            if call != Call::Flush {
                self.0.run_async(call).await?;
            }
            self.0.lcd.render_async(|strip| replay(strip, &self.1)).await.map_err(text)
        })
    }

    fn step(&mut self) -> Outcome<bool> {
        self.call(Call::Flush).map(|()| true)
    }
}

/// A character display whose controller has a contrast or a brightness, and the call that sets it.
struct WithLevel<P, B>(CharacterLcd<P, B>, fn(&mut CharacterLcd<P, B>, u8));

pub fn with_contrast<P: CharacterPanel + 'static, B: Bus + AsyncBus + 'static>(
    lcd: CharacterLcd<P, B>,
) -> Box<dyn Device<CharacterOp>> {
    Box::new(WithLevel(lcd, |lcd, contrast| lcd.set_contrast(contrast).unwrap()))
}

pub fn with_brightness<P: CharacterPanel + 'static, B: Bus + AsyncBus + 'static>(
    lcd: CharacterLcd<P, B>,
) -> Box<dyn Device<CharacterOp>> {
    Box::new(WithLevel(lcd, CharacterLcd::set_brightness))
}

impl<P: CharacterPanel, B: Bus + AsyncBus> Device<CharacterOp> for WithLevel<P, B> {
    fn apply(&mut self, op: &CharacterOp) {
        match op {
            CharacterOp::Contrast(level) => self.1(&mut self.0, *level),
            _ => self.0.apply(op),
        }
    }

    fn attach(&mut self) {
        self.0.attach();
    }

    fn call(&mut self, call: Call) -> Outcome {
        self.0.call(call)
    }

    fn call_async(&mut self, call: Call) -> Pin<Box<dyn Future<Output = Outcome> + '_>> {
        self.0.call_async(call)
    }

    fn step(&mut self) -> Outcome<bool> {
        self.0.step()
    }
}

impl<P: CharacterPanel, B: Bus + AsyncBus, const CONTROLLERS: usize> Device<CharacterOp>
    for CharacterLcd<P, B, CONTROLLERS>
{
    fn apply(&mut self, op: &CharacterOp) {
        match op {
            CharacterOp::Write(text) => self.write_str(text).unwrap(),
            CharacterOp::Raw(codes) => self.write_raw(codes),
            CharacterOp::MoveTo(column, row) => self.set_position(*column, *row).unwrap(),
            CharacterOp::Clear => self.clear_screen(),
            CharacterOp::Home => self.home(),
            CharacterOp::Shift(cells) => self.shift_display(*cells),
            CharacterOp::Overflow(overflow) => self.set_overflow(*overflow),
            CharacterOp::Glyph(slot, Some(rows)) => self.set_glyph(*slot, *rows).unwrap(),
            CharacterOp::Glyph(slot, None) => self.remove_glyph(*slot).unwrap(),
            CharacterOp::DisplayOn(on) => self.set_display_on(*on),
            CharacterOp::Cursor(visible) => self.set_cursor_visible(*visible),
            CharacterOp::Blink(blink) => self.set_blinking(*blink),
            CharacterOp::Draw(drawing) => draw(self, drawing),
            CharacterOp::Contrast(_) => panic!("this controller has no contrast"),
        }
    }

    fn attach(&mut self) {
        CharacterLcd::attach(self);
    }

    fn call(&mut self, call: Call) -> Outcome {
        match call {
            Call::Init => self.init(),
            Call::Flush => self.flush(),
            Call::Refresh => self.refresh(),
        }
        .map_err(text)
    }

    fn call_async(&mut self, call: Call) -> Pin<Box<dyn Future<Output = Outcome> + '_>> {
        Box::pin(async move {
            match call {
                Call::Init => self.init_async().await,
                Call::Flush => self.flush_async().await,
                Call::Refresh => self.refresh_async().await,
            }
            .map_err(text)
        })
    }

    fn step(&mut self) -> Outcome<bool> {
        stepped(self.flush_step())
    }
}
