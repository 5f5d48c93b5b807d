//! All that is known of each family of controllers, a folder for each. No I/O.

pub(crate) mod character;
pub(crate) mod hd44780;
pub(crate) mod ks0108;
pub(crate) mod sitronix;
pub(crate) mod st7032;
pub(crate) mod st7920;
pub(crate) mod us2066;
pub(crate) mod with_rom;

/// Hands every preset to `list`.
#[cfg(feature = "cli-core")]
pub(crate) fn list_presets(list: &mut impl crate::spec::preset::PresetList) {
    st7032::presets::list(list);
    us2066::presets::list(list);
    hd44780::presets::list(list);
    st7920::presets::list(list);
    ks0108::presets::list(list);
    sitronix::presets::list(list);
}
