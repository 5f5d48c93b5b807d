//! The states that an expander's outputs go through to send bytes. No I/O.

use super::Backpack;
use super::chips::SealedExpander;
use crate::bus::{Access, BusKind, Chip, Register};

/// The most bytes that one waveform carries.
pub(super) const MOST_BYTES: usize = 15;

/// A register's address if the chip needs one, E lowered, RS, and two pulses for each byte.
// Aligned, it is cleared by words. It is filled in place, since moving it would link a `memcpy`.
#[repr(C, align(4))]
pub(super) struct Waveform {
    len: u8,
    bytes: [u8; 3 + 4 * MOST_BYTES],
}

impl Waveform {
    pub(super) const EMPTY: Self = Self { len: 0, bytes: [0; 3 + 4 * MOST_BYTES] };

    pub(super) fn push(&mut self, byte: u8) {
        if let Some(place) = self.bytes.get_mut(usize::from(self.len)) {
            *place = byte;
            self.len += 1;
        }
    }

    pub(super) fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.len.into()).unwrap_or_default()
    }

    /// The state that it ends in.
    pub(super) fn last(&self) -> Option<u8> {
        self.bytes().last().copied()
    }
}

/// `bytes` in runs of at most `len`, or one empty run if there are none.
pub(super) fn runs(bytes: &[u8], len: usize) -> impl Iterator<Item = &[u8]> {
    let mut left = Some(bytes);
    core::iter::from_fn(move || {
        let (run, rest) = left?.split_at(left?.len().min(len));
        left = (!rest.is_empty()).then_some(rest);
        Some(run)
    })
}

impl<Device, Delay, Expander: SealedExpander> Backpack<Device, Delay, Expander> {
    /// The E of a controller, as a mask of the outputs.
    fn strobe(&self, chip: Chip) -> u8 {
        let is_second = Expander::KIND == BusKind::TwoStrobeFourBit && chip == Chip::Second;
        1 << if is_second { self.map.pins.rw } else { self.map.pins.e }
    }

    fn all_strobes(&self) -> u8 {
        self.strobe(Chip::First) | self.strobe(Chip::Second)
    }

    /// `outputs` with E low, and the backlight as it should be: its pin can read low while it is set.
    pub(super) fn without_strobe(&self, outputs: u8) -> u8 {
        let (pins, is_high) = (self.map.pins, self.backlight != self.map.backlight_active_low);
        outputs & !(self.all_strobes() | 1 << pins.backlight) | u8::from(is_high) << pins.backlight
    }

    /// Adds the states that take the lines from `outputs` through `run`, or just to rest.
    pub(super) fn add_states(
        &self,
        waveform: &mut Waveform,
        outputs: u8,
        access: Access,
        run: &[u8],
    ) {
        let pins = &self.map.pins;
        let address_lines: u8 = 1 << pins.rs | 1 << pins.rw;
        let control = self.without_strobe(u8::from(access.register == Register::Data) << pins.rs);

        // E is high at a PCF8574's power-up, and may be after a fault. Nothing else may move as it falls.
        if outputs & self.all_strobes() != 0 {
            waveform.push(self.without_strobe(outputs));
        }
        // RS and R/W need to settle before E rises; data only before it falls.
        if run.is_empty() || (outputs ^ control) & address_lines != 0 {
            waveform.push(control);
        }
        let nibbles = if access.wake_up { 1 } else { 2 };
        for &byte in run {
            let mut bits = byte;
            for _ in 0..nibbles {
                let mut state = control;
                // Both the bits and the lines go from the highest down.
                for pin in pins.data.iter().rev() {
                    state |= (bits >> 7) << pin;
                    bits <<= 1;
                }
                waveform.push(state | self.strobe(access.chip));
                waveform.push(state);
            }
        }
    }
}
