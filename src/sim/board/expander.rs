//! The PCF8574 of a backpack.

use super::Board;
use crate::sim::wiring::{HIGH_NIBBLE, Lines};
use crate::sim::{BackpackMap, Line};

impl Board {
    /// Sets every output high. The strobe that this leaves open completes nothing.
    pub fn power_up_expander(&mut self) {
        let Some(map) = self.backpack else { return };
        self.expander_port = 0xFF;
        let levels: Lines = line_levels(&map, self.expander_port);
        self.wires.drive(Line::Rs.bit() | Line::Rw.bit() | Line::E.bit(), levels);
        self.wires.drive_open_drain(HIGH_NIBBLE, levels);
        self.forget_cycle();
    }

    pub fn acknowledges(&self, address: u8) -> bool {
        self.panel.is_plugged && self.backpack.is_some_and(|map| map.address == address)
    }

    pub fn write_expander(&mut self, port: u8) {
        let Some(map) = self.backpack else { return };
        self.panel.log.stats.backlight_changes +=
            u64::from((self.expander_port ^ port) >> map.backlight & 1);
        self.expander_port = port;
        let levels: Lines = line_levels(&map, port);
        // The outputs change together: no hold time after a falling E, no setup before a rising one.
        if !Line::E.is_in(levels) {
            self.drive(Line::E.bit(), levels);
        }
        self.drive(Line::Rs.bit() | Line::Rw.bit(), levels);
        self.drive_open_drain(HIGH_NIBBLE, levels);
        self.drive(Line::E.bit(), levels);
    }

    /// The levels on the port. A high output is weak, so the chip can pull it low.
    pub fn read_expander(&mut self) -> u8 {
        let levels: Lines = Lines::from(self.sample(HIGH_NIBBLE)) | self.wires.levels & !0xFF;
        let connections = self.backpack.iter().flat_map(BackpackMap::connections);
        let loaded = self.backpack.filter(|_| self.backlight_pin_reads_low);
        let port = self.expander_port & !loaded.map_or(0, |map| 1 << map.backlight);
        connections.fold(port, |port, (line, bit)| {
            port & !(1 << bit) | u8::from(line.is_in(levels)) << bit
        })
    }

    pub fn backlight(&self) -> bool {
        let is_switched_on = |map: BackpackMap| {
            (self.expander_port >> map.backlight & 1 == 0) == map.backlight_active_low
        };
        self.panel.is_plugged && self.backpack.is_none_or(is_switched_on)
    }
}

fn line_levels(map: &BackpackMap, port: u8) -> Lines {
    map.connections().fold(0, |levels, (line, bit)| levels | line.at(port >> bit & 1 != 0))
}
