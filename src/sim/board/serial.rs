//! The shift register of a controller's serial input.

use super::limits::SerialLimits;
use super::panel::Panel;
use super::wires::{Change, Wires};
use crate::sim::Line;
use crate::sim::ViolationKind::{Cycle, Hold, Pulse};
use crate::sim::chip::Target;

pub struct Serial {
    limits: SerialLimits,
    shifted: u8,
    bit_count: u8,
    rose_ns: Option<u64>,
    edge_ns: Option<u64>,
}

impl Serial {
    pub fn new(limits: SerialLimits) -> Self {
        Self { limits, shifted: 0, bit_count: 0, rose_ns: None, edge_ns: None }
    }

    pub fn restart(&mut self) {
        *self = Self::new(self.limits);
    }

    pub fn react(&mut self, change: Change, wires: &Wires, panel: &mut Panel) {
        let moved = change.levels & !change.floating;
        if Line::Cs.is_in(moved) {
            panel.log.require_gap(Hold, "select hold", self.limits.select_hold, self.rose_ns);
        }
        if Line::Rs.is_in(moved) && self.bit_count == 0 {
            panel.log.require_gap(Hold, "address hold", self.limits.address_hold, self.rose_ns);
        }
        if !is_listening(wires, panel)
            || !Line::Rst.is_in(wires.levels) && Line::Rst.is_in(change.levels)
        {
            return self.restart();
        }
        // A pin's first level is not an edge.
        if !Line::Scl.is_in(moved) {
            return;
        }
        let now_ns: Option<u64> = Some(panel.log.now_ns);
        let has_risen = Line::Scl.is_in(wires.levels);
        let phase_ns = if has_risen { self.limits.low } else { self.limits.high };
        panel.log.require_gap(Pulse, "serial clock phase", phase_ns, self.edge_ns);
        self.edge_ns = now_ns;
        if has_risen {
            panel.log.require_gap(Cycle, "serial clock period", self.limits.cycle, self.rose_ns);
            self.rose_ns = now_ns;
            self.shift_in(wires, panel);
        }
    }

    pub fn shift_in(&mut self, wires: &Wires, panel: &mut Panel) {
        if is_listening(wires, panel) {
            self.shifted = self.shifted << 1 | u8::from(Line::Si.is_in(wires.levels));
            self.bit_count = (self.bit_count + 1) % 8;
            if self.bit_count == 0 {
                latch(self.shifted, wires, panel);
            }
        }
    }

    /// Whether eight clocks of this period are sure to deliver their byte and break no limit.
    #[inline]
    pub fn can_skip_edges(&self, period_ns: u64, wires: &Wires) -> bool {
        self.bit_count == 0 && period_ns >= self.limits.even_cycle() && wires.is_serial_clock_idle()
    }

    /// Has the effect of eight clocks, the last of which rises now and stays high for `high_ns`.
    #[inline]
    pub fn take_whole_byte(&mut self, byte: u8, high_ns: u64, wires: &Wires, panel: &mut Panel) {
        if is_listening(wires, panel) {
            self.rose_ns = Some(panel.log.now_ns);
            self.edge_ns = Some(panel.log.now_ns + high_ns);
            latch(byte, wires, panel);
        }
    }
}

#[inline]
fn is_listening(wires: &Wires, panel: &Panel) -> bool {
    panel.is_plugged && !Line::Cs.is_in(wires.levels)
}

#[inline]
fn latch(byte: u8, wires: &Wires, panel: &mut Panel) {
    panel.write(Target { chips: 1, is_data: Line::Rs.is_in(wires.levels) }, byte, wires);
}
