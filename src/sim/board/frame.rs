//! A serial input without an RS line: a sync byte, and then each byte as two padded halves.

const SYNC_ONES: u8 = 5;
/// R/W, RS and a zero follow the ones.
const HEADER_BITS: u8 = 3;

#[derive(Clone, Copy, Default)]
enum Part {
    /// It waits for a sync.
    #[default]
    Nothing,
    Header,
    Payload {
        is_data: bool,
    },
}

#[derive(Clone, Copy, Default)]
pub struct Frame {
    part: Part,
    /// The ones in a row so far. No payload has five, so those restart the frame anywhere.
    ones: u8,
    bits: u16,
    count: u8,
}

impl Frame {
    /// Returns the byte that this bit completes, and whether it is data.
    pub fn shift_in(&mut self, bit: bool) -> Option<(u8, bool)> {
        self.ones = if bit { self.ones.saturating_add(1) } else { 0 };
        self.bits = self.bits << 1 | u16::from(bit);
        self.count = (self.count + 1) % 16;
        match self.part {
            _ if self.ones >= SYNC_ONES => (self.part, self.count) = (Part::Header, 0),
            Part::Header if self.count == HEADER_BITS => {
                (self.part, self.count) = (Part::Payload { is_data: self.bits & 0b010 != 0 }, 0);
            }
            Part::Payload { is_data } if self.count == 0 => {
                let [first, second] = self.bits.to_be_bytes();
                return Some((first & 0xF0 | second >> 4, is_data));
            }
            _ => {}
        }
        None
    }
}
