//! `convert`: prints an image or a font as Rust.

use std::boxed::Box;
use std::error::Error;
use std::format;
use std::path::PathBuf;
use std::process::ExitCode;
use std::string::String;

use clap::Parser;

use super::asset_options::{FontChoice, FontOptions, ImageOptions};
use super::printout::Printout;
use crate::assets::{self, ImageSource};

/// Prints an image or a font as a Rust constant, to keep in your source.
#[derive(Parser)]
#[command(name = "convert")]
pub struct ConvertOptions {
    /// A PNG, BMP, GIF, JPEG, PBM, XBM, ICO, SVG, BDF, TTF or OTF; or a built-in font: 5x7, european, sans, digits16 or digits24
    file: PathBuf,
    /// The constant's name, in capitals
    #[arg(long)]
    name: String,
    /// Print each frame of a GIF, with its milliseconds
    #[arg(long, help_heading = "Images")]
    frames: bool,
    #[command(flatten, next_help_heading = "Images")]
    image: ImageOptions,
    /// Take only what it needs to draw this text
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, help_heading = "Fonts")]
    only: Option<String>,
    /// Take only what it needs to draw the text in this file
    #[arg(long, value_name = "FILE", help_heading = "Fonts")]
    only_file: Option<PathBuf>,
    #[command(flatten, next_help_heading = "Fonts")]
    font: FontOptions,
}

fn run(options: &ConvertOptions) -> Result<Printout, Box<dyn Error>> {
    let ConvertOptions { file, name, .. } = options;
    let listed = options.only_file.as_deref().map(assets::read_text).transpose()?;
    let only = [options.only.clone(), listed].into_iter().flatten().reduce(|a, b| a + "\n" + &b);
    let has_font_options = only.is_some() || options.font != FontOptions::default();
    let has_image_options = options.frames || options.image != ImageOptions::default();
    let choice = FontChoice::named(file.into());
    let is_font = match choice {
        FontChoice::BuiltIn(_) => true,
        FontChoice::File(_) if file.is_file() => assets::is_font(file)?,
        // A pipe can be read only once.
        FontChoice::File(_) => has_font_options,
    };
    if is_font && has_image_options {
        return Err(format!("{file:?} is a font, and an option is for images").into());
    }
    if !is_font && has_font_options {
        return Err(format!(
            "{file:?} is not a font, and an option is for fonts; `--fit` sizes an image"
        )
        .into());
    }
    let images = options.image.apply(ImageSource::file(file));
    Ok(if is_font {
        let font = options.font.source(&choice, only.as_deref()).load()?;
        Printout { text: font.to_rust(name)?, warnings: font.warnings().into() }
    } else if options.frames {
        let frames = images.load_frames()?;
        Printout { text: frames.to_rust(name)?, warnings: frames.warnings().into() }
    } else {
        let image = images.load()?;
        Printout { text: image.to_rust(name)?, warnings: image.warnings().into() }
    })
}

pub fn main(options: ConvertOptions) -> Result<ExitCode, Box<dyn Error>> {
    run(&options)?.print()?;
    Ok(ExitCode::SUCCESS)
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;
    use crate::FONT_SANS;
    use crate::assets::FontSource;
    use crate::cli::scratch::Scratch;

    const BDF: &str = "STARTFONT 2.1\nFONT_ASCENT 1\nSTARTCHAR A\nENCODING 65\nDWIDTH 4 0\n\
                       BBX 2 3 1 0\nBITMAP\n80\n40\n80\nENDCHAR\nENDFONT\n";

    fn convert(file: &str, flags: &[&str]) -> Result<Printout, String> {
        let arguments = [&["convert", file, "--name", "IT"], flags].concat();
        run(&ConvertOptions::try_parse_from(arguments).unwrap()).map_err(|error| error.to_string())
    }

    #[test]
    fn an_image_is_converted_as_in_a_build_script() {
        let file = Scratch::with("convert-image", "P2 4 2 255 0 0 150 150 0 0 150 150");
        let source = ImageSource::file(&file.0).fit(2, 2).threshold(151).invert();
        let printed =
            convert(file.path(), &["--fit", "2x2", "--threshold", "151", "--invert"]).unwrap();
        assert_eq!(printed.text, source.load().unwrap().to_rust("IT").unwrap());
        assert!(printed.text.contains("&BYTES, 2, 1)") && printed.warnings[0].contains("blank"));
    }

    #[test]
    fn a_font_is_told_by_content_and_takes_its_options() {
        let file = Scratch::with("convert-font", format!("\u{FEFF}\nCOMMENT first\n{BDF}"));
        assert!(convert(file.path(), &[]).unwrap().warnings[0].contains("from 1 rows to 3"));
        let printed = convert(file.path(), &["--keep-height"]).unwrap();
        assert!(printed.text.contains("Font::new(&BYTES, 4, 1,") && printed.warnings.is_empty());
    }

    #[test]
    fn a_built_in_font_is_cut_to_a_text_and_a_file() {
        let utf_16: std::vec::Vec<u8> =
            "\u{FEFF}Łódź\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let messages = Scratch::with("convert-messages", utf_16);
        let printed = convert("sans", &["--only", "-12", "--only-file", messages.path()]).unwrap();
        let font = FontSource::font(&FONT_SANS).only("Łódź12").load().unwrap();
        assert_eq!(printed.text, font.to_rust("IT").unwrap());
    }

    #[test]
    fn each_mistake_in_converting_gets_its_own_message() {
        let (image, font) =
            (Scratch::with("mistake-pbm", "P1 1 1 1"), Scratch::with("mistake-bdf", BDF));
        let latin_1 = Scratch::with("mistake-text", b"caf\xE9");
        for (file, flags, cause) in [
            (image.path(), &["--size", "12"][..], "is not a font"),
            (image.path(), &["--frames"], "only a GIF"),
            (font.path(), &["--dither"], "is a font"),
            (font.path(), &["--only-file", "absent"], "\"absent\": cannot read"),
            (font.path(), &["--only-file", latin_1.path()], "save it as UTF-8"),
            ("absent", &[], "cannot read"),
        ] {
            let message = convert(file, flags).unwrap_err();
            assert!(message.contains(cause), "{message}");
        }
    }
}
