//! Telling the module from the other devices on a bus, by what is written to each.

use std::collections::BTreeMap;
use std::vec::Vec;

use super::Symbol;
use crate::sim::replay::Replay;
use crate::sim::{BackpackMap, Controller, Wiring};

/// The first bytes to an address tell what it is.
const BYTES_KEPT: usize = 512;
/// Enough of a score that no other device can have it by chance.
const CERTAIN: i32 = 32;
/// More refused addresses than this are a scan of the bus.
pub const MOST_REFUSED: usize = 4;
const MCP23008_GPIO: u8 = 0x09;
const MCP23008_OLAT: u8 = 0x0A;

/// The PCF8574 boards that have DB4-DB7 on P0-P3, with E on P4 or on P6.
pub const OTHER_BOARDS: [BackpackMap; 2] = {
    let e_on_p4 = BackpackMap {
        address: 0x20,
        rs: 6,
        rw: Some(5),
        e: 4,
        backlight: 7,
        backlight_active_low: true,
        data: [0, 1, 2, 3],
    };
    [e_on_p4, BackpackMap { rs: 4, e: 6, backlight_active_low: false, ..e_on_p4 }]
};

/// WIDE.HK's MCP23008 board.
const WIDE: BackpackMap = BackpackMap { e: 7, backlight: 6, ..OTHER_BOARDS[1] };

/// The module's place on the bus.
#[derive(Clone, Copy)]
pub struct Device {
    pub wiring: Wiring,
    /// A controller's own input has only the address.
    pub map: BackpackMap,
}

/// The start of what each address that answers was sent: each byte, and whether a transfer begins
/// with it.
#[derive(Default)]
pub struct Traffic {
    written: BTreeMap<u8, Vec<(u8, bool)>>,
    /// How often each address was not acknowledged.
    refused: BTreeMap<u8, usize>,
    addressed: Option<u8>,
    is_first: bool,
}

impl Traffic {
    /// Returns whether it has just had all that it keeps for an address.
    pub fn note(&mut self, symbol: Symbol) -> bool {
        match (symbol, self.addressed) {
            (Symbol::Address { address, is_read: false, is_acknowledged: true }, _) => {
                (self.addressed, self.is_first) = (Some(address), true);
            }
            (Symbol::Byte { byte, .. }, Some(address)) => {
                let bytes = self.written.entry(address).or_default();
                if bytes.len() < BYTES_KEPT {
                    bytes.push((byte, core::mem::take(&mut self.is_first)));
                    return bytes.len() == BYTES_KEPT;
                }
            }
            (Symbol::Address { address, is_acknowledged: false, .. }, _) => {
                *self.refused.entry(address).or_default() += 1;
                self.addressed = None;
            }
            _ => self.addressed = None,
        }
        false
    }

    pub fn is_conclusive(&self, replay: &Replay, wiring: Wiring) -> bool {
        self.best(replay, wiring).is_some_and(|(score, _)| score >= CERTAIN)
    }

    /// The likeliest device, or else the one that was called in vain, or else the usual one.
    pub fn device(&self, replay: &Replay, wiring: Wiring) -> Device {
        let mut usual = guesses(replay, wiring)[0];
        let missing = self.missing(replay, usual);
        let is_foreign = |&(score, device): &(i32, Device)| {
            score <= 0 || wiring != Wiring::I2c && self.has_control_bytes(device.map.address)
        };
        match self.best(replay, wiring) {
            Some(best) if missing.is_none() || !is_foreign(&best) => best.1,
            _ => {
                usual.map.address = replay.i2c_address.or(missing).unwrap_or(usual.map.address);
                usual
            }
        }
    }

    /// An address that the module may have, which never answers and is not just part of a scan.
    fn missing(&self, replay: &Replay, device: Device) -> Option<u8> {
        let silent =
            self.refused.iter().filter(|&(address, _)| !self.written.contains_key(address));
        let possible = silent.filter(|&(&address, _)| can_have(replay, device, address));
        let (&address, &count) = possible.max_by_key(|&(_, count)| count)?;
        let fewest = self.refused.values().min()?;
        (self.refused.len() <= MOST_REFUSED || count > 2 * fewest).then_some(address)
    }

    /// Whether an address was sent control bytes, as a controller's own input takes them.
    pub fn has_control_bytes(&self, address: u8) -> bool {
        self.written.get(&address).is_some_and(|bytes| control_score(bytes) > 0)
    }

