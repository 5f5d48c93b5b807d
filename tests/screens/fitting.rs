//! What a host test can ask about a translation.

use newhaven_lcd::panel::{Ascii, Cells};
use newhaven_lcd::{CENTRAL_EUROPEAN, Canvas, FONT_5X7, FONT_5X7_ASCII, FONT_SANS, Screen};

use crate::panels::*;

#[test]
fn fits_is_true_up_to_the_last_cell_or_pixel() {
    let ((_, mut cells), (_, mut pixels)) = (characters::<Cells<16, 2>>(), graphic());
    for (message, fits) in
        [("Heizung aus", true), ("Heizung ist an", true), ("Heizung ist aus!", false)]
    {
        assert_eq!(cells.field(0, 0, 7).wrapped(2).ellipsis().fits(message), fits);
        assert_eq!(
            pixels.text(area(0, 0, 42, 16), &FONT_5X7).wrapped().ellipsis().fits(message),
            fits
        );
    }
    assert!(cells.field(12, 0, 9).fits("21℃") && !cells.field(13, 0, 9).fits("21℃"));
    assert!(!cells.field(0, 0, 16).fits("a\nb") && !cells.field(0, 1, 16).large().fits(1));
    assert!(
        pixels.text(area(116, 0, 50, 8), &FONT_5X7).fits(12)
            && !pixels.text(area(117, 0, 50, 8), &FONT_5X7).fits(12)
    );
    assert!(cells.row(0).label("Temperatura").fits("21.5"));
    assert!(!cells.row(0).highlighted(false).label("Temperatura").fits("21.5"));
    let mut rows = pixels.text_rows(&FONT_5X7);
    assert!(
        rows.row(0).label(&"x".repeat(16)).fits("21.5")
            && !rows.row(0).label(&"x".repeat(17)).fits("21.5")
    );
}

#[test]
fn a_font_tells_what_it_would_replace() {
    let message = "Łódź\tz\u{30C} ‘ok’ Ａ А\u{200B}\n";
    assert_eq!(String::from_iter(FONT_SANS.replaced(message)), "Ａ");
    assert_eq!(String::from_iter(FONT_5X7.replaced(message)), "Łźž‘’Ａ");
    assert_eq!(String::from_iter(FONT_5X7_ASCII.replaced("5°C?")), "°");
}

#[test]
fn a_character_panel_tells_what_it_lacks_and_what_finds_no_slot() {
    let (_, mut lcd) = characters::<Cells<20, 4>>();
    assert_eq!(String::from_iter(lcd.replaced("Łódź 5°C?\n\x00")), "Łź");
    lcd.set_glyph_sets(&[CENTRAL_EUROPEAN]);
    assert_eq!(String::from_iter(lcd.replaced("ąćęłńóśźż ą ż")), "żż");
    assert_eq!(String::from_iter(lcd.replaced("\x02\nąćęłńóśźż")), "źż");
    lcd.set_glyph(0, [1; 8]).unwrap();
    assert_eq!(String::from_iter(lcd.replaced("ąćęłńóśźż")), "źż");
    let (_, ascii) = characters::<Ascii<Cells<20, 4>>>();
    assert_eq!(String::from_iter(ascii.replaced("5°C? \\")), "°\\");
}
