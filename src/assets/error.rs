//! Why a file could not be converted.

use core::fmt;
use std::format;
use std::string::String;

/// A file that could not be converted. The message is one line that names the file and the cause.
///
/// `Debug` prints the message too, because that is what Cargo shows when `main` returns the error.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    pub(super) fn new(subject: impl fmt::Debug, cause: impl fmt::Display) -> Self {
        Self(message(subject, cause))
    }
}

/// One line, whatever a file had in it: Cargo takes each line that a build script prints as an order.
pub(super) fn message(subject: impl fmt::Debug, cause: impl fmt::Display) -> String {
    format!("{subject:?}: {cause}").replace(char::is_control, " ")
}

/// The start of a piece of a file, in quotes.
pub(super) fn quoted(text: &str) -> String {
    format!("{:?}", text.chars().take(40).collect::<String>())
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for Error {}
