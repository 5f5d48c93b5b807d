//! Every panel that has a preset.

use std::string::String;
use std::sync::LazyLock;
use std::vec::Vec;

pub use super::wirings::Panel;
use super::wirings::Panels;
use crate::controller::list_presets;
use crate::sim::Module;

/// The five Newhaven modules, which come first.
const FIRST: [&str; 5] = ["c12864lz", "c12832a1z", "c12864wo", "0108cz", "12864az"];

/// The simulator's own module of that name, if it has one. That owes nothing to the description.
fn own_module(name: &str) -> Option<Module> {
    Some(match name {
        "c12864lz" => Module::C12864LZ,
        "c12832a1z" => Module::C12832A1Z,
        "c12864wo" => Module::C12864WO,
        "0108cz" => Module::NHD0108CZ,
        "12864az" => Module::NHD12864AZ,
        "st7920" => Module::ST7920,
        "ks0108-192x64" => Module::ERM19264,
        "0216cw" => Module::NHD0216CW,
        "0220cw" => Module::NHD0220CW,
        "0420cw" => Module::NHD0420CW,
        "0216aw" => Module::NHD0216AW,
        "c0216cz" => Module::C0216CZ,
        _ => return None,
    })
}

pub static PANELS: LazyLock<Vec<Panel>> = LazyLock::new(|| {
    let mut list = Panels::default();
    list_presets(&mut list);
    let Panels(mut panels) = list;
    for panel in &mut panels {
        panel.module = own_module(panel.name).unwrap_or(panel.module);
    }
    let place = |panel: &Panel| FIRST.iter().position(|&name| name == panel.name);
    panels.sort_by_key(|panel| place(panel).unwrap_or(FIRST.len()));
    panels
});

/// The panel of this name, as people write it.
pub fn find(name: &str) -> Result<&'static Panel, String> {
    let names: Vec<&str> = PANELS.iter().map(|panel| panel.name).collect();
    super::names::position(name, &names).map(|index| &PANELS[index])
}

#[cfg(test)]
mod tests {
    use super::PANELS;
    use crate::Rotation;
    use crate::cli::drivers::Content;
    use crate::sim::{Simulator, When};

    #[test]
    fn every_preset_is_driven_as_rated_and_survives_a_fault_on_each_of_its_buses() {
        for (panel, bus) in
            PANELS.iter().flat_map(|panel| panel.buses().map(move |bus| (panel, bus)))
        {
            let shown = |failing_operation: Option<u64>| {
                let sim = Simulator::new(panel.module, bus).unwrap();
                let mut driver = panel.connect(bus, &sim).unwrap();
                driver.start(&sim, Rotation::Deg0, &[]).unwrap();
                let blank = sim.glass();
                if let Some(operation) = failing_operation {
                    sim.fail_operation(operation, When::Partway);
                    driver.show(Content::TestPicture).unwrap_err();
                }
                driver.show(Content::TestPicture).unwrap();
                assert!(
                    sim.is_driven_as_rated() && sim.glass() != blank,
                    "{} on {bus:?}",
                    panel.name
                );
                assert_eq!(sim.violations(), [], "{} on {bus:?}", panel.name);
                sim.glass()
            };
            let expected = shown(None);
            for operation in [0, 1, 7] {
                assert_eq!(shown(Some(operation)), expected, "{} on {bus:?}", panel.name);
            }
        }
    }
}
