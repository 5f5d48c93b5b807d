//! Checks for tests, which panic with what is wrong.

use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;

use crate::sim::chip::scan::{self, Shown};
use crate::sim::snapshot::{Cell, Cells, Screen, pixels};
use crate::sim::{Picture, Simulator, Violation};

/// As many as fit on a screen beside the rest of a test's output.
const VIOLATIONS_SHOWN: usize = 10;

impl Simulator {
    /// Checks that no rule was broken.
    ///
    /// # Panics
    ///
    /// If one was, with the first few.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let violations = self.violations();
        let first: Vec<String> =
            violations.iter().take(VIOLATIONS_SHOWN).map(Violation::to_string).collect();
        assert!(violations.is_empty(), "{} violation(s):\n{}", violations.len(), first.join("\n"));
    }

    /// Checks the pixels from `x`, `y` rightwards and down: `#` for on and `.` for off.
    ///
    /// # Panics
    ///
    /// If they differ, with the differences marked, or if they reach past the glass.
    #[track_caller]
    pub fn assert_shows_at(&self, x: u32, y: u32, rows: &[&str]) {
        let glass = self.glass();
        let shown: Vec<String> = (y..glass.height())
            .zip(rows)
            .map(|(y, row)| glass.ascii_row(x, y).take(row.chars().count()).collect())
            .collect();
        if shown == rows {
            return;
        }
        let fits = shown.iter().map(String::len).eq(rows.iter().map(|row| row.len()));
        if !fits || !rows.iter().all(|row| pixels::is_row(row)) {
            let (expected, shown) = (rows.join("\n"), shown.join("\n"));
            panic!(
                "at ({x}, {y}) expected\n{expected}\nbut found\n{shown}\non this glass:\n{glass}"
            );
        }
        let mark_at = |column: u32, row: u32| {
            let row = rows.get(row.checked_sub(y)? as usize)?;
            row.as_bytes().get(column.checked_sub(x)? as usize)
        };
        let expected = Picture::from_fn(glass.width(), glass.height(), |column, row| {
            mark_at(column, row).map_or(glass.pixel(column, row), |&mark| mark == b'#')
        });
        panic!("at ({x}, {y}) expected other pixels\n{}", pixels::describe(&expected, &glass));
    }

    /// The screen as the text of a snapshot.
    ///
    /// For a graphic panel it is [`Picture::to_ascii`]: a line for each row, with `#` for on and
    /// `.` for off. For a character panel it is the text:
    ///
    /// ```text
    /// |21.5°C ①|
    /// cursor 7 0
    /// ①
    /// ..#..
    /// .###.
    /// .###.
    /// .###.
    /// #####
    /// .....
    /// ..#..
    /// .....
    /// ```
    ///
    /// | Part | Meaning |
    /// |---|---|
    /// | `\|...\|` | a row. The bars keep editors from trimming its spaces. |
    /// | `cursor 7 0` | the column and row of a cursor that shows |
    /// | `①`, `②`, ... | custom glyphs, numbered as they first appear, with their shapes side by side below. The slot that a driver chose does not count. |
    /// | `codes E7 E9` | the code of each `�`, a ROM shape that Unicode lacks |
    pub fn snapshot(&self) -> String {
        self.screen().to_string()
    }

    /// Checks the screen against the [`snapshot`](Self::snapshot) in a file. `cargo test` takes a
    /// relative path from the package's folder.
    ///
    /// With the environment variable `UPDATE_SNAPSHOTS=1`, it writes the file and its folders instead.
    /// It leaves a file that still matches untouched. Without the variable, a missing file fails.
    ///
    /// A character panel also takes a file of pixels from `to_ascii()`. CRLF, a byte-order mark, UTF-16
    /// with one, blank lines, white space around a line and a lost last newline change nothing.
    ///
    /// # Panics
    ///
    /// If the screen differs, with up to 28 rows around the differences, or if the file can't be read
    /// or written.
    #[track_caller]
    pub fn assert_snapshot(&self, path: impl AsRef<Path>) {
        if let Err(message) = self.screen().check(path.as_ref()) {
            panic!("{message}");
        }
    }

    pub(in crate::sim) fn screen(&self) -> Screen {
        let cell = |shown: &Shown| match (shown.custom_glyph, shown.set.character(shown.code)) {
            (Some(glyph), _) => Cell::Custom(glyph),
            (None, char::REPLACEMENT_CHARACTER) => Cell::Nameless(shown.code),
            (None, character) => Cell::Character(character),
        };
        let shown = self.cells();
        let cells = (!shown.is_empty()).then(|| {
            let rows = shown.chunks(self.module().columns.into());
            let rows = rows.map(|row| row.iter().map(cell).collect()).collect();
            Cells { rows, cursor: scan::cursor(&shown) }
        });
        Screen { glass: self.glass(), cells }
    }
}
