//! Files for the command's tests.

use std::fs::{self, File};
use std::path::PathBuf;
use std::{env, format, process};

use crate::sim::Picture;

/// A file that is removed after the test.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new(name: &str) -> Self {
        Self(env::temp_dir().join(format!("newhaven-lcd-{}-{name}", process::id())))
    }

    pub fn with(name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let scratch = Self::new(name);
        fs::write(&scratch.0, bytes).unwrap();
        scratch
    }

    pub fn pbm(name: &str, picture: &Picture) -> Self {
        let scratch = Self::new(name);
        picture.write_pbm(File::create(&scratch.0).unwrap()).unwrap();
        scratch
    }

    pub fn path(&self) -> &str {
        self.0.to_str().unwrap()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}
