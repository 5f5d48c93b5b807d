//! What goes to the terminal.

use std::eprintln;
use std::io::{self, Write};
use std::string::String;
use std::vec::Vec;

#[derive(Debug, Default)]
pub struct Printout {
    pub text: String,
    pub warnings: Vec<String>,
}

impl Printout {
    pub fn print(&self) -> io::Result<()> {
        self.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
        match io::stdout().write_all(self.text.as_bytes()) {
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome,
        }
    }
}
