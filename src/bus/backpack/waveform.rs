//! The states that an expander's outputs go through to send bytes. No I/O.

use super::Backpack;
use super::chips::SealedExpander;
use crate::bus::{Access, BusKind, Chip, Register};

/// The most bytes that one waveform carries.
pub(super) const MOST_BYTES: usize = 15;

/// A register's address if the chip needs one, E lowered, RS, and two pulses for each byte.
pub(super) struct Waveform {
    bytes: [u8; 3 + 4 * MOST_BYTES],
    len: usize,
    /// The state that it ends in.
    pub(super) last: u8,
}

impl Waveform {
    fn push(&mut self, state: u8) {
        if let Some(slot) = self.bytes.get_mut(self.len) {
            (*slot, self.last) = (state, state);
            self.len += 1;
        }
    }

    pub(super) fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }
}

/// `bytes` in runs of at most `len`, or one empty run if there are none.
pub(super) fn runs(bytes: &[u8], len: usize) -> impl Iterator<Item = &[u8]> {
    bytes.chunks(len).chain(bytes.is_empty().then_some(bytes))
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

    /// `prefix`, then the states that take the lines from `outputs` through `run`, or just to rest.
    pub(super) fn waveform(
        &self,
        prefix: Option<u8>,
        outputs: u8,
        access: Access,
        run: &[u8],
    ) -> Waveform {
        let pins = self.map.pins;
        let (strobe, address_lines): (u8, u8) =
            (self.strobe(access.chip), 1 << pins.rs | 1 << pins.rw);
        let control = self.without_strobe(u8::from(access.register == Register::Data) << pins.rs);

        let mut waveform = Waveform { bytes: [0; 3 + 4 * MOST_BYTES], len: 0, last: outputs };
        prefix.into_iter().for_each(|byte| waveform.push(byte));
        // E is high at a PCF8574's power-up, and may be after a fault. Nothing else may move as it falls.
        if outputs & self.all_strobes() != 0 {
            waveform.push(self.without_strobe(outputs));
        }
        // RS and R/W need to settle before E rises; data only before it falls.
        if run.is_empty() || (outputs ^ control) & address_lines != 0 {
            waveform.push(control);
        }
        for nibble in run.iter().flat_map(|&byte| access.nibbles(byte)) {
            let data =
                (0..).zip(pins.data).fold(0, |data, (bit, pin)| data | (nibble >> bit & 1) << pin);
            waveform.push(control | data | strobe);
            waveform.push(control | data);
        }
        waveform
    }
}
