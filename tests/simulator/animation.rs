//! A run as an animated GIF, read back with another decoder's compositing.

use std::io::{self, Cursor};

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, RgbaImage};
use newhaven_lcd::sim::{Module, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, MS, Parallel, Serial, powered, wait};

/// Each whole frame, and its milliseconds.
fn frames(gif: Vec<u8>) -> (Vec<RgbaImage>, Vec<u32>) {
    let frames = GifDecoder::new(Cursor::new(gif)).unwrap().into_frames().map(Result::unwrap);
    frames.map(|frame| (frame.buffer().clone(), frame.delay().numer_denom_ms().0)).unzip()
}

fn photo(sim: &Simulator) -> RgbaImage {
    let mut png = Vec::new();
    sim.write_png(&mut png).unwrap();
    image::load_from_memory(&png).unwrap().into_rgba8()
}

#[test]
fn each_screen_is_a_frame_that_lasts_as_long_as_it_did() {
    let mut bus = Serial::lit(Module::C12832A1Z);
    let gif = bus.sim.record_gif(Vec::new()).unwrap();
    let mut photos = Vec::new();
    for (page, ms) in [(0xB0, 100), (0xB3, 40), (0xB1, 2000)] {
        bus.send(COMMAND, &[page]);
        bus.send(DATA, &[0x81, 0x7E]);
        photos.push(photo(&bus.sim));
        (0..ms).for_each(|_| wait(&bus.sim, MS));
    }
    bus.send(COMMAND, &[0xA7]);
    photos.push(photo(&bus.sim));
    let (images, durations) = frames(gif.finish().unwrap());
    assert_eq!(durations, [100, 40, 2000, 1000]);
    assert!(images == photos);
}

#[test]
fn the_backlight_shows_and_a_long_pause_is_cut() {
    let sim = powered(Module::NHD0108CZ, Wiring::Backpack);
    let (gif, lit) = (sim.record_gif(Vec::new()).unwrap(), photo(&sim));
    sim.delay().delay_ms(u32::MAX);
    sim.i2c().write(0x27, &[0xF7]).unwrap();
    let (images, durations) = frames(gif.finish().unwrap());
    assert_eq!(durations, [60_000, 1000]);
    assert!(images == [lit, photo(&sim)]);
}

#[test]
fn a_cursor_blinks() {
    let mut bus = Parallel::characters(Module::NHD0108CZ, Wiring::EightBit);
    bus.send(DATA, &[0xFF]);
    let solid = photo(&bus.sim);
    bus.send(COMMAND, &[0x01, 0x0D]);
    let gif = bus.sim.record_gif(Vec::new()).unwrap();
    wait(&bus.sim, 1600 * MS);
    let (images, durations) = frames(gif.finish().unwrap());
    assert_eq!(durations[1..4], [400; 3]);
    assert!(images[1..4] == [solid.clone(), photo(&bus.sim), solid]);
}

#[test]
fn dropping_one_recording_ends_its_file_and_leaves_another_running() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("dropped.gif");
    let mut bus = Serial::lit(Module::C12832A1Z);
    let dropped = bus.sim.record_gif(std::fs::File::create(&path).unwrap()).unwrap();
    wait(&bus.sim, 1200 * MS);
    let kept = bus.sim.record_gif(Vec::new()).unwrap();
    wait(&bus.sim, 200 * MS);
    drop(dropped);
    wait(&bus.sim, 100 * MS);
    bus.send(DATA, &[1]);
    assert_eq!(frames(std::fs::read(path).unwrap()).1, [1400]);
    assert_eq!(frames(kept.finish().unwrap()).1, [300, 1000]);
}

#[test]
fn a_full_output_is_reported_at_the_end() {
    let mut bus = Serial::lit(Module::C12864LZ);
    let gif = bus.sim.record_gif(Cursor::new([0; 100])).unwrap();
    for inversion in [0xA7, 0xA6, 0xA7, 0xA6] {
        bus.send(COMMAND, &[inversion]);
        wait(&bus.sim, 100 * MS);
    }
    assert_eq!(gif.finish().unwrap_err().kind(), io::ErrorKind::WriteZero);
}
