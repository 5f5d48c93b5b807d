//! Breaks init, each setter and a flush at every single operation and await, on every module and
//! bus. The next flush alone must put glass and settings right, with no datasheet limit broken.
//!
//! So is the recovery itself, after noise and after a pulled cable, and so are boards with quirks.
//!
//! The work grows with the square of a call's length. So whole frames are broken everywhere with the
//! data lines as one port, and at a sample of places with single pins, other buffers and polling.

mod common;

use std::io::Write;
use std::sync::Mutex;

use common::character_model::{CharacterModel, CharacterOp, write};
use common::graphic_model::{Drawing, GraphicModel, GraphicOp, area, fill};
use common::{Call, Mode, Model, Rig, Setup, relatives, setups};
use newhaven_lcd::sim::{Simulator, When, Wiring};

/// What is shown already, what then changes, and the call that is broken.
struct Script<Op> {
    shown: Vec<Op>,
    change: Vec<Op>,
    mishap: Option<Mishap>,
    call: Call,
}

/// What happens to the module before the call.
#[derive(Clone, Copy, Debug)]
enum Mishap {
    Noise(u64),
    PulledCable,
}

/// Recoveries to break: from noise, which on an ST7565R starts test mode and selects sleep, and
/// from a pulled cable where the bus can tell.
fn recoveries<M: Model>(setup: &Setup<M>, shown: &[M::Op]) -> Vec<Script<M::Op>> {
    let sim = setup.ready().sim;
    let is_worst = |&seed: &u64| {
        sim.scramble(seed);
        sim.registers().test_mode && sim.registers().sleep_selected
    };
    let seed = (0..200).find(is_worst);
    assert!(seed.is_some() || !setup.name.contains("C12864LZ"));
    let is_i2c = matches!(setup.wiring, Wiring::Backpack | Wiring::Mcp23008 | Wiring::I2c);
    [(Mishap::Noise(seed.unwrap_or(0)), Call::Refresh), (Mishap::PulledCable, Call::Flush)]
        .into_iter()
        .take(if is_i2c { 2 } else { 1 })
        .map(|(mishap, call)| Script {
            shown: shown.to_vec(),
            change: Vec::new(),
            mishap: Some(mishap),
            call,
        })
        .collect()
}

fn scripts<Op: Clone>(shown: &[Op], changes: Vec<Vec<Op>>) -> Vec<Script<Op>> {
    let flushes = changes.into_iter().map(|change| Script {
        shown: shown.to_vec(),
        change,
        mishap: None,
        call: Call::Flush,
    });
    flushes
        .chain([Script {
            shown: Vec::new(),
            change: shown.to_vec(),
            mishap: None,
            call: Call::Init,
        }])
        .collect()
}

fn graphic_scripts(Setup { model, .. }: &Setup<GraphicModel>) -> Vec<Script<GraphicOp>> {
    let mut changes = vec![
        vec![
            fill(60, 5, 8, 6),
            fill(127, 31, 1, 1),
            GraphicOp::Draw(Drawing::InvertArea(area(1, 1, 3, 3))),
        ],
        vec![GraphicOp::Invert(true)],
        vec![GraphicOp::DisplayOn(false)],
    ];
    if model.keeps_picture {
        changes.push(vec![GraphicOp::Scroll(3)]);
        changes.push(vec![
            GraphicOp::Rotate(newhaven_lcd::Rotation::Deg90),
            GraphicOp::Mirror(true),
            fill(0, 0, 2, 3),
        ]);
    }
    if let Some(rated) = &model.rated_contrast {
        changes.push(vec![GraphicOp::Contrast(*rated.end())]);
        changes.push(vec![GraphicOp::PowerSave(true)]);
    }
    scripts(&[fill(0, 0, 3, 9), fill(100, 20, 2, 2)], changes)
}

fn character_scripts(Setup { model, .. }: &Setup<CharacterModel>) -> Vec<Script<CharacterOp>> {
    let mut changes = vec![
        vec![CharacterOp::Clear, write("é 1\x01€")],
        vec![CharacterOp::Glyph(1, Some([31, 0, 31, 0, 31, 0, 31, 0]))],
        vec![CharacterOp::Draw(Drawing::InvertArea(area(3, 2, 4, 3)))],
        vec![CharacterOp::MoveTo(2, 0), CharacterOp::Cursor(true)],
        vec![CharacterOp::Blink(true)],
        vec![CharacterOp::Shift(-2)],
        vec![CharacterOp::DisplayOn(false)],
    ];
    if model.rows > 1 {
        changes.push(vec![CharacterOp::MoveTo(1, model.rows as u8 - 1), write("ø\x01 last row")]);
    }
    if model.contrast.is_some() {
        changes.push(vec![CharacterOp::Contrast(47)]);
    }
    scripts(&[CharacterOp::Glyph(1, Some([1, 2, 3, 4, 5, 6, 7, 8])), write("Ab\x01\\°")], changes)
}

