//! Glass that the crate has no preset for, described through the public API.

use newhaven_lcd::panel::{self, *};

/// The C12832A1Z's electronics behind glass of any size and place.
pub struct Cog<const WIDTH: usize, const PAGES: usize, const FIRST_COLUMN: u8, const TOP_LINE: u8>;

impl<const WIDTH: usize, const PAGES: usize, const FIRST_COLUMN: u8, const TOP_LINE: u8>
    GraphicPanel for Cog<WIDTH, PAGES, FIRST_COLUMN, TOP_LINE>
{
    type Controller = St7565r;
    type Size = PanelSize<WIDTH, PAGES>;
    const SPEC: GraphicSpec<St7565r> =
        panel::C12832A1Z::SPEC.with_first_column(FIRST_COLUMN).with_top_line(TOP_LINE);
}

pub struct Ks0108<const ACTIVE_LOW: bool, const SWAPPED: bool, const BUSY_US: u16 = 20>;

impl<const ACTIVE_LOW: bool, const SWAPPED: bool, const BUSY_US: u16> GraphicPanel
    for Ks0108<ACTIVE_LOW, SWAPPED, BUSY_US>
{
    type Controller = Aip31108u;
    type Size = PanelSize<128, 8>;
    const SPEC: GraphicSpec<Aip31108u> = panel::NHD12864AZ::SPEC
        .with_active_low_selects(ACTIVE_LOW)
        .with_swapped_selects(SWAPPED)
        .with_busy_us(BUSY_US);
}

pub struct Cells<const COLUMNS: u8, const ROWS: u8, const SPLIT: bool = false>;

impl<const COLUMNS: u8, const ROWS: u8, const SPLIT: bool> CharacterPanel
    for Cells<COLUMNS, ROWS, SPLIT>
{
    const SPEC: CharacterSpec = CharacterSpec::new(COLUMNS, ROWS).with_split_row(SPLIT);
}

/// A panel with the ROM that the character model knows.
pub struct RomA00<P>(P);

impl<P: CharacterPanel> CharacterPanel for RomA00<P> {
    const SPEC: CharacterSpec = P::SPEC.with_rom(Rom::A00);
}
