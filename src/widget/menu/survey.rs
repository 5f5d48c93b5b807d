//! Finding the highlighted item again, in a list that may have changed.

use super::item::{Dial, Item, ItemVisitor, Kind, Order};

/// What is remembered of a highlighted item: 12 bits of a hash of its label, and the low 4 bits of
/// the length of its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fingerprint(u16);

impl Fingerprint {
    /// That of no label.
    pub const NONE: Self = Self(0);
    const COUNT: u16 = 0xF;

    fn of(label: &str) -> Self {
        let hash = label
            .bytes()
            .fold(1u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x9E37_79B9));
        Self((hash >> 16) as u16 & !Self::COUNT).or_first()
    }

    fn or_first(self) -> Self {
        Self(self.0.max(Self::COUNT + 1))
    }

    fn with_count(self, count: u16) -> Self {
        Self(self.0 & !Self::COUNT | count & Self::COUNT)
    }

    fn has_label_of(self, other: Self) -> bool {
        self.with_count(0) == other.with_count(0)
    }
}

/// How well an item matches the one that was highlighted, worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    After,
    Before,
    SamePlace,
    SameLabel,
    Same,
}

/// The pass that counts a page's items, and finds the highlighted one: by its label, or else by its place.
pub(super) struct Survey {
    wanted_index: u16,
    wanted: Fingerprint,
    likeness: Likeness,
    label: Fingerprint,
    pub count: u16,
    pub titles: u8,
    pub index: u16,
    pub kind: Kind,
    pub dial: Dial,
}

impl Survey {
    pub fn new(wanted_index: u16, wanted: Fingerprint) -> Self {
        Self {
            wanted_index,
            wanted,
            likeness: Likeness::After,
            label: Fingerprint::NONE,
            count: 0,
            titles: 0,
            index: 0,
            kind: Kind::default(),
            dial: Dial::default(),
        }
    }

    pub fn fingerprint(&self) -> Fingerprint {
        self.label.with_count(self.count)
    }

    pub fn has_same_label(&self) -> bool {
        self.likeness >= Likeness::SameLabel
    }

    /// Whether it has another label in the same place of as long a list, as in another language.
    pub fn is_relabelled(&self) -> bool {
        self.likeness == Likeness::SamePlace && self.wanted == self.wanted.with_count(self.count)
    }
}

impl ItemVisitor for Survey {
    fn title(&mut self, _title: &str) {
        self.titles = self.titles.wrapping_add(1);
    }

    fn item(&mut self, index: u16, item: &Item<'_>) -> Option<Order> {
        let label = Fingerprint::of(item.label);
        let likeness = match (label.has_label_of(self.wanted), index == self.wanted_index) {
            (true, true) => Likeness::Same,
            (true, false) => Likeness::SameLabel,
            (false, true) => Likeness::SamePlace,
            _ if index < self.wanted_index => Likeness::Before,
            _ => Likeness::After,
        };
        if likeness >= self.likeness {
            self.likeness = likeness;
            self.label = label;
            self.index = index;
            self.kind = item.kind;
            self.dial = item.dial;
        }
        self.count = index + 1;
        None
    }
}
