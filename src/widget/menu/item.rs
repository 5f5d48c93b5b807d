//! What the menu sees of an item, whatever the type of its variable.

use crate::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Kind {
    /// A read-only number.
    Reading,
    /// Read-only text.
    #[default]
    Note,
    Number,
    Choice,
    Switch,
    Action,
    /// An action that asks first.
    Question,
    Submenu,
    Back,
}

pub(super) struct Item<'a> {
    pub kind: Kind,
    pub label: &'a str,
    pub value: &'a dyn Text,
    pub dial: Dial,
}

/// A variable and its limits. All are *ranks*: places among the values of its type, lowest first.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Dial {
    pub rank: u32,
    pub lowest: u32,
    pub highest: u32,
    pub step: u32,
    pub max_step: u32,
}

impl Dial {
    /// The rank after a turn by `step`. One that was out of range comes to the nearest limit.
    pub fn turned(&self, upwards: bool, step: u32, wraps: bool) -> u32 {
        let Self { rank, lowest, highest, .. } = *self;
        match upwards {
            _ if lowest > highest => rank,
            true if wraps && rank >= highest => lowest,
            false if wraps && rank <= lowest => highest,
            _ if rank < lowest => lowest,
            _ if rank > highest => highest,
            true => rank + step.min(highest - rank),
            false => rank - step.min(rank - lowest),
        }
    }

    /// Tells most ranges apart.
    pub fn signature(&self) -> u8 {
        let mixed = self.lowest.wrapping_mul(31).wrapping_add(self.highest);
        (mixed.wrapping_mul(0x9E37_79B9) >> 24) as u8
    }
}

/// What input does to the highlighted item.
#[derive(Clone, Copy, Debug)]
pub(super) enum Order {
    Choose,
    Set(u32),
}

/// One run of the program's code over the items of a page.
pub(super) trait ItemVisitor {
    fn title(&mut self, _title: &str) {}

    fn item(&mut self, index: u16, item: &Item<'_>) -> Option<Order>;
}

/// The pass that hands an order to the item at an index.
pub(super) struct Delivery(pub u16, pub Order);

impl ItemVisitor for Delivery {
    fn item(&mut self, index: u16, _item: &Item<'_>) -> Option<Order> {
        (index == self.0).then_some(self.1)
    }
}
