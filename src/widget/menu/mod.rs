//! A menu that stores no items.

mod item;
mod page;
mod setting;
mod state;
mod survey;
