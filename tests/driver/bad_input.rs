use std::fmt::Write;

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use newhaven_lcd::panel::{self, CogController, GraphicPanel, PanelSize};
use newhaven_lcd::sim::{Line, Module, Wiring};
use newhaven_lcd::{C12864LZ, Canvas, GraphicLcd, NHD0108CZ, OutOfRange};

use crate::common::buses::{character, simulator, spi};
use crate::common::character_model::{CharacterOp, write};
use crate::common::graphic_model::{Drawing, GraphicOp, ROTATIONS, area, fill};
use crate::common::{Call, setups, silently};

#[test]
fn contrast_never_wraps_and_means_the_same_in_setup_and_setter() {
    fn check<
        P: GraphicPanel<Controller: CogController, Size = PanelSize<128, PAGES>>,
        const PAGES: usize,
    >(
        module: Module,
        nominal: u8,
        highest: u8,
    ) {
        let sim = simulator(module, Wiring::Spi);
        let mut lcd = GraphicLcd::<P, _, _>::new(spi(&sim));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        assert_eq!(
            (lcd.contrast(), sim.registers().contrast, lcd.max_contrast()),
            (nominal, nominal, highest)
        );
        for contrast in 0..=255 {
            assert_eq!(
                lcd.set_contrast(contrast),
                if contrast <= highest { Ok(()) } else { Err(OutOfRange) }
            );
            lcd.flush().unwrap();
            embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 2);
            assert_eq!([lcd.contrast(), sim.registers().contrast], [contrast.min(highest); 2]);
        }
        sim.assert_no_violations();
    }
    check::<panel::C12864LZ, 8>(Module::C12864LZ, 0x14, 0x18);
    check::<panel::C12832A1Z, 4>(Module::C12832A1Z, 0x21, 0x25);
    check::<panel::C12864WO, 8>(Module::C12864WO, 0x22, 0x25);
}

#[test]
fn bounds_far_off_screen_cause_no_panic_no_wrap_and_no_traffic() {
    let outside = [i32::MIN, -256, -1, 128, 256, 65_536, i32::MAX];
    for (setup, rotation) in setups::graphic_modules().iter().zip(ROTATIONS.repeat(2)) {
        let mut rig = setup.ready();
        rig.apply(&[GraphicOp::Rotate(rotation)]);
        for (x, y) in outside.into_iter().flat_map(|far| [(far, 0), (0, far), (far, far)]) {
            rig.lcd.apply(&GraphicOp::Draw(Drawing::Pixel(Point::new(x, y), On)));
            rig.lcd.apply(&fill(x, y, 1, 1));
        }
        rig.lcd.apply(&fill(i32::MAX, i32::MAX, u32::MAX, u32::MAX));
        rig.lcd.apply(&fill(i32::MIN, i32::MIN, 1 << 31, 1 << 31));
        silently(&rig.sim, || rig.lcd.call(Call::Flush).unwrap());
        rig.show(&[fill(i32::MIN, i32::MIN, u32::MAX, u32::MAX)]);
        assert!(rig.sim.glass().pixel(127, 31));
    }
}

#[test]
fn fast_fills_equal_the_pixel_model_at_every_edge() {
    let colors = |count: usize| (0..count).map(|index| (index % 3 == 0).into()).collect();
    for rotation in ROTATIONS {
        let mut rig = setups::graphic_modules().remove(0).ready();
        rig.apply(&[GraphicOp::Rotate(rotation)]);
        for (x, y) in [(-3, 5), (5, -3), (60, 61), (125, 7), (7, 125), (9, 9)] {
            for (width, height) in [(0, 5), (5, 0), (7, 1), (9, 19)] {
                let area = area(x, y, width, height);
                let drawings = [
                    Drawing::Fill(area, On),
                    Drawing::Colors(area, colors(40)),
                    Drawing::InvertArea(area),
                    Drawing::Colors(area, colors(200)),
                ];
                rig.show(&drawings.map(GraphicOp::Draw));
            }
        }
    }

    let mut lcd = C12864LZ::new(spi(&simulator(Module::C12864LZ, Wiring::Spi)));
    let Ok(()) = lcd.fill_contiguous(&area(-1, -1, 131, u32::MAX), [On, Off].into_iter().cycle());
    assert_eq!(
        [(0, 0), (1, 0), (0, 1), (127, 63)].map(|point| lcd.pixel(point.into()).unwrap()),
        [On, Off, Off, On]
    );
}

#[test]
fn cursor_and_slots_out_of_range_are_refused_with_no_traffic() {
    let sim = simulator(Module::NHD0108CZ, Wiring::EightBit);
    let mut lcd = NHD0108CZ::new(character(&sim, sim.data_pins::<8>()));
    write!(lcd, "ab").unwrap();
    lcd.set_cursor_visible(true);
    lcd.init().unwrap();
    silently(&sim, || {
        for (column, row) in [(0, 1), (8, 0), (255, 0), (0, 255)] {
            assert_eq!(lcd.set_position(column, row), Err(OutOfRange));
        }
        assert_eq!(
            [lcd.set_glyph(8, [0; 8]), lcd.set_glyph(0, [32; 8]), lcd.remove_glyph(255)],
            [Err(OutOfRange); 3]
        );
        lcd.flush().unwrap();
    });
    assert_eq!((lcd.position(), sim.cursor()), ((2, 0), Some((2, 0))));
}

#[test]
fn encoding_takes_one_cell_for_a_character_and_leaves_raw_codes_alone() {
    let mut rig = setups::character_modules().remove(0).ready();
    rig.show(&[write("21°C😀"), CharacterOp::Raw(vec![0x0A, 0x0D])]);
    assert_eq!(rig.sim.codes(), [b'2', b'1', 0xDF, b'C', b'?', 0x0A, 0x0D, b' ']);
}
