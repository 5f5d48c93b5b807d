//! The menu that is measured.

use newhaven_lcd::menu::Page;

#[derive(Default)]
pub struct Settings {
    tenths: i16,
    minutes: u8,
    beep: bool,
    light: bool,
    mode: u8,
    zones: [bool; 3],
}

/// A title and eight items, of which Back comes by itself.
pub fn items(page: &mut Page<'_>, settings: &mut Settings) {
    page.title("Settings");
    page.number("Target", &mut settings.tenths, 50..=300).decimals(1).unit(" C");
    page.number("Boost", &mut settings.minutes, 0..=120).step(5).unit(" min");
    page.switch("Beep", &mut settings.beep);
    page.switch("Light", &mut settings.light);
    page.choice("Mode", &mut settings.mode, &["Auto", "Eco", "Off"]);
    if page.confirmed("Reset") {
        *settings = Settings::default();
    }
    page.submenu("Zones", |page| {
        for (name, zone) in ["Hall", "Kitchen", "Bedroom"].iter().zip(&mut settings.zones) {
            page.switch(name, zone);
        }
    });
}
