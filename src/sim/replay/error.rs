//! Why a capture can't be replayed.

use core::fmt;
use std::io;
use std::string::{String, ToString};

use crate::sim::BuildError;

/// Why a capture can't be replayed. Each message says what is wrong, in a user's terms.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The file can't be read.
    Io(io::Error),
    /// The file is of another kind, damaged, cut short or past a limit.
    Format(String),
    /// A pin has no channel, or two.
    Channel(String),
    /// A setting makes no sense, or does not suit the module.
    Setting(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(cause) => cause.fmt(f),
            Self::Format(message) | Self::Channel(message) | Self::Setting(message) => {
                f.write_str(message)
            }
        }
    }
}

impl core::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Self {
        Self::Io(cause)
    }
}

impl From<BuildError> for Error {
    fn from(cause: BuildError) -> Self {
        Self::Setting(cause.to_string())
    }
}

/// Text from a file, made safe and short enough for a terminal.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { '?' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
