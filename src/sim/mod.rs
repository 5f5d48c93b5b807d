//! The modules as seen from their pins.
