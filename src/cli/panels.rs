//! Every panel that has a preset.

use std::string::String;
use std::vec::Vec;

use crate::panel::*;
use crate::sim::{Module, Wiring};

/// Hands the list to another macro, as each line names a type.
///
/// A line is a panel's name, its kind of driver, its type in `newhaven_lcd::panel`, and its buses
/// with the usual one first. A `double` has two character controllers. After `as` comes the
/// simulator's own `Module`, if it has one: that owes nothing to the type.
macro_rules! with_panels {
    ($then:ident) => {
        $then! {
            "c12864lz"         graphic   C12864LZ        [Spi Parallel6800 Parallel8080] as C12864LZ
            "c12832a1z"        graphic   C12832A1Z       [Spi] as C12832A1Z
            "c12864wo"         graphic   C12864WO        [Spi Parallel6800 Parallel8080] as C12864WO
            "0108cz"           character NHD0108CZ       [FourBit EightBit Backpack Mcp23008 ShiftRegister] as NHD0108CZ
            "12864az"          graphic   NHD12864AZ      [EightBit] as NHD12864AZ

            "8x2"              character Cells<8, 2>     [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "16x1"             character Cells<16, 1>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "16x1-linear"      character Linear16x1      [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "16x2"             character Cells<16, 2>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "16x4"             character Cells<16, 4>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "20x2"             character Cells<20, 2>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "20x4"             character Cells<20, 4>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "24x2"             character Cells<24, 2>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "40x2"             character Cells<40, 2>    [FourBit EightBit Backpack Mcp23008 ShiftRegister]
            "40x4"             double    Cells<40, 4>    [FourBit EightBit]
            "0440az"           double    Cells<40, 4>    [FourBit EightBit]
            "c0216ciz"         character C0216CiZ        [I2c]
            "c0220biz"         character C0220BiZ        [I2c]
            "dogm162"          character DOGM162         [Spi]
            "dogm162-5v"       character DOGM162At5V     [Spi]
            "grove1602"        character Grove1602       [I2c]
            "dfrobot1602"      character DfRobot1602     [I2c]

            "mini12864"        graphic   Mini12864       [Spi]
            "fysetc-mini12864" graphic   FysetcMini12864 [Spi]
            "gmg12864-06d"     graphic   GMG12864_06D    [Spi]
            "gm12864-59n"      graphic   GM12864_59N     [I2c]
            "dogm128"          graphic   DOGM128         [Spi]
            "dogl128"          graphic   DOGL128         [Spi]
            "dogm132"          graphic   DOGM132         [Spi]
            "dogs102"          graphic   DOGS102         [Spi]
            "c12864a1z"        graphic   C12864A1Z       [Spi]
            "adafruit-st7565"  graphic   AdafruitSt7565  [Spi]
            "gfx-hat"          graphic   GfxHat          [Spi]
            "gfx-pack"         graphic   GfxPack         [Spi]
            "aqm1248a"         graphic   AQM1248A        [Spi]
            "c12864wc"         graphic   C12864WC        [Spi Parallel6800 Parallel8080]
            "cfag12864t3"      graphic   CFAG12864T3     [Spi]
            "cfag12864u3"      graphic   CFAG12864U3     [Spi]
            "cfag12864q1"      graphic   CFAG12864Q1     [Spi Parallel6800 Parallel8080]
            "flipper-erc"      graphic   FlipperErc      [Spi]
        }
    };
}
pub(crate) use with_panels;

pub struct Panel {
    pub name: &'static str,
    pub module: Module,
    /// The usual one first.
    pub buses: &'static [Wiring],
}

macro_rules! module {
    ($kind:ident $panel:ty as $module:ident) => {
        Module::$module
    };
    (graphic $panel:ty) => {
        Module::graphic::<$panel>()
    };
    ($kind:ident $panel:ty) => {
        Module::character::<$panel>()
    };
}

macro_rules! describe {
    ($($name:literal $kind:ident $panel:ty [$($bus:ident)+] $(as $module:ident)?)+) => {
        &[$(Panel {
            name: $name,
            module: module!($kind $panel $(as $module)?),
            buses: &[$(Wiring::$bus),+],
        }),+]
    };
}

pub static PANELS: &[Panel] = with_panels!(describe);

/// The panel of this name, as people write it.
pub fn find(name: &str) -> Result<&'static Panel, String> {
    let names: Vec<&str> = PANELS.iter().map(|panel| panel.name).collect();
    super::names::position(name, &names).map(|index| &PANELS[index])
}