    fn best(&self, replay: &Replay, wiring: Wiring) -> Option<(i32, Device)> {
        let mut best: Option<(i32, Device)> = None;
        for (&address, bytes) in &self.written {
            for Device { wiring, map } in guesses(replay, wiring) {
                let is_possible = can_have(replay, Device { wiring, map }, address);
                let score = match wiring {
                    Wiring::Backpack => strobe_score(bytes.iter().map(|&(byte, _)| byte), &map),
                    Wiring::TwoStrobeBackpack => {
                        strobe_score(bytes.iter().map(|&(byte, _)| either_strobe(byte, &map)), &map)
                    }
                    Wiring::Mcp23008 => register_score(bytes, &map),
                    // An OLED takes the same control bytes, so only the usual address is certain.
                    _ if address == replay.i2c_address.unwrap_or(map.address) => CERTAIN,
                    _ => control_score(bytes).min(CERTAIN - 1),
                };
                if is_possible && best.is_none_or(|(best, _)| score > best) {
                    best = Some((score, Device { wiring, map: BackpackMap { address, ..map } }));
                }
            }
        }
        // Traffic that fits no board is played on the usual one.
        best.map(|(score, device)| match guesses(replay, wiring)[0] {
            Device { wiring, map } if score <= 0 => {
                (score, Device { wiring, map: BackpackMap { address: device.map.address, ..map } })
            }
            _ => (score, device),
        })
    }
}

fn can_have(replay: &Replay, Device { wiring, map }: Device, address: u8) -> bool {
    match (replay.i2c_address, wiring) {
        (Some(own), _) => address == own,
        (None, Wiring::Backpack | Wiring::TwoStrobeBackpack) => {
            matches!(address, 0x20..=0x27 | 0x38..=0x3F)
        }
        (None, Wiring::Mcp23008) => matches!(address, 0x20..=0x27),
        (None, _) => address == map.address || is_strappable(replay, address),
    }
}

/// Whether pins of the controller can give it this address.
fn is_strappable(replay: &Replay, address: u8) -> bool {
    matches!(replay.module.chip, Controller::St7036 | Controller::St7567s | Controller::Us2066)
        && matches!(address, 0x3C..=0x3F)
}

/// What the device may be, from the commonest.
fn guesses(replay: &Replay, wiring: Wiring) -> Vec<Device> {
    let common = BackpackMap::default();
    let all = [
        (Wiring::Backpack, common),
        (Wiring::Mcp23008, BackpackMap::ADAFRUIT_I2C),
        (Wiring::Backpack, OTHER_BOARDS[0]),
        (Wiring::Backpack, OTHER_BOARDS[1]),
        (Wiring::Mcp23008, WIDE),
        (Wiring::TwoStrobeBackpack, common),
        (Wiring::I2c, BackpackMap { address: replay.module.own_i2c_address(), ..common }),
    ];
    let is_open = replay.wiring.is_none() && wiring == Wiring::Backpack;
    let possible =
        all.into_iter().filter(|&(own, _)| own == wiring || is_open && own == Wiring::Mcp23008);
    let pins =
        |map: BackpackMap| BackpackMap { address: map.address, ..replay.backpack.unwrap_or(map) };
    possible.map(|(wiring, map)| Device { wiring, map: pins(map) }).collect()
}

/// With the right pins, E falls alone and is never high for long.
fn strobe_score(ports: impl Iterator<Item = u8>, map: &BackpackMap) -> i32 {
    let e = 1 << map.e;
    let (mut score, mut last) = (0, 0);
    for port in ports {
        if last & e != 0 && port != last {
            score += if last ^ port == e { 1 } else { -2 };
        }
        last = port;
    }
    score
}

/// A 40x4's port, with the second strobe in the place of the first.
fn either_strobe(port: u8, map: &BackpackMap) -> u8 {
    map.rw.map_or(port, |e2| port & !(1 << e2) | (port >> e2 & 1) << map.e)
}

/// Each transfer to an MCP23008 begins with a register.
fn register_score(bytes: &[(u8, bool)], map: &BackpackMap) -> i32 {
    if bytes.iter().any(|&(byte, is_first)| is_first && byte > MCP23008_OLAT) {
        return i32::MIN;
    }
    let transfers = bytes.chunk_by(|_, &(_, is_first)| !is_first);
    let to_port = transfers.filter(|bytes| matches!(bytes[0].0, MCP23008_GPIO | MCP23008_OLAT));
    strobe_score(to_port.flat_map(|bytes| &bytes[1..]).map(|&(port, _)| port), map)
}

/// Each transfer to a controller begins with a control byte, and has more after it.
fn control_score(bytes: &[(u8, bool)]) -> i32 {
    let pairs = bytes.windows(2).filter(|pair| pair[0].1);
    pairs.map(|pair| if pair[0].0 & 0x3F == 0 && !pair[1].1 { 1 } else { -4 }).sum()
}
