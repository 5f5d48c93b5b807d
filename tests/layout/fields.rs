//! What goes wrong with text in boxes elsewhere.

use std::cell::Cell;
use std::fmt::{self, Display};

use embedded_graphics::prelude::*;
use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
use newhaven_lcd::{
    C12864LZ, Canvas, DIGITS_24, FONT_5X7, FONT_SANS, Font, GlyphEntry, Ink, bus::Spi,
};

use crate::screens::{area, lit_by, plain};

/// Solid glyphs with no spacing, so that each column of a line's box shows. `j` starts left of its
/// pen, and `f` ends beyond its advance.
static SOLID: Font = {
    const ENTRIES: [GlyphEntry; 2] =
        [GlyphEntry::new('f', 0, 4, 0, 2), GlyphEntry::new('j', 0, 4, -2, 2)];
    Font::proportional(&[0xFF; 4], 8, 8, &ENTRIES).unwrap()
};

#[test]
fn right_aligned_text_ends_exactly_where_it_is_measured_to() {
    let field = area(10, 4, 90, 30);
    for font in [&FONT_5X7, &FONT_SANS] {
        for text in ["-|", " X ", "ÄÖÜ"] {
            let mut bounds = field;
            let aligned = lit_by(|lcd| bounds = lcd.text(field, font).right().draw(text));
            let placed = lit_by(|lcd| {
                assert_eq!(lcd.text(field, font).right().measure(text), bounds);
                assert_eq!(lcd.draw_text(text, font, bounds.top_left, Ink::Opaque).x, 100);
            });
            assert_eq!((bounds.size, aligned), (font.text_size(text), placed), "{text:?}");
        }
    }
}

#[test]
fn a_glyph_that_reaches_out_of_its_cell_is_measured_and_drawn_whole() {
    for (text, width) in [("j", 4), ("f", 4), ("jf", 8), ("fj", 4)] {
        let expected = area(50 - width as i32, 0, width, 8);
        let lit = lit_by(|lcd| {
            assert_eq!(lcd.text(area(0, 0, 50, 8), &SOLID).right().draw(text), expected);
        });
        assert_eq!(lit, expected.points().collect::<Vec<_>>(), "{text}");
    }
}

#[test]
fn a_space_that_ends_a_wrapped_line_counts_for_nothing() {
    for text in ["abcd ef", "abcd   ef  ", "abcd \nef "] {
        let lit = lit_by(|lcd| {
            let bounds = lcd.text(area(0, 0, 24, 64), &FONT_5X7).wrapped().center().draw(text);
            assert_eq!(bounds, area(0, 0, 24, 16), "{text:?}");
        });
        assert_eq!(lit, plain("abcd\n ef", 0, 0), "{text:?}");
    }
}

#[test]
fn a_word_wider_than_the_box_breaks() {
    let lit = lit_by(|lcd| lcd.text(area(0, 0, 20, 64), &FONT_5X7).wrapped().draw("a bcdefgh i"));
    assert_eq!(lit, plain("a\nbcd\nefg\nh i", 0, 0));
}

#[test]
fn a_box_narrower_than_a_glyph_gets_one_in_each_line() {
    for width in [0, 3] {
        let lit = lit_by(|lcd| {
            let bounds = lcd.text(area(0, 0, width, 64), &FONT_5X7).wrapped().draw("HE F");
            assert_eq!(bounds, area(0, 0, 6, 24));
        });
        let mut expected = plain("H\nE\nF", 0, 0);
        expected.retain(|point| point.x < width as i32);
        assert_eq!(lit, expected);
    }
}

#[test]
fn a_shorter_reading_leaves_nothing_behind_and_moves_no_digit() {
    let field = area(3, 5, 100, 30);
    for font in [&FONT_5X7, &FONT_SANS, &DIGITS_24] {
        let show = |readings: &[u32]| {
            lit_by(|lcd| {
                for reading in readings {
                    write!(lcd.text(field, font).right(), "{reading}").unwrap();
                }
            })
        };
        assert_eq!(show(&[100, 99]), show(&[99]));
        let longer = show(&[199]);
        assert!(!show(&[99]).is_empty() && show(&[99]).iter().all(|at| longer.contains(at)));
    }
}

