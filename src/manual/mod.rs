//! The manual: how to wire a panel, draw on it, test it and mend it.
//!
//! | To | Read |
//! |---|---|
//! | find your panel, or identify an unknown one | [Panels](panels) |
//! | connect it, and switch its backlight | [Wiring](wiring) |
//! | show a reading, or write one screen for both kinds of panel | [Readings and screens](screens) |
//! | add a settings menu | [A settings menu](menu) |
//! | write on a character panel | [Character screens](characters) |
//! | draw on a graphic panel | [Graphic screens](graphics), [Text](text), [Built-in fonts](fonts) |
//! | bring your own images and fonts | [Assets](assets), [The preview](preview) |
//! | use embedded-text, u8g2-fonts, embedded-menu or Ratatui | [With other crates](ecosystem) |
//! | port a program | [Coming from another library](migrating) |
//! | handle errors, go async, or read from the controller | [Errors and recovery](faults) |
//! | develop and test without hardware | [Snapshots and live view](testing), [The simulator](simulator) |
//! | mend a blank or wrong screen | [Troubleshooting](troubleshooting), [Replaying a capture](replay) |
//! | add a panel or a bus | [Extending](extending) |
//! | know what it costs | [Performance](performance) |
//! | work on the crate | [Architecture](architecture), [Departures from the datasheets](departures) |
//!
//! These are the pages of the package's `docs` folder. The module exists only in the documentation,
//! so a program can't import it.

/// Makes a module of each page in `docs`, whose snippets then run as doctests.
///
/// A page defines its links and pictures as files, for reading as plain Markdown. The first
/// definition of a label wins, so those for rustdoc go before it. `tests/manual` writes and checks
/// them. Doctests do without, so that a failure names the page's own line.
macro_rules! pages {
    ($($(#[$condition:meta])* $name:ident),* $(,)?) => {$(
        $(#[$condition])*
        #[cfg_attr(not(any(doctest, feature = "assets")), doc = "[`assets`]: crate#features")]
        #[cfg_attr(not(any(doctest, feature = "sim")), doc = "[`sim`]: crate#features")]
        #[cfg_attr(not(any(doctest, feature = "sim")), doc = "[`sim::replay`]: crate#features")]
        #[cfg_attr(not(doctest), doc = include_str!("links.txt"))]
        #[cfg_attr(not(doctest), doc = include_str!("pictures.txt"))]
        #[doc = include_str!(concat!("../../docs/", stringify!($name), ".md"))]
        pub mod $name {}
    )*};
}

pages! {
    architecture,
    assets,
    characters,
    departures,
    // `examples/ecosystem` runs its snippets, and has the crates that they need.
    #[cfg(not(doctest))]
    ecosystem,
    extending,
    faults,
    fonts,
    graphics,
    menu,
    migrating,
    panels,
    performance,
    preview,
    replay,
    screens,
    simulator,
    testing,
    text,
    troubleshooting,
    wiring,
}

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}
