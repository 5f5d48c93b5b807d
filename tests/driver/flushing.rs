//! What a flush costs, and when it sends nothing.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use newhaven_lcd::buffer::Framebuffer;
use newhaven_lcd::bus::Spi;
use newhaven_lcd::sim::{Line, Module, Picture, When, Wiring};
use newhaven_lcd::{BusDelay, C12864LZ, Canvas, Error, InitError, NHD12864AZ, Tied};

use crate::common::buses::{SpiBus, simulator, spi, two_chip};
use crate::common::character_model::{CharacterOp, write};
use crate::common::graphic_model::{Drawing, GraphicModel, GraphicOp, area, fill};
use crate::common::{Call, Mode, Rig, bytes_sent, setups, silently};
use crate::for_every_setup;

fn rig(name: &str) -> Rig<GraphicModel> {
    setups::all_graphic().into_iter().find(|setup| setup.name == name).unwrap().ready()
}

#[test]
fn a_flush_before_init_is_refused_without_traffic() {
    for_every_setup!(|setup| {
        let mut rig = setup.cold();
        let outcomes = silently(&rig.sim.clone(), || {
            [
                rig.lcd.call(Call::Flush),
                rig.lcd.call(Call::Refresh),
                rig.call(Call::Flush, Mode::Async),
                rig.lcd.step().map(drop),
            ]
        });
        assert!(
            outcomes.iter().all(|outcome| *outcome == Err("NotInitialized".into())),
            "{outcomes:?}"
        );
    });
}

#[test]
fn what_changes_nothing_sends_nothing() {
    for setup in setups::all_graphic().into_iter().filter(|setup| setup.model.keeps_picture) {
        let mut rig = setup.ready();
        rig.show(&[fill(5, 5, 20, 10)]);
        rig.apply(&[
            fill(6, 6, 3, 3),
            GraphicOp::Invert(true),
            GraphicOp::Invert(false),
            GraphicOp::Scroll(0),
        ]);
        silently(&rig.sim, || rig.lcd.call(Call::Flush).unwrap());
    }
    for setup in setups::all_character() {
        let mut rig = setup.ready();
        rig.show(&[write("21°€"), CharacterOp::Cursor(true)]);
        rig.apply(&[CharacterOp::Clear, write("21°€")]);
        silently(&rig.sim, || rig.lcd.call(Call::Flush).unwrap());
    }
}

#[test]
fn two_pixels_at_opposite_ends_of_a_row_cost_seven_bytes() {
    for name in ["C12864LZ on SPI", "C12864WO on 8080", "C12832A1Z", "shadow C12864LZ"] {
        assert_eq!(rig(name).show(&[fill(0, 3, 1, 1), fill(127, 3, 1, 1)]), 7, "{name}");
    }
}

#[test]
fn a_gap_is_bridged_only_where_addressing_again_is_dearer() {
    // The data bytes for two pixels that are `gap` apart.
    let data = |name: &str, gap: i32| {
        let mut rig = rig(name);
        let before = rig.sim.stats().data;
        rig.show(&[fill(10, 0, 1, 1), fill(11 + gap, 0, 1, 1)]);
        rig.sim.stats().data - before
    };
    for (name, longest) in
        [("C12864LZ on SPI", 2), ("shadow C12864LZ", 2), ("dear transfers", 18), ("NHD12864AZ", 0)]
    {
        assert_eq!(
            [data(name, longest), data(name, longest + 1)],
            [longest as u64 + 2, 2],
            "{name}"
        );
    }
}

#[test]
fn shadow_mode_sends_only_the_real_difference_of_a_redraw() {
    let redraw = |width| [GraphicOp::Draw(Drawing::Clear(Off)), fill(0, 0, width, 8)];
    for (name, bytes) in [("shadow C12864LZ", 3 + 1), ("C12864LZ on SPI", 3 + 101)] {
        let mut rig = rig(name);
        rig.show(&redraw(100));
        assert_eq!(rig.show(&redraw(101)), bytes);
    }
}

#[test]
fn a_setter_costs_only_its_own_command() {
    let mut rig = rig("C12864LZ on SPI");
    let costs = [
        GraphicOp::Invert(true),
        GraphicOp::Contrast(17),
        GraphicOp::Scroll(8),
        GraphicOp::DisplayOn(false),
    ]
    .map(|op| rig.show(&[op]));
    assert_eq!(costs, [1, 2, 1, 2]);
}

#[test]
fn the_two_chips_are_written_in_turn() {
    let mut rig = rig("NHD12864AZ");
    rig.sim.record();
    let before = rig.sim.now_ns();
    rig.show(&[GraphicOp::Draw(Drawing::Clear(On))]);
    assert!(rig.sim.writes().windows(2).all(|pair| pair[0].chip != pair[1].chip));
    assert!(rig.sim.now_ns() - before <= 11_700_000);
}

