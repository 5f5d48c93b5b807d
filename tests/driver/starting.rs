use newhaven_lcd::sim::{Module, Picture, When, Wiring};

use crate::common::character_model::{CharacterOp, write};
use crate::common::graphic_model::{GraphicOp, fill};
use crate::common::{Call, setups};
use crate::for_every_setup;

#[test]
fn warm_start_after_a_restart_at_any_nibble() {
    for setup in
        setups::character_modules().into_iter().filter(|setup| !setup.name.contains("polled"))
    {
        // From power-on, so that restarts also find the chip in 8-bit mode.
        for operation in 0.. {
            let mut old = setup.cold();
            old.apply(&[write("old\\"), CharacterOp::Shift(1)]);
            old.sim.fail_operation(operation, When::Partway);
            if old.lcd.call(Call::Init).is_ok() {
                break;
            }
            let mut new = setup.after_restart(&old.sim);
            new.lcd.call(Call::Init).unwrap();
            new.show(&[write("new")]);
            assert_eq!(new.sim.text(), "new     ");
        }
    }
}

#[test]
fn warm_start_with_every_setting_left_over_and_no_reset_pin() {
    use newhaven_lcd::command::{UpTo, st7565r::Command};
    use newhaven_lcd::{C12864LZ, Canvas, Tied};
    let sim = crate::common::buses::simulator(Module::C12864LZ, Wiring::Spi);
    let mut bus = crate::common::buses::spi(&sim);
    let mut old = C12864LZ::new(&mut bus);
    old.draw_test_picture();
    old.init(&mut Tied, &mut sim.delay()).unwrap();
    let leftovers = [
        Command::StartLine(UpTo::of::<17>()),
        Command::Inverted(true),
        Command::AllPixelsOn(true),
        Command::SegmentsReversed(true),
        Command::CommonsReversed(false),
        Command::ReadModifyWrite,
    ];
    leftovers.into_iter().for_each(|command| old.send_command(command).unwrap());

    let mut new = C12864LZ::new(&mut bus);
    new.init(&mut Tied, &mut sim.delay()).unwrap();
    new.invert_pixel((0, 0).into());
    new.flush().unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(128, 64, |x, y| (x, y) == (0, 0)));
    sim.assert_no_violations();
}

#[test]
fn cold_start_writes_every_visible_byte_before_display_on() {
    for setup in setups::all_graphic() {
        let mut rig = setup.cold();
        rig.sim.record();
        rig.lcd.call(Call::Init).unwrap();
        rig.check("cold");
        // An ST7920 has 64 bytes of text on show too.
        let (display_on, text_bytes) = match setup.wiring {
            _ if setup.module == Module::ST7920 => (0x0C, 64),
            Wiring::EightBit => (0x3F, 0),
            _ => (0xAF, 0),
        };
        let writes = rig.sim.writes();
        let before_on = writes.iter().take_while(|write| write.is_data || write.byte != display_on);
        assert_eq!(
            before_on.filter(|write| write.is_data).count() as u32,
            rig.model.size.width * rig.model.size.height / 8 + text_bytes,
            "{}",
            rig.name
        );
    }
    setups::all_character().iter().for_each(|setup| setup.ready().check("cold"));
}

#[test]
fn cold_start_of_the_module_alone_takes_one_init() {
    for_every_setup!(|setup| {
        let mut rig = setup.ready();
        rig.apply_random(&mut fastrand::Rng::with_seed(4), 3);
        rig.show(&[]);
        rig.sim.unplug();
        rig.sim.plug_in();
        rig.lcd.call(Call::Init).unwrap();
        rig.check("replugged");
    });
}

#[test]
fn mcu_deep_sleep_attaches_with_no_reset_and_no_blink() {
    for_every_setup!(|setup| {
        let mut before = setup.ready();
        before.apply_random(&mut fastrand::Rng::with_seed(11), 2);
        before.show(&[]);
        let (glass, stats) = (before.sim.glass(), before.sim.stats());

        let mut after = setup.after_restart(&before.sim);
        after.lcd.attach();
        after.apply_random(&mut fastrand::Rng::with_seed(11), 2);
        while !after.lcd.step().unwrap() {
            // The ST7066U's wake-up passes through other line modes for a few milliseconds.
            assert!(after.sim.glass() == glass || !after.sim.codes().is_empty(), "{}", setup.name);
        }
        after.check("attached");
        assert_eq!(
            (after.sim.stats().resets, after.sim.stats().blankings),
            (stats.resets, stats.blankings)
        );
    });
}

#[test]
fn sleep_then_draw_then_wake_shows_the_new_picture() {
    for setup in
        setups::all_graphic().into_iter().filter(|setup| setup.model.rated_contrast.is_some())
    {
        let mut rig = setup.ready();
        rig.show(&[GraphicOp::PowerSave(true)]);
        rig.show(&[fill(0, 0, 2, 1)]);
        assert_eq!((rig.sim.registers().power_save(), rig.sim.registers().millivolts()), (true, 0));
        rig.show(&[GraphicOp::PowerSave(false)]);
        rig.sim.assert_shows_at(0, 0, &["##.", "..."]);
    }
}

#[test]
fn variants_get_no_command_outside_their_own_table() {
    for setup in setups::graphic_modules() {
        let mut rig = setup.cold();
        rig.sim.record();
        rig.lcd.call(Call::Init).unwrap();
        rig.show(&[if rig.model.rated_contrast.is_some() {
            GraphicOp::PowerSave(true)
        } else {
            GraphicOp::DisplayOn(false)
        }]);
        rig.lcd.call(Call::Refresh).unwrap();
        rig.check("the simulator reports undefined commands");
        let selects_sleep_mode =
            rig.sim.writes().iter().any(|write| !write.is_data && write.byte & 0xFE == 0xAC);
        assert_eq!(
            selects_sleep_mode,
            rig.name.contains("LZ") || rig.name.contains("A1Z"),
            "{}",
            rig.name
        );
    }
}
