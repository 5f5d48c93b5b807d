use std::fmt::Write;

use newhaven_lcd::bus::{BusyFlag, BusyFlagError, OpenDrain, StrobeTiming};
use newhaven_lcd::command::st7066u::Command;
use newhaven_lcd::panel::{self, CharacterPanel, CharacterSpec};
use newhaven_lcd::sim::{Line, Module, Oscillator, ViolationKind, Wiring};
use newhaven_lcd::{Canvas, CharacterLcd, Error, GraphicLcd, NHD0108CZ, NHD12864AZ};

use crate::common::buses::{character, simulator, two_chip};
use crate::common::character_model::write;
use crate::common::graphic_model::fill;
use crate::common::panels::Ks0108;
use crate::common::{Call, setups};
use crate::for_every_setup;

#[test]
fn slow_chip_shows_all_three_letters_after_a_clear() {
    let sim = simulator(Module::NHD0108CZ, Wiring::FourBit);
    sim.set_oscillator(Oscillator::Slowest);
    let mut lcd = NHD0108CZ::new(character(&sim, sim.data_pins::<4>()));
    lcd.init().unwrap();
    let commands = [Command::Clear].into_iter().chain(b"ABC".map(Command::WriteData));
    commands.for_each(|command| lcd.send_command(command).unwrap());
    assert_eq!(sim.text(), "ABC     ");
    sim.assert_no_violations();
}

#[test]
fn slow_clone_works_once_timing_is_configured_to_match() {
    struct SlowClone;
    impl CharacterPanel for SlowClone {
        const SPEC: CharacterSpec = panel::NHD0108CZ::SPEC.with_busy_us(3 * 65, 3 * 2_500);
    }
    fn arrives_whole<P: CharacterPanel>() -> bool {
        let sim = simulator(Module::NHD0108CZ, Wiring::FourBit);
        sim.set_oscillator(Oscillator::SlowClone);
        let mut lcd = CharacterLcd::<P, _>::new(character(&sim, sim.data_pins::<4>()));
        (0..8).for_each(|slot| lcd.set_glyph(slot, [slot + 9; 8]).unwrap());
        write!(lcd, "slow").unwrap();
        lcd.init().unwrap();
        lcd.refresh().unwrap();
        sim.text() == "slow    "
            && (0..8).all(|slot| sim.glyph(slot) == [slot + 9; 8])
            && sim.violations().is_empty()
    }
    assert!(arrives_whole::<SlowClone>() && !arrives_whole::<panel::NHD0108CZ>());

    let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
    sim.set_oscillator(Oscillator::SlowClone);
    let mut lcd =
        GraphicLcd::<Ks0108<false, false, 60>, _, _>::new(two_chip(&sim, sim.data_pins::<8>()));
    lcd.draw_test_picture();
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    sim.assert_shows_at(126, 62, &[".#", "##"]);
    sim.assert_no_violations();
}

#[test]
fn fast_mcu_breaks_no_limit_and_the_delays_are_what_keeps_them() {
    for_every_setup!(|setup| setup.ready().check("pin changes take no time"));

    let kinds = |timing| {
        let sim = simulator(Module::NHD12864AZ, Wiring::EightBit);
        let mut lcd = NHD12864AZ::new(two_chip(&sim, sim.data_pins::<8>()).with_timing(timing));
        lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
        sim.violations().into_iter().map(|violation| violation.kind).collect::<Vec<_>>()
    };
    assert!(kinds(StrobeTiming::new(139, 450, 411)).contains(&ViolationKind::Setup));
    assert!(kinds(StrobeTiming::new(140, 449, 411)).contains(&ViolationKind::Pulse));
    assert!(kinds(StrobeTiming::new(140, 450, 409)).contains(&ViolationKind::Cycle));
}

#[test]
fn coarse_timer_is_still_right_with_few_delay_calls_per_byte() {
    for_every_setup!(|setup| {
        let mut rig = setup.cold();
        rig.sim.set_delay_resolution_ns(30_518);
        rig.lcd.call(Call::Init).unwrap();
        rig.check("coarse");
    });
    for (setup, calls) in setups::graphic_modules().into_iter().zip([0, 2, 2, 0, 2, 2, 0, 4]) {
        let mut rig = setup.ready();
        let before = rig.sim.stats().delays;
        let bytes = rig.show(&[fill(0, 0, 50, 20)]);
        assert_eq!(rig.sim.stats().delays - before, calls * bytes, "{}", rig.name);
    }
    for (setup, calls) in setups::character_modules().into_iter().zip([7, 4, 1]) {
        let mut rig = setup.ready();
        let before = rig.sim.stats().delays;
        let bytes = rig.show(&[write("coarse")]);
        assert_eq!(rig.sim.stats().delays - before, calls * bytes, "{}", rig.name);
    }
}

#[test]
fn dead_panel_times_out_instead_of_hanging() {
    let sim = simulator(Module::NHD0108CZ, Wiring::FourBit);
    let mut lcd = NHD0108CZ::new(
        BusyFlag::new(character(&sim, OpenDrain(sim.open_drain_pins::<4>())))
            .with_timeout_us(5_000),
    );
    lcd.init().unwrap();
    sim.stick(Line::D7, true);
    write!(lcd, "alive").unwrap();
    let before = sim.now_ns();
    assert_eq!(lcd.flush(), Err(Error::Bus(BusyFlagError::Timeout)));
    assert!((5_000_000..15_000_000).contains(&(sim.now_ns() - before)));
    assert_eq!(
        embassy_futures::block_on(lcd.flush_async()),
        Err(Error::Bus(BusyFlagError::Timeout))
    );
    sim.unstick(Line::D7);
    lcd.flush().unwrap();
    assert_eq!(sim.text(), "alive   ");
}
