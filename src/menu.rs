//! One menu, for character and graphic panels alike.
//!
//! A [`Menu`] holds only where the user is. Its items are plain code over your own variables, which
//! lists them on a [`Page`] each time the menu is updated.
//!
//! [The manual](crate::manual::menu) shows how to connect keys or a knob, save settings and translate.

pub use crate::widget::menu::{Event, Input, Menu, NumberItem, Page, Setting, Words};
