//! Drawing one item, in whatever room there is.

use super::item::{Item, Kind};
use crate::text::{Align, LineStyle, Patch, Reader, RowPen, Text, Unit, fit, marquee_step};

/// A long label rests for this long before it runs. It is also the time of a turn, where a label
/// and its value take turns.
const REST_MS: u16 = 1_024;
const MS_PER_STEP: u16 = 64;
/// A label with less room than this takes turns with its value. It is in gaps: cells, or three pixels.
const SHORTEST_LABEL: i32 = 4;
/// A gap, the thumb and the track.
pub(super) const SCROLL_BAR_WIDTH: i32 = 4;

const NUMBER: &LineStyle = &LineStyle::new(Align::End, fit::keep_true);
const WORDS: &LineStyle = &LineStyle::new(Align::End, fit::shorten);

pub(super) struct ItemRow {
    pub is_highlighted: bool,
    /// It is being edited, or asks its question.
    pub is_open: bool,
    /// The screen has no other row, so cells need no highlight.
    pub is_alone: bool,
    pub idle_ms: u16,
    /// What ends a row of cells, if the page scrolls.
    pub scroll_mark: Option<&'static str>,
}

impl ItemRow {
    pub fn draw(&self, pen: &mut RowPen<'_>, item: &Item<'_>) {
        let is_pixel = pen.unit == Unit::Pixel;
        let mut value = Framed { value: item.value, frame: ["", ""] };
        let mut width = width_of(pen, &value, item);
        if self.is_open {
            // Spaces are the padding of a value's own highlight.
            value.frame = match (is_pixel, pen.room() - width) {
                (true, 24..) => [" ", " "],
                (true, _) | (false, ..=0) => ["", ""],
                (false, 1) => ["[", ""],
                (false, _) => ["[", "]"],
            };
            width = width_of(pen, &value, item);
        }

        if is_pixel && self.scroll_mark.is_some() {
            pen.give_up(SCROLL_BAR_WIDTH);
        }
        // On cells, a value that needs them gets the places of the highlight and the scroll mark.
        if is_pixel || (!self.is_alone && width < pen.room()) {
            pen.highlight(self.is_highlighted && !self.is_open);
        }
        if let Some(mark) = self.scroll_mark.filter(|_| !is_pixel && width < pen.room()) {
            pen.give_up(1);
            let cell = Patch { columns: pen.free.end..pen.free.end + 1, ..pen.rest.clone() };
            pen.medium.write(&cell, cell.columns.clone(), &mark.as_bytes(), &LineStyle::PLAIN);
        }
        self.draw_label_and_value(pen, item, &value, width);
    }

    fn draw_label_and_value(
        &self,
        pen: &mut RowPen<'_>,
        item: &Item<'_>,
        value: &dyn Text,
        mut width: i32,
    ) {
        let mut label_style = LineStyle::new(Align::Start, fit::shorten);
        let mut label = item.label;
        let room = pen.room() - width;
        let is_cramped = room < SHORTEST_LABEL * pen.gap()
            && room - pen.gap() < pen.medium.width_of(&label.as_bytes(), &LineStyle::PLAIN, 0);
        if is_cramped {
            if self.is_open || self.idle_ms / REST_MS % 2 == 1 {
                label = "";
            } else {
                width = 0;
            }
        } else if self.is_highlighted && (REST_MS..u16::MAX).contains(&self.idle_ms) {
            label_style.fit = Some(fit::run);
            label_style.step =
                marquee_step(((self.idle_ms - REST_MS) / MS_PER_STEP).into(), pen.unit);
        }
        pen.label(label, &label_style, width);
        pen.rest.is_lit = self.is_highlighted;
        pen.finish(value, style_of(item));
    }
}

fn style_of(item: &Item<'_>) -> &'static LineStyle {
    if matches!(item.kind, Kind::Number | Kind::Reading) { NUMBER } else { WORDS }
}

fn width_of(pen: &RowPen<'_>, value: &dyn Text, item: &Item<'_>) -> i32 {
    pen.medium.width_of(value, style_of(item), pen.room())
}

struct Framed<'a> {
    frame: [&'static str; 2],
    value: &'a dyn Text,
}

impl Text for Framed<'_> {
    fn read(&self, reader: &mut Reader<'_>) {
        reader.take(self.frame[0].as_bytes());
        self.value.read(reader);
        reader.take(self.frame[1].as_bytes());
    }

    fn has_value(&self) -> bool {
        self.value.has_value()
    }
}
