//! Graphic text, layout and clipping, against a model that works pixel by pixel.

mod against_model;
mod fields;
mod interop;
mod model;
mod random;
mod screens;
mod widgets;