/// A rig that is about to make the script's call. Its model is left behind, to save time.
fn staged<M: Model>(setup: &Setup<M>, script: &Script<M::Op>) -> Rig<M> {
    let mut rig = setup.cold();
    if script.call != Call::Init {
        script.shown.iter().for_each(|op| rig.lcd.apply(op));
        rig.lcd.call(Call::Init).unwrap();
    }
    script.change.iter().for_each(|op| rig.lcd.apply(op));
    match script.mishap {
        Some(Mishap::Noise(seed)) => rig.sim.scramble(seed),
        Some(Mishap::PulledCable) => {
            rig.sim.unplug();
            rig.lcd.call(Call::Refresh).unwrap_err();
            rig.sim.plug_in();
        }
        None => {}
    }
    rig
}

/// All that shows: the glass, the settings, the icons and whether the backlight has blinked.
fn state(setup_name: &str, sim: &Simulator) -> impl PartialEq + std::fmt::Debug + use<> {
    let icons = setup_name.contains("U3").then(|| sim.ram(8));
    let blinks = (setup_name != "74HC595" && !setup_name.contains("FIFO"))
        .then_some(sim.stats().backlight_changes);
    (sim.glass(), sim.registers(), sim.second_registers(), icons, blinks, sim.violations())
}

#[derive(Clone, Copy, PartialEq)]
enum Coverage {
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

fn is_parallel(wiring: Wiring) -> bool {
    use Wiring::{EightBit, FourBit, Parallel6800, Parallel8080};
    matches!(wiring, Parallel6800 | Parallel8080 | FourBit | EightBit)
}

/// Returns the number of faults survived.
fn break_everywhere<M: Model>(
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

type Task = Box<dyn FnOnce() -> u64 + Send>;

fn tasks<M: Model<Op: Send> + Send + 'static>(
    setups: Vec<Setup<M>>,
    coverage: Coverage,
    scripts: impl Fn(&Setup<M>) -> Vec<Script<M::Op>>,
) -> Vec<Task> {
    let mut tasks: Vec<Task> = Vec::new();
    for (setup, mode) in
        setups.iter().flat_map(|setup| [(setup, Mode::Blocking), (setup, Mode::Async)])
    {
        for script in scripts(setup) {
            let setup = setup.clone();
            tasks.push(Box::new(move || break_everywhere(&setup, &script, mode, coverage)));
        }
    }
    tasks
}

#[test]
fn every_fault_is_survived() {
    let (serial, single_pins) =
        setups::graphic_modules().into_iter().partition(|setup| setup.wiring == Wiring::Spi);
    let (polled, blind) =
        setups::character_modules().into_iter().partition(|setup| setup.name.contains("polled"));
    let more_graphic =
        [setups::graphic_boards(), relatives::graphic(), vec![relatives::with_icons()]];
    let more_character = [setups::character_boards(), relatives::character(), relatives::clocked()];
    let (more_graphic, more_character) = (more_graphic.concat(), more_character.concat());
    let longest_last = [
        tasks(
            [setups::graphic_modules(), more_graphic.clone()].concat(),
            Coverage::Sampled,
            |setup| recoveries(setup, &[fill(0, 0, 3, 9)]),
        ),
        tasks(
            [setups::character_modules(), more_character.clone()].concat(),
            Coverage::Sampled,
            |setup| recoveries(setup, &[write("Ab\\°")]),
        ),
        tasks(more_graphic, Coverage::Sampled, graphic_scripts),
        tasks(more_character, Coverage::Sampled, character_scripts),
        tasks(blind, Coverage::Everywhere, character_scripts),
        tasks(polled, Coverage::Sampled, character_scripts),
        tasks(
            [setups::graphic_variants(), single_pins].concat(),
            Coverage::Sampled,
            graphic_scripts,
        ),
        tasks([serial, setups::graphic_ports()].concat(), Coverage::Everywhere, graphic_scripts),
    ];
    let queue = Mutex::new(longest_last.into_iter().flatten().collect::<Vec<Task>>());
    let next = || queue.lock().unwrap().pop();
    let survived: u64 = std::thread::scope(|scope| {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores)
            .map(|_| scope.spawn(|| std::iter::from_fn(next).map(|task| task()).sum::<u64>()))
            .collect();
        workers.into_iter().map(|worker| worker.join().unwrap()).sum()
    });
    // Straight to the handle, which the test harness does not capture.
    writeln!(std::io::stdout(), "{survived} faults survived").unwrap();
    assert!(survived > 10_000);
}
