//! Bytes, transactions and bus time on the simulator, as CSV. Every frame is checked on the glass.

#[path = "../common/mod.rs"]
mod common;
mod reference;

use std::fmt::Write;

use common::menu::{Settings, items};
use common::native::Art;
use common::peer::PeerSpecs;
use common::scenes::{SCENES, Scene};
use display_interface_spi::SPIInterface;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Dimensions, DrawTarget, Point};
use newhaven_lcd::buffer::{Buffer, Framebuffer, ShadowBuffer, StripBuffer};
use newhaven_lcd::bus::{
    Backpack, CharacterPins, Parallel, Spi, St7920Serial, StrobeTiming, ThreeChipPins, TwoChipPins,
};
use newhaven_lcd::menu::Input;
use newhaven_lcd::panel::{Cells, Ks0108_192x64, PanelSize, St7920_128x64};
use newhaven_lcd::sim::{Line, Module, Picture, Pin, Simulator, SpiDevice, Stats, Wiring};
use newhaven_lcd::{
    C12864LZ, Canvas, FONT_5X7, FONT_SANS_ASCII, GraphicLcd, Ink, Lcd2004, Menu, NHD0108CZ,
    NHD12864AZ, Tied,
};
use st7565::{GraphicsPageBuffer, ST7565};

fn spi_module() -> Simulator {
    Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap()
}

fn driver<F: Buffer<Size = PanelSize<128, 8>>>(
    buffer: F,
) -> (Simulator, C12864LZ<Spi<SpiDevice, Pin>, F>) {
    let sim: Simulator = spi_module();
    let mut lcd = C12864LZ::with_buffer(Spi::new(sim.spi_device(), sim.pin(Line::Rs)), buffer);
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    (sim, lcd)
}

/// Shows each frame, and prints what all but frame 0 cost.
fn measure(
    scene: Scene,
    subject: &str,
    sim: &Simulator,
    pictures: &[Picture],
    mut show: impl FnMut(u32),
) {
    let mut start: (Stats, u64) = (sim.stats(), 0);
    for (frame, picture) in (0..).zip(pictures) {
        show(frame);
        assert_eq!(sim.glass(), *picture, "{subject} in frame {frame} of {scene:?}");
        if frame == 0 {
            start = (sim.stats(), sim.now_ns());
        }
    }
    sim.assert_no_violations();
    let (scene, (before, before_ns), after) = (scene.name(), start, sim.stats());
    println!(
        "bytes,{scene},{subject},{}",
        after.commands + after.data - before.commands - before.data
    );
    println!("transactions,{scene},{subject},{}", after.transactions - before.transactions);
    println!("bus_time_us,{scene},{subject},{}", (sim.now_ns() - before_ns) / 1_000);
}

fn compare(scene: Scene, art: &Art) {
    let pictures: Vec<Picture> = reference::pictures(scene);
    let floor: usize = pictures.windows(2).map(|pair| reference::floor(&pair[0], &pair[1])).sum();
    println!("bytes,{},floor,{floor}", scene.name());

    let (sim, mut lcd) = driver(Framebuffer::new());
    measure(scene, "dirty", &sim, &pictures, |frame| {
        let Ok(()) = scene.draw(&mut lcd, frame);
        lcd.flush().unwrap();
    });

    let (sim, mut lcd) = driver(ShadowBuffer::new());
    measure(scene, "shadow", &sim, &pictures, |frame| {
        let Ok(()) = scene.draw(&mut lcd, frame);
        lcd.flush().unwrap();
    });

    let (sim, mut lcd) = driver(ShadowBuffer::new());
    measure(scene, "native", &sim, &pictures, |frame| {
        let Ok(()) = art.scenes().draw(scene, &mut lcd, frame);
        lcd.flush().unwrap();
    });

    let (sim, mut lcd) = driver(StripBuffer::new());
    measure(scene, "strip", &sim, &pictures, |frame| {
        // A strip keeps nothing, so scenes that draw over their last frame are replayed.
        let first: u32 = if matches!(scene, Scene::Fields | Scene::Sprite) { 0 } else { frame };
        lcd.render(|strip| (first..=frame).try_for_each(|frame| scene.draw(strip, frame))).unwrap();
    });

    let (sim, mut buffer) = (spi_module(), GraphicsPageBuffer::new());
    let interface = SPIInterface::new(sim.spi_device(), sim.pin(Line::Rs));
    let mut peer = ST7565::new(interface, PeerSpecs).into_graphics_mode(&mut buffer);
    peer.reset(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    peer.set_display_on(true).unwrap();
    measure(scene, "st7565", &sim, &pictures, |frame| {
        let Ok(()) = scene.draw(&mut peer, frame);
        peer.flush().unwrap();
    });
}

fn time(scene: &str, sim: &Simulator, flush: impl FnOnce()) {
    let before_ns: u64 = sim.now_ns();
    flush();
    sim.assert_no_violations();
    println!("bus_time_us,{scene},dirty,{}", (sim.now_ns() - before_ns).div_ceil(1_000));
}

fn two_chip_frame() {
    let sim: Simulator = Simulator::new(Module::NHD12864AZ, Wiring::EightBit).unwrap();
    let [rs, e, cs1, cs2] = [Line::Rs, Line::E, Line::Cs1, Line::Cs2].map(|line| sim.pin(line));
    let mut lcd = NHD12864AZ::new(Parallel::new(
        sim.data_pins::<8>(),
        TwoChipPins { rs, e, rw: Tied, cs1, cs2 },
        sim.delay(),
    ));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let Ok(()) = lcd.clear(BinaryColor::On);
    time("12864az_frame", &sim, || lcd.flush().unwrap());
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |_, _| true));
}

