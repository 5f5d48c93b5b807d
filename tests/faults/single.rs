//! One fault, at every operation and await of a call. The next flush alone must put glass and
//! settings right, with no datasheet limit broken.

use newhaven_lcd::sim::When;

use crate::common::{Call, Mode, Model, Rig, Setup};
use crate::scripts::{Script, is_parallel, staged, state};

/// The work grows with the square of a call's length. So whole frames are broken everywhere with the
/// data lines as one port, and at a sample of places with single pins, other buffers and polling.
#[derive(Clone, Copy, PartialEq)]
pub enum Coverage {
    Everywhere,
    Sampled,
}

impl Coverage {
    /// A sample is both ends, and between them a stride that shares no factor with a byte's operations.
    fn places(self, count: u64) -> impl Iterator<Item = u64> {
        (0..count).filter(move |place| {
            self == Self::Everywhere || *place < 100 || count - place <= 50 || place % 97 == 0
        })
    }
}

/// Returns the number of faults survived.
pub fn break_everywhere<M: Model>(
    setup: &Setup<M>,
    script: &Script<M::Op>,
    mode: Mode,
    coverage: Coverage,
) -> u64 {
    let mut clean = staged(setup, script);
    let before = clean.sim.stats();
    clean.call(script.call, mode).unwrap();
    script.shown.iter().chain(&script.change).for_each(|op| clean.model.apply(op));
    clean.check(&script.change);
    let operations = clean.sim.stats().operations - before.operations;
    assert!(operations > 0, "{}: {:?} sends nothing", setup.name, script.change);
    let expected = state(setup.name, &clean.sim);

    let recover = |mut rig: Rig<M>, fault: &dyn std::fmt::Debug| {
        if let Err(error) = rig.call(Call::Flush, mode) {
            // Only init has the reset pin, so one that broke before the pulse ended is repeated.
            assert_eq!((script.call, error.as_str()), (Call::Init, "NotInitialized"));
            assert_eq!(rig.sim.stats().data, 0);
            rig.call(Call::Init, mode).unwrap();
        }
        let found = state(setup.name, &rig.sim);
        assert_eq!(
            found, expected,
            "{}, {mode:?} {:?} of {:?} after {:?}, {fault:?}",
            setup.name, script.call, script.change, script.mishap
        );
    };

    let mut survived = 0;
    for operation in coverage.places(operations) {
        let whens: &[When] = match setup.wiring {
            _ if !is_parallel(setup.wiring) => &[When::Before, When::Partway, When::After],
            _ if operations < 1_000 => &[When::Before, When::After],
            // In a long call, the two modes share the two ways to fail between them.
            _ if (operation % 2 == 0) == (mode == Mode::Blocking) => &[When::Before],
            _ => &[When::After],
        };
        for &when in whens {
            let mut rig = staged(setup, script);
            rig.sim.fail_operation(operation, when);
            let error = rig.call(script.call, mode).expect_err("the fault must be reported");
            let erases_cause = matches!(setup.name, "display-interface" | "OutputBus");
            assert!(error.contains("Injected") || erases_cause, "{}: {error}", setup.name);
            recover(rig, &(operation, when));
            survived += 1;
        }
    }
    let most_awaits =
        (clean.sim.stats().delays - before.delays + operations) * u64::from(mode == Mode::Async);
    for awaits in coverage.places(most_awaits) {
        let mut rig = staged(setup, script);
        if let Some(outcome) = rig.cancel(script.call, awaits) {
            outcome.unwrap();
            break;
        }
        recover(rig, &("dropped at await", awaits));
        survived += 1;
    }
    survived
}
