//! What the user can set, and the menu that sets it.

use newhaven_lcd::Number;
use newhaven_lcd::menu::Page;

use crate::language::{LANGUAGES, Language, NAMES};

const ECO_SETBACK_TENTHS: i16 = 30;
const FROST_TENTHS: i16 = 50;

pub struct Settings {
    comfort_tenths: i16,
    mode: u8,
    zones: [bool; 3],
    language: u8,
}

impl Settings {
    pub const FACTORY: Self = Self { comfort_tenths: 210, mode: 0, zones: [true; 3], language: 0 };

    pub fn language(&self) -> &'static Language {
        &LANGUAGES[usize::from(self.language) % LANGUAGES.len()]
    }

    pub fn target_tenths(&self) -> i16 {
        match self.mode {
            0 => self.comfort_tenths,
            1 => self.comfort_tenths - ECO_SETBACK_TENTHS,
            _ => FROST_TENTHS,
        }
    }

    pub fn has_open_zone(&self) -> bool {
        self.zones.contains(&true)
    }

    pub fn list(&mut self, page: &mut Page<'_>, hours_run: u32) {
        let text = self.language();
        page.words(&text.words);
        page.title(text.settings);
        page.number(text.target, &mut self.comfort_tenths, 100..=300)
            .step(5)
            .decimals(1)
            .unit("°C");
        page.choice(text.mode, &mut self.mode, &text.modes);
        page.submenu(text.zones, |page| {
            for (name, is_open) in text.zone_names.iter().zip(&mut self.zones) {
                page.switch(name, is_open);
            }
        });
        page.choice(text.language, &mut self.language, &NAMES);
        page.reading(text.hours_run, Number::new(hours_run).unit(" h"));
        if page.confirmed(text.reset) {
            *self = Self { language: self.language, ..Self::FACTORY };
        }
    }
}
