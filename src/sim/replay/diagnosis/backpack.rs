//! What goes wrong on I2C, and behind a backpack.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::Evidence;
use crate::sim::replay::i2c::{MOST_REFUSED, OTHER_BOARDS};
use crate::sim::replay::report::seconds;
use crate::sim::{BackpackMap, Wiring};

pub fn about_answers(evidence: &Evidence<'_>) -> Option<String> {
    let (addresses, address) = (&evidence.relay?.addresses, evidence.survey.device?.map.address);
    let list = |addresses: &mut dyn Iterator<Item = &u8>| {
        addresses.map(|address| format!("{address:#04X}")).collect::<Vec<_>>().join(", ")
    };
    let own = addresses.get(&address).copied().unwrap_or_default();
    if addresses.is_empty() {
        return Some(
            "there is no I2C transfer. Check that SCL and SDA are not exchanged, and that both \
             have pull-ups."
                .into(),
        );
    }
    if own.acknowledged > 0 {
        return own.first_refused_ns.map(|first_ns| {
            format!(
                "{address:#04X} did not acknowledge {} of its transfers, first at {}. Suspect its \
                 supply, a loose wire or weak pull-ups.",
                own.refused,
                seconds(first_ns)
            )
        });
    }
    let silent = || addresses.iter().filter(|(_, answers)| answers.acknowledged == 0);
    let mut note = match silent().filter_map(|(_, answers)| answers.first_refused_ns).min() {
        None => format!("nothing is sent to {address:#04X}."),
        Some(first_ns) => format!(
            "nothing acknowledges {}, first at {}. The driver has the wrong address (backpacks are \
             mostly at 0x27 or 0x3F), or the module lacks its supply or a wire.",
            match silent().count() {
                ..=MOST_REFUSED => list(&mut silent().map(|(address, _)| address)),
                count => format!("{count} addresses"),
            },
            seconds(first_ns)
        ),
    };
    let answering = addresses.iter().filter(|(_, answers)| answers.acknowledged > 0);
    let answering = list(&mut answering.map(|(address, _)| address));
    if !answering.is_empty() {
        note += &format!(" These do answer: {answering}.");
    }
    Some(note)
}

pub fn about_control_bytes(evidence: &Evidence<'_>) -> Option<String> {
    let (survey, address) = (evidence.survey, evidence.survey.device?.map.address);
    (survey.wiring == Wiring::Backpack && survey.traffic.has_control_bytes(address)).then(|| {
        "the bytes look like those for a controller with its own I2C input, such as an ST7032 or \
         AiP31068, and not for a backpack. Either the module or the driver is the wrong one."
            .into()
    })
}

pub fn about_pins(evidence: &Evidence<'_>) -> Option<String> {
    let map = evidence.survey.device?.map;
    let is_found = evidence.survey.wiring == Wiring::Backpack && evidence.replay.backpack.is_none();
    let common = BackpackMap::default();
    (is_found && map.e != common.e).then(|| {
        let (own, common) = (pins_of(map), pins_of(common));
        format!("the driver has {own}, and was played so. The common backpack has {common}, and would stay blank.")
    })
}

fn pins_of(BackpackMap { rs, e, data: [first, ..], .. }: BackpackMap) -> String {
    format!("RS on P{rs}, E on P{e} and the data from P{first}")
}

/// The maps that the driver may have instead of the one that was played, each as a fault.
pub fn other_maps(evidence: &Evidence<'_>) -> Vec<(String, BackpackMap)> {
    let Some(played) = evidence.survey.backpack(evidence.replay) else { return Vec::new() };
    let mut maps = Vec::new();
    if evidence.survey.wiring == Wiring::Backpack {
        let common = BackpackMap::default();
        maps.push((format!("the driver uses the common map, with {}", pins_of(common)), common));
        let other =
            |map| (format!("the driver uses another board's map, with {}", pins_of(map)), map);
        maps.extend(OTHER_BOARDS.map(other));
    }
    let mut reversed = played;
    reversed.data.reverse();
    maps.push(("DB4-DB7 are in reverse order".into(), reversed));
    maps
}
