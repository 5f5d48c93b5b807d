//! Prints instructions per frame, RAM and stack as CSV.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use cortex_m_bench::common::native::{Art, NativeScenes};
use cortex_m_bench::common::peer::PeerSpecs;
use cortex_m_bench::common::scenes::{FRAMES, SCENES, Scene};
use cortex_m_bench::{Stub, minimal, probe};
use cortex_m_semihosting::{debug, hprintln};
use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use newhaven_lcd::buffer::{Buffer, Framebuffer, PixelBuffer, ShadowBuffer, StripBuffer};
use newhaven_lcd::bus::{Parallel, Spi};
use newhaven_lcd::panel::PanelSize;
use newhaven_lcd::{C12864LZ, NHD0108CZ};
use st7565::{GraphicsPageBuffer, ST7565};

type Lcd<F> = C12864LZ<Spi<Stub, Stub>, F>;

/// Only consumes its input, which shows what embedded-graphics itself costs.
struct Null;

impl OriginDimensions for Null {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Null {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|pixel| _ = black_box(pixel));
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        _: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        colors.into_iter().for_each(|color| _ = black_box(color));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

fn count(scene: Scene, subject: &str, mut show: impl FnMut(u32)) {
    show(0);
    let total: u32 = probe::instructions(|| (1..=FRAMES).for_each(|frame| show(black_box(frame))));
    hprintln!("instructions,{},{},{}", scene.name(), subject, total / FRAMES);
}

#[inline(always)]
fn ready<F: Buffer<Size = PanelSize<128, 8>>>(buffer: F) -> Lcd<F> {
    let mut lcd: Lcd<F> = C12864LZ::with_buffer(Spi::new(Stub, Stub), buffer);
    lcd.init(&mut Stub, &mut Stub).unwrap();
    lcd
}

#[inline(never)]
fn count_driver<F>(
    scene: Scene,
    subject: &str,
    mut draw: impl FnMut(&mut Lcd<F>, u32) -> Result<(), Infallible>,
) where
    F: PixelBuffer<Size = PanelSize<128, 8>> + Default,
{
    let mut lcd: Lcd<F> = ready(F::default());
    count(scene, subject, |frame| {
        let Ok(()) = draw(&mut lcd, frame);
        lcd.flush().unwrap();
    });
}

#[inline(never)]
fn count_peer(scene: Scene) {
    let mut buffer = GraphicsPageBuffer::new();
    let mut peer =
        ST7565::new(SPIInterface::new(Stub, Stub), PeerSpecs).into_graphics_mode(&mut buffer);
    count(scene, "st7565", |frame| {
        let Ok(()) = scene.draw(&mut peer, frame);
        peer.flush().unwrap();
    });
}

#[inline(never)]
fn count_scenes() {
    let art: Art = Art::convert();
    let native: NativeScenes<'_> = art.scenes();
    for scene in SCENES {
        count(scene, "null", |frame| scene.draw(&mut Null, frame).unwrap());
        count_peer(scene);
        count_driver::<Framebuffer<128, 8>>(scene, "dirty", |lcd, frame| scene.draw(lcd, frame));
        count_driver::<ShadowBuffer<128, 8>>(scene, "shadow", |lcd, frame| scene.draw(lcd, frame));
        count_driver::<ShadowBuffer<128, 8>>(scene, "native", |lcd, frame| {
            native.draw(scene, lcd, frame)
        });
    }
}

/// The driver's size, and the stack that init, drawing and flushing need beside it.
#[inline(never)]
fn memory<F: Buffer<Size = PanelSize<128, 8>> + Default>(
    subject: &str,
    show: impl Fn(&mut Lcd<F>),
) {
    let mut lcd: Lcd<F> = ready(F::default());
    let stack: usize = probe::stack(&mut || {
        lcd.init(&mut Stub, &mut Stub).unwrap();
        show(&mut lcd);
    });
    hprintln!("ram,minimal,{},{}", subject, size_of_val(&lcd));
    hprintln!("stack,minimal,{},{}", subject, stack);
}

fn draw_and_flush<F: PixelBuffer<Size = PanelSize<128, 8>>>(lcd: &mut Lcd<F>) {
    let Ok(()) = minimal(lcd);
    lcd.flush().unwrap();
}

#[cortex_m_rt::entry]
fn main() -> ! {
    count_scenes();
    memory::<Framebuffer<128, 8>>("dirty", draw_and_flush);
    memory::<ShadowBuffer<128, 8>>("shadow", draw_and_flush);
    memory::<StripBuffer<128, 8>>("strip", |lcd| lcd.render(|strip| minimal(strip)).unwrap());
    hprintln!("ram,minimal,characters,{}", size_of::<NHD0108CZ<Parallel<(), (), ()>>>());
    hprintln!("ram,minimal,st7565,{}", size_of::<GraphicsPageBuffer<128, 8>>() + size_of::<&u8>());
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}
