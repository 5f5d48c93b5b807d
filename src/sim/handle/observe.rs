//! Looking at the result.

use std::io;
use std::string::String;
use std::vec::Vec;

use crate::sim::chip::scan::{self, Shown};
use crate::sim::view::photo::Photo;
use crate::sim::{Line, Module, Picture, Registers, Simulator, Stats, Violation};

impl Simulator {
    /// The rules broken so far, oldest first. Only the first 1000 are kept.
    pub fn violations(&self) -> Vec<Violation> {
        self.board.lock().panel.log.violations.clone()
    }

    /// Returns the [`violations`](Self::violations) and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        core::mem::take(&mut self.board.lock().panel.log.violations)
    }

    /// What the eye sees, with the module upright.
    ///
    /// Character glass has 5x8 pixels to a cell and no gaps. It shows an underline cursor, and a
    /// blinking cell in the phase that shows the character. The voltage has no effect on the
    /// picture; see [`is_driven_as_rated`](Self::is_driven_as_rated).
    pub fn glass(&self) -> Picture {
        let board = self.board.lock();
        board.panel.controller.glass(&board.panel.module)
    }

    /// Whether the glass gets what it is rated for: the voltage and power circuits of a controller
    /// that has them, the bias of graphic glass, and the number of lines and the font height of
    /// character glass. Otherwise its contrast is poor. Unrated glass takes any safe voltage.
    pub fn is_driven_as_rated(&self) -> bool {
        let board = self.board.lock();
        board.panel.controller.suits(&board.panel.module)
    }

    /// The character codes on show, row by row. A cell that is not driven counts as a space.
    /// Graphic glass has none.
    pub fn codes(&self) -> Vec<u8> {
        self.cells().iter().map(|cell| cell.code).collect()
    }

    /// The [`codes`](Self::codes) as the font ROM shows them, with `\n` between rows.
    ///
    /// A custom glyph is `\u{0}` to `\u{7}`, and a shape that Unicode lacks is `\u{FFFD}`.
    /// In ROM A00, `DF` is `°` and `A5` is `·`. Where a Cyrillic letter shares its code with a
    /// Latin one, such as `А` with `A`, the text has the Latin one.
    pub fn text(&self) -> String {
        let decode = |row: &[Shown]| row.iter().map(|cell| cell.set.character(cell.code)).collect();
        let rows: Vec<String> =
            self.cells().chunks(self.module().columns.max(1).into()).map(decode).collect();
        rows.join("\n")
    }

    /// The column and row where an underline or blinking cursor shows, if one does; of two, the upper.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        scan::cursor(&self.cells())
    }

    /// The rows of a custom glyph from the top, with bit 4 leftmost; on a 40x4, the first
    /// controller's.
    ///
    /// # Panics
    ///
    /// If `slot` is above 7, or the glass is graphic.
    #[track_caller]
    pub fn glyph(&self, slot: u8) -> [u8; 8] {
        assert!(slot < 8, "there is no glyph slot {slot}");
        let board = self.board.lock();
        let chips = board.panel.controller.characters();
        chips.first().expect("only character glass has glyphs").glyph(slot)
    }

    /// One page (a band of eight lines) of a graphic controller's RAM, on the glass or not.
    ///
    /// It has a byte for each segment output, with the top line in bit 0; two chips are side by
    /// side. Page 8 is the icon row, which has bit 0 only. A page that the controller lacks is empty.
    pub fn ram(&self, page: u8) -> Vec<u8> {
        self.board.lock().panel.controller.ram(page)
    }

    /// The controller's settings.
    pub fn registers(&self) -> Registers {
        self.board.lock().panel.controller.registers()
    }

    /// The settings of a 40x4's second controller; `None` on other modules.
    pub fn second_registers(&self) -> Option<Registers> {
        self.board.lock().panel.controller.characters().get(1).map(|chip| chip.registers())
    }

    /// Whether a line is high, as a probe on the module's pin would show.
    pub fn level(&self, line: Line) -> bool {
        line.is_in(self.board.lock().levels())
    }

    /// Whether the backlight is on. Only a backpack can switch it off.
    pub fn backlight(&self) -> bool {
        self.board.lock().panel.is_backlit()
    }

    /// The virtual time since the simulator was made.
    pub fn now_ns(&self) -> u64 {
        self.board.lock().panel.log.now_ns
    }

    /// The counts of traffic and events so far.
    pub fn stats(&self) -> Stats {
        self.board.lock().panel.log.stats
    }

    /// Writes a PNG that looks like the module, with its bezel, colours and pixel grid.
    pub fn write_png(&self, output: impl io::Write) -> io::Result<()> {
        let scene = self.board.lock().panel.scene();
        Photo::new(&self.module()).write_png(&scene, output)
    }

    pub(super) fn module(&self) -> Module {
        self.board.lock().panel.module
    }

    pub(super) fn cells(&self) -> Vec<Shown> {
        self.board.lock().panel.cells()
    }
}
