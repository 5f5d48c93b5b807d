//! The module behind its bus interface: supply, reset and the voltage on the glass.

use std::boxed::Box;
use std::vec::Vec;

use super::cameras::Cameras;
use super::limits::{self, ResetLimits};
use super::voltage::VoltageWatch;
use super::wires::Wires;
use crate::sim::chip::{self, Model, Noise, Target, scan};
use crate::sim::log::Log;
use crate::sim::view::Scene;
use crate::sim::wiring::DATA;
use crate::sim::{Line, Module, Oscillator, ViolationKind, Wiring};

pub const FORGIVEN_RECOVERY: &str = "wait after reset, which a typical chip forgives,";

const STATUS_IN_RESET: u8 = 0x10;

#[derive(Clone, Copy, PartialEq)]
enum Reset {
    NotYet,
    HeldSince(u64),
    /// With the time of its end, if that is known.
    Done(Option<u64>),
}

pub struct Panel {
    pub module: Module,
    pub controller: Box<dyn Model>,
    pub log: Log,
    pub oscillator: Oscillator,
    pub is_plugged: bool,
    /// Only a backpack switches it off.
    pub is_backlight_switched_on: bool,
    pub cameras: Cameras,
    /// How long an RC circuit keeps an undriven reset line low after power-up; 0 without one.
    pub reset_circuit_ns: u64,
    /// So many write cycles are passed over: they end a byte that began before a capture.
    pub skipped_writes: u8,
    wiring: Wiring,
    limits: ResetLimits,
    powered_ns: u64,
    /// The supply came up long before the clock started.
    is_warm: bool,
    reset: Reset,
    voltage: [VoltageWatch; 2],
}

impl Panel {
    pub fn new(module: Module, wiring: Wiring) -> Self {
        Self {
            module,
            controller: chip::power_up(&module, wiring, 0, &mut Noise::new(0)),
            log: Log::default(),
            oscillator: Oscillator::default(),
            is_plugged: true,
            is_backlight_switched_on: true,
            cameras: Cameras::default(),
            reset_circuit_ns: 0,
            skipped_writes: 0,
            wiring,
            limits: limits::reset(&module),
            powered_ns: 0,
            is_warm: false,
            reset: Reset::NotYet,
            voltage: VoltageWatch::both(&module),
        }
    }

    pub fn cycle_power(&mut self, is_plugged: bool, is_in_reset: bool) {
        let now_ns: u64 = self.log.now_ns;
        self.controller =
            chip::power_up(&self.module, self.wiring, now_ns, &mut Noise::new(now_ns));
        (self.is_plugged, self.powered_ns, self.is_warm) = (is_plugged, now_ns, false);
        self.voltage = VoltageWatch::both(&self.module);
        self.reset = if is_in_reset { Reset::HeldSince(now_ns) } else { Reset::NotYet };
    }

    #[inline]
    pub fn wait(&mut self, duration_ns: u64) {
        let end_ns: u64 = self.log.now_ns + duration_ns;
        for watch in &mut self.voltage {
            watch.check_until(end_ns, &mut self.log);
        }
        if self.cameras.are_due_before(end_ns) {
            self.cameras.shoot(&self.scene(), end_ns);
        }
        self.log.now_ns = end_ns;
    }

    pub fn is_backlit(&self) -> bool {
        self.is_plugged && self.is_backlight_switched_on
    }

    #[cold]
    pub fn scene(&self) -> Scene {
        Scene {
            glass: self.controller.glass(&self.module),
            is_backlit: self.is_backlit(),
            blinking: scan::blinking(&self.cells()),
        }
    }

    pub fn cells(&self) -> Vec<scan::Shown> {
        scan::cells(&*self.controller, &self.module)
    }

    pub fn set_reset(&mut self, is_asserted: bool) {
        if !self.is_plugged {
            return;
        }
        if is_asserted {
            self.log.stats.resets += 1;
            self.reset = Reset::HeldSince(self.log.now_ns);
            self.change_settings(|panel| panel.controller.reset());
        } else if let Reset::HeldSince(since_ns) = self.reset {
            self.require_gap("reset pulse", self.limits.pulse, Some(since_ns));
            if self.limits.waits_for_supply {
                self.require_supply("wait from power-up to the end of reset");
            }
            self.reset = Reset::Done(Some(self.log.now_ns));
        }
    }

    /// Exchanges a chip that has just powered up for one whose RAM holds other noise.
    pub fn reseed(&mut self, seed: u64) {
        self.controller =
            chip::power_up(&self.module, self.wiring, self.powered_ns, &mut Noise::new(seed));
    }

    /// Treats power-up and the first reset as long past.
    pub fn skip_power_up(&mut self) {
        (self.reset, self.is_warm) = (Reset::Done(None), true);
        self.controller.finish_executing();
    }

    /// Ends a reset that the microcontroller was holding when it restarted.
    pub fn abandon_reset(&mut self, is_still_asserted: bool) {
        if self.is_in_reset() && !is_still_asserted {
            self.reset = Reset::Done(None);
        }
    }

