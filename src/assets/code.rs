//! Rust source for a constant, and handing it to Cargo. Only numbers from a file reach the source.

use std::path::Path;
use std::string::String;
use std::vec::Vec;
use std::{env, format, fs, println};

use super::Error;

/// More than this is 64 screens of 128x64, so probably not what was meant.
pub(super) const LARGE_BYTES: usize = 64 * 1024;

pub(super) const BITMAP: &str = "::newhaven_lcd::Bitmap<'static>";
pub(super) const FONT: &str = "::newhaven_lcd::Font<'static>";

/// `pub const NAME: kind = { body };`, where `body` may use `BYTES`.
pub(super) fn constant(name: &str, kind: &str, bytes: &[u8], body: &str) -> Result<String, Error> {
    // Capitals also rule out keywords, and two names that are one file on Windows or macOS.
    let is_allowed = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_';
    if !name.starts_with(|c: char| c.is_ascii_uppercase()) || !name.chars().all(is_allowed) {
        return Err(Error::new(name, "a constant's name must be in capitals, such as LOGO_2"));
    }
    // A `static` is linked once, however many places use the constant.
    let body = format!("static BYTES: [u8; {}] = *{};\n{body}", bytes.len(), byte_string(bytes));
    Ok(format!(
        "/// Made by `newhaven_lcd::assets`.\n\
         #[allow(long_running_const_eval)]\n\
         pub const {name}: {kind} = {{\n    {}\n}};\n",
        body.replace('\n', "\n    ")
    ))
}

/// `static INDEX`, an array with an item to a line.
pub(super) fn index(kind: &str, items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    format!("static INDEX: [{kind}; {}] = [\n    {},\n];", items.len(), items.join(",\n    "))
}

/// This compiles far faster than an array.
fn byte_string(bytes: &[u8]) -> String {
    let escape = |line: &[u8]| line.iter().map(|byte| format!("\\x{byte:02X}")).collect();
    let lines: Vec<String> = bytes.chunks(24).map(escape).collect();
    format!("b\"\\\n    {}\"", lines.join("\\\n    "))
}

/// Asks Cargo to run the build script again when the file changes.
pub(super) fn watch(path: &Path) {
    // Cargo has no way to spell other paths.
    if let Some(path) = path.to_str().filter(|path| !path.contains(char::is_control)) {
        println!("cargo::rerun-if-changed={path}");
    }
}

/// Writes `$OUT_DIR/NAME.rs`, and has Cargo show the warnings.
pub(super) fn save(name: &str, source: &str, warnings: &[String]) -> Result<(), Error> {
    let folder = env::var_os("OUT_DIR")
        .ok_or_else(|| Error::new(name, "OUT_DIR is not set: outside a build.rs, use `load`"))?;
    for warning in warnings {
        println!("cargo::warning={warning}");
    }
    let path = Path::new(&folder).join(format!("{name}.rs"));
    fs::write(&path, source).map_err(|cause| Error::new(path, format!("cannot write it: {cause}")))
}
