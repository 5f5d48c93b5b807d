//! The menu: the ways in which others have failed, how it looks, and random walks against a model.

mod changing_lists;
mod editing;
mod looks;
mod moving;
#[path = "../screens/panels.rs"]
mod panels;
mod random_walk;
mod rig;
