//! Every panel that has a preset.

use newhaven_lcd::sim::{Module, Wiring};

/// Hands the list to another macro, as each line names a type.
///
/// A line is a panel's name, its kind of driver, its type in `newhaven_lcd::panel`, and its buses
/// with the usual one first.
macro_rules! with_panels {
    ($then:ident) => {
        $then! {
            "c12864lz"  graphic   C12864LZ   [Spi Parallel6800 Parallel8080]
            "c12832a1z" graphic   C12832A1Z  [Spi]
            "c12864wo"  graphic   C12864WO   [Spi Parallel6800 Parallel8080]
            "0108cz"    character NHD0108CZ  [FourBit EightBit Backpack]
            "12864az"   graphic   NHD12864AZ [EightBit]
        }
    };
}
#[allow(unused_imports, reason = "only an example that runs the driver needs the types")]
pub(crate) use with_panels;

pub struct Panel {
    pub name: &'static str,
    pub module: Module,
    /// The usual one first.
    pub buses: &'static [Wiring],
}

macro_rules! describe {
    ($($name:literal $kind:ident $panel:ident [$($bus:ident)+])+) => {
        &[$(Panel { name: $name, module: Module::$panel, buses: &[$(Wiring::$bus),+] }),+]
    };
}

pub static PANELS: &[Panel] = with_panels!(describe);

/// The panel of this name, in either case.
pub fn find(name: &str) -> Result<&'static Panel, String> {
    PANELS.iter().find(|panel| panel.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        let names: Vec<&str> = PANELS.iter().map(|panel| panel.name).collect();
        format!("the modules are {}", names.join(", "))
    })
}
