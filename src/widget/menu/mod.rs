//! A menu that stores no items.

mod item;
mod state;
mod survey;