    fn is_in_reset(&self) -> bool {
        matches!(self.reset, Reset::HeldSince(_))
    }

    /// A microcontroller that drives the line overrides the circuit.
    fn reset_circuit_ns(&self, wires: &Wires) -> u64 {
        if Line::Rst.is_in(wires.connected & !wires.defined()) { self.reset_circuit_ns } else { 0 }
    }

    pub fn is_reset_circuit_charging(&self, wires: &Wires) -> bool {
        self.log.now_ns - self.powered_ns < self.reset_circuit_ns(wires)
    }

    /// The wait from power-up to the first write, for a chip that no pin has reset.
    fn power_up_wait(&self, wires: &Wires) -> (&'static str, u64) {
        let own_ns = self.limits.supply.max(self.limits.self_reset + self.limits.recovery);
        match self.reset_circuit_ns(wires) + self.limits.recovery {
            circuit_ns if circuit_ns > own_ns => ("wait for the reset circuit", circuit_ns),
            _ => ("wait after power-up", own_ns),
        }
    }

    fn require_gap(&mut self, rule: &'static str, min_ns: u64, since_ns: Option<u64>) -> bool {
        self.log.require_gap(ViolationKind::Reset, rule, min_ns, since_ns)
    }

    fn require_supply(&mut self, rule: &'static str) -> bool {
        self.is_warm || self.require_gap(rule, self.limits.supply, Some(self.powered_ns))
    }

    fn has_recovered(&mut self, end_ns: Option<u64>) -> bool {
        let typical_ns =
            self.limits.typical_recovery.filter(|_| self.oscillator == Oscillator::Typical);
        let is_forgiven =
            typical_ns.zip(end_ns).is_some_and(|(ns, end_ns)| self.log.now_ns - end_ns >= ns);
        let rule = if is_forgiven { FORGIVEN_RECOVERY } else { "wait after reset" };
        self.require_gap(rule, self.limits.recovery, end_ns) || is_forgiven
    }

    fn is_ready_for_write(&mut self, wires: &Wires) -> bool {
        match self.reset {
            Reset::Done(end_ns) => {
                (self.limits.waits_for_supply || self.require_supply("wait after power-up"))
                    && self.has_recovered(end_ns)
            }
            Reset::HeldSince(_) => {
                self.log.report(ViolationKind::Reset, "write during reset", 0);
                false
            }
            Reset::NotYet => {
                let powered_ns: Option<u64> = Some(self.powered_ns);
                let (rule, min_ns) = self.power_up_wait(wires);
                if !self.require_gap(rule, min_ns, powered_ns) {
                    return false;
                }
                // A board that keeps the line from the microcontroller has its own reset circuit.
                if self.limits.is_required && Line::Rst.is_in(wires.taken) {
                    self.log.report(ViolationKind::Reset, "write before the first reset", 0);
                }
                self.reset = Reset::Done(None);
                true
            }
        }
    }

    pub fn write(&mut self, target: Target, byte: u8, wires: &Wires) {
        if self.skipped_writes > 0 {
            self.skipped_writes -= 1;
            return;
        }
        if wires.floating() != 0 {
            let data: u8 = (wires.floating() & DATA) as u8;
            let rule: &str = match data {
                0 => "write with a floating control line",
                _ => "write with floating data lines",
            };
            self.log.report(ViolationKind::Floating, rule, data);
        }
        if !self.is_ready_for_write(wires) {
            return;
        }
        let write = |panel: &mut Self| {
            panel.controller.write(target, byte, panel.oscillator, &mut panel.log);
        };
        if target.is_data { write(self) } else { self.change_settings(write) }
    }

    pub fn answer(&self, target: Target, wires: &Wires) -> u8 {
        let byte: u8 = self.controller.answer(target, self.log.now_ns);
        let is_in_reset = self.is_in_reset() || self.is_reset_circuit_charging(wires);
        if is_in_reset && !target.is_data { byte | STATUS_IN_RESET } else { byte }
    }

    pub fn finish_read(&mut self, target: Target) {
        self.controller.finish_read(target, self.oscillator, &mut self.log);
    }

    /// Lets noise act. What it breaks is not held against the driver, and not counted.
    pub fn disturb(&mut self, noise: impl FnOnce(&mut Self)) {
        if !self.is_plugged {
            return;
        }
        let scratch = Log { now_ns: self.log.now_ns, ..Log::default() };
        let log: Log = core::mem::replace(&mut self.log, scratch);
        noise(self);
        self.log = log;
        let actual_mv = self.controller.registers().millivolts();
        self.voltage.iter_mut().for_each(|watch| watch.excuse(actual_mv));
    }

    fn change_settings(&mut self, change: impl FnOnce(&mut Self)) {
        let were_lit: u8 = self.controller.lit_chips();
        change(self);
        self.log.stats.blankings += u64::from(were_lit & !self.controller.lit_chips() != 0);
        let actual_mv = self.controller.registers().millivolts();
        self.voltage.iter_mut().for_each(|watch| watch.update(actual_mv, self.log.now_ns));
    }
}
