//! A table of times and levels, as Saleae's and Kingst's analysers export it.

use std::boxed::Box;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::csv_rows::Rows;
use super::text::Text;
use super::{Capture, Channel, Format, Route, Sink, Step, foreign, within_time_limit};
use crate::sim::replay::Error;
use crate::sim::replay::error::excerpt;
use crate::sim::wiring::Lines;

/// A title, comments or empty rows may come before the header.
const MAX_HEADER_LINES: u64 = 64;
const MAX_COLUMNS: usize = 1024;
const SEPARATORS: [u8; 4] = *b";\t,|";

struct Table<'a> {
    rows: Rows<'a>,
    header: Header,
    lead_ns: i128,
}

struct Header {
    line: u64,
    separator: u8,
    time_column: usize,
    unit_ns: f64,
    names: Vec<String>,
}

pub fn open(text: Text<'_>) -> Result<Capture<'_>, Error> {
    let mut rows = Rows::new(text);
    let header = Header::find(&mut rows)?;
    if header.names.len() > MAX_COLUMNS {
        return Err(rows.damaged(&format!("it is past the limit of {MAX_COLUMNS} columns")));
    }
    if header.names.iter().filter(|name| time_unit_ns(name).is_some()).count() > 1 {
        return Err(rows.damaged("it has several columns of times; export it with only one"));
    }
    let mut table = Table { rows, header, lead_ns: 0 };
    let first_ns =
        table.next_time_ns()?.ok_or_else(|| Error::Format("the CSV has no rows".into()))?;
    table.lead_ns = (-first_ns).max(0);

    // Analogue channels and remarks are left out.
    let columns = table.header.names.iter().zip(table.rows.cells(table.header.separator));
    let channels: Vec<Channel> = (0..)
        .zip(columns)
        .filter(|&(column, (_, cell))| column != table.header.time_column && level(cell).is_some())
        .map(|(signal, (name, _))| Channel { name: name.clone(), scope: "".into(), signal })
        .collect();
    if channels.is_empty() {
        return Err(table.rows.damaged("no column is 0 or 1; export the raw digital channels"));
    }
    let lead_ns = within_time_limit(table.lead_ns as u128)?;
    Ok(Capture { lead_ns, ..Capture::new(channels, Box::new(table)) })
}

impl Header {
    /// The header is the first row that has a cell such as `Time [s]`, and another beside it.
    fn find(rows: &mut Rows<'_>) -> Result<Self, Error> {
        let mut first_word = None;
        rows.restart()?;
        while rows.line < MAX_HEADER_LINES && rows.advance()? {
            if let Some(header) = SEPARATORS.iter().find_map(|&separator| Self::of(rows, separator))
            {
                return Ok(header);
            }
            first_word = first_word.or(rows.cells(b' ').find(|word| !word.is_empty()).map(excerpt));
        }
        Err(foreign(&format!(
            "it begins with \"{}\", and none of its first {MAX_HEADER_LINES} lines is a header with \
             a column \"Time [s]\"",
            first_word.unwrap_or_default()
        )))
    }

    fn of(rows: &Rows<'_>, separator: u8) -> Option<Self> {
        let mut cells = rows.cells(separator).enumerate();
        let (time_column, unit_ns) =
            cells.find_map(|(at, name)| Some((at, time_unit_ns(name)?)))?;
        let names: Vec<String> = rows.cells(separator).map(String::from).collect();
        let has_channel = names.iter().filter(|name| !name.is_empty()).count() > 1;
        has_channel.then_some(Self { line: rows.line, separator, time_column, unit_ns, names })
    }
}

/// The unit of a column of times, if this is the name of one.
fn time_unit_ns(name: &str) -> Option<f64> {
    let letters: String = name.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
    match letters.strip_prefix("time")? {
        "" | "s" | "sec" | "seconds" => Some(1e9),
        "ms" => Some(1e6),
        "us" | "µs" | "μs" => Some(1e3),
        "ns" => Some(1.0),
        _ => None,
    }
}

/// A number, with a decimal point or comma.
fn number(cell: &str) -> Option<f64> {
    let plain = || cell.replace(',', ".").replace('\u{2212}', "-").parse();
    cell.parse().or_else(|_| plain()).ok().filter(|number: &f64| number.is_finite())
}

fn level(cell: &str) -> Option<bool> {
    match cell {
        "0" => Some(false),
        "1" => Some(true),
        _ if cell.eq_ignore_ascii_case("false") => Some(false),
        _ if cell.eq_ignore_ascii_case("true") => Some(true),
        _ => number(cell).filter(|number| [0.0, 1.0].contains(number)).map(|number| number == 1.0),
    }
}

impl Table<'_> {
    /// Goes to the next row that is not empty.
    fn next_time_ns(&mut self) -> Result<Option<i128>, Error> {
        let Header { separator, time_column, unit_ns, .. } = self.header;
        while self.rows.advance()? {
            let cell = self.rows.cells(separator).nth(time_column).unwrap_or("");
            match number(cell) {
                Some(time) => {
                    return Ok(Some(i128::from((time * unit_ns).round() as i64) + self.lead_ns));
                }
                None if self.rows.cells(separator).all(str::is_empty) => {}
                None => {
                    let reason = format!("\"{}\" is no time, such as 0.0125", excerpt(cell));
                    return Err(self.rows.damaged(&reason));
                }
            }
        }
        Ok(None)
    }

    /// The lines that are high in this row. `lines` has those of each column.
    fn levels(&self, lines: &[Lines]) -> Result<Lines, Error> {
        let mut cells = self.rows.cells(self.header.separator);
        let mut levels = 0;
        for (&lines, name) in lines.iter().zip(&self.header.names) {
            let cell = cells.next().unwrap_or("");
            if lines == 0 {
                continue;
            }
            let is_high = level(cell).ok_or_else(|| {
                let (name, cell) = (excerpt(name), excerpt(cell));
                self.rows.damaged(&match cell.is_empty() {
                    true => format!("{name} has no level, so the row may be cut short"),
                    false => format!("{name} is \"{cell}\", and not 0 or 1"),
                })
            })?;
            levels |= if is_high { lines } else { 0 };
        }
        if cells.any(|cell| !cell.is_empty()) {
            return Err(self.rows.damaged("the row has more cells than the header"));
        }
        Ok(levels)
    }
}

impl Format for Table<'_> {
    fn scan(&mut self, routes: &[Route], sink: &mut Sink<'_>) -> Result<(), Error> {
        let mut lines = std::vec![0; self.header.names.len()];
        routes.iter().for_each(|route| lines[route.signal] |= route.line);
        let known = routes.iter().fold(0, |known, route| known | route.line);
        let mut step = Step { known, ..Step::default() };
        self.rows.restart()?;
        while self.rows.line < self.header.line && self.rows.advance()? {}
        while let Some(time_ns) = self.next_time_ns()? {
            if time_ns < step.time_ns.into() {
                return Err(self.rows.damaged("the time goes backwards"));
            }
            step.time_ns = within_time_limit(time_ns as u128)?;
            (step.levels, step.progress) = (self.levels(&lines)?, self.rows.text.progress);
            if sink(step).is_break() {
                return Ok(());
            }
        }
        let _ = sink(Step { progress: 1.0, ..step });
        Ok(())
    }
}
