//! The command line, from its arguments to its output.

use std::fmt::Write as _;
use std::format;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;
use std::string::{String, ToString};
use std::time::{Duration, Instant};
use std::vec::Vec;

use clap::Parser;

use super::{Options, ProgressBar};
use crate::NHD0108CZ;
use crate::bus::Backpack;
use crate::sim::{Module, Simulator, Wiring};

/// A folder with `hi.vcd`, in which a driver shows "Hi".
struct Folder(PathBuf);

impl Folder {
    fn new(test: &str) -> Self {
        let folder =
            Self(std::env::temp_dir().join(format!("replay-{}-{test}", std::process::id())));
        fs::create_dir_all(&folder.0).unwrap();
        let sim = Simulator::new(Module::NHD0108CZ, Wiring::Backpack).unwrap();
        sim.record();
        let mut lcd = NHD0108CZ::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
        lcd.init().unwrap();
        lcd.write_str("Hi").unwrap();
        lcd.flush().unwrap();
        sim.write_vcd(fs::File::create(folder.0.join("hi.vcd")).unwrap()).unwrap();
        folder
    }

    /// A word with a dot is a file in the folder.
    fn run(&self, line: &str) -> Result<String, String> {
        self.run_for_status(line).map(|(output, _)| output)
    }

    fn run_for_status(&self, line: &str) -> Result<(String, ExitCode), String> {
        let argument =
            |word: &str| if word.contains('.') { self.0.join(word) } else { word.into() };
        let arguments = ["replay"].into_iter().chain(line.split(' ')).map(argument);
        let options = Options::try_parse_from(arguments).map_err(|usage| usage.to_string())?;
        let mut output = Vec::new();
        super::run(&options, &mut output).map(|status| (String::from_utf8(output).unwrap(), status))
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

#[test]
fn it_prints_the_screen_first() {
    let output = Folder::new("screen").run("hi.vcd --module 0108CZ").unwrap();
    assert!(output.starts_with("|Hi      |\n\nPlayed "), "{output}");
    assert!(output.contains("No limit was broken"), "{output}");
}

#[test]
fn it_lists_commands_in_words_and_data_in_runs() {
    let output = Folder::new("list").run("hi.vcd --module 0108cz --commands").unwrap();
    assert!(output.contains(" s  command 0C  display on, cursor off, blink off\n"), "{output}");
    assert!(output.contains(" s  data    48 69"), "{output}");
    assert!(output.contains("\n\n|Hi      |\n"), "{output}");
}

#[test]
fn it_saves_a_png_and_a_gif() {
    use image::AnimationDecoder;
    let folder = Folder::new("images");
    folder.run("hi.vcd --module 0108cz --png hi.png --gif hi.gif").unwrap();
    let gif = std::io::Cursor::new(fs::read(folder.0.join("hi.gif")).unwrap());
    let frames = image::codecs::gif::GifDecoder::new(gif).unwrap().into_frames();
    let frames = frames.collect_frames().unwrap();
    let png = image::open(folder.0.join("hi.png")).unwrap().into_rgba8();
    assert!(*frames.last().unwrap().buffer() == png && *frames[0].buffer() != png);
}

#[test]
fn it_turns_every_image_alike() {
    use image::AnimationDecoder;
    use image::imageops::{rotate90, rotate180, rotate270};
    let folder = Folder::new("turned");
    let save = |degrees: u32| {
        let files = "--png hi.png --pbm hi.pbm --gif hi.gif";
        folder.run(&format!("hi.vcd --module 0108cz {files} --rotate {degrees}")).unwrap();
        let open = |name: &str| image::open(folder.0.join(name)).unwrap().into_rgba8();
        let gif = std::io::Cursor::new(fs::read(folder.0.join("hi.gif")).unwrap());
        let last = image::codecs::gif::GifDecoder::new(gif).unwrap().into_frames().last();
        [open("hi.pbm"), open("hi.png"), last.unwrap().unwrap().into_buffer()]
    };
    let upright = save(0);
    assert_eq!(upright[0].dimensions(), (40, 8));
    assert!(save(90) == upright.each_ref().map(rotate90));
    assert!(save(180) == upright.each_ref().map(rotate180));
    assert!(save(270) == upright.each_ref().map(rotate270));
}

#[test]
fn a_fault_is_a_failing_status_only_if_that_is_asked_for() {
    let folder = Folder::new("status");
    let exchanged = "--channel db4=d5,db5=d4";
    for (options, status) in [("--check", 0), (exchanged, 0), (&format!("{exchanged} --check"), 3)]
    {
        let outcome = folder.run_for_status(&format!("hi.vcd --module 0108cz {options}"));
        assert_eq!(outcome.unwrap().1, ExitCode::from(status), "{options}");
    }
}

#[test]
fn it_stops_at_a_time() {
    let folder = Folder::new("until");
    let output = folder.run("hi.vcd --module 0108cz --until 2e-2").unwrap();
    assert!(output.starts_with("|        |\n\nPlayed 0.020000 s"), "{output}");
    assert!(folder.run("hi.vcd --module 0108cz --until 9").unwrap().starts_with("|Hi "));
}

#[test]
fn each_mistake_gets_its_own_message() {
    let folder = Folder::new("mistakes");
    for (line, expected) in [
        ("none.vcd --module 0108cz", "cannot read"),
        ("hi.vcd --module 9x9", "c12864lz"),
        ("hi.vcd --module 12864az", "--channel PIN=CHANNEL"),
        ("hi.vcd --module 0108cz --channel rs", "as in RS=D0"),
        ("hi.vcd --module 0108cz --channel rs=rs,e=x", "no channel is named \"x\""),
        ("hi.vcd --module 0108cz --bus spi", "has no Spi bus"),
        ("hi.vcd --module 0108cz --address 0x9E", "it is 0x4F"),
        ("hi.vcd --module 0108cz --backpack 0,-,2", "eight port bits"),
        ("hi.vcd --module 0108cz --backpack 0,-,2,!2,4,5,6,7", "each used once"),
        ("hi.vcd --module 0108cz --gif none/hi.gif", "cannot write"),
        ("hi.vcd --module 0108cz --png none/hi.png", "cannot write"),
        ("hi.vcd --module 0108cz --pbm hi.vcd", "the capture itself"),
        ("hi.vcd --module 0108cz --until -1", "since the capture began"),
        ("hi.vcd --module 0108cz --gif hi.vcd", "the capture itself"),
    ] {
        let error = folder.run(line).unwrap_err();
        assert!(error.contains(expected), "{line}: {error}");
    }
}

#[test]
fn the_progress_bar_waits_then_draws_each_percent_once_and_wipes_itself() {
    let drawn = |patience: Duration| {
        let mut output = Vec::new();
        let mut bar = ProgressBar::new(&mut output, Some(Instant::now() + patience));
        [0.25, 0.251, 1.0].into_iter().for_each(|share| bar.show(share));
        drop(bar);
        String::from_utf8(output).unwrap()
    };
    let [quarter, whole] = [10, 40].map(|cells| "#".repeat(cells));
    let expected = format!("\r[{quarter:40}]  25%\r[{whole}] 100%\r{:47}\r", "");
    assert_eq!(drawn(Duration::ZERO), expected);
    assert_eq!(drawn(Duration::from_secs(3600)), "");
}
