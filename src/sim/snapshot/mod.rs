//! A screen as a text file, and how a screen differs from one.

mod cells;
mod file;
pub mod pixels;

use core::fmt;
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{env, format, io};

pub use cells::{Cell, Cells};

use super::Picture;

const UPDATE: &str = "UPDATE_SNAPSHOTS";

/// A line of a file: its number, and its text without the white space around it.
type Line<'a> = (usize, &'a str);

pub struct Screen {
    pub glass: Picture,
    /// Only character glass has them.
    pub cells: Option<Cells>,
}

impl Screen {
    /// Compares the screen with a file, or brings the file up to date if the environment says so.
    pub fn check(&self, path: &Path) -> Result<(), String> {
        let name = path.display();
        let complaint = match file::read(path).map(|text| self.compare(&text)) {
            // A file that still holds is left alone, with its own line ends.
            Ok(Ok(None)) => return Ok(()),
            Ok(Ok(Some(difference))) => format!("the screen differs from {name}\n{difference}"),
            Ok(Err(flaw)) => format!("{name} is not a snapshot of this screen: {flaw}"),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                format!("the snapshot {name} is missing: no such file")
            }
            Err(error) => format!("can't read the snapshot {name}: {error}"),
        };
        if env::var_os(UPDATE).is_some_and(|value| value == "1") {
            return file::write(path, &self.to_string())
                .map_err(|error| format!("can't write the snapshot {name}: {error}"));
        }
        Err(format!("{complaint}\nTo save the screen as it is now, run the test with {UPDATE}=1."))
    }

    /// How the screen differs from a snapshot, or what is wrong with that.
    fn compare(&self, snapshot: &str) -> Result<Option<String>, String> {
        let snapshot = snapshot.replace("\r\n", "\n");
        let lines = (1..).zip(snapshot.split(['\n', '\r']).map(str::trim));
        let lines: Vec<Line> = lines.filter(|(_, line)| !line.is_empty()).collect();
        let (_, first) = lines.first().ok_or("it is empty")?;
        match &self.cells {
            // The pixels of character glass can be saved too, with `to_ascii`.
            Some(found) if !pixels::is_row(first) => {
                let expected = Cells::parse(&lines)?;
                require_size("cells", expected.size(), found.size())?;
                Ok((expected != *found).then(|| expected.describe(found)))
            }
            _ => {
                let (expected, found) = (pixels::parse(&lines)?, &self.glass);
                let size = |of: &Picture| (of.width() as usize, of.height() as usize);
                require_size("pixels", size(&expected), size(found))?;
                Ok((expected != *found).then(|| pixels::describe(&expected, found)))
            }
        }
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cells {
            Some(cells) => cells.fmt(f),
            None => f.write_str(&self.glass.to_ascii()),
        }
    }
}

fn require_size(unit: &str, saved: (usize, usize), shown: (usize, usize)) -> Result<(), String> {
    let [saved_size, shown_size] = [saved, shown].map(|(across, down)| format!("{across}x{down}"));
    if saved == shown {
        return Ok(());
    }
    Err(format!("it has {saved_size} {unit}, and the screen has {shown_size}"))
}

fn require_width(unit: &str, number: usize, width: usize, first: usize) -> Result<(), String> {
    if width == first {
        return Ok(());
    }
    Err(format!("line {number} has {width} {unit}, and the first row has {first}"))
}

/// The count of the places that differ, and the first of them.
fn headline(noun: &str, places: &[(u32, u32)]) -> String {
    const LISTED: usize = 4;
    let list: Vec<String> = places.iter().take(LISTED).map(|place| format!("{place:?}")).collect();
    match (places.len(), list.join(", ")) {
        (1, list) => format!("1 {noun} differs, at {list}"),
        (count @ ..=LISTED, list) => format!("{count} {noun}s differ, at {list}"),
        (count, list) => format!("{count} {noun}s differ, first at {list}"),
    }
}
