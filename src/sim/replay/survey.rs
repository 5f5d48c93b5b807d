//! A first look at a capture, for what must be known before it is played.

use core::ops::ControlFlow;

use super::capture::{Capture, Route, Step};
use super::i2c::{Decoder, Device, Traffic};
use super::period::PeriodFinder;
use super::{Error, Replay, pins};
use crate::sim::{BackpackMap, Wiring};

/// So many changes are sure to show the sample period.
const CHANGES_TIMED: u32 = 10_000;

pub struct Survey {
    pub wiring: Wiring,
    pub period_ns: u64,
    /// On I2C.
    pub device: Option<Device>,
    pub traffic: Traffic,
}

impl Survey {
    /// Reads only as far as it must, which may be nothing or all.
    pub fn take(
        replay: &Replay,
        capture: &mut Capture<'_>,
        wiring: Wiring,
        routes: &[Route],
        progress: &mut dyn FnMut(f32),
    ) -> Result<Self, Error> {
        let stated_ns = replay.sample_period_ns.map(u64::from).or(capture.period_ns);
        let is_i2c = pins::is_i2c(wiring);
        let mut finder = PeriodFinder::new(capture.tick_ns);
        let (mut decoder, mut traffic) = (Decoder::new(), Traffic::default());
        let mut changes_left = if stated_ns.is_none() { CHANGES_TIMED } else { 0 };
        let mut seeks_device = is_i2c;
        if changes_left > 0 || seeks_device {
            let mut last = Step::default();
            capture.scan(routes, &mut |step| {
                // The first levels need not be on the grid.
                if changes_left > 0 && last.known != 0 && step.levels != last.levels {
                    finder.note_change(step.time_ns);
                    changes_left -= 1;
                }
                if seeks_device {
                    decoder.take(step, &mut |_, symbol| {
                        if traffic.note(symbol) && traffic.is_conclusive(replay, wiring) {
                            seeks_device = false;
                        }
                    });
                }
                if step.progress > last.progress {
                    progress(step.progress);
                }
                last = step;
                match changes_left > 0 || seeks_device {
                    true => ControlFlow::Continue(()),
                    false => ControlFlow::Break(()),
                }
            })?;
        }
        let device = is_i2c.then(|| traffic.device(replay, wiring));
        Ok(Self {
            wiring: device.map_or(wiring, |device| device.wiring),
            period_ns: stated_ns.unwrap_or_else(|| finder.period_ns()).max(1),
            device,
            traffic,
        })
    }

    /// Whether each byte comes as two nibbles.
    pub fn takes_nibbles(&self) -> bool {
        use Wiring::{Backpack, FourBit, Mcp23008, ShiftRegister, TwoStrobeBackpack};
        matches!(self.wiring, FourBit | Backpack | Mcp23008 | ShiftRegister | TwoStrobeBackpack)
    }

    /// The pins of the backpack, if there is one and they are not its usual ones.
    pub fn backpack(&self, replay: &Replay) -> Option<BackpackMap> {
        match self.wiring {
            Wiring::Backpack | Wiring::TwoStrobeBackpack | Wiring::Mcp23008 => {
                self.device.map(|device| device.map)
            }
            Wiring::ShiftRegister => replay.backpack,
            _ => None,
        }
    }
}
