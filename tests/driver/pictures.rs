//! What the glass shows, for every module, bus and rotation.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use newhaven_lcd::sim::{Line, Module, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, NHD0108CZ, Rotation};

use crate::common::buses::{character, simulator, spi};
use crate::common::graphic_model::{GraphicOp, ROTATIONS, area, fill};
use crate::common::setups;
use crate::for_every_setup;

#[test]
fn every_module_comes_up_blank_and_as_rated_from_any_state() {
    for_every_setup!(|setup| for seed in 0..8 {
        let earlier = setup.ready().sim;
        earlier.scramble(seed);
        let mut rig = setup.after_restart(&earlier);
        rig.lcd.call(crate::common::Call::Init).unwrap();
        rig.check(seed);
    });
}

#[test]
fn each_rotation_and_its_mirror_image_land_in_their_corner() {
    // An F at the screen's top left: whether that is at the right and at the bottom, and its shape.
    let cases: [(_, _, _, &[&str]); 8] = [
        (Rotation::Deg0, false, (false, false), &["###", "#..", "##.", "#.."]),
        (Rotation::Deg0, true, (true, false), &["###", "..#", ".##", "..#"]),
        (Rotation::Deg90, false, (true, false), &["####", ".#.#", "...#"]),
        (Rotation::Deg90, true, (true, true), &["...#", ".#.#", "####"]),
        (Rotation::Deg180, false, (true, true), &["..#", ".##", "..#", "###"]),
        (Rotation::Deg180, true, (false, true), &["#..", "##.", "#..", "###"]),
        (Rotation::Deg270, false, (false, true), &["#...", "#.#.", "####"]),
        (Rotation::Deg270, true, (false, false), &["####", "#.#.", "#..."]),
    ];
    for setup in setups::all_graphic() {
        for (rotation, mirrored, (right, bottom), shape) in cases {
            let mut rig = setup.ready();
            rig.show(&[
                GraphicOp::Mirror(mirrored),
                GraphicOp::Rotate(rotation),
                fill(0, 0, 1, 4),
                fill(0, 0, 3, 1),
                fill(0, 2, 2, 1),
            ]);
            let corner = rig.model.size - Size::new(shape[0].len() as u32, shape.len() as u32);
            rig.sim.assert_shows_at(
                corner.width * u32::from(right),
                corner.height * u32::from(bottom),
                shape,
            );
        }
    }
}

#[test]
fn rotation_and_mirroring_are_independent_and_read_back() {
    let mut lcd = C12864LZ::new(spi(&simulator(Module::C12864LZ, Wiring::Spi)));
    for (rotation, size) in
        ROTATIONS.into_iter().zip([Size::new(128, 64), Size::new(64, 128)].repeat(2))
    {
        for mirrored in [false, true] {
            lcd.set_rotation(rotation);
            lcd.set_mirrored(mirrored);
            assert_eq!((lcd.rotation(), lcd.is_mirrored(), lcd.size()), (rotation, mirrored, size));
        }
    }
}

#[test]
fn pixels_and_areas_read_back_in_screen_coordinates() {
    let mut lcd = C12864LZ::new(spi(&simulator(Module::C12864LZ, Wiring::Spi)));
    for rotation in ROTATIONS {
        lcd.set_rotation(rotation);
        newhaven_lcd::Scroll::scroll(&mut lcd, 5);
        lcd.clear_screen();
        lcd.set_area(&area(0, 0, 2, 2), On);
        lcd.set_pixel(Point::new(1, 0), Off);
        lcd.invert_pixel(Point::new(2, 1));
        let colors: Vec<_> = lcd.pixels(&area(-5, -5, 8, 7)).map(|Pixel(_, color)| color).collect();
        assert_eq!(colors, [On, Off, Off, On, On, On]);
        assert_eq!([-1, 0, 128].map(|x| lcd.pixel(Point::new(x, 0))), [None, Some(On), None]);
    }
}

#[test]
fn the_test_picture_marks_all_sides_and_two_corners() {
    let sim = simulator(Module::NHD0108CZ, Wiring::FourBit);
    let mut cells = NHD0108CZ::new(character(&sim, sim.data_pins::<4>()));
    cells.draw_test_picture();
    cells.init().unwrap();
    #[rustfmt::skip]
    sim.assert_shows_at(0, 0, &[
        "########################################",
        "#......................................#",
        "#.###..................................#",
        "#.#................................#.#.#",
        "#.##................................#..#",
        "#.#................................#.#.#",
        "#.#....................................#",
        "########################################",
    ]);

    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    lcd.draw_test_picture();
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    sim.assert_shows_at(7, 7, &["...", ".##", ".##"]);
    sim.assert_shows_at(118, 54, &["#.", ".#"]);
    sim.assert_shows_at(126, 62, &[".#", "##"]);
}
