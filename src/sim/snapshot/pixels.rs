//! Snapshots of pixels: a line of `#` and `.` for each row.

use core::ops::RangeInclusive;
use std::collections::BTreeSet;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use super::{Line, headline, require_width};
use crate::sim::Picture;

pub const LEGEND: &str = "+ is an added pixel, - a missing one";
/// With the rest of a failure's message, this makes 40 lines at most.
const MAX_LINES: usize = 28;
/// The unchanged pixels that are shown around a change.
const CONTEXT_ROWS: u32 = 3;
const CONTEXT_COLUMNS: u32 = 8;

type Run = RangeInclusive<u32>;

pub fn is_row(text: &str) -> bool {
    text.chars().all(is_pixel)
}

fn is_pixel(mark: char) -> bool {
    matches!(mark, '#' | '.')
}

pub fn parse(lines: &[Line]) -> Result<Picture, String> {
    let width = lines.first().map_or(0, |(_, row)| row.len());
    for &(number, row) in lines {
        if let Some(stray) = row.chars().find(|&mark| !is_pixel(mark)) {
            return Err(format!("line {number} has {stray:?}, where a pixel is '#' or '.'"));
        }
        require_width("pixels", number, row.len(), width)?;
    }
    Ok(Picture::from_fn(width as u32, lines.len() as u32, |x, y| {
        lines[y as usize].1.as_bytes()[x as usize] == b'#'
    }))
}

pub fn mark(is_expected: bool, is_found: bool) -> char {
    match (is_expected, is_found) {
        (false, false) => '.',
        (true, true) => '#',
        (false, true) => '+',
        (true, false) => '-',
    }
}

/// Draws the places where two unequal pictures of one size differ.
pub fn describe(expected: &Picture, found: &Picture) -> String {
    let places: Vec<(u32, u32)> = expected.differences(found).collect();
    let (xs, ys): (BTreeSet<u32>, BTreeSet<u32>) = places.iter().copied().unzip();
    let columns = runs(&xs, CONTEXT_COLUMNS, found.width());
    let draw_row = |y: u32| {
        let draw = |run: &Run| run.clone().map(|x| mark(expected.pixel(x, y), found.pixel(x, y)));
        let parts: Vec<String> = columns.iter().map(|run| draw(run).collect()).collect();
        format!("{y:>4} {}", parts.join(" : "))
    };
    let draw_rows = |context: u32| {
        let bands = runs(&ys, context, found.height()).into_iter();
        let bands: Vec<Vec<String>> = bands.map(|band| band.map(draw_row).collect()).collect();
        bands.join(&"   :".to_string())
    };
    let roomiest = (0..=CONTEXT_ROWS).rev().map(draw_rows).find(|rows| rows.len() <= MAX_LINES);
    let rows = roomiest.unwrap_or_else(|| {
        let mut rows: Vec<String> = ys.iter().copied().take(MAX_LINES).map(draw_row).collect();
        if ys.len() > MAX_LINES {
            rows.push(format!("   : and {} more rows that differ", ys.len() - MAX_LINES));
        }
        rows
    });
    let spans: Vec<String> =
        columns.iter().map(|run| format!("{} to {}", run.start(), run.end())).collect();
    let (headline, spans, rows) = (headline("pixel", &places), spans.join(", "), rows.join("\n"));
    format!("{headline}; {LEGEND}\n   y x = {spans}\n{rows}")
}

/// The stretches of `0..length` that are within `context` of a position.
fn runs(positions: &BTreeSet<u32>, context: u32, length: u32) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for position in positions {
        let (start, end) = (position.saturating_sub(context), (position + context).min(length - 1));
        match runs.last_mut() {
            // The mark for a gap would take as much room as one position.
            Some(last) if start <= last.end() + 2 => *last = *last.start()..=end,
            _ => runs.push(start..=end),
        }
    }
    runs
}