#[test]
fn a_step_is_one_bounded_transfer() {
    for (name, most_bytes, most_ns) in [("132x32", 132, 132_000), ("NHD12864AZ", 1, 23_000)] {
        let mut rig = rig(name);
        rig.apply(&[GraphicOp::Draw(Drawing::Clear(On))]);
        rig.lcd.attach();
        let mut done = false;
        while !done {
            let before = rig.sim.now_ns();
            assert!(bytes_sent(&rig.sim, || done = rig.lcd.step().unwrap()) <= most_bytes);
            assert!(rig.sim.now_ns() - before <= most_ns);
        }
        rig.check(name);
    }
}

#[test]
fn drawing_at_every_step_starves_no_part_of_the_screen() {
    let mut rig = rig("C12864LZ on SPI");
    rig.apply(&[fill(127, 63, 1, 1), GraphicOp::Contrast(17)]);
    for _ in 0..12 {
        rig.apply(&[GraphicOp::Draw(Drawing::InvertArea(area(0, 0, 4, 4)))]);
        rig.lcd.step().unwrap();
    }
    assert!(rig.sim.glass().pixel(127, 63) && rig.sim.registers().contrast == 17);
}

#[test]
fn power_off_sleeps_for_a_quarter_second_and_init_brings_the_picture_back() {
    for asynchronous in [false, true] {
        let sim = simulator(Module::C12864LZ, Wiring::Spi);
        let (mut lcd, mut reset, mut delay) =
            (C12864LZ::new(spi(&sim)), sim.pin(Line::Rst), sim.delay());
        lcd.set_area(&area(0, 0, 2, 1), On);
        lcd.init(&mut reset, &mut delay).unwrap();
        sim.record();
        match asynchronous {
            false => lcd.power_off(&mut delay).unwrap(),
            true => embassy_futures::block_on(lcd.power_off_async(&mut delay)).unwrap(),
        }
        assert_eq!(
            sim.writes().iter().map(|write| write.byte).collect::<Vec<_>>(),
            [0xAC, 0x00, 0xAE, 0xA5]
        );
        assert!(sim.now_ns() - sim.writes()[3].time_ns >= 250_000_000);
        assert_eq!(lcd.flush(), Err(Error::NotInitialized));

        sim.unplug();
        sim.plug_in();
        lcd.init(&mut reset, &mut delay).unwrap();
        sim.assert_shows_at(0, 0, &["##."]);
        sim.assert_no_violations();
    }
}

#[test]
fn a_board_with_one_delay_and_no_reset_line_is_served() {
    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    let mut bus = two_chip(&sim, sim.data_pins::<8>());
    NHD12864AZ::new(&mut bus).init(&mut Tied, &mut BusDelay).unwrap();
    embassy_futures::block_on(NHD12864AZ::new(&mut bus).init_async(&mut Tied, &mut BusDelay))
        .unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |_, _| false));
    assert!(sim.registers().display_on);
    sim.assert_no_violations();
}

#[test]
fn the_parts_come_back_after_a_failed_init_and_a_static_buffer_keeps_its_picture() {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let buffer: &'static mut Framebuffer<128, 8> = Box::leak(Box::default());
    let mut lcd: C12864LZ<SpiBus, &'static mut Framebuffer<128, 8>> =
        C12864LZ::with_buffer(spi(&sim), buffer);
    lcd.set_area(&area(0, 11, 1, 1), On);
    newhaven_lcd::Scroll::scroll(&mut lcd, 11);
    lcd.set_area(&area(1, 63, 1, 1), On);
    sim.fail_operation(2, When::Before);
    let error = lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap_err();
    assert!(matches!(error, InitError::Reset(newhaven_lcd::sim::Fault::Injected)));
    assert!(matches!(newhaven_lcd::ErrorOf::<SpiBus>::from(error), Error::Reset(_)));

    let (bus, buffer) = lcd.release();
    let (device, a0) = bus.release();
    C12864LZ::with_buffer(Spi::new(device, a0), buffer)
        .init(&mut sim.pin(Line::Rst), &mut sim.delay())
        .unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| [(0, 0), (1, 63)].contains(&(x, y))));
}

#[test]
fn a_driver_fits_its_ram_budget() {
    use newhaven_lcd::buffer::{ShadowBuffer, StripBuffer};
    type Bus = Spi<(), ()>;
    assert!(size_of::<C12864LZ<Bus>>() <= 1_200);
    assert!(size_of::<C12864LZ<Bus, ShadowBuffer<128, 8>>>() <= 2_250);
    assert!(size_of::<C12864LZ<Bus, StripBuffer<128, 8>>>() <= 176);
}

#[test]
fn each_setting_reads_back_alone() {
    let sim = simulator(Module::C12864LZ, Wiring::Spi);
    let mut lcd = C12864LZ::new(spi(&sim));
    let settings = |lcd: &C12864LZ<_>| {
        (lcd.is_display_on(), lcd.is_inverted(), lcd.is_power_save(), lcd.contrast())
    };
    assert_eq!(settings(&lcd), (true, false, false, 20));
    lcd.set_inverted(true);
    lcd.set_contrast(23).unwrap();
    assert_eq!(settings(&lcd), (true, true, false, 23));
    lcd.set_display_on(false);
    assert_eq!(settings(&lcd), (false, true, false, 23));
    lcd.set_power_save(true);
    assert_eq!(settings(&lcd), (false, true, true, 23));
}
