//! The calls that get broken, and what leads up to each.

use newhaven_lcd::sim::{Simulator, Wiring};

use crate::common::character_model::{CharacterModel, CharacterOp, write};
use crate::common::graphic_model::{Drawing, GraphicModel, GraphicOp, area, fill};
use crate::common::{Call, Model, Rig, Setup};

/// What is shown already, what then changes, and the call that is broken.
pub struct Script<Op> {
    pub shown: Vec<Op>,
    pub change: Vec<Op>,
    pub mishap: Option<Mishap>,
    pub call: Call,
}

/// What happens to the module before the call.
#[derive(Clone, Copy, Debug)]
pub enum Mishap {
    Noise(u64),
    PulledCable,
}

/// Recoveries to break: from noise, which on an ST7565R starts test mode and selects sleep, and
/// from a pulled cable where the bus can tell.
pub fn recoveries<M: Model>(setup: &Setup<M>, shown: &[M::Op]) -> Vec<Script<M::Op>> {
    let sim = setup.ready().sim;
    let is_worst = |&seed: &u64| {
        sim.scramble(seed);
        sim.registers().test_mode && sim.registers().sleep_selected
    };
    let seed = (0..200).find(is_worst);
    assert!(seed.is_some() || !setup.name.contains("C12864LZ"));
    [(Mishap::Noise(seed.unwrap_or(0)), Call::Refresh), (Mishap::PulledCable, Call::Flush)]
        .into_iter()
        .take(if is_i2c(setup.wiring) { 2 } else { 1 })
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

pub fn graphic_scripts(Setup { model, .. }: &Setup<GraphicModel>) -> Vec<Script<GraphicOp>> {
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

pub fn character_scripts(Setup { model, .. }: &Setup<CharacterModel>) -> Vec<Script<CharacterOp>> {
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
pub fn staged<M: Model>(setup: &Setup<M>, script: &Script<M::Op>) -> Rig<M> {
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
pub fn state(setup_name: &str, sim: &Simulator) -> impl PartialEq + std::fmt::Debug + use<> {
    let icons = setup_name.contains("U3").then(|| sim.ram(8));
    let blinks = (setup_name != "74HC595" && !setup_name.contains("FIFO"))
        .then_some(sim.stats().backlight_changes);
    (sim.glass(), sim.registers(), sim.second_registers(), icons, blinks, sim.violations())
}

pub fn is_i2c(wiring: Wiring) -> bool {
    matches!(wiring, Wiring::Backpack | Wiring::TwoStrobeBackpack | Wiring::Mcp23008 | Wiring::I2c)
}

pub fn is_parallel(wiring: Wiring) -> bool {
    use Wiring::{EightBit, FourBit, Parallel6800, Parallel8080};
    matches!(wiring, Parallel6800 | Parallel8080 | FourBit | EightBit)
}
