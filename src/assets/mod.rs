//! Turns image and font files into constants, in a `build.rs`. Needs `std`.
