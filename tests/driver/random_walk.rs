//! Seeded walks over the whole API, against the plain models.

use fastrand::Rng;
use newhaven_lcd::sim::When;

use crate::common::{Call, Mode, Model, Rig, Setup, other_modules};
use crate::for_every_setup;

#[test]
fn random_drawing_and_flushing_equals_the_plain_model() {
    for_every_setup!(|setup| for seed in 0..4 {
        let (mut rig, mut rng) = (setup.ready(), Rng::with_seed(seed));
        for round in 0..40 {
            let count = rng.usize(1..5);
            rig.apply_random(&mut rng, count);
            rig.lcd.call(Call::Flush).unwrap();
            rig.check((seed, round));
        }
    });
}

/// Does something that may leave the glass behind.
fn disturb<M: Model>(rig: &mut Rig<M>, rng: &mut Rng, mode: Mode) {
    let call = rng.choice([Call::Flush, Call::Flush, Call::Refresh]).unwrap();
    let place = if rng.bool() { rng.u64(..20) } else { rng.u64(..2_000) };
    match rng.u8(..6) {
        0 | 1 => {
            rig.sim.fail_operation(
                place,
                rng.choice([When::Before, When::Partway, When::After]).unwrap(),
            );
            let _ = if rng.bool() {
                rig.call(call, mode)
            } else {
                (0..50).try_for_each(|_| rig.lcd.step().map(drop))
            };
            rig.sim.fail_operation(u64::MAX, When::Before);
        }
        2 => rig.cancel(call, place).unwrap_or(Ok(())).unwrap(),
        3 | 4 => (0..=place % 100).for_each(|_| _ = rig.lcd.step().unwrap()),
        _ => rig.call(call, mode).unwrap(),
    }
}

fn walk<M: Model>(setup: &Setup<M>, seed: u64) {
    let (mut rig, mut rng) = (setup.ready(), Rng::with_seed(seed));
    for round in 0..25 {
        let mode = if rng.bool() { Mode::Blocking } else { Mode::Async };
        for _ in 0..rng.u8(1..5) {
            let count = rng.usize(..3);
            rig.apply_random(&mut rng, count);
            disturb(&mut rig, &mut rng, mode);
        }
        match rng.u8(..12) {
            0 => rig.call(Call::Init, mode).unwrap(),
            1 | 2 => {
                rig.call(Call::Flush, mode).unwrap();
                rig.refresh_after_noise(rng.u64(..), mode);
            }
            3..6 => while !rig.lcd.step().unwrap() {},
            _ => rig.call(Call::Flush, mode).unwrap(),
        }
        rig.check((seed, round));
    }
}

#[test]
fn the_glass_catches_up_whatever_faults_steps_and_noise_come_between() {
    for_every_setup!(|setup| (100..106).for_each(|seed| walk(&setup, seed)));
    for setup in other_modules::clocked() {
        (100..106).for_each(|seed| walk(&setup, seed));
    }
    (100..106).for_each(|seed| walk(&other_modules::with_icons(), seed));
}

#[test]
fn blocking_stepwise_and_async_give_identical_traces() {
    fn trace<M: Model>(setup: &Setup<M>, mode: Mode, flush: impl Fn(&mut Rig<M>)) -> Vec<u8> {
        let (mut rig, mut rng, mut vcd) = (setup.cold(), Rng::with_seed(7), Vec::new());
        rig.sim.record();
        rig.call(Call::Init, mode).unwrap();
        for _ in 0..2 {
            rig.apply_random(&mut rng, 3);
            flush(&mut rig);
        }
        rig.call(Call::Refresh, mode).unwrap();
        rig.sim.write_vcd(&mut vcd).unwrap();
        [vcd, format!("{:?}", rig.sim.writes()).into_bytes()].concat()
    }
    for_every_setup!(|setup| {
        let blocking =
            trace(&setup, Mode::Blocking, |rig| rig.call(Call::Flush, Mode::Blocking).unwrap());
        let stepwise = trace(&setup, Mode::Blocking, |rig| while !rig.lcd.step().unwrap() {});
        let asynchronous =
            trace(&setup, Mode::Async, |rig| rig.call(Call::Flush, Mode::Async).unwrap());
        assert!(
            blocking.len() > 1_000 && blocking == stepwise && blocking == asynchronous,
            "{}",
            setup.name
        );
    });
}
