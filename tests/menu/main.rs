
mod changing_lists;
mod editing;
mod moving;
#[path = "../screens/panels.rs"]
mod panels;
mod rig;
