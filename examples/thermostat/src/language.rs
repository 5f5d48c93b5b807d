//! Every text that the product shows.

use newhaven_lcd::menu::Words;

pub struct Language {
    pub room: &'static str,
    pub target: &'static str,
    pub heating: &'static str,
    pub settings: &'static str,
    pub mode: &'static str,
    pub modes: [&'static str; 3],
    pub zones: &'static str,
    pub zone_names: [&'static str; 3],
    pub language: &'static str,
    pub hours_run: &'static str,
    pub reset: &'static str,
    pub words: Words,
}

/// Each in its own language, so that a user who chose the wrong one finds the way back.
pub const NAMES: [&str; 2] = ["English", "Polski"];

pub static LANGUAGES: [Language; 2] = [
    Language {
        room: "Room",
        target: "Target",
        heating: "Heating",
        settings: "Settings",
        mode: "Mode",
        modes: ["Comfort", "Eco", "Frost"],
        zones: "Zones",
        zone_names: ["Hall", "Kitchen", "Bathroom"],
        language: "Language",
        hours_run: "Hours run",
        reset: "Reset",
        words: Words::ENGLISH,
    },
    Language {
        room: "Pokój",
        target: "Zadana",
        heating: "Grzanie",
        settings: "Ustawienia",
        mode: "Tryb",
        modes: ["Komfort", "Eko", "Mróz"],
        zones: "Strefy",
        zone_names: ["Przedpokój", "Kuchnia", "Łazienka"],
        language: "Język",
        hours_run: "Czas pracy",
        reset: "Resetuj",
        words: Words { back: "Wróć", yes: "Tak", no: "Nie", on: "Wł.", off: "Wył." },
    },
];