#[test]
fn a_field_that_is_rewritten_sends_only_what_changed() {
    let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
    lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay()).unwrap();
    let sent = [1200, 1200, 1201].map(|rpm| {
        write!(lcd.text(area(0, 8, 100, 16), &FONT_5X7).right(), "{rpm} rpm").unwrap();
        let before = sim.stats().data;
        lcd.flush().unwrap();
        sim.stats().data - before
    });
    assert_eq!(sent[1..], [0, 5]);
}

/// Drawing each of these glyphs would take minutes. The benchmarks count what passing them costs.
#[test]
fn scaled_text_scrolls_in_from_far_left_of_the_screen() {
    let (font, hidden) = (FONT_5X7.scaled(200).unwrap(), 1_000_000);
    let text = "W".repeat(hidden) + "E";
    let far = Point::new(-1200 * hidden as i32 - 150, -190);
    let lit = lit_by(|lcd| assert_eq!(lcd.draw_text(&text, &font, far, Ink::Opaque).x, 1050));
    let stem_and_arm = |at: &Point| at.x < 50 || at.y < 10;
    assert_eq!(lit, area(0, 0, 128, 64).points().filter(stem_and_arm).collect::<Vec<_>>());
}

#[test]
fn an_ellipsis_marks_what_is_left_out() {
    let show = |text| {
        lit_by(|lcd| lcd.text(area(0, 0, 48, 20), &FONT_5X7).wrapped().ellipsis().draw(text))
    };
    assert_eq!(show("Filter needs cleaning"), plain("Filter\nneeds...", 0, 0));
    assert_eq!(show("Filter is fine"), plain("Filter\nis fine", 0, 0));
}

/// Counts how often it is formatted.
struct Counted<'a>(&'a str, Cell<usize>);

impl Display for Counted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.set(self.1.get() + 1);
        f.write_str(self.0)
    }
}

#[test]
fn how_often_a_text_is_read_does_not_grow_with_its_length() {
    for unit in ["word ", "w", " ", "\n", "\u{301}"] {
        let [short, long] = [1_000, 200_000].map(|length| {
            let text = unit.repeat(length);
            let counted = Counted(&text, Cell::new(0));
            lit_by(|lcd| {
                write!(lcd.text(area(0, 0, 120, 64), &FONT_5X7).wrapped().bottom(), "{counted}")
            });
            counted.1.get()
        });
        assert_eq!(short, long, "{unit:?}");
    }
}

#[test]
fn a_value_that_fails_to_format_draws_nothing() {
    struct Broken;
    impl Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let lit = lit_by(|lcd| {
        let mut field = lcd.text(area(0, 0, 60, 8), &FONT_5X7);
        field.draw("old");
        assert_eq!(write!(field, "new {Broken}"), Err(fmt::Error));
    });
    assert_eq!(lit, plain("old", 0, 0));
}

#[test]
fn a_reading_that_is_too_wide_keeps_its_sign() {
    let field = area(20, 0, 60, 24);
    let left = lit_by(|lcd| _ = lcd.text(field, &DIGITS_24).draw("-12.5°"));
    assert!(left.iter().any(|point| point.x < 30));
    assert_eq!(lit_by(|lcd| _ = lcd.text(field, &DIGITS_24).right().draw("-12.5°")), left);
    assert_eq!(lit_by(|lcd| _ = lcd.text(field, &DIGITS_24).center().draw("-12.5°")), left);
}

#[test]
fn clearing_a_region_leaves_the_rest() {
    let lit = lit_by(|lcd| {
        lcd.invert_area(&area(0, 0, 3, 1));
        lcd.within(area(1, 0, 1, 1)).clear_screen();
    });
    assert_eq!(lit, [Point::new(0, 0), Point::new(2, 0)]);
}
