//! The shift register of a controller's serial input.

use super::frame::Frame;
use super::limits::{self, SerialLimits};
use super::panel::Panel;
use super::wires::{Change, Wires};
use crate::sim::ViolationKind::{Cycle, Hold, Pulse, Setup};
use crate::sim::chip::Target;
use crate::sim::log::Log;
use crate::sim::wiring::Lines;
use crate::sim::{Controller, Line, Module};

/// What has come in since the select last moved.
#[derive(Default)]
struct Progress {
    frame: Frame,
    shifted: u8,
    bit_count: u8,
    selected_ns: Option<u64>,
    data_moved_ns: Option<u64>,
    rose_ns: Option<u64>,
    edge_ns: Option<u64>,
    was_slow: bool,
}

pub struct Serial {
    limits: SerialLimits,
    is_framed: bool,
    is_low_bit_first: bool,
    is_select_active_high: bool,
    /// An ST7920 is not deaf to the clock while it is deselected.
    always_listens: bool,
    progress: Progress,
    /// So many clocks are passed over.
    pub skipped_clocks: u8,
}

impl Serial {
    pub fn new(module: &Module) -> Self {
        Self {
            limits: limits::serial(module),
            is_framed: module.has_framed_serial(),
            is_low_bit_first: module.chip == Controller::Us2066,
            is_select_active_high: Line::Cs.is_in(module.active_high_selects()),
            always_listens: module.chip == Controller::St7920,
            progress: Progress::default(),
            skipped_clocks: 0,
        }
    }

    pub fn restart(&mut self) {
        self.progress = Progress::default();
    }

    pub fn react(&mut self, change: Change, wires: &Wires, panel: &mut Panel) {
        // A pin's first level is not an edge.
        let moved = change.levels & !change.floating;
        let is_selected = self.is_selected(wires);
        if is_selected != Line::Cs.is_in(moved) {
            self.check_holds(moved, &mut panel.log);
        }
        let is_reset = Line::Rst.is_in(change.levels & !wires.levels);
        if Line::Cs.is_in(change.levels) || is_reset || !self.is_listening(wires, panel) {
            self.restart();
        }
        let now_ns = Some(panel.log.now_ns);
        if Line::Cs.is_in(moved) {
            self.progress.selected_ns = now_ns;
        }
        if Line::Si.is_in(moved) {
            self.progress.data_moved_ns = now_ns;
        }
        if !Line::Scl.is_in(moved) || !self.is_listening(wires, panel) {
            return;
        }
        let has_risen = Line::Scl.is_in(wires.levels);
        if is_selected {
            self.check_edge(has_risen, &mut panel.log);
        } else if has_risen && self.progress.edge_ns.is_some() {
            // A single edge is only a clock that goes to its idle level.
            panel.log.report(Hold, "serial clock while the select is low", 0);
        }
        self.progress.edge_ns = now_ns;
        if has_risen {
            self.progress.rose_ns = now_ns;
            self.shift_in(wires, panel);
        }
    }

    fn check_holds(&self, moved: Lines, log: &mut Log) {
        let (limits, rose_ns) = (&self.limits, self.progress.rose_ns);
        if Line::Cs.is_in(moved) {
            log.require_gap(Hold, "select hold", limits.select_hold, rose_ns);
        }
        if Line::Si.is_in(moved) {
            log.require_gap(Hold, "serial data hold", limits.data_hold, rose_ns);
        }
        if Line::Rs.is_in(moved) && self.progress.bit_count == 0 {
            log.require_gap(Hold, "address hold", limits.address_hold, rose_ns);
        }
    }

    fn check_edge(&mut self, has_risen: bool, log: &mut Log) {
        let (limits, progress) = (&self.limits, &self.progress);
        let phase_ns = if has_risen { limits.low } else { limits.high };
        log.require_gap(Pulse, "serial clock phase", phase_ns, progress.edge_ns);
        if has_risen {
            log.require_gap(Cycle, "serial clock period", limits.cycle, progress.rose_ns);
            log.require_gap(Setup, "select setup", limits.select_setup, progress.selected_ns);
            log.require_gap(Setup, "serial data setup", limits.data_setup, progress.data_moved_ns);
            self.check_slowness(log);
        }
    }

    /// One long period is a pause between bytes, but two in a row are a slow clock.
    fn check_slowness(&mut self, log: &mut Log) {
        let period_ns = self.progress.rose_ns.map_or(0, |rose_ns| log.now_ns - rose_ns);
        let is_slow = period_ns.saturating_sub(log.slack_ns) > self.limits.longest_cycle;
        if core::mem::replace(&mut self.progress.was_slow, is_slow) && is_slow {
            log.report_limit(
                Cycle,
                "slow serial clock's period",
                self.limits.longest_cycle,
                period_ns,
            );
        }
    }

    pub fn shift_in(&mut self, wires: &Wires, panel: &mut Panel) {
        if self.skipped_clocks > 0 {
            self.skipped_clocks -= 1;
        } else if self.is_listening(wires, panel) {
            self.take_bit(Line::Si.is_in(wires.levels), wires, panel);
        }
    }

    #[inline]
    fn take_bit(&mut self, bit: bool, wires: &Wires, panel: &mut Panel) {
        let progress = &mut self.progress;
        let latched = if self.is_framed {
            progress.frame.shift_in(bit)
        } else {
            progress.shifted = progress.shifted << 1 | u8::from(bit);
            progress.bit_count = (progress.bit_count + 1) % 8;
            (progress.bit_count == 0).then(|| (progress.shifted, Line::Rs.is_in(wires.levels)))
        };
        if let Some((byte, is_data)) = latched {
            let byte = if self.is_low_bit_first { byte.reverse_bits() } else { byte };
            panel.write(Target { chips: 1, is_data }, byte, wires);
        }
    }

    /// Whether eight clocks of this period are sure to deliver their byte and break no limit.
    #[inline]
    pub fn can_skip_edges(&self, period_ns: u64, wires: &Wires) -> bool {
        self.progress.bit_count == 0
            && (self.limits.even_cycle()..=self.limits.longest_cycle).contains(&period_ns)
            && wires.is_serial_clock_idle()
            && (self.is_selected(wires) || !self.always_listens)
    }

    /// Has the effect of eight clocks, the last of which rises now and stays high for `high_ns`.
    #[inline]
    pub fn take_whole_byte(&mut self, byte: u8, high_ns: u64, wires: &Wires, panel: &mut Panel) {
        if self.is_listening(wires, panel) {
            self.progress.rose_ns = Some(panel.log.now_ns);
            self.progress.edge_ns = Some(panel.log.now_ns + high_ns);
            (0..8).rev().for_each(|bit| self.take_bit(byte >> bit & 1 != 0, wires, panel));
        }
    }

    #[inline]
    fn is_selected(&self, wires: &Wires) -> bool {
        Line::Cs.is_in(wires.levels) == self.is_select_active_high
    }

    #[inline]
    fn is_listening(&self, wires: &Wires, panel: &Panel) -> bool {
        panel.is_plugged && (self.always_listens || self.is_selected(wires))
    }
}
