//! Pictures and traces in their file formats.

use image::{GrayImage, RgbImage};
use newhaven_lcd::sim::{Line, Module, Picture, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, Parallel, Serial, set, wait};

pub fn vcd(sim: &Simulator) -> String {
    let mut bytes: Vec<u8> = Vec::new();
    sim.write_vcd(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn a_picture_prints_as_text() {
    let picture = Picture::from_fn(3, 3, |x, y| x >= y);
    assert_eq!(picture.to_ascii(), "###\n.##\n..#\n");
    assert_eq!(format!("{picture:?}"), "3x3\n###\n.##\n..#\n");
    assert_eq!(picture.to_string(), "┌───┐\n│▀██│\n│  ▀│\n└───┘");
    assert!(!picture.pixel(3, 0) && !picture.pixel(0, u32::MAX));
}

#[test]
fn a_bitmap_reads_back() {
    let picture = Picture::from_fn(70, 130, |x, y| (x + y) % 3 == 1);
    let mut bytes: Vec<u8> = Vec::new();
    picture.write_pbm(&mut bytes).unwrap();
    let image: GrayImage = image::load_from_memory(&bytes).unwrap().into_luma8();
    assert_eq!(
        Picture::from_fn(image.width(), image.height(), |x, y| image[(x, y)].0 == [0]),
        picture
    );
}

#[test]
fn a_png_shows_light_pixels_on_blue() {
    let mut bus = Parallel::two_chips(Module::NHD12864AZ);
    bus.send(DATA, &[1]);
    let mut bytes: Vec<u8> = Vec::new();
    bus.sim.write_png(&mut bytes).unwrap();
    let image: RgbImage = image::load_from_memory(&bytes).unwrap().into_rgb8();
    let ([on_red, ..], [off_red, _, off_blue]) = (image[(31, 31)].0, image[(36, 31)].0);
    assert_eq!(image.dimensions(), (699, 379));
    assert!(on_red > 200 && off_red < 50 && off_blue > 200);
}

#[test]
fn a_trace_keeps_the_order_of_changes_and_leaves_straps_out() {
    let sim: Simulator = Simulator::new(Module::NHD0108CZ, Wiring::FourBit).unwrap();
    assert!(sim.write_vcd(Vec::new()).is_err());
    sim.record();
    set(&sim, Line::E, false);
    set(&sim, Line::Rs, true);
    wait(&sim, 70);
    set(&sim, Line::E, true);
    let text: String = vcd(&sim);
    let signals: Vec<&str> = text.lines().filter(|line| line.starts_with("$var")).collect();
    assert_eq!(signals, ["$var wire 1 ! rs $end", "$var wire 1 \" e $end"]);
    assert!(text.ends_with("#0\n0\"\n1!\n#70\n1\"\n"), "{text}");
}

#[test]
fn a_trace_shows_the_straps_of_two_selects() {
    let bus = Parallel::new(Module::NHD12864AZ, Wiring::EightBit);
    let text: String = vcd(&bus.sim);
    assert!(text.contains(" cs1 ") && text.contains(" cs2 ") && !text.contains(" rst "));
}

#[test]
#[should_panic(expected = "at (127, 0) expected\n..\nbut found\n.\n")]
fn an_expectation_may_not_reach_past_the_glass() {
    let mut bus = Serial::lit(Module::C12864LZ);
    bus.send(COMMAND, &[0xC8]);
    bus.sim.assert_shows_at(127, 0, &[".."]);
}
