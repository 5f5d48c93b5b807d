//! Two faults together: a flush breaks off, and the module loses its supply and gets it back.

use embedded_hal::delay::DelayNs;
use newhaven_lcd::sim::When;

use crate::common::{Call, Mode, Model, Rig, Setup};
use crate::scripts::{Script, is_i2c, is_parallel, staged};

/// From the module's return to the next call. A character module takes 40 ms to start.
const DELAYS_MS: [u32; 5] = [0, 5, 15, 35, 45];
const START_UP_MS: u32 = 40;
const UNPLUGGED_MS: u32 = 100;
/// Enough to reach a bus's every kind of operation and await.
const PLACES: u64 = 6;
/// No flush has this many awaits before the one that hangs.
const TIMEOUT_AWAITS: u64 = 1_000;

/// How the flush breaks off.
#[derive(Clone, Copy, Debug)]
enum Break {
    /// This operation fails.
    Error(u64),
    /// This operation hangs, until a timeout drops the flush.
    Hang(u64),
    /// The flush is dropped at this await, for a reason of the program's own.
    Drop(u64),
    /// The cable is out, so that I2C fails.
    NoAnswer,
    /// The cable is out, so that I2C hangs, until a timeout drops the flush.
    HangForAnswer,
}

/// What the manual says that a module needs after it has lost its supply.
#[derive(Clone, Copy, PartialEq)]
pub enum Remedy {
    Flush,
    /// A graphic module with a reset line.
    Init,
}

/// Returns false if the flush was over before that place.
fn break_off<M: Model>(rig: &mut Rig<M>, how: Break) -> bool {
    match how {
        Break::Error(operation) | Break::Hang(operation) => {
            rig.sim.fail_operation(operation, When::Partway);
        }
        Break::NoAnswer | Break::HangForAnswer => rig.sim.unplug(),
        Break::Drop(_) => {}
    }
    rig.sim.set_buses_hang(true);
    let is_broken = match how {
        Break::Error(_) | Break::NoAnswer => rig.call(Call::Flush, Mode::Blocking).is_err(),
        Break::Hang(_) | Break::HangForAnswer => rig.cancel(Call::Flush, TIMEOUT_AWAITS).is_none(),
        Break::Drop(awaits) => rig.cancel(Call::Flush, awaits).is_none(),
    };
    rig.sim.set_buses_hang(false);
    is_broken
}

/// Returns the number of pairs survived.
pub fn break_and_replug<M: Model>(setup: &Setup<M>, script: &Script<M::Op>, remedy: Remedy) -> u64 {
    let mut breaks: Vec<Break> =
        (0..PLACES).flat_map(|place| [Break::Error(place), Break::Drop(place)]).collect();
    if !is_parallel(setup.wiring) {
        breaks.extend((0..PLACES).map(Break::Hang));
    }
    if is_i2c(setup.wiring) {
        breaks.extend([Break::NoAnswer, Break::HangForAnswer]);
    }
    let mut survived = 0;
    for (how, delay_ms) in breaks.into_iter().flat_map(|how| DELAYS_MS.map(|ms| (how, ms))) {
        for mode in [Mode::Blocking, Mode::Async] {
            let mut rig = staged(setup, script);
            if !break_off(&mut rig, how) {
                continue;
            }
            rig.sim.unplug();
            rig.sim.delay().delay_ms(UNPLUGGED_MS);
            rig.sim.plug_in();
            rig.sim.delay().delay_ms(delay_ms);
            // On these buses a drop tells nothing of the cable, so the driver can't know to wait.
            let is_unforeseen = matches!(how, Break::Drop(_)) && !is_i2c(setup.wiring);
            if remedy == Remedy::Init {
                rig.call(Call::Init, mode).unwrap();
            } else if is_unforeseen && delay_ms < START_UP_MS {
                _ = rig.call(Call::Flush, mode);
                rig.sim.delay().delay_ms(START_UP_MS);
                rig.sim.take_violations();
                rig.call(Call::Refresh, mode).unwrap();
            } else {
                rig.call(Call::Flush, mode).unwrap();
            }
            script.shown.iter().chain(&script.change).for_each(|op| rig.model.apply(op));
            rig.check((how, delay_ms, mode));
            survived += 1;
        }
    }
    survived
}
