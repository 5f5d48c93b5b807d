//! The proportional text font.

use super::art::sans::ART;
use super::pack;
use crate::font::Font;
use crate::font::entry::{CodeRun, run};

const HEIGHT: u8 = 12;
const BASELINE: u8 = 10;

/// A proportional font with capitals of 8 rows on lines of 12, so five lines fit in 64 rows.
///
/// It has ASCII, Latin-1, Latin Extended-A, Romanian's Ș, ș, Ț and ț, dashes, curly quotes, …, € and
/// the symbols `▶◀▲▼←→↑↓✓ΩΔ≤≥` and `▁` to `█`. Its digits are of equal width.
pub static FONT_SANS: Font<'static> = {
    const GLYPHS: usize = 354;
    static BYTES: [u8; pack::byte_len(&ART, GLYPHS)] = pack::bytes(&ART, 0, 0);
    static COLUMNS: [u16; GLYPHS + 1] = pack::columns(&ART);
    static RUNS: [CodeRun; 18] = [
        run(' ', '~'),
        run('\u{A0}', 'ſ'),
        run('Ș', 'ț'),
        run('–', '—'),
        run('‘', '‚'),
        run('“', '„'),
        run('…', '…'),
        run('€', '€'),
        run('Δ', 'Δ'),
        run('Ω', 'Ω'),
        run('←', '↓'),
        run('≤', '≥'),
        run('▲', '▲'),
        run('▶', '▶'),
        run('▼', '▼'),
        run('◀', '◀'),
        run('✓', '✓'),
        run('▁', '█'),
    ];
    Font::packed(&BYTES, HEIGHT, &RUNS, &COLUMNS, 0).with_baseline(BASELINE).with_spare_symbols()
};

/// The ASCII part of [`FONT_SANS`], which links no Unicode table. Other characters show as `?`.
pub static FONT_SANS_ASCII: Font<'static> = {
    const GLYPHS: usize = 95;
    static BYTES: [u8; pack::byte_len(&ART, GLYPHS)] = pack::bytes(&ART, 0, 0);
    static COLUMNS: [u16; GLYPHS + 1] = pack::columns(&ART);
    Font::packed(&BYTES, HEIGHT, const { &[run(' ', '~')] }, &COLUMNS, 0)
        .with_baseline(BASELINE)
        .without_unicode()
};