fn three_chip_frame(scene: &str, module: Module, timing: StrobeTiming) {
    let sim = Simulator::new(module, Wiring::EightBit).unwrap();
    let [rs, e, cs1, cs2, cs3] =
        [Line::Rs, Line::E, Line::Cs1, Line::Cs2, Line::Cs3].map(|line| sim.pin(line));
    let pins = ThreeChipPins { rs, e, rw: Tied, cs1, cs2, cs3 };
    let bus = Parallel::new(sim.data_pins::<8>(), pins, sim.delay()).with_timing(timing);
    let mut lcd = GraphicLcd::<Ks0108_192x64, _>::new(bus);
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let Ok(()) = lcd.clear(BinaryColor::On);
    time(scene, &sim, || lcd.flush().unwrap());
    assert_eq!(sim.glass(), Picture::from_fn(192, 64, |_, _| true));
}

fn st7920_changes() {
    let sim = Simulator::new(Module::ST7920, Wiring::Spi).unwrap();
    let bus = St7920Serial::new(sim.spi_bus(), sim.pin(Line::Cs), sim.delay());
    let mut lcd = GraphicLcd::<St7920_128x64, _>::new(bus);
    lcd.init(&mut Tied, &mut sim.delay()).unwrap();
    let flush = |scene: &str, lcd: &mut GraphicLcd<St7920_128x64, _>| {
        let before = sim.stats();
        time(scene, &sim, || lcd.flush().unwrap());
        let writes = sim.stats().commands + sim.stats().data - before.commands - before.data;
        println!("bytes,{scene},dirty,{writes}");
        let is_lit = |x, y| lcd.pixel(Point::new(x as i32, y as i32)) == Some(BinaryColor::On);
        assert_eq!(sim.glass(), Picture::from_fn(128, 64, is_lit));
    };
    // The worst place for it: across two words.
    lcd.draw_text("H", &FONT_5X7, Point::new(30, 8), Ink::Opaque);
    flush("st7920_character", &mut lcd);
    lcd.invert_area(&lcd.bounding_box());
    flush("st7920_frame", &mut lcd);
}

fn character_line() {
    let sim: Simulator = Simulator::new(Module::NHD0108CZ, Wiring::FourBit).unwrap();
    let pins = CharacterPins { rs: sim.pin(Line::Rs), e: sim.pin(Line::E), rw: Tied };
    let mut lcd = NHD0108CZ::new(Parallel::new(sim.data_pins::<4>(), pins, sim.delay()));
    write!(lcd, "01234567").unwrap();
    lcd.init().unwrap();
    write!(lcd, "\rABCDEFGH").unwrap();
    time("0108cz_line", &sim, || lcd.flush().unwrap());
    assert_eq!(sim.text(), "ABCDEFGH");
}

fn backpack_screen(scene: &str, told_hz: u32) {
    let sim = Simulator::new(Module::character::<Cells<20, 4>>(), Wiring::Backpack).unwrap();
    sim.set_i2c_hz(100_000);
    let mut lcd = Lcd2004::new(Backpack::new(sim.i2c(), 0x27, sim.delay()).with_clock_hz(told_hz));
    lcd.init().unwrap();
    let text = ["ABCDEFGHIJKLMNOPQRST"; 4].join("\n");
    write!(lcd, "{text}").unwrap();
    time(&format!("{scene}_screen"), &sim, || lcd.flush().unwrap());
    time(&format!("{scene}_refresh"), &sim, || lcd.refresh().unwrap());
    assert_eq!(sim.text(), text);
}

/// The mean of a step down and a step up, with no scrolling.
fn menu_step() {
    let (sim, mut lcd) = driver(Framebuffer::new());
    let (mut menu, mut settings) = (Menu::new(), Settings::default());
    let [before, _, after] = [None, Some(Input::Next), Some(Input::Previous)].map(|input| {
        menu.update(&mut lcd.text_rows(&FONT_SANS_ASCII), input, |page| items(page, &mut settings));
        lcd.flush().unwrap();
        sim.stats().commands + sim.stats().data
    });
    println!("bytes,menu-step,crate,{}", (after - before) / 2);
}

fn main() {
    println!("measure,scene,subject,value");
    let art: Art = Art::convert();
    SCENES.into_iter().for_each(|scene| compare(scene, &art));
    menu_step();
    two_chip_frame();
    three_chip_frame("192x64_frame", Module::ERM19264, StrobeTiming::TWO_CHIP);
    let topway = Module::ERM19264.with_topway_timing();
    three_chip_frame("192x64_frame_topway", topway, StrobeTiming::THREE_CHIP);
    st7920_changes();
    character_line();
    backpack_screen("backpack", 0);
    backpack_screen("backpack_100khz", 100_000);
}
