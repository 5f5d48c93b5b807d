use newhaven_lcd::sim::{When, Wiring};

use crate::common::character_model::{CharacterOp, write};
use crate::common::graphic_model::{GraphicOp, fill};
use crate::common::{Call, Mode, Model, Rig, setups};

fn refresh_after_noise<M: Model>(mut rig: Rig<M>, ops: &[M::Op]) {
    rig.show(ops);
    for seed in 0..12 {
        let before = rig.sim.stats();
        rig.refresh_after_noise(seed, Mode::Blocking);
        rig.check(seed);
        assert_eq!(
            (rig.sim.stats().resets, rig.sim.stats().blankings),
            (before.resets, before.blankings),
            "{}",
            rig.name
        );
    }
}

#[test]
fn noise_in_registers_and_ram_takes_one_refresh_with_no_blank_screen() {
    for setup in setups::all_graphic() {
        let contrast =
            setup.model.rated_contrast.clone().map(|rated| GraphicOp::Contrast(*rated.start()));
        let ops: Vec<_> =
            contrast.into_iter().chain([GraphicOp::Invert(true), fill(60, 3, 9, 9)]).collect();
        refresh_after_noise(setup.ready(), &ops);
    }
    for setup in setups::all_character() {
        refresh_after_noise(
            setup.ready(),
            &[CharacterOp::Glyph(2, Some([21; 8])), write("a\x02€"), CharacterOp::Shift(-1)],
        );
    }
}

#[test]
fn noise_on_a_four_bit_strobe_loses_the_nibble_phase_until_a_refresh() {
    let mut rig = setups::character_modules().remove(0).ready();
    rig.show(&[write("abc")]);
    rig.sim.stray_strobe();
    rig.apply(&[write("def")]);
    rig.lcd.call(Call::Flush).unwrap();
    assert_ne!(rig.sim.text(), "abcdef  ");
    rig.sim.take_violations();
    rig.lcd.call(Call::Refresh).unwrap();
    rig.check("refreshed");
}

#[test]
fn bus_fault_between_the_contrast_command_and_its_operand() {
    for setup in setups::graphic_modules().into_iter().filter(|setup| setup.wiring == Wiring::Spi) {
        let mut rig = setup.ready();
        rig.apply(&[GraphicOp::Contrast(*rig.model.rated_contrast.clone().unwrap().end())]);
        rig.sim.record();
        rig.sim.fail_operation(1, When::Partway);
        assert_eq!(rig.lcd.call(Call::Flush), Err("Bus(Spi(Injected))".into()));
        assert_eq!(rig.sim.writes().iter().map(|write| write.byte).collect::<Vec<_>>(), [0x81]);
        rig.show(&[]);
    }
}

#[test]
fn cancel_at_each_await_of_a_flush() {
    let setup = setups::graphic_modules().remove(0);
    let dropped = (0..).take_while(|&awaits| {
        let mut rig = setup.ready();
        rig.apply(&[fill(0, 4, 50, 8), GraphicOp::Contrast(17)]);
        let outcome = rig.cancel(Call::Flush, awaits);
        rig.show(&[]);
        outcome.is_none()
    });
    // Two addresses, two runs and the contrast.
    assert_eq!(dropped.count(), 5);
}
