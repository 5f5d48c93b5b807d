//! Panels by name. One entry defines a preset's type, and lists it for the command and its tests.

#[cfg(feature = "cli-core")]
pub(crate) use listing::{Listed, PresetList};

#[cfg(feature = "cli-core")]
mod listing {
    use crate::spec::character::CharacterPanel;
    use crate::spec::graphic::GraphicPanel;

    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Listed {
        /// On the command line.
        pub name: &'static str,
        pub i2c_address: Option<u8>,
    }

    /// Takes each preset, once for each way to wire it. A display on a bus that it lacks would fail
    /// to build, so each way is a method of its own.
    pub(crate) trait PresetList {
        fn spi<P: GraphicPanel + 'static>(&mut self, listed: Listed);
        /// 6800 and 8080.
        fn parallel<P: GraphicPanel + 'static>(&mut self, listed: Listed);
        fn i2c<P: GraphicPanel + 'static>(&mut self, listed: Listed);
        fn two_chips<P: GraphicPanel + 'static>(&mut self, listed: Listed);
        fn three_chips<P: GraphicPanel + 'static>(&mut self, listed: Listed);
        fn st7920_serial<P: GraphicPanel + 'static>(&mut self, listed: Listed);
        fn eight_bits<P: GraphicPanel + 'static>(&mut self, listed: Listed);

        /// Four or eight data lines, and each backpack.
        fn one_strobe<P: CharacterPanel + 'static>(&mut self, listed: Listed);
        fn two_strobes<P: CharacterPanel + 'static>(&mut self, listed: Listed);
        fn character_i2c<P: CharacterPanel + 'static>(&mut self, listed: Listed);
        fn character_spi<P: CharacterPanel + 'static>(&mut self, listed: Listed);
        fn us2066_serial<P: CharacterPanel + 'static>(&mut self, listed: Listed);
    }
}

/// Defines a family's presets, and a function `list` that hands them to a [`PresetList`].
///
/// An entry has its name on the command line, the methods of [`PresetList`] that wire it with the
/// usual one first, and its description. A graphic one also has its controller, and its size in
/// columns and pages. Entries after `also` list a type that is defined elsewhere.
macro_rules! presets {
    (
        $(
            $(#[$docs:meta])*
            $panel:ident {
                name: $name:literal,
                wirings: [$($wiring:ident),+],
                $(i2c_address: $address:literal,)?
                $(glass: $controller:ty, $width:literal x $pages:literal,)?
                spec: $spec:expr,
            }
        )+
        $(=> also $($other_name:literal: $other:ty, [$($other_wiring:ident),+] $(at $other_address:expr)?;)+)?
    ) => {
        $(
            $(#[$docs])*
            #[derive(Debug)]
            pub enum $panel {}

            $(impl $panel {
                /// Its I2C address.
                pub const ADDRESS: u8 = $address;
            })?

            $crate::spec::preset::describe!($panel, $($controller, $width x $pages,)? = $spec);
        )+

        #[cfg(feature = "cli-core")]
        pub(crate) fn list(list: &mut impl $crate::spec::preset::PresetList) {
            use $crate::spec::preset::Listed;
            $(
                let listed = Listed { name: $name, i2c_address: [$($address)?].first().copied() };
                $(list.$wiring::<$panel>(listed);)+
            )+
            $($(
                let i2c_address = [$($other_address)?].first().copied();
                $(list.$other_wiring::<$other>(Listed { name: $other_name, i2c_address });)+
            )+)?
        }
    };
}

/// The part of [`presets`] in which the two kinds of panel differ.
macro_rules! describe {
    ($panel:ident, = $spec:expr) => {
        impl $crate::spec::CharacterPanel for $panel {
            const SPEC: $crate::spec::CharacterSpec = $spec;
        }
    };
    ($panel:ident, $controller:ty, $width:literal x $pages:literal, = $spec:expr) => {
        impl $crate::spec::graphic::GraphicPanel for $panel {
            type Controller = $controller;
            type Size = $crate::spec::graphic::PanelSize<$width, $pages>;
            const SPEC: $crate::spec::graphic::GraphicSpec<$controller> = $spec;
        }
    };
}

pub(crate) use {describe, presets};
