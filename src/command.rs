//! Each controller's instructions as a typed enum, and its status byte as flags. No I/O.
//!
//! Drivers take these in `send_command`:
//!
//! ```
//! use newhaven_lcd::command::{UpTo, st7565r::Command};
//!
//! let contrast = Command::Contrast(UpTo::of::<20>());
//! assert_eq!(contrast.encode().bytes(), [0x81, 20]);
//! ```

pub use crate::bus::Register;
pub use crate::controller::hd44780::command as st7066u;
pub use crate::controller::ks0108::command as aip31108u;
pub use crate::controller::sitronix::{st7565r, st7567, uc1701};
pub use crate::controller::st7032::command as st7032;
pub use crate::controller::st7920::command as st7920;
pub use crate::controller::us2066::command as us2066;
pub use crate::spec::{Encoded, UpTo};
